import type { Annotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { Annotated } from '../../reflect/declaration';
import type { Value } from '../../reflect/members';
import { isPlain, repeatedIn } from './annotation-values';
import { mappingsOf } from './mappings';
import { MergedAnnotation } from './merged-annotation';
import { aggregatesOf, type Aggregate, type SearchStrategy } from './search';

export { MergedAnnotation, type SearchStrategy };

type AnnotationType = string | JClass;

const searches = new WeakMap<Annotated, Partial<Record<SearchStrategy, MergedAnnotations>>>();

/** The annotations of an element, with their meta-annotations. */
export class MergedAnnotations {
  static readonly javaName: string = 'org.springframework.core.annotation.TypeMappedAnnotations';
  private nearest: Map<string, MergedAnnotation> | undefined;

  /** `opensContainers` is whether a repeated annotation counts as present, and not its container. */
  constructor(
    private readonly aggregates: readonly Aggregate[],
    private readonly opensContainers = true,
  ) {}

  static from(element: Annotated, strategy: SearchStrategy = 'DIRECT'): MergedAnnotations {
    let known = searches.get(element);
    if (!known) searches.set(element, (known = {}));
    return (known[strategy] ??= new MergedAnnotations(aggregatesOf(element, strategy)));
  }

  static of(annotations: readonly Annotation[], source: Value = null): MergedAnnotations {
    return new MergedAnnotations([{ source, annotations }]);
  }

  withClosedContainers(): MergedAnnotations {
    return new MergedAnnotations(this.aggregates, false);
  }

  isPresent(type: AnnotationType): boolean {
    return this.hasRoot((root) => mappingsOf(root.type).names.has(nameOf(type)));
  }

  isDirectlyPresent(type: AnnotationType): boolean {
    return this.hasRoot((root) => root.type.name === nameOf(type));
  }

  /** The nearest of that type, or else the missing annotation. */
  get(type: AnnotationType): MergedAnnotation {
    if (!this.isPresent(type)) return MergedAnnotation.missing();
    const name = nameOf(type);
    let found = this.nearest?.get(name);
    if (!found) {
      found = this.visible(name)[0] ?? this.collect(name, false)[0]!;
      (this.nearest ??= new Map()).set(name, found);
    }
    return found;
  }

  /** Nearest first, with repeated annotations taken out of their containers. */
  all(type?: AnnotationType): MergedAnnotation[] {
    return this.collect(type, true);
  }

  /** What Spring's `stream()` gives: as `all`, but class metadata leaves containers closed. */
  visible(type?: AnnotationType): MergedAnnotation[] {
    return this.collect(type, this.opensContainers);
  }

  private hasRoot(test: (root: Annotation) => boolean): boolean {
    const matches = (root: Annotation): boolean =>
      !isPlain(root.type) &&
      (test(root) || (this.opensContainers && (repeatedIn(root)?.some(matches) ?? false)));
    return this.aggregates.some(({ annotations }) => annotations.some(matches));
  }

  private collect(type: AnnotationType | undefined, open: boolean): MergedAnnotation[] {
    const name = type === undefined ? undefined : nameOf(type);
    return this.aggregates.flatMap(({ source, annotations }, aggregateIndex) =>
      annotations
        .flatMap((root) => (open && repeatedIn(root)) || root)
        .filter((root) => !isPlain(root.type))
        .flatMap((root) =>
          mappingsOf(root.type)
            .paths.filter((path) => name === undefined || (path.at(-1) ?? root).type.name === name)
            .map((path) => new MergedAnnotation([root, ...path], { source, aggregateIndex })),
        )
        .sort((a, b) => a.distance - b.distance),
    );
  }
}

function nameOf(type: AnnotationType): string {
  return typeof type === 'string' ? type : type.name;
}
