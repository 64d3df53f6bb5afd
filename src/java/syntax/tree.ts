import type { Language, Tree } from 'web-tree-sitter';

/** A node of the grammar's tree, copied out of WebAssembly, where every question is slow. */
export interface Cst {
  readonly type: string;
  readonly field: string | null;
  readonly isNamed: boolean;
  readonly start: number;
  readonly end: number;
  readonly children: Cst[];
}

const DROPPED = new Set(['(', ')', '{', '}', ']', ',', '.', '@', 'line_comment', 'block_comment']);
/** Read from the text, so their parts are not needed. */
const LEAVES = new Set([
  'identifier',
  'type_identifier',
  'scoped_identifier',
  'string_literal',
  'integral_type',
  'floating_point_type',
]);

/** Copies trees without recursion, so that deep nesting cannot overflow the stack. */
export function treeCopier(language: Language): (tree: Tree) => Cst {
  const kinds = Array.from({ length: language.nodeTypeCount }, (_, id) => {
    const type = language.nodeTypeForId(id) ?? '';
    const isNamed = language.nodeTypeIsNamed(id);
    return { type, isNamed, isDropped: DROPPED.has(type), isLeaf: !isNamed || LEAVES.has(type) };
  });
  return (tree) => {
    const cursor = tree.walk();
    const top: Cst[] = [];
    const open = [top];
    for (;;) {
      const { type, isNamed, isDropped, isLeaf } = kinds[cursor.nodeTypeId]!;
      if (!isDropped) {
        const start = cursor.startIndex;
        const end = isNamed ? cursor.endIndex : start + type.length;
        const field = isNamed ? cursor.currentFieldName : null;
        const children: Cst[] = [];
        open.at(-1)!.push({ type, field, isNamed, start, end, children });
        if (!isLeaf && cursor.gotoFirstChild()) {
          open.push(children);
          continue;
        }
      }
      while (!cursor.gotoNextSibling()) {
        if (!cursor.gotoParent()) {
          cursor.delete();
          return top[0]!;
        }
        open.pop();
      }
    }
  };
}

export function field(node: Cst, name: string): Cst | undefined {
  return node.children.find((each) => each.field === name);
}

export function fields(node: Cst, name: string): Cst[] {
  return node.children.filter((each) => each.field === name);
}

export function child(node: Cst | undefined, type: string): Cst | undefined {
  return node?.children.find((each) => each.type === type);
}

/** The children that are not keywords or punctuation. */
export function parts(node: Cst | undefined): Cst[] {
  return node?.children.filter((each) => each.isNamed) ?? [];
}
