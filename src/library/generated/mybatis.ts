import { ScannedGenericBeanDefinition } from '../../container/annotation/definitions';
import type { BeanNameGenerator } from '../../container/annotation/name-generators';
import { ConflictingBeanDefinitionException } from '../../container/annotation/scan/scanner';
import type { Surroundings } from '../../container/annotation/surroundings';
import type { DefaultListableBeanFactory } from '../../container/factory/bean-factory';
import type { XmlElement } from '../../container/xml/document/tree';
import type { JClass } from '../../reflect/class';
import { perRun, runtime } from '../../reflect/runtime';
import { thrownAt } from '../../trace/tracer';
import { type Attributes, libraryAnnotation } from './attributes';
import { type Generator, implement, type Need, refer } from './generated-bean';
import { isMapStructMapper } from './mapstruct';
import {
  beanNameOf,
  isUnplaced,
  nameGeneratorOf,
  search,
  type Search,
  searchOf,
  searchOfElement,
} from './search';

export const MYBATIS: Generator = { library: 'MyBatis', products: 'mappers' };

const SESSION_FACTORY: Need = {
  property: 'sqlSessionFactory',
  usualName: 'sqlSessionFactory',
  type: 'org.apache.ibatis.session.SqlSessionFactory',
};

export interface MapperScan extends Search {
  readonly annotation?: JClass | undefined;
  readonly marker?: JClass | undefined;
  /** Boot's scan, which takes only what has `@Mapper`. */
  readonly isAutomatic?: boolean;
  readonly sessionFactory?: string | undefined;
  readonly sessionTemplate?: string | undefined;
  readonly isLazy?: boolean | undefined;
  readonly names?: BeanNameGenerator | undefined;
}

const waiting = perRun(() => new Map<DefaultListableBeanFactory | null, MapperScan[]>());

/** MyBatis scans in a registry post-processor, and so only when all other definitions are there. */
export function scanMappersLater(scan: MapperScan, { beanFactory }: Surroundings): void {
  waiting().set(beanFactory, [...(waiting().get(beanFactory) ?? []), scan]);
}

export function takeWaitingScans(factory: DefaultListableBeanFactory): MapperScan[] {
  const scans = waiting().get(factory) ?? [];
  waiting().delete(factory);
  return scans;
}

export function mapperScanOf(
  attributes: Attributes,
  declaring: JClass,
  around: Surroundings,
): MapperScan {
  return {
    ...searchOf(attributes, declaring, around),
    annotation: attributes
      .classes('annotationClass')
      .find(({ name }) => name !== 'java.lang.annotation.Annotation'),
    marker: attributes.classes('markerInterface').find(({ name }) => name !== 'java.lang.Class'),
    sessionFactory: attributes.strings('sqlSessionFactoryRef')[0],
    sessionTemplate: attributes.strings('sqlSessionTemplateRef')[0],
    isLazy: attributes.flag('lazyInitialization'),
    names: nameGeneratorOf(attributes),
  };
}

export function mapperScanOfElement(element: XmlElement, around: Surroundings): MapperScan {
  const classOf = (name: string) =>
    element.get(name)
      ? runtime().loadClass(element.get(name), element.positionOf(name))
      : undefined;
  return {
    ...searchOfElement(element, around),
    annotation: classOf('annotation'),
    marker: classOf('marker-interface'),
    sessionFactory: element.get('factory-ref') || undefined,
    sessionTemplate: element.get('template-ref') || undefined,
    isLazy: element.get('lazy-initialization') === 'true',
  };
}

export function scanMappers(scan: MapperScan, around: Surroundings): void {
  const registry = around.registry!;
  search(
    scan,
    around,
    (type) => isMapper(type, scan),
    (definition) => {
      const name = beanNameOf(definition, around, scan.names);
      if (registry.containsBeanDefinition(name)) return checkConflict(name, definition, around);
      const { sessionFactory, sessionTemplate, at } = scan;
      if (scan.isLazy) definition.lazyInit = true;
      if (sessionFactory) refer(definition, 'sqlSessionFactory', sessionFactory, at);
      if (sessionTemplate) refer(definition, 'sqlSessionTemplate', sessionTemplate, at);
      implement(
        name,
        definition,
        around,
        MYBATIS,
        sessionFactory || sessionTemplate ? undefined : SESSION_FACTORY,
      );
      registry.registerBeanDefinition(name, definition);
    },
  );
}

/** With neither an annotation nor a marker to go by, every interface in the packages is one. */
function isMapper(type: JClass, { annotation, marker, isAutomatic }: MapperScan): boolean {
  if (!type.isInterface || type === marker) return false;
  if (isAutomatic) return hasMapperAnnotation(type);
  if (annotation || marker)
    return isMarked(type, annotation) || (marker?.isAssignableFrom(type) ?? false);
  // A paste's classes with no package cannot all be in the mappers' package.
  if (!isUnplaced(type)) return true;
  return (
    hasMapperAnnotation(type) ||
    (/(Mapper|Dao|DAO|Repository)$/.test(type.name) && !isMapStructMapper(type))
  );
}

function hasMapperAnnotation(type: JClass): boolean {
  return libraryAnnotation(type, 'Mapper') !== undefined && !isMapStructMapper(type);
}

function isMarked(type: JClass, annotation: JClass | undefined, seen = new Set<JClass>()): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  return type.annotations.some(
    (each) => each.type === annotation || isMarked(each.type, annotation, seen),
  );
}

/** A definition that was made on purpose wins. Two scanned classes of one name conflict. */
function checkConflict(
  name: string,
  candidate: ScannedGenericBeanDefinition,
  { registry }: Surroundings,
): void {
  const existing = registry!.getBeanDefinition(name);
  if (!(existing instanceof ScannedGenericBeanDefinition)) return;
  if (existing.metadata.type === candidate.metadata.type) return;
  const message = `Annotation-specified bean name '${name}' for bean class [${candidate.beanClassName}] conflicts with existing, non-compatible bean definition of same name and class [${existing.beanClassName}]`;
  throw thrownAt(new ConflictingBeanDefinitionException(message), candidate.at);
}
