import type { Value } from '../../../reflect/members';
import type { ResolvableType } from '../../../reflect/resolvable-type';
import type { RootBeanDefinition } from '../../definition/kinds';
import { NoUniqueBeanDefinitionException } from '../../errors/lookup';
import { withoutPrefix } from '../names';
import type { Parts } from '../parts';
import { certainCandidate } from '../undecided';

/** The merged definition of a bean here or in a parent factory; null if it was registered as an object. */
export function definitionOf(parts: Parts, name: string): RootBeanDefinition | null {
  const beanName = parts.aliases.beanName(name);
  if (parts.definitions.has(beanName)) return parts.merged.local(beanName);
  return parts.parent && definitionOf(parts.parent, beanName);
}

/** The names of a factory's definitions and then its ancestors'. No bean is made to find them. */
export function definedNames({ definitions, parent }: Parts): string[] {
  return [...new Set([...definitions.names(), ...(parent ? definedNames(parent) : [])])];
}

/** Several beans of the wanted type, and the rules that pick one. Each gives null if it picks none. */
export class Candidates {
  constructor(
    private readonly parts: Parts,
    private readonly names: readonly string[],
    private readonly type: ResolvableType,
  ) {}

  /** The one that is primary, or else the only one that is not a fallback. */
  primary(): string | null {
    const primaries = this.having((definition) => definition?.primary === true);
    const local = primaries.filter((name) => this.parts.definitions.has(withoutPrefix(name)));
    if (local.length > 1) {
      const certain = certainCandidate(this.parts, local);
      if (certain !== null) return certain;
      const detail = `more than one 'primary' bean found among candidates: [${this.names.join(', ')}]`;
      throw new NoUniqueBeanDefinitionException(this.type, this.names, detail);
    }
    return local[0] ?? primaries[0] ?? only(this.having((definition) => !definition?.fallback));
  }

  named(wanted: string | null): string | null {
    if (wanted === null) return null;
    return (
      this.names.find(
        (name) => name === wanted || this.parts.factory.getAliases(name).includes(wanted),
      ) ?? null
    );
  }

  /** The one with the lowest `@Priority`. `subject` gives a candidate's object or class. */
  highestPriority(
    subject: (name: string) => Value,
    note?: (name: string, priority: number) => void,
  ): string | null {
    const comparator = this.parts.settings.dependencyComparator;
    if (!comparator) return null;
    const ranked = this.names.flatMap((name) => {
      const priority = comparator.getPriority(subject(name));
      if (priority !== null) note?.(name, priority);
      return priority === null ? [] : [{ name, priority }];
    });
    const highest = Math.min(...ranked.map(({ priority }) => priority));
    const best = ranked.filter(({ priority }) => priority === highest);
    if (best.length <= 1) return best[0]?.name ?? null;
    const detail = `Multiple beans found with the same highest priority (${highest}) among candidates: [${this.names.join(', ')}]`;
    throw new NoUniqueBeanDefinitionException(this.type, this.names, detail);
  }

  onlyDefault(): string | null {
    return only(this.having((definition) => definition?.defaultCandidate ?? true));
  }

  private having(test: (definition: RootBeanDefinition | null) => boolean): string[] {
    return this.names.filter((name) => test(definitionOf(this.parts, name)));
  }
}

function only(names: readonly string[]): string | null {
  return names.length === 1 ? names[0]! : null;
}
