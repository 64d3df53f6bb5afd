import { Surroundings } from '../../container/annotation/surroundings';
import { generateBeanName } from '../../container/definition/registry';
import type { DefaultListableBeanFactory } from '../../container/factory/bean-factory';
import { WITHOUT_INIT } from '../../container/factory/types/finder';
import type { XmlElement } from '../../container/xml/document/tree';
import type { JClass } from '../../reflect/class';
import type { JField } from '../../reflect/members';
import { perRun, runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { GenericBeanDefinition } from '../../container/definition/kinds';
import type { SourcePosition } from '../../trace/position';
import { libraryAnnotations, sourceChain } from './attributes';
import { assumeGenerated, refer } from './generated-bean';
import { beanNameOf, search, type Search } from './search';

const DUBBO = { library: 'Dubbo', products: 'references' };

/** The bean that each `@DubboReference` field gets. */
export const referenceBeans = perRun(() => new Map<JField, string>());

/** `@DubboService`, and Dubbo's own `@Service`, make a class a bean. */
export function scanServices(where: Search, around: Surroundings): void {
  const registry = around.registry!;
  search(where, around, isService, (definition) => {
    const name = beanNameOf(definition, around);
    const isDefined = (each: string) =>
      registry.getBeanDefinition(each).beanClassName === definition.beanClassName;
    if (!registry.isBeanNameInUse(name) && !registry.getBeanDefinitionNames().some(isDefined))
      registry.registerBeanDefinition(name, definition);
  });
}

export function parseDubboElement(element: XmlElement, around: Surroundings): void {
  const { localName, at } = element;
  const named = element.get('interface');
  if (localName === 'annotation') scanServices({ packages: [element.get('package')], at }, around);
  else if (localName === 'reference' && named !== '') {
    const type = runtime().loadClass(named, element.positionOf('interface'));
    defineReference(element.get('id') || named, type, at, around);
  } else if (localName === 'service' && element.get('ref') !== '') {
    const definition = standIn(
      runtime().loadClass('com.alibaba.dubbo.config.spring.ServiceBean', at),
      at,
    );
    refer(definition, 'ref', element.get('ref'), element.positionOf('ref'));
    const registry = around.registry!;
    registry.registerBeanDefinition(
      element.get('id') || generateBeanName(definition, registry),
      definition,
    );
  } else if (element.get('id') !== '') {
    around.registry!.registerBeanDefinition(
      element.get('id'),
      standIn(runtime().loadClass('java.lang.Object'), at),
    );
  }
  for (const child of element.children)
    if (/^(service|reference)$/.test(child.localName)) parseDubboElement(child, around);
}

/** A reference is a bean, named after the first field that asks for it. */
export function defineReferences(factory: DefaultListableBeanFactory): void {
  const around = new Surroundings(factory);
  const classes = factory.getBeanDefinitionNames().flatMap((name) => {
    const type = runtime().findClass(factory.getBeanDefinition(name).beanClassName ?? '');
    return type ? sourceChain(type) : [];
  });
  const byType = new Map<JClass, string>();
  for (const field of new Set(classes.flatMap((type) => type.declaredFields.filter(isReference)))) {
    const type = erase(field.type);
    if (!byType.has(type)) {
      let name = field.name;
      for (let count = 2; factory.containsBean(name); count++) name = `${field.name}#${count}`;
      const hasLocal = factory.parts.finder.names(type, WITHOUT_INIT).length > 0;
      // Whether it would compete with a local bean depends on Dubbo's version.
      defineReference(name, type, field.at, around).fallback = hasLocal;
      byType.set(type, name);
    }
    referenceBeans().set(field, byType.get(type)!);
  }
}

export function isService(type: JClass): boolean {
  return (
    !type.isAbstract &&
    libraryAnnotations(type).some(({ annotation }) =>
      /(^|\.)DubboService$|\.dubbo\..*\.Service$/.test(annotation.type.name),
    )
  );
}

function isReference({ annotations, isStatic }: JField): boolean {
  return (
    !isStatic &&
    annotations.some(({ type }) => /(^|\.)DubboReference$|\.dubbo\..*\.Reference$/.test(type.name))
  );
}

function defineReference(
  name: string,
  type: JClass,
  at: SourcePosition | undefined,
  around: Surroundings,
): GenericBeanDefinition {
  const definition = standIn(type, at);
  assumeGenerated(name, type, around, DUBBO);
  around.registry!.registerBeanDefinition(name, definition);
  return definition;
}

function standIn(type: JClass, at: SourcePosition | undefined): GenericBeanDefinition {
  const definition = new GenericBeanDefinition().locatedAt(at);
  definition.setBeanClass(type);
  definition.instanceSupplier = { get: () => runtime().unknownValue(type) };
  return definition;
}
