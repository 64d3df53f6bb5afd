import { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import type { DefinitionCustomizer, Registration } from '../context/generic-context';
import { BeanDefinitionHolder } from '../definition/bean-definition';
import { AutowireCandidateQualifier } from '../definition/qualifier';
import { type BeanDefinitionRegistry, registerHolder } from '../definition/registry';
import type { StandardEnvironment } from '../env/environment';
import { arranged, ownName } from '../factory/experiment';
import { shouldSkip } from './conditions';
import { CANDIDATE_ATTRIBUTE } from './config/candidates';
import { AnnotatedGenericBeanDefinition, applyCommonAnnotations } from './definitions';
import { AnnotationBeanNameGenerator, type BeanNameGenerator } from './name-generators';
import { ANNOTATION_PACKAGE } from './names';
import { AnnotationConfigUtils } from './processors';
import type { ScopeMetadataResolver } from './scope-resolvers';
import { applyScope, withScopedProxy } from './scopes';
import { Surroundings } from './surroundings';
import { runtime } from '../../reflect/runtime';
import { because } from '../why/causes';

/** Registers classes that are named in code. They need no stereotype. */
export class AnnotatedBeanDefinitionReader {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}AnnotatedBeanDefinitionReader`;
  beanNameGenerator: BeanNameGenerator | null = null;
  scopeMetadataResolver: ScopeMetadataResolver | null = null;
  private readonly around: Surroundings;

  constructor(
    readonly registry: BeanDefinitionRegistry,
    environment?: StandardEnvironment,
  ) {
    this.around = new Surroundings(registry, environment);
    AnnotationConfigUtils.registerAnnotationConfigProcessors(registry);
  }

  setEnvironment(environment: StandardEnvironment): void {
    this.around.environment = environment;
  }

  register(types: readonly JClass[]): void {
    for (const type of arranged('declared', types, ownName)) this.registerBean(type);
  }

  /** After the class, any of: a name, a supplier, and an array of qualifiers or of customizers. */
  registerBean(type: JClass, ...rest: Value[]): void {
    const listed = rest.flatMap((arg): Value[] => (Array.isArray(arg) ? arg : []));
    const supplier = rest.find(
      (arg) => typeof arg === 'object' && !Array.isArray(arg) && arg !== null,
    );
    this.registerClass({
      type,
      name: rest.find((arg) => typeof arg === 'string') ?? null,
      supplier: (supplier as Registration['supplier'] | undefined) ?? null,
      customizers: listed.map((each) =>
        each instanceof JClass ? qualifying(each) : (each as DefinitionCustomizer),
      ),
    });
  }

  registerClass({ type, name, supplier, customizers }: Registration): void {
    const definition = new AnnotatedGenericBeanDefinition(type);
    const { annotations } = definition.metadata;
    if (shouldSkip(this.around, definition.metadata)) return;
    definition.setAttribute(CANDIDATE_ATTRIBUTE, true);
    definition.instanceSupplier = supplier;
    definition.scope = 'singleton';
    const resolved = this.scopeMetadataResolver?.resolveScopeMetadata(definition);
    if (resolved) definition.scope = resolved.scopeName;
    const proxyMode = resolved?.scopedProxyMode.name() ?? applyScope(definition, annotations);
    const generator = this.beanNameGenerator ?? AnnotationBeanNameGenerator.INSTANCE;
    const holder = new BeanDefinitionHolder(
      definition,
      name ?? generator.generateBeanName(definition, this.registry),
    );
    applyCommonAnnotations(definition, annotations);
    for (const customizer of customizers) customizer.customize(definition);
    because({ kind: 'registered', at: runtime().position() }, () =>
      registerHolder(withScopedProxy(holder, proxyMode, this.registry), this.registry),
    );
  }
}

const FLAGS = new Map(
  Object.entries({ Primary: 'primary', Fallback: 'fallback', Lazy: 'lazyInit' }).map(
    ([name, flag]) => [ANNOTATION_PACKAGE + name, flag] as const,
  ),
);

function qualifying(annotation: JClass): DefinitionCustomizer {
  return {
    customize(definition) {
      const flag = FLAGS.get(annotation.name);
      if (flag) Object.assign(definition, { [flag]: true });
      else definition.addQualifier(new AutowireCandidateQualifier(annotation));
    },
  };
}
