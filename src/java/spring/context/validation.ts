import { type BindException, SimpleErrors } from '../../../container/validation/binding-results';
import { VALIDATION } from '../../../container/validation/object-error';
import { TypedValidator, type Validator } from '../../../container/validation/validators';
import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import type { Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { defaults, delegating, hostStatics } from '../tables';

const OF_THE_RESULT = (
  'getObjectName getTarget getModel setNestedPath getNestedPath pushNestedPath popNestedPath ' +
  'reject rejectValue addError addAllErrors hasErrors getErrorCount getAllErrors failOnError ' +
  'hasGlobalErrors getGlobalErrorCount getGlobalErrors getGlobalError hasFieldErrors ' +
  'getFieldErrorCount getFieldErrors getFieldError getFieldValue getFieldType getRawFieldValue ' +
  'resolveMessageCodes recordSuppressedField getSuppressedFields'
).split(' ');

function typed(supports: (type: JClass) => boolean, check: Value): Validator {
  return new TypedValidator(supports, (target, errors) =>
    callJava(check, 'accept', target, errors),
  );
}

export const adapters: Adapters = {
  [`${VALIDATION}Validator`]: {
    ...hostStatics({
      forInstanceOf: (type: JClass, check: Value) =>
        typed((other) => type.isAssignableFrom(other), check),
      forType: (type: JClass, check: Value) => typed((other) => other === type, check),
    }),
    ...defaults<Validator>({
      validateObject(self, target: Value) {
        const errors = new SimpleErrors(target);
        self.validate(target, errors);
        return errors;
      },
    }),
  },
  [`${VALIDATION}BindException`]: delegating<BindException>(OF_THE_RESULT, (self, call) =>
    call(self.bindingResult),
  ),
};
