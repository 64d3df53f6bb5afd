import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { classOf, identityString } from '../../../reflect/values';
import { BeanDefinitionHolder } from '../../definition/bean-definition';
import { RootBeanDefinition } from '../../definition/kinds';
import { hooks } from '../hooks';
import { withoutPrefix } from '../names';
import type { Parts } from '../parts';
import type { DependencyDescriptor } from './descriptor';
import { autowiringValue } from './resolvable';
import type { DecisionRecord } from '../../why/decision';
import { noticeOwnBeans } from '../../oddities/choices';

const WEB_OBJECTS =
  /^(jakarta\.servlet\.(http\.Http)?(Servlet(Request|Response|Context)|Session)|org\.springframework\.web\.context\.request\.WebRequest)$/;

/** A candidate that is a bean, and has not been fetched. */
export const NOT_FETCHED = Symbol('not fetched');

/** By name. The value is `NOT_FETCHED` unless it is an object that is not a bean, such as the context. */
export type Found = Map<string, Value>;

export function isMultiple(type: JClass): boolean {
  const isContainer = type.isSubtypeOf('java.util.Collection') || type.isSubtypeOf('java.util.Map');
  return type.componentType !== null || (type.isInterface && isContainer);
}

/** Finds the beans that could go into one injection point. */
export class CandidateSearch {
  /** Products that were made on the way. The chosen one is not made again. */
  readonly products = new Map<string, Value>();

  constructor(
    private readonly parts: Parts,
    private readonly requester: string | null,
    private readonly record?: DecisionRecord,
  ) {}

  /** `forElements` says that they are to fill a collection, which a bean never joins itself. */
  find(descriptor: DependencyDescriptor, forElements: boolean): Found {
    const type = descriptor.dependencyType;
    const search = { includeNonSingletons: true, allowEagerInit: descriptor.eager };
    const names = this.parts.finder.namesIncludingAncestors(type, search);
    if (names.length === 0 && WEB_OBJECTS.test(type.name)) hooks().needsWeb?.(this.parts.factory);
    const found = this.resolvableOfType(type);
    const others = names.filter((name) => !this.isSelf(name));
    if (others.length < names.length)
      for (const name of names) if (this.isSelf(name)) this.record?.saw(name, 'self');
    const add = (pool: readonly string[], wanted: DependencyDescriptor) => {
      for (const name of pool) {
        if (!this.admits(name, wanted)) continue;
        found.set(name, NOT_FETCHED);
        if (!forElements) this.lookAt(name, type);
      }
    };
    add(others, descriptor);
    const { requester } = this;
    if (forElements && requester !== null && found.size > 0 && others.length < names.length) {
      const isLeftOut = (name: string) =>
        name !== requester && this.isSelf(name) && this.isCandidate(name, descriptor);
      noticeOwnBeans(requester, descriptor, () => names.filter(isLeftOut));
    }
    if (found.size > 0) return found;
    const lenient = Object.assign(descriptor.copy(), { fallbackMatchAllowed: true });
    const multiple = isMultiple(type);
    if (!multiple || this.parts.dependencies.candidateResolver.hasQualifier(descriptor))
      add(others, lenient);
    // A bean's own self, or a product of its own factory methods, is the last resort.
    const own = names.filter(
      (name) => this.isSelf(name) && !(forElements && name === this.requester),
    );
    if (found.size === 0 && !multiple) add(own, lenient);
    return found;
  }

  isSelf(name: string): boolean {
    const { definitions, merged } = this.parts;
    if (this.requester === null) return false;
    return (
      name === this.requester ||
      (definitions.has(name) && merged.local(name).factoryBeanName === this.requester)
    );
  }

  /** `isCandidate`, with the answer kept for the trace. */
  admits(name: string, descriptor: DependencyDescriptor): boolean {
    const resolver = this.parts.dependencies.candidateResolver;
    resolver.objection = null;
    const admitted = this.isCandidate(name, descriptor);
    this.record?.saw(name, admitted ? null : (resolver.objection ?? 'resolver'));
    return admitted;
  }

  isCandidate(name: string, descriptor: DependencyDescriptor, parts = this.parts): boolean {
    const beanName = withoutPrefix(name);
    let definition: RootBeanDefinition;
    if (parts.definitions.has(beanName)) {
      definition = parts.merged.local(beanName);
      parts.predictor.targetType(beanName, definition);
    } else if (parts.singletons.has(name)) {
      definition = new RootBeanDefinition(parts.matcher.getType(name));
    } else {
      return !parts.parent || this.isCandidate(name, descriptor, parts.parent);
    }
    const holder = new BeanDefinitionHolder(definition, name, parts.factory.getAliases(beanName));
    return this.parts.dependencies.candidateResolver.isAutowireCandidate(holder, descriptor);
  }

  /** Spring looks at every candidate before it chooses. That can make a FactoryBean, or its product. */
  private lookAt(name: string, product: JClass): void {
    const { singletons, matcher, getter } = this.parts;
    if (!singletons.has(name)) matcher.getType(name);
    else if (matcher.isFactoryBean(name))
      this.products.set(name, getter.doGetBean(name, { reason: 'dependency', product }));
  }

  private resolvableOfType(type: JClass): Found {
    for (const [registered, value] of this.parts.settings.resolvableDependencies) {
      if (!registered.isAssignableFrom(type)) continue;
      const object = autowiringValue(value, type);
      if (object != null && type.isAssignableFrom(classOf(object))) {
        return new Map([[identityString(object), object]]);
      }
    }
    return new Map();
  }
}
