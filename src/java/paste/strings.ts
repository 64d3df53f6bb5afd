import { walk } from '../syntax/walk';

/** The string literals under a node. */
export function stringsIn(root: unknown): string[] {
  const strings: string[] = [];
  walk(root, (node) => {
    if (node.kind === 'literal' && node.type === 'string') strings.push(node.value);
  });
  return strings;
}
