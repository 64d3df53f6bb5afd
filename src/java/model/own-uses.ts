import type { OwnUses } from '../../reflect/own-uses';
import type { Expression, MethodNode } from '../syntax/ast';
import { walk } from '../syntax/walk';

/** Anonymous and local classes are left out: in them, a bare name may mean their own member. */
export function ownUsesOf({ body, parameters }: MethodNode): OwnUses {
  const uses: OwnUses = { calls: [], reads: new Set(), returnedFields: [] };
  const locals = new Set(parameters.map(({ name }) => name));
  const fieldIn = (node: Expression | null): string | null => {
    if (node?.kind === 'name') return locals.has(node.name) ? null : node.name;
    return node?.kind === 'select' && isThis(node.target) ? node.name : null;
  };
  const visit = (root: unknown, passedTo: string | null): void =>
    walk(root, (node) => {
      switch (node.kind) {
        case 'type':
          return false;
        case 'variable':
        case 'forEach':
        case 'typePattern':
          if (node.name) locals.add(node.name);
          return true;
        case 'lambda':
          return node.parameters.forEach(({ name }) => locals.add(name));
        case 'assign':
          if (node.operator !== null || !fieldIn(node.target)) return true;
          visit(node.value, passedTo);
          return false;
        case 'return': {
          const field = fieldIn(node.value);
          if (field === null) uses.returnedFields = null;
          else uses.returnedFields?.push(field);
          return true;
        }
        case 'name':
        case 'select': {
          const field = fieldIn(node);
          if (field !== null) uses.reads.add(field);
          return true;
        }
        case 'methodReference':
          if (isThis(node.target))
            uses.calls.push({ name: node.name, argumentCount: null, at: node.at, passedTo });
          return true;
        case 'call': {
          const { name, target, args, at } = node;
          if (!target || isThis(target))
            uses.calls.push({ name, argumentCount: args.length, at, passedTo });
          visit(target, passedTo);
          for (const each of args)
            visit(
              each,
              each.kind === 'lambda' || each.kind === 'methodReference' ? name : passedTo,
            );
          return false;
        }
        default:
          return true;
      }
    });
  visit(body, null);
  return uses;
}

function isThis(node: Expression): boolean {
  return node.kind === 'this' && node.qualifier === null;
}
