import { DefaultMessageSourceResolvable } from '../../../container/context/messages/resolvable';
import { findProperty as findBeanProperty } from '../../../container/convert/introspection';
import { hasUnreadPlaces } from '../../../container/io/outside-values';
import { project } from '../../../container/io/project';
import { assumePlaceholder } from '../../../container/io/unseen-values';
import type { MergedAnnotation } from '../../../container/metadata/merged-annotation';
import { BeanPropertyBindingResult } from '../../../container/validation/binding-results';
import { DefaultMessageCodesResolver } from '../../../container/validation/message-codes';
import { FieldError, type ObjectError } from '../../../container/validation/object-error';
import type { Annotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import { classChain } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { erase } from '../../../reflect/types';
import { classOf, elementsOf, entriesOf, isA } from '../../../reflect/values';
import { withFault } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import { thrownAt, tracer } from '../../../trace/tracer';
import { originOf } from '../config/errors';
import { dashed, type ConfigurationPropertyName } from '../config/name';
import type { Binding } from './binding';
import { CONSTRAINTS, messageOf } from './constraints';
import { BindValidationException } from './errors';

const CONSTRAINT = /^(?:(?:jakarta|javax)\.validation|org\.hibernate\.validator)\.constraints\./;
const CASCADE = /^(?:jakarta|javax)\.validation\.Valid$/;
const VALIDATOR = 'org.springframework.validation.Validator';

interface Validator {
  supports(type: Value): boolean;
  validate(target: Value, errors: BeanPropertyBindingResult): void;
}

interface Violation {
  /** From the bean, in Java's names. */
  readonly path: string;
  readonly value: Value;
  readonly type: JClass;
  readonly annotation: Annotation;
  readonly message: string;
}

/** Checks the constraints of a `@Validated` bean, and asks a bean that is its own Validator. */
export function validate(
  root: ConfigurationPropertyName,
  bean: Value,
  binding: Binding,
  validated: MergedAnnotation | undefined,
): void {
  if (bean === null || runtime().isUnknown(bean)) return;
  const nameOf = (path: string) => root.append(path.replace(/(?<=^|\.)\w+/g, dashed));
  const errors: { error: ObjectError; at?: SourcePosition | undefined }[] = [];
  for (const violation of validated && hasValidator() ? violationsOf(bean, '', new Set()) : []) {
    const name = nameOf(violation.path);
    const [key, { at }] = [name.toString(), violation.annotation];
    const mayBeElsewhere = !binding.used.has(name.key) && hasUnreadPlaces();
    if (mayBeElsewhere && assumePlaceholder({ text: `\${${key}}`, key, at })) continue;
    errors.push({ error: fieldError(root.toString(), violation), at });
  }
  if (isA<Validator>(bean, VALIDATOR) && bean.supports(classOf(bean))) {
    const result = new BeanPropertyBindingResult(bean, root.toString());
    bean.validate(bean, result);
    errors.push(...result.getAllErrors().map((error) => ({ error })));
  }
  const located = errors.map(({ error, at }) => {
    const property = error instanceof FieldError && binding.used.get(nameOf(error.field).key);
    if (!property) return { text: error.toString(), at };
    const origin = property.name.size === root.size + 1 ? `; origin ${originOf(property)}` : '';
    return { text: error.toString() + origin, at: property.at };
  });
  if (!located[0]) return;
  const texts = located.map(({ text }) => text);
  const violations = errors.map(({ error }) => ({
    key: (error instanceof FieldError ? nameOf(error.field) : root).toString(),
    message: error.getDefaultMessage() ?? error.getCode() ?? '',
  }));
  throw thrownAt(
    withFault(new BindValidationException(root, texts), { kind: 'invalidProperties', violations }),
    located[0].at ?? validated?.at,
  );
}

/** With the codes and arguments that Spring gives a broken constraint. */
function fieldError(object: string, violation: Violation): FieldError {
  const { path, type, value, annotation, message } = violation;
  const resolver = new DefaultMessageCodesResolver();
  const codes = resolver.resolveMessageCodes(annotation.type.simpleName, object, path, type);
  const field = new DefaultMessageSourceResolvable([`${object}.${path}`, path], null, path);
  const attributes = annotation.type.declaredMethods
    .map(({ name }) => name)
    .filter((name) => name !== 'message')
    .sort()
    .map((name) => annotation.get(name))
    .flatMap((each) => (typeof each === 'object' ? [] : [String(each)]));
  return new FieldError(object, path, value, false, codes, [field, ...attributes], message);
}

function hasValidator(): boolean {
  const { dependencies } = project();
  return !dependencies || [...dependencies].some((each) => /validation|validator/.test(each));
}

function violationsOf(object: Value, prefix: string, seen: Set<Value>): Violation[] {
  if (object === null || runtime().isUnknown(object) || seen.has(object)) return [];
  seen.add(object);
  return constrainedParts(object).flatMap(({ name, type, annotations, value }): Violation[] => {
    const path = prefix + name;
    if (runtime().isUnknown(value)) return [];
    return annotations.flatMap((annotation): Violation[] => {
      if (CASCADE.test(annotation.type.name))
        return partsOf(value, path).flatMap(([at, part]) => violationsOf(part, `${at}.`, seen));
      const problem = check(annotation, value);
      if (!problem) return [];
      return [{ path, type, value, annotation, message: messageOf(annotation, problem) }];
    });
  });
}

function constrainedParts(object: Value) {
  const type = classOf(object);
  const relevant = (all: readonly Annotation[]) =>
    all.filter((each) => CONSTRAINT.test(each.type.name) || CASCADE.test(each.type.name));
  const fields = classChain(type).flatMap((owner) => (owner.at ? owner.declaredFields : []));
  return fields.flatMap((field) => {
    const getter = type.isRecord ? null : findBeanProperty(type, field.name)?.readMethod;
    const annotations = relevant([...field.annotations, ...(getter?.annotations ?? [])]);
    if (annotations.length === 0 || field.isStatic) return [];
    return [{ name: field.name, type: erase(field.type), annotations, value: field.get(object) }];
  });
}

function partsOf(value: Value, path: string): [path: string, part: Value][] {
  const entries = entriesOf(value) ?? elementsOf(value)?.map((item, i) => [String(i), item]);
  return (
    entries?.map(([key, item]) => [`${path}[${runtime().show(key)}]`, item]) ?? [[path, value]]
  );
}

function check(annotation: Annotation, value: Value): string | false {
  if ([annotation.declared.get('groups') ?? []].flat().length > 0) return false;
  const { name, simpleName } = annotation.type;
  const known = CONSTRAINTS.get(simpleName);
  if (known) return known(value, annotation);
  const message = `@${simpleName} is not checked. The properties are taken to satisfy it.`;
  const group = 'constraints that are not checked';
  tracer().assume({ kind: 'call', subject: name, message, at: annotation.at, group });
  return false;
}
