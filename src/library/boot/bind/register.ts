import { applyCommonAnnotations } from '../../../container/annotation/definitions';
import { applyScope, withScopedProxy } from '../../../container/annotation/scopes';
import { registerHolder } from '../../../container/definition/registry';
import { ClassPathScanningCandidateComponentProvider } from '../../../container/annotation/scan/provider';
import { AnnotationTypeFilter } from '../../../container/annotation/scan/filters';
import { COMPONENT } from '../../../container/annotation/names';
import type { Surroundings } from '../../../container/annotation/surroundings';
import { HIGHEST_PRECEDENCE } from '../../../container/api/ordered';
import { BeanDefinitionHolder, Role } from '../../../container/definition/bean-definition';
import { RootBeanDefinition } from '../../../container/definition/kinds';
import type { BeanDefinitionRegistry } from '../../../container/definition/registry';
import { classFact } from '../../../container/errors/facts';
import type { DefaultListableBeanFactory } from '../../../container/factory/bean-factory';
import { MergedAnnotations } from '../../../container/metadata/merged-annotations';
import { declaredAnnotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import { classNamed, classOf } from '../../../reflect/values';
import { withFault } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import { thrownAt, tracer } from '../../../trace/tracer';
import type { Attributes } from '../../generated/attributes';
import { Bindable } from './bindable';
import { PROPERTIES } from './errors';
import { bindBean, CONFIGURATION_PROPERTIES, findAnnotation, prefixOf } from './properties-bean';
import { isValueObject } from './value-object';

/** On the definition of a bean that the binder makes through its constructor. */
const IS_VALUE_OBJECT = `${PROPERTIES}bind.BindMethod`;

/** Makes `@ConfigurationProperties` mean something in the registry. A second call changes nothing. */
export function registerBinding(registry: BeanDefinitionRegistry): void {
  const name = ConfigurationPropertiesBindingPostProcessor.javaName;
  if (registry.containsBeanDefinition(name)) return;
  const definition = new RootBeanDefinition(classNamed(name));
  definition.role = Role.INFRASTRUCTURE;
  registry.registerBeanDefinition(name, definition);
}

export class ConfigurationPropertiesBindingPostProcessor {
  static readonly javaName: string = `${PROPERTIES}ConfigurationPropertiesBindingPostProcessor`;
  private factory!: DefaultListableBeanFactory;

  setApplicationContext(context: { getBeanFactory(): DefaultListableBeanFactory }): void {
    this.factory = context.getBeanFactory();
  }

  afterPropertiesSet(): void {}

  getOrder(): number {
    return HIGHEST_PRECEDENCE + 1;
  }

  postProcessBeforeInitialization(bean: Value, name: string): Value {
    const { factory } = this;
    const definition = factory.containsBeanDefinition(name)
      ? factory.getMergedBeanDefinition(name)
      : undefined;
    if (definition?.hasAttribute(IS_VALUE_OBJECT)) return bean;
    const [method, type] = [definition?.resolved.factoryMethod, classOf(bean)];
    const declarations = method ? [method, type] : [type];
    if (!findAnnotation(declarations, CONFIGURATION_PROPERTIES)) return bean;
    const declared = Bindable.of(method ? ResolvableType.forType(method.returnType) : type);
    bindBean(factory, name, declared.withExistingValue(bean), declarations);
    return bean;
  }
}

/** Carries out `@EnableConfigurationProperties`. */
export function enableProperties(enable: Attributes, _: JClass, around: Surroundings): void {
  registerBinding(around.registry!);
  for (const type of enable.classes('value')) registerBean(around, type, enable.at);
}

/** Carries out `@ConfigurationPropertiesScan`. A component is left to the scan for components. */
export function scanProperties(scan: Attributes, declaring: JClass, around: Surroundings): void {
  registerBinding(around.registry!);
  const named = [
    ...scan.strings('value', 'basePackages').flatMap((list) => list.split(/[,;\s]+/)),
    ...scan.classes('basePackageClasses').map(({ packageName }) => packageName),
  ];
  const scanner = new ClassPathScanningCandidateComponentProvider(false, around.environment);
  scanner.addIncludeFilter(new AnnotationTypeFilter(classNamed(CONFIGURATION_PROPERTIES)));
  for (const base of named.length > 0 ? named : [declaring.packageName]) {
    for (const { metadata } of scanner.findCandidateComponents(base))
      if (!findAnnotation([metadata.type], COMPONENT)) registerBean(around, metadata.type, scan.at);
  }
}

/** Registers those that nothing has, since the class that would enable them was not given. */
export function assumeEnabled(around: Surroundings): void {
  for (const type of runtime().sourceClasses()) {
    if (type.isAbstract || !declaredAnnotation(type, CONFIGURATION_PROPERTIES)) continue;
    if (findAnnotation([type], COMPONENT)) continue;
    if (around.beanFactory!.getBeanNamesForType(type, true, false).length > 0) continue;
    const message = `Nothing here enables ${type.simpleName}. The application class is assumed to, with @EnableConfigurationProperties or @ConfigurationPropertiesScan.`;
    tracer().assume({ kind: 'fragment', subject: type.name, message, at: type.at });
    registerBean(around, type, type.at);
  }
}

/** Its name is its prefix and its class, as in `app-com.example.AppProperties`. */
function registerBean(around: Surroundings, type: JClass, at?: SourcePosition): void {
  const [registry, factory] = [around.registry!, around.beanFactory!];
  const annotation = findAnnotation([type], CONFIGURATION_PROPERTIES);
  const prefix = prefixOf(annotation);
  const name = prefix ? `${prefix}-${type.name}` : type.name;
  if (registry.containsBeanDefinition(name)) return;
  if (!annotation && type.at && !type.hasUnknownAncestry) {
    const message = `No ConfigurationProperties annotation found on  '${type.name}'.`;
    throw thrownAt(
      withFault(new IllegalStateException(message), {
        kind: 'notPropertiesClass',
        type: classFact(type),
      }),
      at,
    );
  }
  const definition = new RootBeanDefinition(type);
  definition.at = type.at ?? at;
  const annotations = MergedAnnotations.from(type);
  applyCommonAnnotations(definition, annotations);
  const proxyMode = applyScope(definition, annotations);
  if (!type.at) {
    definition.instanceSupplier = { get: () => libraryProperties(type, at) };
  } else if (annotation && isValueObject(type)) {
    definition.setAttribute(IS_VALUE_OBJECT, true);
    definition.instanceSupplier = { get: () => bindBean(factory, name, Bindable.of(type), [type]) };
  }
  const holder = new BeanDefinitionHolder(definition, name);
  registerHolder(withScopedProxy(holder, proxyMode, registry), registry);
}

function libraryProperties(type: JClass, at?: SourcePosition): Value {
  const message = `${type.name} is a library class, and its code was not run. It is taken to accept its properties.`;
  tracer().assume({ kind: 'class', subject: type.name, message, at });
  return runtime().unknownValue(type);
}
