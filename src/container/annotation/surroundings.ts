import type { JClass } from '../../reflect/class';
import { programClassLoader } from '../../reflect/class-loader';
import { IllegalStateException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { isA } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import type { SourcePosition } from '../../trace/position';
import { ApplicationContext } from '../context/application-context';
import type { BeanDefinitionRegistry } from '../definition/registry';
import { StandardEnvironment } from '../env/environment';
import { BeanInstantiationException } from '../errors/beans';
import { DefaultListableBeanFactory } from '../factory/bean-factory';
import { defaultConstructor, newInstance } from '../factory/creation/instantiator';
import { DefaultResourceLoader, type ResourceLoader } from '../io/resource-loader';
import { ANNOTATION_PACKAGE } from './names';

/** What a condition, selector, registrar or filter can see: Spring's ConditionContext. */
export class Surroundings {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}ConditionEvaluator$ConditionContextImpl`;
  environment: StandardEnvironment;
  resourceLoader: ResourceLoader;

  constructor(
    readonly registry: BeanDefinitionRegistry | null,
    environment?: StandardEnvironment | null,
    resourceLoader?: ResourceLoader | null,
  ) {
    const context = registry instanceof ApplicationContext ? registry : null;
    this.environment = environment ?? context?.getEnvironment() ?? new StandardEnvironment();
    this.resourceLoader = resourceLoader ?? context ?? new DefaultResourceLoader();
  }

  get beanFactory(): DefaultListableBeanFactory | null {
    const { registry } = this;
    if (registry instanceof ApplicationContext) return registry.getBeanFactory();
    return registry instanceof DefaultListableBeanFactory ? registry : null;
  }

  get classLoader(): Value {
    return programClassLoader();
  }

  /** For a step of the trace. */
  place(at: SourcePosition | undefined) {
    return {
      context: this.beanFactory?.parts.journal.context ?? tracer().context,
      at: at ?? tracer().position,
    };
  }

  /** Makes a helper that is no bean. It can have these things through its constructor, or by being Aware. */
  instantiate<T>(type: JClass): T {
    if (type.isInterface)
      throw new BeanInstantiationException(type, 'Specified class is an interface');
    const offered: [type: string, aware: string, value: Value][] = [
      ['java.lang.ClassLoader', 'beans.factory.BeanClassLoader', this.classLoader],
      [
        'org.springframework.beans.factory.BeanFactory',
        'beans.factory.BeanFactory',
        this.beanFactory,
      ],
      ['org.springframework.core.env.Environment', 'context.Environment', this.environment],
      ['org.springframework.core.io.ResourceLoader', 'context.ResourceLoader', this.resourceLoader],
    ];
    const [only, other] = type.declaredConstructors;
    const constructor = only && !other ? only : defaultConstructor(type);
    const args = constructor.parameterTypes.map(({ name }) => {
      const match = offered.find(([each]) => each === name);
      if (match) return match[2];
      const cause = new IllegalStateException(`Illegal method parameter type: ${name}`);
      throw new BeanInstantiationException(type, 'No suitable constructor found', cause);
    });
    const helper = newInstance(type, constructor, args);
    for (const [, aware, value] of offered) {
      if (
        isA<Record<string, (value: Value) => void>>(helper, `org.springframework.${aware}Aware`)
      ) {
        helper[`set${aware.replace(/.*\./, '')}`]!(value);
      }
    }
    return helper as T;
  }
}

/** With its no-argument constructor. */
export function instantiate<T>(type: JClass): T {
  return newInstance(type, defaultConstructor(type), []) as T;
}
