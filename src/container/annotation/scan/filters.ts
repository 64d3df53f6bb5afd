import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import { classChain } from '../../../reflect/lookup';
import type { Value } from '../../../reflect/members';
import { typePatternTest } from '../../aop/aspectj/pointcut/type-matching';
import { call, callStatic } from '../../io/jdk';
import { MergedAnnotations } from '../../metadata/merged-annotations';
import type { MetadataReader } from '../../metadata/metadata';
import type { Surroundings } from '../surroundings';
import { classOf } from '../../../reflect/values';

const FILTER = 'org.springframework.core.type.filter.';

export interface TypeFilter {
  match(reader: MetadataReader, factory: Value): boolean;
}

export class AnnotationTypeFilter implements TypeFilter {
  static readonly javaName: string = `${FILTER}AnnotationTypeFilter`;

  constructor(
    readonly annotationType: JClass,
    private readonly considerMetaAnnotations = true,
    private readonly considerInterfaces = false,
  ) {}

  match(reader: MetadataReader): boolean {
    const { type } = reader.getAnnotationMetadata();
    const { name } = this.annotationType;
    const inherited = MergedAnnotations.from(this.annotationType).isDirectlyPresent(
      'java.lang.annotation.Inherited',
    );
    const owners = [
      ...(inherited ? classChain(type) : [type]),
      ...(this.considerInterfaces
        ? [...type.supertypes.values()].filter((each) => each.isInterface)
        : []),
    ];
    return owners.some((owner) => {
      const annotations = MergedAnnotations.from(owner);
      return this.considerMetaAnnotations
        ? annotations.isPresent(name)
        : annotations.isDirectlyPresent(name);
    });
  }
}

export class AssignableTypeFilter implements TypeFilter {
  static readonly javaName: string = `${FILTER}AssignableTypeFilter`;

  constructor(readonly targetType: JClass) {}

  match(reader: MetadataReader): boolean {
    return this.targetType.isAssignableFrom(reader.getAnnotationMetadata().type);
  }
}

export class RegexPatternTypeFilter implements TypeFilter {
  static readonly javaName: string = `${FILTER}RegexPatternTypeFilter`;

  constructor(readonly pattern: Value) {}

  match(reader: MetadataReader): boolean {
    const matcher = call(
      this.pattern,
      'matcher(CharSequence)',
      reader.getAnnotationMetadata().type.name,
    );
    return call(matcher, 'matches()') === true;
  }
}

export class AspectJTypeFilter implements TypeFilter {
  static readonly javaName: string = `${FILTER}AspectJTypeFilter`;

  private readonly test: (type: JClass) => boolean;

  constructor(readonly pattern: string) {
    this.test = typePatternTest(pattern);
  }

  match(reader: MetadataReader): boolean {
    return this.test(reader.getAnnotationMetadata().type);
  }
}

/** Keeps a scan from finding the class that asks for it. */
export class DeclaringClassFilter implements TypeFilter {
  constructor(private readonly declaring: JClass) {}

  match(reader: MetadataReader): boolean {
    return reader.getAnnotationMetadata().type === this.declaring;
  }
}

/** What it matches, for the trace. Spring's own filter has no text. */
export function filterText(filter: TypeFilter): string | undefined {
  if (filter instanceof DeclaringClassFilter) return undefined;
  if (filter instanceof AnnotationTypeFilter) return `@${filter.annotationType.simpleName}`;
  if (filter instanceof AssignableTypeFilter) return filter.targetType.simpleName;
  if (filter instanceof AspectJTypeFilter) return filter.pattern;
  if (filter instanceof RegexPatternTypeFilter) return call(filter.pattern, 'pattern()') as string;
  return Object.getPrototypeOf(filter) === Object.prototype
    ? 'TypeFilter'
    : classOf(filter).simpleName;
}

/** `kind` is a FilterType's name. */
export function filterFor(
  kind: string,
  subject: JClass | string,
  around: Surroundings,
): TypeFilter {
  if (typeof subject === 'string') {
    if (kind === 'ASPECTJ') return new AspectJTypeFilter(subject);
    if (kind === 'REGEX')
      return new RegexPatternTypeFilter(
        callStatic('java.util.regex.Pattern', 'compile(String)', subject),
      );
    throw new IllegalArgumentException(`Filter type not supported with String pattern: ${kind}`);
  }
  const require = (holds: boolean, what: string) => {
    if (holds || subject.isAssumed) return;
    throw new IllegalArgumentException(
      `@ComponentScan ${kind} type filter requires ${what}: ${subject.toString()}`,
    );
  };
  switch (kind) {
    case 'ANNOTATION':
      require(subject.isAnnotation, 'an annotation type');
      return new AnnotationTypeFilter(subject);
    case 'ASSIGNABLE_TYPE':
      return new AssignableTypeFilter(subject);
    case 'CUSTOM':
      require(subject.isSubtypeOf(`${FILTER}TypeFilter`), 'a TypeFilter implementation');
      return subject.isAssumed ? { match: () => false } : around.instantiate(subject);
    default:
      throw new IllegalArgumentException(`Filter type not supported with Class value: ${kind}`);
  }
}
