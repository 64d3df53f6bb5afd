import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { SimpleTypeConverter } from '../../convert/type-converter';
import type { BeansException } from '../../errors/beans';
import { NoSuchBeanDefinitionException } from '../../errors/lookup';
import { callStatic } from '../../io/jdk';
import type { Parts } from '../parts';
import { standInAfter } from '../run-on';
import { SimpleAutowireCandidateResolver } from './candidate-resolver';
import { currentPoint, type DependencyDescriptor } from './descriptor';
import { DependencyProvider, Jsr330Provider } from './provider';
import { Resolution } from './resolution';
import { tracer } from '../../../trace/tracer';

const SPRING_PROVIDERS = /^org\.springframework\.beans\.factory\.Object(Factory|Provider)$/;
const STANDARD_PROVIDER = /^(jakarta|javax)\.inject\.Provider$/;

/** `resolveDependency`: what goes into an injection point. */
export class DependencyResolver {
  candidateResolver = new SimpleAutowireCandidateResolver();

  constructor(private readonly parts: Parts) {}

  /**
   * Resolves for a bean that is being made, as a step of the trace. `autowired` receives the names
   * of the beans that were used. `ifMissing` may give a value in place of a failure.
   */
  inject(
    descriptor: DependencyDescriptor,
    bean: string,
    autowired: Set<string>,
    converter: SimpleTypeConverter,
    ifMissing?: (problem: BeansException) => Value,
  ): Value {
    const wanted = descriptor.resolvableType.toString().replace(/[\w$.]*[.$]/g, '');
    try {
      return this.parts.journal.resolve(
        { bean, point: descriptor.point },
        wanted,
        descriptor.at,
        () => {
          const step = tracer().current;
          if (step?.kind === 'resolve') descriptor.step = step;
          try {
            return this.resolveDependency(descriptor, bean, autowired, converter);
          } catch (error) {
            const instead =
              error instanceof NoSuchBeanDefinitionException ? ifMissing?.(error) : undefined;
            if (instead === undefined) throw error;
            return instead;
          }
        },
      );
    } catch (error) {
      return standInAfter(error, descriptor.dependencyType);
    }
  }

  resolveDependency(
    descriptor: DependencyDescriptor,
    requester: string | null,
    autowired: Set<string> | null = null,
    converter: SimpleTypeConverter | null = null,
  ): Value {
    const { parts } = this;
    const { name } = descriptor.dependencyType;
    const inner = () => descriptor.narrow(descriptor.resolvableType.getGeneric());
    if (name === 'java.util.Optional') {
      parts.journal.via('optional');
      const optional = Object.assign(inner(), { required: false });
      const value = new Resolution(parts, optional, requester, { autowired }).resolve();
      return callStatic('java.util.Optional', 'ofNullable(Object)', value);
    }
    if (SPRING_PROVIDERS.test(name) || STANDARD_PROVIDER.test(name)) parts.journal.via('provider');
    if (SPRING_PROVIDERS.test(name)) return new DependencyProvider(parts, inner(), requester);
    if (STANDARD_PROVIDER.test(name)) return new Jsr330Provider(parts, inner(), requester);
    return (
      this.candidateResolver.getLazyResolutionProxyIfNecessary(descriptor, requester) ??
      new Resolution(parts, descriptor, requester, { autowired, converter }).resolve()
    );
  }

  requireCurrentPoint(type: JClass): DependencyDescriptor {
    const { descriptor } = currentPoint();
    if (descriptor) return descriptor;
    throw new IllegalStateException(`No current InjectionPoint available for ${type.simpleName}`);
  }
}
