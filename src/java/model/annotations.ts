import {
  Annotation,
  declaredAnnotation,
  EnumConstant,
  type AnnotationValue,
} from '../../reflect/annotation';
import { type JClass, UNKNOWN_CLASS } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { erase, type JType } from '../../reflect/types';
import { tracer } from '../../trace/tracer';
import type { AnnotationNode, ElementValue, Expression } from '../syntax/ast';
import { dottedName, lastSegment, walk } from '../syntax/walk';
import { isBox, JChar } from '../values/boxes';
import { compileError } from './compile-error';
import { constantAs, constantOf, typeNamedBy } from './constants';
import { memberField } from './member-lookup';
import type { Scope } from './scope';
import type { SourceClass } from './source-class';
import { describeAnnotation } from './unseen-types';
import { classNamed } from '../../reflect/values';

type Target = 'TYPE' | 'FIELD' | 'METHOD' | 'CONSTRUCTOR' | 'PARAMETER';

/** The annotations that reflection shows on an element, repeated ones in their container. */
export function annotationsOf(
  nodes: readonly AnnotationNode[],
  scope: Scope,
  target: Target,
): Annotation[] {
  const byType = new Map<JClass, Annotation[]>();
  for (const node of nodes) {
    const type = typeOf(node, scope);
    if (isKept(type, target))
      byType.set(type, [...(byType.get(type) ?? []), annotationOf(node, scope)]);
  }
  return [...byType].flatMap(([type, all]) => {
    if (all.length === 1 || type.isAssumed) return all;
    const container = metaValue(type, 'Repeatable') as JClass | undefined;
    if (!container) throw compileError(`@${type.simpleName} cannot be repeated.`, all[1]!.at!);
    return [new Annotation(container, new Map([['value', all]]), all[0]!.at)];
  });
}

/** Undefined for a value that the paste leaves out, or that lies in a class nobody has seen. */
export function attributeValue(
  node: ElementValue,
  type: JType | null,
  scope: Scope,
): AnnotationValue | undefined {
  if (node.kind === 'omittedValue') return undefined;
  const wanted = type && erase(type);
  if (wanted ? wanted.componentType : node.kind === 'elements') {
    return (node.kind === 'elements' ? node.elements : [node])
      .map((element) => attributeValue(element, wanted && wanted.componentType, scope))
      .filter((value) => value !== undefined);
  }
  if (node.kind === 'elements') throw compileError('this attribute takes one value.', node.at);
  if (node.kind === 'annotation') return annotationOf(node, scope);
  if (node.kind === 'classLiteral' && (!wanted || wanted.name === 'java.lang.Class'))
    return scope.resolveClass(node.type);
  const name = dottedName(node);
  if (wanted?.isEnum && name) {
    const constant = lastSegment(name);
    if (!memberField(wanted, constant))
      throw compileError(`${wanted.simpleName} has no constant ${constant}.`, node.at);
    return new EnumConstant(wanted, constant);
  }
  const value = constantOf(node, scope);
  // Of a constant with no source, only the name is known.
  if (!wanted)
    return (
      hostValue(value) ??
      (name ? new EnumConstant(classNamed(UNKNOWN_CLASS), lastSegment(name)) : undefined)
    );
  return hostValue(constantAs(value, wanted)) ?? unknownValue(node, wanted, scope);
}

function typeOf(node: AnnotationNode, scope: Scope): JClass {
  const type = erase(scope.resolveName(node.name, node.at, 'annotation'));
  if (type.isAssumed) describeAnnotation(type);
  if (type.isAnnotation || type.isAssumed) return type;
  throw compileError(`${type.name} is not an annotation.`, node.at);
}

function annotationOf(node: AnnotationNode, scope: Scope): Annotation {
  const type = typeOf(node, scope);
  const values = new Map<string, AnnotationValue>();
  for (const [name, written] of node.values) {
    const [attribute] = type.declaredMethodsNamed(name);
    if (attribute || type.isAssumed) {
      const value = attributeValue(written, attribute?.returnType ?? null, scope);
      if (value !== undefined) values.set(name, value);
    } else if (written.kind !== 'omittedValue') {
      const problem = `@${type.simpleName} has no attribute ${name}`;
      if (type.at) throw compileError(`${problem}.`, written.at);
      const message = `${problem} in ${type.isLibrary ? 'the version that Beanscope knows' : 'Spring 7'}. It is taken to be from another version, and is ignored.`;
      tracer().assume({ kind: 'legacy', subject: `${type.name}.${name}`, message, at: written.at });
    }
  }
  return new Annotation(type, values, node.at);
}

function isKept(type: JClass, target: Target): boolean {
  if (type.isAssumed) return true;
  const retention = metaValue(type, 'Retention') as EnumConstant | undefined;
  if (retention?.name !== 'RUNTIME') return false;
  const targets = metaValue(type, 'Target') as EnumConstant[] | undefined;
  // Types carry no annotations here, so the one that Spring looks for on a type stays on its element.
  if (!targets || target === 'TYPE' || type.simpleName === 'Nullable') return true;
  return targets.some(({ name }) => name === target);
}

/** Read from the source where there is one, since an annotation may be annotated with itself. */
function metaValue(type: JClass, simpleName: string): AnnotationValue | undefined {
  if (!('declaration' in type))
    return declaredAnnotation(type, `java.lang.annotation.${simpleName}`)?.get('value');
  const { declaration, outside } = type as SourceClass;
  const node = declaration.annotations.find(({ name }) => lastSegment(name) === simpleName);
  return node && annotationOf(node, outside).get('value');
}

function hostValue(constant: Value): AnnotationValue | undefined {
  if (constant instanceof JChar) return constant.text;
  return isBox(constant) ? constant.value : (constant as AnnotationValue | undefined);
}

/** A constant of an unseen class stands for itself, so that two uses of it still match. */
function unknownValue(node: Expression, wanted: JClass, scope: Scope): string | undefined {
  let unseen: string | undefined;
  walk(node, (part) => {
    if (part.kind === 'name' && !scope.findField(part.name)) unseen ??= part.name;
    if (part.kind !== 'select') return true;
    const owner = typeNamedBy(part.target, scope);
    if (!owner || owner.mayHaveOtherMembers) unseen ??= dottedName(part) ?? undefined;
    return false;
  });
  if (unseen === undefined)
    throw compileError(
      `this attribute needs a constant of the type ${wanted.simpleName}.`,
      node.at,
    );
  const text = wanted.name === 'java.lang.String' ? lastSegment(unseen) : undefined;
  const instead = text ? `"${text}" stands for it` : 'the attribute keeps its default';
  const message = `The constant ${unseen} has no source here, so ${instead}.`;
  tracer().assume({ kind: 'value', subject: unseen, message, at: node.at });
  return text;
}
