import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf, isA } from '../../reflect/values';
import type { Arguments } from '../context/messages/resolvable';
import { BindException } from './binding-results';
import type { Errors } from './errors';
import { VALIDATION } from './object-error';

export interface Validator {
  supports(type: JClass): boolean;
  validate(target: Value, errors: Errors, hints?: Value[]): void;
}

export class TypedValidator implements Validator {
  static readonly javaName: string = `${VALIDATION}TypedValidator`;

  constructor(
    readonly supports: (type: JClass) => boolean,
    readonly validate: (target: Value, errors: Errors) => void,
  ) {}
}

/** Only a SmartValidator hears of hints. */
export function validate(validator: Validator, target: Value, errors: Errors, hints?: Value[]) {
  const isSmart: boolean = isA(validator, `${VALIDATION}SmartValidator`);
  if (hints?.length && isSmart) validator.validate(target, errors, hints);
  else validator.validate(target, errors);
}

type Rejection = [
  errors: Errors | BindException,
  field: string,
  code: string,
  ...details: (Arguments | string)[],
];

export class ValidationUtils {
  static readonly javaName: string = `${VALIDATION}ValidationUtils`;

  static invokeValidator(validator: Validator, target: Value, errors: Errors, hints?: Value[]) {
    if (target != null && !validator.supports(classOf(target))) {
      throw new IllegalArgumentException(
        `Validator [class ${classOf(validator).name}] does not support [class ${classOf(target).name}]`,
      );
    }
    validate(validator, target, errors, hints);
  }

  static rejectIfEmpty(...rejection: Rejection): void {
    rejectIf(/^$/, ...rejection);
  }

  static rejectIfEmptyOrWhitespace(...rejection: Rejection): void {
    rejectIf(/^\s*$/, ...rejection);
  }
}

function rejectIf(empty: RegExp, ...[given, field, code, ...details]: Rejection): void {
  const errors = given instanceof BindException ? given.bindingResult : given;
  const value = errors.getFieldValue(field);
  if (value != null && !empty.test(runtime().show(value))) return;
  const args = details.find((each) => typeof each !== 'string') ?? null;
  errors.rejectValue(field, code, args, details.find((each) => typeof each === 'string') ?? null);
}
