import { Modifier } from '../../reflect/modifiers';
import type { SourcePosition } from '../../trace/position';
import type {
  ConstructorNode,
  Expression,
  FieldNode,
  MemberNode,
  MethodNode,
  Statement,
  TypeDeclaration,
} from '../syntax/ast';

// Puts back what a paste leaves out because it goes without saying.

/** The class with the accessors that it omits, and with what `...` stands for in a constructor. */
export function completed(type: TypeDeclaration): TypeDeclaration {
  const fields = type.members
    .filter((member) => member.kind === 'field')
    .filter(({ modifiers }) => !(modifiers & Modifier.STATIC));
  const members = type.members.map((member): MemberNode => {
    if (member.kind === 'type') return completed(member);
    return member.kind === 'constructor' ? withAssignments(member, fields) : member;
  });
  if (type.omission && type.form === 'class') {
    const written = new Set(members.map((member) => member.kind === 'method' && member.name));
    members.push(...fields.flatMap(accessorsOf).filter(({ name }) => !written.has(name)));
  }
  return { ...type, members };
}

/** `Car(Engine engine) { ... }` keeps its engine. */
function withAssignments(node: ConstructorNode, fields: readonly FieldNode[]): ConstructorNode {
  const { statements } = node.body;
  const index = statements.findIndex(({ kind }) => kind === 'omitted');
  if (index < 0) return node;
  const assignments = node.parameters
    .filter(({ name }) => fields.some((field) => field.name === name))
    .map(({ name }) => assignment(name, statements[index]!.at));
  // First, so that an assignment that is written has the last word.
  const start = statements.findIndex(({ kind }) => kind === 'constructorCall') + 1;
  const all = [...statements.slice(0, start), ...assignments, ...statements.slice(start)];
  return { ...node, body: { ...node.body, statements: all } };
}

function accessorsOf({ name, type, modifiers, at }: FieldNode): MethodNode[] {
  const property = name.charAt(0).toUpperCase() + name.slice(1);
  const isBoolean = type.kind === 'named' && type.name === 'boolean';
  const getter: MethodNode = {
    kind: 'method',
    name: (isBoolean ? 'is' : 'get') + property,
    modifiers: Modifier.PUBLIC,
    annotations: [],
    typeParameters: [],
    parameters: [],
    thrown: [],
    returnType: type,
    body: { kind: 'block', statements: [{ kind: 'return', value: ownField(name, at), at }], at },
    defaultValue: null,
    at,
  };
  const setter: MethodNode = {
    ...getter,
    name: `set${property}`,
    parameters: [{ name, type, modifiers: 0, annotations: [], isVarArgs: false, at }],
    returnType: { kind: 'named', name: 'void', args: null, at },
    body: { kind: 'block', statements: [assignment(name, at)], at },
  };
  return modifiers & Modifier.FINAL ? [getter] : [getter, setter];
}

function ownField(name: string, at: SourcePosition): Expression {
  return { kind: 'select', target: { kind: 'this', qualifier: null, at }, name, at };
}

function assignment(name: string, at: SourcePosition): Statement {
  const value: Expression = { kind: 'name', name, at };
  const target = ownField(name, at);
  return {
    kind: 'expression',
    expression: { kind: 'assign', operator: null, target, value, at },
    at,
  };
}
