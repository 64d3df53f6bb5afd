import { JMethod, type Value } from '../../../reflect/members';
import { erase } from '../../../reflect/types';
import { collectionOf, mapOf } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import { lazyProxy } from '../../aop/framework/lazy-proxy';
import { NoSuchBeanDefinitionException } from '../../errors/lookup';
import type { DependencyDescriptor } from '../../factory/dependency/descriptor';
import { Resolution } from '../../factory/dependency/resolution';
import { runOn } from '../../factory/run-on';
import { MergedAnnotations } from '../../metadata/merged-annotations';
import { ANNOTATION_PACKAGE, LAZY } from '../names';
import { QualifierAnnotationAutowireCandidateResolver } from './qualifiers';

/** Adds `@Lazy` at an injection point: it gets a proxy, and the bean is looked up at the first call. */
export class ContextAnnotationAutowireCandidateResolver extends QualifierAnnotationAutowireCandidateResolver {
  static override readonly javaName: string = `${ANNOTATION_PACKAGE}ContextAnnotationAutowireCandidateResolver`;

  override getLazyResolutionProxyIfNecessary(
    descriptor: DependencyDescriptor,
    beanName: string | null,
  ): Value {
    if (!isLazy(descriptor)) return null;
    const { parts } = this.beanFactory!;
    parts.journal.via('lazy');
    const type = descriptor.dependencyType;
    let shared: Value = null;
    const target = (): Value => {
      const autowired = new Set<string>();
      const found =
        new Resolution(parts, descriptor, beanName, { autowired }).resolve() ?? emptyOf(descriptor);
      const beans = [...autowired].filter((name) => parts.factory.containsBean(name));
      if (beanName !== null) for (const name of beans) parts.dependents.register(name, beanName);
      if (beans.length === autowired.size && beans.every((name) => parts.matcher.isSingleton(name)))
        shared = found;
      return found;
    };
    const need = beanName === null ? null : { bean: beanName, point: descriptor.point };
    const traced = (at?: SourcePosition) =>
      need ? parts.journal.resolve(need, type.simpleName, at, target) : target();
    runOn().lazyPoints?.push({
      context: parts.journal.context,
      resolve: () => shared ?? traced(descriptor.at),
    });
    return lazyProxy(type, () => shared ?? traced());
  }
}

export function isLazy({ declared, methodParameter }: DependencyDescriptor): boolean {
  const owner = methodParameter?.executable;
  const counts = owner && (!(owner instanceof JMethod) || erase(owner.returnType).name === 'void');
  return [declared, ...(counts ? [owner] : [])].some((element) => {
    const lazy = element.annotations.length > 0 ? MergedAnnotations.from(element).get(LAZY) : null;
    return lazy?.isPresent() === true && lazy.getBoolean('value');
  });
}

function emptyOf({ dependencyType: type, resolvableType }: DependencyDescriptor): Value {
  if (type.name === 'java.util.Map') return mapOf(type, []);
  if (/^java\.util\.(List|Set|Collection)$/.test(type.name)) return collectionOf(type, []);
  throw new NoSuchBeanDefinitionException(
    resolvableType,
    'Optional dependency not present for lazy injection point',
  );
}
