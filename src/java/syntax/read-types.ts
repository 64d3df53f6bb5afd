import { Modifier } from '../../reflect/modifiers';
import type { SourcePosition } from '../../trace/position';
import type {
  AnnotationNode,
  Declared,
  ElementValue,
  ParameterNode,
  TypeDeclaration,
  TypeNode,
  TypeParameterNode,
} from './ast';
import type { Reader } from './reader';
import { child, field, parts, type Cst } from './tree';

// Types, and the parts that all declarations share.

const FLAGS = new Map(Object.entries(Modifier).map(([word, flag]) => [word.toLowerCase(), flag]));

function isAnnotation(node: Cst): boolean {
  return node.type === 'annotation' || node.type === 'marker_annotation';
}

/** The children of a type, or of a list of types, without their annotations. */
function typeParts(node: Cst | undefined): Cst[] {
  return parts(node).filter((each) => !isAnnotation(each));
}

export function readType(node: Cst, reader: Reader): TypeNode {
  const at = reader.source.at(node);
  switch (node.type) {
    case 'annotated_type':
      return readType(typeParts(node)[0]!, reader);
    case 'array_type':
      return withDimensions(readType(field(node, 'element')!, reader), field(node, 'dimensions'));
    case 'wildcard': {
      const last = typeParts(node).at(-1);
      const bound = last ? readType(last, reader) : null;
      const isLower = child(node, 'super') !== undefined;
      return { kind: 'wildcard', upper: isLower ? null : bound, lower: isLower ? bound : null, at };
    }
    default: {
      const list = child(node, 'type_arguments');
      return {
        kind: 'named',
        name: typeName(node, reader),
        args: list ? readTypes(list, reader) : null,
        at,
      };
    }
  }
}

function typeName(node: Cst, reader: Reader): string {
  if (node.type === 'generic_type') return typeName(node.children[0]!, reader);
  if (node.type !== 'scoped_type_identifier') return reader.source.name(node);
  return typeParts(node)
    .map((each) => typeName(each, reader))
    .join('.');
}

export function readTypes(list: Cst | undefined, reader: Reader): TypeNode[] {
  return typeParts(child(list, 'type_list') ?? list).map((each) => readType(each, reader));
}

export function arrayOf(component: TypeNode): TypeNode {
  return { kind: 'array', component, at: component.at };
}

export function withDimensions(type: TypeNode, dimensions: Cst | undefined): TypeNode {
  return (dimensions?.children ?? []).filter((each) => each.type === '[').reduce(arrayOf, type);
}

export function readTypeParameters(owner: Cst, reader: Reader): TypeParameterNode[] {
  return parts(child(owner, 'type_parameters')).map((node) => ({
    name: reader.source.of(child(node, 'type_identifier')!),
    bounds: readTypes(child(node, 'type_bound'), reader),
    at: reader.source.at(node),
  }));
}

/** `named` is the node that has the name, where that is not the one with the modifiers. */
export function readDeclared(node: Cst, reader: Reader, named = node): Declared {
  const name = field(named, 'name')!;
  const words = child(node, 'modifiers')?.children ?? [];
  return {
    name: reader.source.of(name),
    modifiers: words.reduce(
      (flags, word) => flags | (word.isNamed ? 0 : (FLAGS.get(word.type) ?? 0)),
      0,
    ),
    annotations: [...words, ...node.children]
      .filter(isAnnotation)
      .map((each) => readAnnotation(each, reader)),
    at: reader.source.at(name),
  };
}

export function readParameters(list: Cst | undefined, reader: Reader): ParameterNode[] {
  return parts(list).flatMap((node): ParameterNode[] => {
    if (node.type === 'receiver_parameter') return [];
    if (node.type === 'formal_parameter') {
      const type = withDimensions(
        readType(field(node, 'type')!, reader),
        field(node, 'dimensions'),
      );
      return [{ ...readDeclared(node, reader), type, isVarArgs: false }];
    }
    const type = arrayOf(readType(typeParts(node).at(-2)!, reader));
    return [
      { ...readDeclared(node, reader, child(node, 'variable_declarator')), type, isVarArgs: true },
    ];
  });
}

function readAnnotation(node: Cst, reader: Reader): AnnotationNode {
  return {
    kind: 'annotation',
    name: reader.source.name(field(node, 'name')!),
    values: parts(field(node, 'arguments')).map((each) =>
      each.type === 'element_value_pair'
        ? [reader.source.of(field(each, 'key')!), readElementValue(field(each, 'value')!, reader)]
        : ['value', readElementValue(each, reader)],
    ),
    at: reader.source.at(node),
  };
}

export function readElementValue(node: Cst, reader: Reader): ElementValue {
  if (isAnnotation(node)) return readAnnotation(node, reader);
  if (node.type !== 'element_value_array_initializer') return reader.expression(node);
  const elements = parts(node).map((each) => readElementValue(each, reader));
  return { kind: 'elements', elements, at: reader.source.at(node) };
}

/** A class with nothing in it, to be filled in. */
export function emptyClass(name: string, at: SourcePosition): TypeDeclaration {
  return {
    kind: 'type',
    form: 'class',
    name,
    modifiers: 0,
    annotations: [],
    typeParameters: [],
    superclass: null,
    interfaces: [],
    permits: null,
    components: [],
    constants: [],
    members: [],
    at,
  };
}

export function readAnonymous(
  body: Cst | undefined,
  superclass: TypeNode,
  reader: Reader,
): TypeDeclaration | null {
  if (!body) return null;
  const members = parts(body).flatMap((each) => reader.members(each));
  return { ...emptyClass('', superclass.at), superclass, members };
}
