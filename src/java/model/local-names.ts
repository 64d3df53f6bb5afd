import type { Expression, TypeDeclaration } from '../syntax/ast';
import { walk } from '../syntax/walk';

/**
 * What javac appends to a class's name for each of its local and anonymous classes: `$1`,
 * `$1Local`. It numbers them as it checks them, which within a call is not quite source order.
 */
export function localSuffixes(owner: TypeDeclaration): Map<TypeDeclaration, string> {
  const suffixes = new Map<TypeDeclaration, string>();
  const counts = new Map<string, number>();

  function number(type: TypeDeclaration): void {
    const count = (counts.get(type.name) ?? 0) + 1;
    counts.set(type.name, count);
    suffixes.set(type, `$${count}${type.name}`);
  }

  function aroundArguments(args: readonly Expression[], middle: unknown): void {
    search([args.filter((each) => !isDeferred(each)), middle, args.filter(isDeferred)]);
  }

  function search(root: unknown): void {
    walk(root, (node) => {
      if (node.kind === 'type') number(node);
      else if (node.kind === 'call') aroundArguments(node.args, node.target);
      else if (node.kind === 'new') aroundArguments(node.args, [node.outer, node.body]);
      else return true;
      return false;
    });
  }

  for (const constant of owner.constants) aroundArguments(constant.args, constant.body);
  search(owner.members.filter((member) => member.kind !== 'type'));
  return suffixes;
}

/** An argument whose type may depend on the method is checked after the method is chosen. */
function isDeferred(argument: Expression): boolean {
  if (argument.kind === 'new')
    return argument.type.kind === 'named' && argument.type.args?.length === 0;
  return ['lambda', 'methodReference', 'call', 'conditional', 'switch'].includes(argument.kind);
}
