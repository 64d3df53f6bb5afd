import type { SourcePosition } from '../../trace/position';
import type {
  ConstructorNode,
  EnumConstantNode,
  FieldNode,
  MemberNode,
  MethodNode,
  TypeDeclaration,
} from './ast';
import { readBlock } from './read-statements';
import {
  readAnonymous,
  readDeclared,
  readElementValue,
  readParameters,
  readType,
  readTypeParameters,
  readTypes,
  withDimensions,
} from './read-types';
import type { Reader } from './reader';
import { SyntaxProblem } from './source-text';
import { child, field, fields, parts, type Cst } from './tree';

const FORMS = new Map<string, TypeDeclaration['form']>([
  ['class_declaration', 'class'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
  ['record_declaration', 'record'],
  ['annotation_type_declaration', 'annotation'],
]);

const LEFT_OUT = /(?<=^[\s{]*|^\s*\/[/*]\s*|\{\s*\/[/*]\s*)(\.{3,}|…)|\b(omitted|snipped)\b|省略/m;
/** Such a comment is only a heading if the class has accessors. */
const ACCESSORS = /\b([gs]etters?|accessors|get\s*\/\s*set)\b/i;

export function readMembers(node: Cst, reader: Reader): MemberNode[] {
  if (FORMS.has(node.type)) return [readClass(node, reader)];
  switch (node.type) {
    case 'field_declaration':
    case 'constant_declaration':
    case 'local_variable_declaration':
      return fields(node, 'declarator').map((each) => readField(node, each, reader));
    case 'method_declaration':
    case 'annotation_type_element_declaration':
      return [readMethod(node, reader)];
    case 'constructor_declaration':
    case 'compact_constructor_declaration':
      return [readConstructor(node, reader)];
    case 'block':
    case 'static_initializer': {
      const isStatic = node.type !== 'block';
      const body = readBlock(isStatic ? child(node, 'block')! : node, reader);
      return [{ kind: 'initializer', isStatic, body, at: body.at }];
    }
    case 'enum_body_declarations':
      return parts(node).flatMap((each) => readMembers(each, reader));
    case 'enum_constant':
      return [];
    default:
      throw new SyntaxProblem('This cannot stand here. Is a } missing before it?', node);
  }
}

function readClass(node: Cst, reader: Reader): TypeDeclaration {
  const declared = readDeclared(node, reader);
  const body = parts(field(node, 'body'));
  const members = body.flatMap((each) => readMembers(each, reader));
  const stray = members.find((each) => each.kind === 'constructor' && each.name !== declared.name);
  if (stray) {
    const message = `A method needs a return type, and a constructor must be named ${declared.name}.`;
    throw new SyntaxProblem(message, { start: stray.at.start!, end: stray.at.end! });
  }
  const isSealed = child(child(node, 'modifiers'), 'sealed') !== undefined;
  return {
    kind: 'type',
    form: FORMS.get(node.type)!,
    ...declared,
    typeParameters: readTypeParameters(node, reader),
    superclass: readTypes(field(node, 'superclass'), reader)[0] ?? null,
    interfaces: readTypes(field(node, 'interfaces') ?? child(node, 'extends_interfaces'), reader),
    permits: isSealed ? readTypes(field(node, 'permits'), reader) : null,
    components: readParameters(field(node, 'parameters'), reader),
    constants: body
      .filter((each) => each.type === 'enum_constant')
      .map((each) => readConstant(each, declared.name, reader)),
    members,
    omission: omissionIn(field(node, 'body')!, reader),
  };
}

/** Looks between the members, where there are only comments, semicolons and dots. */
function omissionIn(body: Cst, { source }: Reader): SourcePosition | undefined {
  let start = body.start;
  const members = body.children.filter(({ isNamed }) => isNamed);
  const hasAccessors = members.some(isAccessor);
  for (const next of [...members, { start: body.end, end: body.end }]) {
    const gap = source.of({ start, end: next.start });
    const match = LEFT_OUT.exec(gap) ?? (hasAccessors ? null : ACCESSORS.exec(gap));
    if (match)
      return source.at({ start: start + match.index, end: start + match.index + match[0].length });
    start = next.end;
  }
  return undefined;

  function isAccessor(member: Cst): boolean {
    return (
      member.type === 'method_declaration' && /^[gs]et[A-Z]/.test(source.of(field(member, 'name')!))
    );
  }
}

function readConstant(node: Cst, owner: string, reader: Reader): EnumConstantNode {
  const declared = readDeclared(node, reader);
  return {
    ...declared,
    args: parts(field(node, 'arguments')).map((each) => reader.expression(each)),
    body: readAnonymous(
      field(node, 'body'),
      { kind: 'named', name: owner, args: null, at: declared.at },
      reader,
    ),
  };
}

function readField(node: Cst, declarator: Cst, reader: Reader): FieldNode {
  const value = field(declarator, 'value');
  return {
    kind: 'field',
    ...readDeclared(node, reader, declarator),
    type: withDimensions(readType(field(node, 'type')!, reader), field(declarator, 'dimensions')),
    initializer: value ? reader.expression(value) : null,
  };
}

function readSignature(node: Cst, reader: Reader) {
  return {
    ...readDeclared(node, reader),
    typeParameters: readTypeParameters(node, reader),
    parameters: readParameters(field(node, 'parameters'), reader),
    thrown: readTypes(child(node, 'throws'), reader),
  };
}

function readMethod(node: Cst, reader: Reader): MethodNode | ConstructorNode {
  const [type, block, value] = [field(node, 'type')!, field(node, 'body'), field(node, 'value')];
  const name = reader.mended.constructors.get(type.start);
  if (name && block) return { ...readConstructor(node, reader), name };
  let body = block ? readBlock(block, reader) : null;
  // A body that must return something and holds only a comment has been left out, as with `...`.
  if (body?.statements.length === 0 && type.type !== 'void_type')
    body = { ...body, statements: [{ kind: 'omitted', at: body.at }] };
  return {
    kind: 'method',
    ...readSignature(node, reader),
    returnType: withDimensions(readType(type, reader), field(node, 'dimensions')),
    body,
    defaultValue: value ? readElementValue(value, reader) : null,
  };
}

function readConstructor(node: Cst, reader: Reader): ConstructorNode {
  return {
    kind: 'constructor',
    ...readSignature(node, reader),
    isCompact: node.type === 'compact_constructor_declaration',
    body: readBlock(field(node, 'body')!, reader),
  };
}
