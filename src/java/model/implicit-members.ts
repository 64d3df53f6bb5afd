import { Modifier } from '../../reflect/modifiers';
import { erase } from '../../reflect/types';
import type { SourcePosition } from '../../trace/position';
import type { ConstructorNode, MethodNode, ParameterNode, TypeNode } from '../syntax/ast';
import type { SourceClass } from './source-class';
import {
  SourceConstructor,
  SourceField,
  SourceMethod,
  type ImplicitMethod,
} from './source-members';

// A class's members: those that are written, and those that javac adds.

const { PUBLIC, PROTECTED, PRIVATE, STATIC, FINAL } = Modifier;

export function fieldsOf(type: SourceClass): SourceField[] {
  const { constants, components, members } = type.declaration;
  return [...constants, ...components, ...members.filter((each) => each.kind === 'field')].map(
    (node) => new SourceField(type, node),
  );
}

export function methodsOf(type: SourceClass): SourceMethod[] {
  const written = type.declaration.members
    .filter((each) => each.kind === 'method')
    .map((node) => new SourceMethod(type, node));
  if (type.isEnum) return [...enumMethods(type), ...written];
  if (!type.isRecord) return written;
  const isWritten = (added: SourceMethod) =>
    written.some((own) => own.name === added.name && own.hasParameterTypes(added.parameterTypes));
  return [...written, ...recordMethods(type).filter((added) => !isWritten(added))];
}

export function constructorsOf(type: SourceClass): SourceConstructor[] {
  if (type.isInterface) return [];
  const { members, at } = type.declaration;
  const written = members
    .filter((each) => each.kind === 'constructor')
    .map((node) => new SourceConstructor(type, node));
  const components = type.recordComponents.map((field) => erase(field.type));
  if (written.some((each) => !type.isRecord || each.hasParameterTypes(components))) return written;
  const node: ConstructorNode = {
    ...signature(type.simpleName, type.modifiers & (PUBLIC | PROTECTED | PRIVATE), at),
    kind: 'constructor',
    isCompact: type.isRecord,
    body: { kind: 'block', statements: [], at },
  };
  const implicit = type.isRecord ? 'canonical' : type.isAnonymous ? 'anonymous' : 'default';
  return [...written, new SourceConstructor(type, node, implicit)];
}

function enumMethods(type: SourceClass): SourceMethod[] {
  const { name, at } = type.declaration;
  const self = named(name, at);
  return [
    added(type, 'values', PUBLIC | STATIC, { kind: 'array', component: self, at }),
    added(type, 'valueOf', PUBLIC | STATIC, self, [parameter('name', 'java.lang.String', at)]),
  ];
}

function recordMethods(type: SourceClass): SourceMethod[] {
  const { components, at } = type.declaration;
  const accessors = components.map((component) => {
    const node = method(component.name, PUBLIC, component.type, component.at);
    return new SourceMethod(type, { ...node, annotations: component.annotations }, 'accessor');
  });
  return [
    added(type, 'toString', PUBLIC | FINAL, named('java.lang.String', at)),
    added(type, 'hashCode', PUBLIC | FINAL, named('int', at)),
    added(type, 'equals', PUBLIC | FINAL, named('boolean', at), [
      parameter('o', 'java.lang.Object', at),
    ]),
    ...accessors,
  ];
}

function added(
  type: SourceClass,
  name: ImplicitMethod,
  modifiers: number,
  returnType: TypeNode,
  parameters: ParameterNode[] = [],
): SourceMethod {
  const node = method(name, modifiers, returnType, type.declaration.at);
  return new SourceMethod(type, { ...node, parameters }, name);
}

function method(
  name: string,
  modifiers: number,
  returnType: TypeNode,
  at: SourcePosition,
): MethodNode {
  return {
    ...signature(name, modifiers, at),
    kind: 'method',
    returnType,
    body: null,
    defaultValue: null,
  };
}

function signature(name: string, modifiers: number, at: SourcePosition) {
  return { name, modifiers, at, annotations: [], typeParameters: [], parameters: [], thrown: [] };
}

function parameter(name: string, type: string, at: SourcePosition): ParameterNode {
  return { name, type: named(type, at), modifiers: 0, annotations: [], isVarArgs: false, at };
}

function named(name: string, at: SourcePosition): TypeNode {
  return { kind: 'named', name, args: null, at };
}
