import type { JClass } from '../../../reflect/class';
import { type MethodProblem } from '../../../trace/config-faults';
import { withFault } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import { thrownAt } from '../../../trace/tracer';
import type { BeanRegistrar } from '../../context/bean-registrar';
import type { BeanDefinitionRegistry } from '../../definition/registry';
import { classFact, withBadMethod } from '../../errors/facts';
import { olderSpringAccepts } from '../../io/older-spring';
import { AnnotationMetadata, type MethodMetadata } from '../../metadata/metadata';
import { BeanDefinitionParsingException } from '../../xml/errors';
import type { BeanNameGenerator } from '../name-generators';
import { AUTOWIRED, CONFIGURATION } from '../names';

export interface Registrar {
  registerBeanDefinitions(
    metadata: AnnotationMetadata,
    registry: BeanDefinitionRegistry,
    names: BeanNameGenerator,
  ): void;
}

/**
 * A class as Spring came by it. One that it has only read from its file, and not loaded, is
 * described by that file in messages.
 */
export interface Source {
  readonly type: JClass;
  readonly isLoaded: boolean;
}

export function metadataFor({ type, isLoaded }: Source): AnnotationMetadata {
  return isLoaded ? AnnotationMetadata.introspect(type) : AnnotationMetadata.read(type);
}

/** What one class declares, gathered before any of it is registered. */
export class ConfigurationClass {
  readonly importedBy = new Set<ConfigurationClass>();
  readonly beanMethods: MethodMetadata[] = [];
  readonly importedResources = new Map<string, SourcePosition | undefined>();
  readonly registrars = new Map<Registrar, AnnotationMetadata>();
  readonly beanRegistrars: BeanRegistrar[] = [];
  /** Where each registrar is imported. */
  readonly importedAt = new Map<object, SourcePosition | undefined>();
  beanName: string | null = null;
  isScanned = false;
  /** The `import` step that brought it in. */
  importStep: number | undefined;

  constructor(
    readonly source: Source,
    readonly metadata = metadataFor(source),
    readonly description = source.isLoaded
      ? source.type.name
      : `class path resource [${source.type.name.replaceAll('.', '/')}.class]`,
  ) {}

  get type(): JClass {
    return this.source.type;
  }

  get isImported(): boolean {
    return this.importedBy.size > 0;
  }

  get shortName(): string {
    return this.type.name.replace(/.*\./, '').replaceAll('$', '.');
  }

  get hasInstanceBeanMethods(): boolean {
    return this.beanMethods.some(({ method }) => !method.isStatic);
  }

  /** False without `@Configuration`. */
  option(name: 'proxyBeanMethods' | 'enforceUniqueMethods'): boolean {
    const configuration = this.metadata.annotations.get(CONFIGURATION);
    return configuration.isPresent() && configuration.getBoolean(name);
  }

  problem(message: string, at = this.type.at): BeanDefinitionParsingException {
    return thrownAt(new BeanDefinitionParsingException(message, this.description, null, null), at);
  }

  validate(): void {
    const isFull = this.option('proxyBeanMethods');
    if (isFull && this.hasInstanceBeanMethods && this.type.isFinal) {
      throw withFault(
        this.problem(
          `@Configuration class '${this.shortName}' may not be final. Remove the final modifier to continue.`,
        ),
        { kind: 'finalConfiguration', type: classFact(this.type) },
      );
    }
    for (const each of this.beanMethods) {
      const { method } = each;
      const refuse = (problem: MethodProblem, rule: string) =>
        withBadMethod(
          this.problem(`@Bean method '${method.name}' must not be ${rule}`, method.at),
          problem,
          method,
        );
      if (
        each.getAnnotations().isPresent(AUTOWIRED) &&
        !olderSpringAccepts('@Autowired on a @Bean method', '6.2', method.at)
      ) {
        throw refuse(
          'autowiredBeanMethod',
          'declared as autowired; remove the method-level @Autowired annotation.',
        );
      }
      if (each.getReturnTypeName() === 'void') {
        throw refuse(
          'voidBeanMethod',
          "declared as void; change the method's return type or its annotation.",
        );
      }
      if (isFull && !method.isStatic && (method.isPrivate || method.isFinal)) {
        throw refuse(
          'fixedBeanMethod',
          "private or final; change the method's modifiers to continue.",
        );
      }
    }
    if (this.option('enforceUniqueMethods')) this.refuseOverloads();
  }

  private refuseOverloads(): void {
    const owners = new Map<string, JClass>();
    for (const { method } of this.beanMethods) {
      if (
        owners.get(method.name) === method.declaringClass &&
        !olderSpringAccepts('overloaded @Bean methods', '6.0', method.at)
      ) {
        throw withBadMethod(
          this.problem(
            `@Configuration class '${this.shortName}' contains overloaded @Bean methods with name '${method.name}'. Use unique method names for separate bean definitions (with individual conditions etc) or switch '@Configuration.enforceUniqueMethods' to 'false'.`,
            method.at,
          ),
          'overloadedBeanMethod',
          method,
        );
      }
      owners.set(method.name, method.declaringClass);
    }
  }
}
