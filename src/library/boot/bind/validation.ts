import { findProperty as findBeanProperty } from '../../../container/convert/introspection';
import { hasUnreadPlaces } from '../../../container/io/outside-values';
import { project } from '../../../container/io/project';
import { assumePlaceholder } from '../../../container/io/unseen-values';
import type { MergedAnnotation } from '../../../container/metadata/merged-annotation';
import { BeanPropertyBindingResult } from '../../../container/validation/binding-results';
import type { Annotation } from '../../../reflect/annotation';
import { classChain } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classOf, elementsOf, entriesOf, isA } from '../../../reflect/values';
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
  readonly message: string;
  readonly at: SourcePosition | undefined;
}

/** Checks the constraints of a `@Validated` bean, and asks a bean that is its own Validator. */
export function validate(
  root: ConfigurationPropertyName,
  bean: Value,
  binding: Binding,
  validated: MergedAnnotation | undefined,
): void {
  if (bean === null || runtime().isUnknown(bean)) return;
  const violations = validated && hasValidator() ? violationsOf(bean, '', new Set()) : [];
  const errors: { text: string; at?: SourcePosition | undefined }[] = [];
  for (const { path, value, message, at } of violations) {
    const name = root.append(path.replace(/(?<=^|\.)\w+/g, dashed));
    const property = binding.used.get(name.key);
    const key = name.toString();
    const mayBeElsewhere = !property && hasUnreadPlaces();
    if (mayBeElsewhere && assumePlaceholder({ text: `\${${key}}`, key, at })) continue;
    const origin = property ? `; origin ${originOf(property)}` : '';
    const text = `Field error in object '${root.toString()}' on field '${path}': rejected value [${runtime().show(value)}]; default message [${message}]${origin}`;
    errors.push({ text, at: property?.at ?? at });
  }
  if (isA<Validator>(bean, VALIDATOR) && bean.supports(classOf(bean))) {
    const result = new BeanPropertyBindingResult(bean, root.toString());
    bean.validate(bean, result);
    errors.push(...result.getAllErrors().map((error) => ({ text: error.toString() })));
  }
  if (errors.length === 0) return;
  const texts = errors.map(({ text }) => text);
  throw thrownAt(new BindValidationException(root, texts), errors[0]!.at ?? validated?.at);
}

function hasValidator(): boolean {
  const { dependencies } = project();
  return !dependencies || [...dependencies].some((each) => /validation|validator/.test(each));
}

function violationsOf(object: Value, prefix: string, seen: Set<Value>): Violation[] {
  if (object === null || runtime().isUnknown(object) || seen.has(object)) return [];
  seen.add(object);
  return constrainedParts(object).flatMap(({ name, annotations, value }): Violation[] => {
    const path = prefix + name;
    if (runtime().isUnknown(value)) return [];
    return annotations.flatMap((annotation): Violation[] => {
      if (CASCADE.test(annotation.type.name))
        return partsOf(value, path).flatMap(([at, part]) => violationsOf(part, `${at}.`, seen));
      const problem = check(annotation, value);
      if (!problem) return [];
      return [{ path, value, message: messageOf(annotation, problem), at: annotation.at }];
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
    return [{ name: field.name, annotations, value: field.get(object) }];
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
