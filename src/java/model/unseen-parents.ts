import { AssumedClass } from '../../library/assumed-class';
import type { JClass } from '../../reflect/class';
import { erase } from '../../reflect/types';
import type { Expression, TypeNode } from '../syntax/ast';
import { lastSegment, walk } from '../syntax/walk';
import type { Scope } from './scope';
import type { SourceClass } from './source-class';

interface Use {
  readonly parent: TypeNode;
  readonly scope: Scope;
}

/**
 * `Mailer mailer() { return new SmtpMailer(); }` shows that an SmtpMailer is a Mailer. Without
 * that, a bean of a class with no source could not be found by the type that it is declared as.
 */
export class UnseenParents {
  private uses: Map<string, Use[]> | undefined;
  private readonly taught = new Set<JClass>();

  constructor(private readonly classes: readonly SourceClass[]) {}

  teach(type: JClass): void {
    if (!(type instanceof AssumedClass) || this.taught.has(type)) return;
    this.taught.add(type);
    this.uses ??= usesIn(this.classes);
    const parents = (this.uses.get(type.simpleName) ?? []).map(({ parent, scope }) =>
      scope.resolveType(parent),
    );
    for (const parent of parents) {
      const raw = erase(parent);
      const fits = parent.kind !== 'variable' && (raw.isAssumed || raw.isInterface);
      if (fits && raw !== type && !raw.supertypes.has(type.name))
        type.genericInterfaces.push(parent);
    }
  }
}

/** By the simple name of a class, the return types of the methods that return one. */
function usesIn(classes: readonly SourceClass[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const { declaration, scope } of classes.flatMap((type) => type.declaredMethods)) {
    const variables = new Map<string, TypeNode>();
    const typeOf = (value: Expression | null) =>
      value?.kind === 'new'
        ? value.type
        : value?.kind === 'name'
          ? variables.get(value.name)
          : undefined;
    walk(declaration.body, (node) => {
      if (node.kind === 'variable') variables.set(node.name, typeOf(node.initializer) ?? node.type);
      const returned = node.kind === 'return' ? typeOf(node.value) : undefined;
      if (returned?.kind === 'named') {
        const name = lastSegment(returned.name);
        if (!uses.has(name)) uses.set(name, []);
        uses.get(name)!.push({ parent: declaration.returnType, scope });
      }
      return node.kind !== 'lambda' && node.kind !== 'type';
    });
  }
  return uses;
}
