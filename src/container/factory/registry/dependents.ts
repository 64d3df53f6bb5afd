import type { Parts } from '../parts';

type Links = Map<string, Set<string>>;

function link(links: Links, from: string, to: string): boolean {
  let targets = links.get(from);
  if (!targets) links.set(from, (targets = new Set()));
  return targets.size < targets.add(to).size;
}

function take(links: Links, name: string): string[] {
  const targets = [...(links.get(name) ?? [])];
  links.delete(name);
  return targets;
}

/** Who needs whom, which decides the order of destruction. */
export class Dependents {
  private readonly dependentBeanMap: Links = new Map();
  private readonly dependenciesForBeanMap: Links = new Map();
  private readonly containedBeanMap: Links = new Map();
  private readonly recorded: Links = new Map();

  constructor(private readonly parts: Parts) {}

  /** `dependent` needs `name`, which may be an alias. */
  register(name: string, dependent: string): void {
    if (link(this.recorded, name, dependent)) {
      this.parts.journal.step({ kind: 'registerDependent', bean: name, dependent });
    }
    const canonical = this.parts.aliases.canonical(name);
    if (link(this.dependentBeanMap, canonical, dependent)) {
      link(this.dependenciesForBeanMap, dependent, canonical);
    }
  }

  registerContained(inner: string, outer: string): void {
    if (link(this.containedBeanMap, outer, inner)) this.register(inner, outer);
  }

  /** Whether `dependent` needs `name`, directly or through others. */
  isDependent(name: string, dependent: string): boolean {
    const reached = new Set([name]);
    for (const bean of reached) {
      const next = this.dependentBeanMap.get(this.parts.aliases.canonical(bean));
      if (next?.has(dependent)) return true;
      for (const each of next ?? []) reached.add(each);
    }
    return false;
  }

  has(name: string): boolean {
    return this.dependentBeanMap.has(name);
  }

  dependentsOf(name: string): string[] {
    return [...(this.dependentBeanMap.get(name) ?? [])];
  }

  dependenciesOf(name: string): string[] {
    return [...(this.dependenciesForBeanMap.get(name) ?? [])];
  }

  takeDependents(name: string): string[] {
    return take(this.dependentBeanMap, name);
  }

  takeContained(name: string): string[] {
    return take(this.containedBeanMap, name);
  }

  /** A destroyed bean needs nothing any more. */
  release(name: string): void {
    for (const dependency of take(this.dependenciesForBeanMap, name)) {
      const dependents = this.dependentBeanMap.get(dependency);
      dependents?.delete(name);
      if (dependents?.size === 0) this.dependentBeanMap.delete(dependency);
    }
  }

  clear(): void {
    this.dependentBeanMap.clear();
    this.dependenciesForBeanMap.clear();
    this.containedBeanMap.clear();
  }
}
