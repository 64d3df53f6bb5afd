import type { ScannedGenericBeanDefinition } from '../../container/annotation/definitions';
import type { BeanNameGenerator } from '../../container/annotation/name-generators';
import type { Surroundings } from '../../container/annotation/surroundings';
import { decapitalized } from '../../container/convert/introspection';
import type { DefaultListableBeanFactory } from '../../container/factory/bean-factory';
import type { XmlElement } from '../../container/xml/document/tree';
import type { JClass } from '../../reflect/class';
import { perRun, runtime } from '../../reflect/runtime';
import { type Attributes, libraryAnnotation } from './attributes';
import { type Generator, implement, refer } from './generated-bean';
import {
  beanNameOf,
  nameGeneratorOf,
  search,
  type Search,
  searchOf,
  searchOfElement,
} from './search';
import { isRepository, needOf, storeNamed, storeOf } from './stores';

const SPRING_DATA: Generator = { library: 'Spring Data', products: 'repositories' };

export interface RepositoryScan extends Search {
  /** Such as `jpa`. Undefined for Boot's scan, which serves every store that the user did not enable. */
  readonly store?: string | undefined;
  /** The entity manager factory or template, where one is named. */
  readonly reference?: string | undefined;
  readonly postfix?: string | undefined;
  readonly takesNested?: boolean | undefined;
  readonly isLazy?: boolean;
  readonly names?: BeanNameGenerator | undefined;
}

const enabledStores = perRun(() => new Map<DefaultListableBeanFactory | null, Set<string>>());

export function repositoryScanOf(
  attributes: Attributes,
  declaring: JClass,
  around: Surroundings,
): RepositoryScan {
  const store = storeNamed(attributes.annotation.type.simpleName);
  const references = [...attributes.annotation.declared.keys()].filter((name) =>
    /(entityManagerFactory|Template|Operations)Ref$/.test(name),
  );
  return {
    ...searchOf(attributes, declaring, around),
    store,
    reference: attributes.strings(...references)[0],
    postfix: attributes.strings('repositoryImplementationPostfix')[0],
    takesNested: attributes.flag('considerNestedRepositories'),
    isLazy: attributes.constant('bootstrapMode') === 'LAZY',
    names: nameGeneratorOf(attributes),
  };
}

export function repositoryScanOfElement(element: XmlElement, around: Surroundings): RepositoryScan {
  const reference = element.attributes.find(({ name }) =>
    /(entity-manager-factory|template)-ref$/.test(name),
  );
  return {
    ...searchOfElement(element, around),
    store: storeNamed(element.namespace.replace(/.*\//, '')),
    reference: reference?.value,
    postfix: element.get('repository-impl-postfix') || undefined,
    takesNested: element.get('consider-nested-repositories') === 'true',
  };
}

export function scanRepositories(scan: RepositoryScan, around: Surroundings): void {
  const registry = around.registry!;
  const enabled = enabledStores().get(around.beanFactory) ?? new Set<string>();
  enabledStores().set(around.beanFactory, enabled);
  if (scan.store) enabled.add(scan.store);
  const isServed = (store: string | undefined) => {
    if (scan.store) return store === undefined || store === scan.store;
    return store === undefined ? enabled.size === 0 : !enabled.has(store);
  };
  const accepts = (type: JClass) =>
    isRepository(type) &&
    !libraryAnnotation(type, 'NoRepositoryBean') &&
    (!type.enclosingClass || scan.takesNested === true) &&
    isServed(storeOf(type));
  const found: ScannedGenericBeanDefinition[] = [];
  const register = (definition: ScannedGenericBeanDefinition) => {
    const { type } = definition.metadata;
    const name = beanNameOf(definition, around, scan.names);
    // Real stores tell their own repositories apart by more than we can see.
    if (
      registry.containsBeanDefinition(name) &&
      registry.getBeanDefinition(name).beanClassName === type.name
    )
      return;
    const need = needOf(scan.store ?? storeOf(type));
    if (scan.isLazy) definition.lazyInit = true;
    if (scan.reference) refer(definition, need.property, scan.reference, scan.at);
    implement(name, definition, around, SPRING_DATA, scan.reference ? undefined : need);
    registry.registerBeanDefinition(name, definition);
    found.push(definition);
  };
  search(scan, around, accepts, register);
  registerFragments(found, scan, around);
}

/** The class named after a repository, or after an interface that it extends, is a bean with no annotation. */
function registerFragments(
  repositories: readonly ScannedGenericBeanDefinition[],
  scan: RepositoryScan,
  around: Surroundings,
): void {
  const registry = around.registry!;
  const users = new Map<string, ScannedGenericBeanDefinition[]>();
  for (const repository of repositories) {
    const { type } = repository.metadata;
    const fragments = type.interfaces.filter(
      (each) => each.at && !libraryAnnotation(each, 'NoRepositoryBean'),
    );
    for (const { simpleName } of [type, ...fragments]) {
      const name = simpleName + (scan.postfix ?? 'Impl');
      users.set(name, [...(users.get(name) ?? []), repository]);
    }
  }
  const accepts = (type: JClass) => !type.isAbstract && users.has(type.simpleName);
  if (!runtime().sourceClasses().some(accepts)) return;
  search({ ...scan, includes: [] }, around, accepts, (definition) => {
    const name = beanNameOf(definition, around, scan.names);
    const { simpleName } = definition.metadata.type;
    if (!registry.containsBeanDefinition(name)) registry.registerBeanDefinition(name, definition);
    for (const repository of users.get(simpleName)!)
      refer(repository, decapitalized(simpleName), name, repository.at);
  });
}
