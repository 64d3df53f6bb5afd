import {
  Annotation,
  type AnnotationValue,
  declaredAnnotation,
  EnumConstant,
} from '../../reflect/annotation';
import { JClass } from '../../reflect/class';
import { classChain } from '../../reflect/lookup';
import type { SourcePosition } from '../../trace/position';

const ALIAS_FOR = 'org.springframework.core.annotation.AliasFor';

/** What was written for a library's annotation, whether or not the catalogue knows that annotation. */
export class Attributes {
  constructor(
    readonly annotation: Annotation,
    /** The user's own annotations that carry it, outermost first. Theirs override its attributes. */
    private readonly carriers: readonly Annotation[] = [],
  ) {}

  get at(): SourcePosition | undefined {
    return (this.carriers[0] ?? this.annotation).at;
  }

  /** The values of all these attributes, in one list. */
  values(...names: string[]): AnnotationValue[] {
    return names.flatMap((name) => {
      const given = [
        ...this.carriers.map((each) => this.overrideIn(each, name)),
        this.annotation.declared.get(name),
      ];
      return given.map((value) => [value ?? []].flat()).find((list) => list.length > 0) ?? [];
    });
  }

  strings(...names: string[]): string[] {
    return this.values(...names).filter(
      (value): value is string => typeof value === 'string' && value !== '',
    );
  }

  classes(...names: string[]): JClass[] {
    return this.values(...names).filter((value) => value instanceof JClass);
  }

  nested(name: string): Attributes[] {
    return this.values(name).flatMap((value) =>
      value instanceof Annotation ? [new Attributes(value)] : [],
    );
  }

  /** The name of an enum constant, or of a constant of a class with no source. */
  constant(name: string): string | undefined {
    return this.values(name).find((value) => value instanceof EnumConstant)?.name;
  }

  flag(name: string): boolean | undefined {
    const [value] = this.values(name);
    return value === undefined || value === '' ? undefined : value === true || value === 'true';
  }

  /** By `@AliasFor`, or else by having the same name, which never counts for `value`. */
  private overrideIn(carrier: Annotation, name: string): AnnotationValue | undefined {
    const aliases = carrier.type.declaredMethods.filter((method) => {
      const alias = declaredAnnotation(method, ALIAS_FOR);
      if (alias?.get('annotation') !== this.annotation.type) return false;
      return (alias.get('attribute') || alias.get('value') || method.name) === name;
    });
    const names = aliases.map((method) => method.name);
    const [chosen] = [...names.filter((each) => carrier.declared.has(each)), ...names];
    return chosen === undefined && name === 'value' ? undefined : carrier.get(chosen ?? name);
  }
}

/** The library annotations on a class, and those on the user's own annotations on it. */
export function libraryAnnotations(
  type: JClass,
  carriers: readonly Annotation[] = [],
): Attributes[] {
  return type.annotations.flatMap((annotation) => {
    if (!annotation.type.at) return [new Attributes(annotation, carriers)];
    if (carriers.some((each) => each.type === annotation.type)) return [];
    return libraryAnnotations(annotation.type, [...carriers, annotation]);
  });
}

/** By simple name, since a paste or a wildcard import leaves the package open. */
export function libraryAnnotation(type: JClass, ...simpleNames: string[]): Attributes | undefined {
  return libraryAnnotations(type).find(({ annotation }) =>
    simpleNames.includes(annotation.type.simpleName),
  );
}

export function sourceChain(type: JClass): JClass[] {
  return classChain(type).filter((each) => each.at);
}
