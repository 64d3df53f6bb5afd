import { packageOf } from '../../library/catalogue/catalogue';
import type { SourceFile } from './java-text';

/** What annotation processors and protoc call their output. */
const GENERATED =
  /^(Q\p{Lu}.*|.*_|(AutoValue_|Immutable|Dagger)\p{Lu}.*|.*(Grpc|OuterClass|Protos?|OrBuilder|MapperImpl))$/u;

export interface Evidence {
  readonly sources: readonly SourceFile[];
  readonly imports: ReadonlySet<string>;
  readonly generatesSources: boolean;
  /** The build depends on an artifact of the project's own group that has no source here. */
  readonly lacksSiblings: boolean;
}

/** Decides whether a class that has no source here really does not exist. */
export class OwnClasses {
  private readonly declared: ReadonlySet<string>;
  private readonly packages: ReadonlySet<string>;
  /** Packages of which the code imports what is not here: it must come from a jar or a generator. */
  private readonly shared = new Set<string>();

  constructor(private readonly evidence: Evidence) {
    const { sources, imports } = evidence;
    this.declared = new Set(sources.map(({ className }) => className));
    this.packages = new Set(sources.map(({ packageName }) => packageName));
    const home = commonest(sources.map(({ packageName }) => domainOf(packageName)));
    for (const name of imports) {
      const packageName = packageOf(name);
      if (!this.declared.has(name) && !this.packages.has(packageName)) this.shared.add(packageName);
    }
    // A class outside the project's domain that imports its like is a patched copy of a library's.
    const libraries = new Set([...this.shared].map(domainOf).filter((domain) => domain !== home));
    this.packages = new Set([...this.packages].filter((each) => !libraries.has(domainOf(each))));
  }

  isComplete(className: string): boolean {
    const { generatesSources, lacksSiblings, imports, sources } = this.evidence;
    const topLevel = className.replace(/\$.*/, '');
    const packageName = packageOf(topLevel);
    if (GENERATED.test(topLevel.slice(topLevel.lastIndexOf('.') + 1))) return false;
    if (sources.some((each) => !each.isJava && each.packageName === packageName)) return false;
    if (topLevel.endsWith('Impl') && this.isMapStruct(topLevel.slice(0, -'Impl'.length)))
      return false;
    if (this.packages.has(packageName))
      return !((generatesSources || lacksSiblings) && (imports.has(topLevel) || generatesSources));
    if (this.shared.has(packageName) || lacksSiblings || generatesSources) return false;
    // Beside the project's packages too, since few have a class in the one that they all share.
    for (let above = packageName; above.includes('.'); above = packageOf(above)) {
      if (this.packages.has(above)) return true;
      const isDeep = above.split('.').length > 2;
      if (isDeep && [...this.packages].some((each) => each.startsWith(`${above}.`))) return true;
    }
    return false;
  }

  private isMapStruct(name: string): boolean {
    return this.evidence.sources.some(
      (each) => each.className === name && each.has(/\borg\.mapstruct\./),
    );
  }
}

/** `com.example` of `com.example.shop.web`. */
export function domainOf(name: string): string {
  return name.split('.', 2).join('.');
}

function commonest(values: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
