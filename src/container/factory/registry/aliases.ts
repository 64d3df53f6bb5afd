import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import { withFault } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import type { StringValueResolver } from '../../api/values';
import { propertiesOrder } from '../../io/hash-order';
import { withoutPrefix } from '../names';
import type { Parts } from '../parts';

export class Aliases {
  /** From alias to the name it stands for, which may be another alias. */
  private readonly targets = new Map<string, string>();

  constructor(private readonly parts: Parts) {}

  register(name: string, alias: string, at?: SourcePosition): void {
    if (!name.trim()) throw new IllegalArgumentException("'name' must not be empty");
    if (!alias.trim()) throw new IllegalArgumentException("'alias' must not be empty");
    if (alias === name) return this.set(alias, null);
    const current = this.targets.get(alias);
    if (current === name) return;
    const mayOverride = this.parts.settings.allowBeanDefinitionOverriding !== false;
    if (current !== undefined && !mayOverride) {
      throw withFault(
        new IllegalStateException(
          `Cannot define alias '${alias}' for name '${name}': It is already registered for name '${current}'.`,
        ),
        { kind: 'badAlias', problem: 'taken', alias, name: current },
      );
    }
    this.refuseCircle(name, alias);
    if (!mayOverride && this.parts.definitions.has(alias)) {
      throw withFault(
        new IllegalStateException(
          `Cannot register alias '${alias}' for name '${name}': Alias would override bean definition '${alias}'`,
        ),
        { kind: 'badAlias', problem: 'isBean', alias, name },
      );
    }
    this.parts.journal.step({ kind: 'alias', bean: name, alias }, at);
    this.set(alias, name);
  }

  remove(alias: string): void {
    if (!this.has(alias)) throw new IllegalStateException(`No alias '${alias}' registered`);
    this.set(alias, null);
  }

  has(name: string): boolean {
    return this.targets.has(name);
  }

  /** Direct and indirect, in the order of the hash table that Spring keeps them in. */
  of(name: string): string[] {
    let direct = [...this.targets.keys()].filter((alias) => this.targets.get(alias) === name);
    if (direct.length > 1)
      direct = propertiesOrder(this.targets.keys(), 32).filter(
        (alias) => this.targets.get(alias) === name,
      );
    return direct.flatMap((alias) => [alias, ...this.of(alias)]);
  }

  canonical(name: string): string {
    let current = name;
    for (let next; (next = this.targets.get(current)) !== undefined;) current = next;
    return current;
  }

  /** The bean that a requested name means: no `&`, and no alias. */
  beanName(name: string): string {
    return this.canonical(withoutPrefix(name));
  }

  /** Resolves placeholders in aliases and their targets. */
  resolve(resolver: StringValueResolver): void {
    for (const [alias, name] of new Map(this.targets)) {
      const newAlias = resolver.resolveStringValue(alias);
      const newName = resolver.resolveStringValue(name);
      if (newAlias === alias && newName === name) continue;
      this.set(alias, null);
      if (newAlias === null || newName === null || newAlias === newName) continue;
      const taken = this.targets.get(newAlias);
      if (taken !== undefined && taken !== newName) {
        throw new IllegalStateException(
          `Cannot register resolved alias '${newAlias}' (original: '${alias}') for name '${newName}': It is already registered for name '${taken}'.`,
        );
      }
      this.refuseCircle(newName, newAlias);
      this.set(newAlias, newName);
    }
  }

  private refuseCircle(name: string, alias: string): void {
    for (let link = this.targets.get(name); link !== undefined; link = this.targets.get(link)) {
      if (link !== alias) continue;
      throw withFault(
        new IllegalStateException(
          `Cannot register alias '${alias}' for name '${name}': Circular reference - '${name}' is a direct or indirect alias for '${alias}' already`,
        ),
        { kind: 'badAlias', problem: 'circle', alias, name },
      );
    }
  }

  private set(alias: string, bean: string | null): void {
    if (bean !== null) this.targets.set(alias, bean);
    else if (!this.targets.delete(alias)) return;
    this.parts.journal.change({ kind: 'alias', alias, bean });
  }
}
