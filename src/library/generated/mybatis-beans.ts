import type { BeanNameGenerator } from '../../container/annotation/name-generators';
import { Surroundings } from '../../container/annotation/surroundings';
import type { BeanDefinition } from '../../container/definition/bean-definition';
import { RuntimeBeanReference, TypedStringValue } from '../../container/definition/values';
import { BeansException } from '../../container/errors/beans';
import type { DefaultListableBeanFactory } from '../../container/factory/bean-factory';
import { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { isA } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { Opaque } from '../opaque/opaque';
import { assumeGenerated } from './generated-bean';
import { type MapperScan, MYBATIS, scanMappers, takeWaitingScans } from './mybatis';

// MyBatis as it is set up with beans: MapperScannerConfigurer and MapperFactoryBean.

const SCANNER = /^((org|tk)\.mybatis\.[\w.]+\.)?MapperScannerConfigurer$/;
const FACTORY = /^((org|tk)\.mybatis\.[\w.]+\.)?MapperFactoryBean$/;

export function isMapperScanner(type: JClass): boolean {
  return extendsOneOf(type, SCANNER);
}

/** Runs every scan that was asked for, by a bean, an annotation or an element. */
export function defineMappers(factory: DefaultListableBeanFactory): void {
  const around = new Surroundings(
    factory,
    factory.parts.singletons.peek('environment') as Surroundings['environment'] | null,
  );
  const scans = takeWaitingScans(factory);
  let hasFactoryBeans = false;
  for (const name of factory.getBeanDefinitionNames()) {
    const type = statedClass(factory, name);
    if (type && isMapperScanner(type)) scans.push(scanOfBean(factory, name, type));
    else if (type && extendsOneOf(type, FACTORY)) {
      hasFactoryBeans = true;
      describeFactoryBean(factory, name, around);
    }
  }
  const explicit = scans.filter(({ isAutomatic }) => !isAutomatic);
  for (const scan of explicit.length > 0 || hasFactoryBeans ? explicit : scans)
    scanMappers(scan, around);
}

function extendsOneOf(type: JClass, names: RegExp): boolean {
  return [...type.supertypes.keys()].some((name) => names.test(name));
}

/** Looking for factory post-processors has already loaded it, if the definition is a sound one. */
function statedClass({ parts }: DefaultListableBeanFactory, name: string): JClass | null {
  try {
    const merged = parts.merged.local(name);
    return merged.abstract
      ? null
      : (merged.getTargetType() ?? merged.getResolvableType().resolve());
  } catch (error) {
    if (error instanceof BeansException) return null;
    throw error;
  }
}

function scanOfBean(factory: DefaultListableBeanFactory, name: string, type: JClass): MapperScan {
  const definition = factory.parts.merged.local(name);
  const bean = factory.parts.getter.doGetBean(name, { reason: 'factoryPostProcessor' });
  const get = (property: string) =>
    (bean instanceof Opaque ? Opaque.state(bean).get(property) : null) ??
    written(definition, property);
  const text = (property: string) => textOf(get(property));
  const reference = definition.propertyValues.get('sqlSessionFactory');
  const names = get('nameGenerator');
  const assumption = tracer().trace.assumptions.find(({ subject }) => subject === type.name);
  if (assumption)
    assumption.message = `${type.name} was not run, but the mappers that it finds are defined as it would define them.`;
  return {
    packages: [text('basePackage')],
    annotation: classFrom(get('annotationClass')),
    marker: classFrom(get('markerInterface')),
    sessionFactory:
      text('sqlSessionFactoryBeanName') ??
      (reference instanceof RuntimeBeanReference ? reference.beanName : undefined),
    sessionTemplate: text('sqlSessionTemplateBeanName'),
    isLazy: text('lazyInitialization') === 'true',
    names:
      isA<BeanNameGenerator>(
        names,
        'org.springframework.beans.factory.support.BeanNameGenerator',
      ) && !runtime().isUnknown(names)
        ? names
        : undefined,
    at: definition.at,
  };
}

/** Its product's type is in a property or an argument, where no lookup by type would find it. */
function describeFactoryBean(
  factory: DefaultListableBeanFactory,
  name: string,
  around: Surroundings,
): void {
  const merged = factory.parts.merged.local(name);
  const { constructorArgumentValues: args } = merged;
  const [argument] = [...args.indexedArgumentValues.values(), ...args.genericArgumentValues];
  const type =
    classFrom(written(merged, 'mapperInterface') ?? argument?.value) ??
    merged.getResolvableType().getGeneric().resolve();
  if (!type?.isInterface) return;
  for (const each of [factory.getBeanDefinition(name), merged])
    each.setAttribute('factoryBeanObjectType', type);
  assumeGenerated(name, type, around, MYBATIS);
}

function written(definition: BeanDefinition, property: string): Value {
  return definition.propertyValues.get(property);
}

function textOf(value: Value): string | undefined {
  const text = value instanceof TypedStringValue ? value.value : value;
  return typeof text === 'string' && text.trim() !== '' ? text.trim() : undefined;
}

function classFrom(value: Value): JClass | undefined {
  if (value instanceof JClass) return value;
  const name = textOf(value);
  return name === undefined || name.includes('${') ? undefined : runtime().loadClass(name);
}
