import type { ModuleFiles } from './layout';
import type { Dependency } from './module';

/** A project's modules, and which need which. */
export class Reactor {
  private readonly declaring = new Map<string, ModuleFiles[]>();
  private readonly imported = new Map<ModuleFiles, ReadonlySet<string>>();

  constructor(readonly modules: readonly ModuleFiles[]) {
    for (const each of modules)
      for (const { className } of each.sources)
        this.declaring.set(className, [...(this.declaring.get(className) ?? []), each]);
  }

  /** The module and those on its class path, in the class path's order. */
  closureOf(start: ModuleFiles): ModuleFiles[] {
    const found = new Set<ModuleFiles>();
    const visit = (each: ModuleFiles) => {
      if (found.has(each)) return;
      found.add(each);
      for (const dependency of each.module.dependencies) {
        const target = this.moduleFor(dependency, each);
        if (target && (each === start || dependency.isTransitive)) visit(target);
      }
    };
    visit(start);
    if (this.modules.length === 1) return [...found];
    // Code that imports another module's class depends on it, by some means that was not read.
    for (const each of found) {
      if (each.module.buildFile?.endsWith('pom.xml')) continue;
      for (const name of this.importsOf(each)) {
        const owners = this.declaring.get(name);
        if (owners && !owners.some((owner) => found.has(owner))) visit(nearest(owners, each)!);
      }
    }
    return [...found];
  }

  /** Undefined for a library. */
  moduleFor({ group, artifact, folder }: Dependency, from: ModuleFiles): ModuleFiles | undefined {
    const named = this.modules.filter(
      ({ module }) =>
        module.name === artifact && (!group || !module.group || module.group === group),
    );
    return this.modules.find(({ module }) => module.folder === folder) ?? nearest(named, from);
  }

  importsOf(module: ModuleFiles): ReadonlySet<string> {
    let names = this.imported.get(module);
    if (!names)
      this.imported.set(
        module,
        (names = new Set(module.sources.flatMap(({ imports }) => imports))),
      );
    return names;
  }
}

/** A collection of samples may have many modules of one name. */
function nearest(
  modules: readonly ModuleFiles[],
  { module: from }: ModuleFiles,
): ModuleFiles | undefined {
  const shared = ({ module }: ModuleFiles) => {
    let length = 0;
    while (length < from.folder.length && module.folder[length] === from.folder[length]) length++;
    return length;
  };
  return modules.toSorted((a, b) => shared(b) - shared(a))[0];
}
