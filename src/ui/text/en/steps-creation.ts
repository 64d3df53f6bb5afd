import type { InjectionPoint, StepOf } from '../../../trace/steps';
import { beanLabel, callLabel } from '../../model/names';
import type { Run } from '../../model/run';
import { name } from '../markup';
import type { StepTexts } from '../step-text';
import { asCall, clip, pointName } from './words';

const CREATOR = 'AbstractAutowireCapableBeanFactory';

/** A few words on why it is created now, what happens, and why. */
function creationReason(
  step: StepOf<'createBean'>,
  run: Run,
  index: number,
): [string, string, string] {
  const bean = name(step.bean);
  const starts = `Spring starts to create ${bean}.`;
  const need = run.enclosing(index, 'resolve');
  switch (step.reason) {
    case 'eager':
      return [
        'eager singleton',
        starts,
        'It is the next singleton in definition order that is not lazy and does not exist yet.',
      ];
    case 'factoryPostProcessor':
      return [
        'factory post-processor',
        starts,
        'It is a factory post-processor, so it must exist before the beans whose definitions it may change.',
      ];
    case 'beanPostProcessor':
      return [
        'post-processor',
        starts,
        'It is a bean post-processor, so it must exist before the beans it will work on.',
      ];
    case 'contextService':
      return [
        'used by the context',
        starts,
        'The context looks for a bean of this name and uses it for its own work.',
      ];
    case 'typeCheck':
      return [
        'type check',
        starts,
        'It is a FactoryBean, and Spring has to ask it what type of object it makes.',
      ];
    case 'inner':
      return [
        'inner bean',
        `Spring starts to create the inner bean ${bean}.`,
        'It is defined in place, for the one bean around it. It enters no cache and cannot be looked up.',
      ];
    case 'lookup':
      return ['getBean', `${bean} is asked for, so Spring starts to create it.`, freshness(step)];
    case 'dependency':
      if (!need)
        return ['needed', `Another bean needs ${bean}, so Spring creates it now.`, freshness(step)];
      return [
        `for ${beanLabel(need.bean)}`,
        `${name(need.bean)} needs ${bean}, so Spring creates ${bean} first.`,
        `${freshness(step)} Work on ${name(need.bean)} waits at its ${pointName(need.point)} until this is done.`,
      ];
  }
}

function freshness({ scope }: StepOf<'createBean'>): string {
  if (scope === 'singleton') return 'None of the three tiers holds it yet.';
  return scope === 'prototype'
    ? 'It is a prototype, so everyone who asks gets a new object.'
    : `The scope “${scope}” has no object for it yet.`;
}

const BY_TYPE =
  'Spring collects the beans of that type. Qualifiers narrow them; then @Primary, the name or @Priority picks one.';

const RESOLVING: Record<InjectionPoint['kind'], [why: string, method: string]> = {
  property: [
    'Spring resolves all of a bean’s property values before it calls the first setter.',
    `${CREATOR}.populateBean`,
  ],
  argument: [
    'Arguments must be there before the call that makes the object, so the bean itself is in no tier yet.',
    `${CREATOR}.createBeanInstance`,
  ],
  field: [
    `${BY_TYPE} A @Value is worked out instead, and @Resource tries the name first.`,
    'DefaultListableBeanFactory.resolveDependency',
  ],
  parameter: [
    `${BY_TYPE} The method is called once it has every argument.`,
    'DefaultListableBeanFactory.resolveDependency',
  ],
  call: [
    'The enhanced configuration class intercepts the call and asks the container, so the method’s body runs only if the bean has to be created.',
    'ConfigurationClassEnhancer.BeanMethodInterceptor.intercept',
  ],
  dependsOn: [
    'depends-on only fixes the order: the other bean is created before this one and destroyed after it. Nothing is injected.',
    'AbstractBeanFactory.doGetBean',
  ],
  factoryBean: [
    'The factory method is called on that bean, so Spring has to get it first.',
    'ConstructorResolver.instantiateUsingFactoryMethod',
  ],
};

const INSTANTIATION: Record<StepOf<'instantiate'>['how'], string> = {
  constructor: 'The constructor gives a raw object.',
  staticFactory:
    'The definition names a static factory method, which is called in place of a constructor.',
  instanceFactory:
    'The definition names a factory method on another bean, which is called in place of a constructor.',
  supplier: 'The definition has an instance supplier, which is called in place of a constructor.',
};

const ANNOTATED = {
  init: 'Everything is injected by now. A post-processor makes this call, before afterPropertiesSet and the init-method.',
  destroy:
    'The bean may now release what it holds. A post-processor makes this call, before DisposableBean.destroy and the destroy-method.',
};

const CALLBACKS: Record<StepOf<'callback'>['role'], [note: string, why: string, method?: string]> =
  {
    aware: [
      'aware',
      'The bean implements an Aware interface, so it is told about its container before its init methods run.',
      `${CREATOR}.initializeBean`,
    ],
    init: [
      'init',
      'Its properties are set, so it can get itself ready. The order is @PostConstruct, afterPropertiesSet, then the init-method.',
      `${CREATOR}.initializeBean`,
    ],
    afterSingletons: [
      'after singletons',
      'It is a SmartInitializingSingleton, and every eager singleton now exists.',
      'DefaultListableBeanFactory.preInstantiateSingletons',
    ],
    runner: [
      'runner',
      'It is a CommandLineRunner or an ApplicationRunner. Spring Boot calls them after refresh(), lowest @Order first, and then the application is ready.',
      'SpringApplication.callRunners',
    ],
    start: [
      'start',
      'It is a Lifecycle bean. They start phase by phase, lowest first.',
      'DefaultLifecycleProcessor.doStart',
    ],
    stop: [
      'stop',
      'It is a running Lifecycle bean. They stop phase by phase, highest first.',
      'DefaultLifecycleProcessor.doStop',
    ],
    destroy: [
      'destroy',
      'It may now release what it holds. The order is @PreDestroy, DisposableBean.destroy, then the destroy-method.',
      'DisposableBeanAdapter.destroy',
    ],
  };

type Kind =
  | 'createBean'
  | 'createBeanInstance'
  | 'instantiate'
  | 'populateBean'
  | 'resolve'
  | 'inject'
  | 'initializeBean'
  | 'callback'
  | 'factoryProduct'
  | 'handOver';

export const creationSteps: StepTexts<Kind> = {
  createBean: (step, run, index) => {
    const [note, what, why] = creationReason(step, run, index);
    return { label: `create ${name(step.bean)}`, note, what, why, method: `${CREATOR}.createBean` };
  },

  createBeanInstance: ({ bean }) => ({
    label: `instantiate ${name(bean)}`,
    what: `Spring works out how to make the object for ${name(bean)}.`,
    why: 'It uses a supplier or a factory method if the definition has one, and otherwise a constructor. Arguments are resolved first.',
    method: `${CREATOR}.createBeanInstance`,
  }),

  instantiate: ({ bean, how, call: written, object, context }, run, index) => {
    const runsCode = [...run.children(index)].some(({ kind }) => kind !== 'assume');
    const [call, enhanced] = callLabel(written);
    const why =
      run.bean(context, bean)?.beanMethod !== undefined
        ? 'Its @Bean method is called in place of a constructor.'
        : enhanced && how === 'constructor'
          ? 'The object is of a subclass that Spring generated, so that it can step in when certain methods are called.'
          : INSTANTIATION[how];
    return {
      label: call,
      note: object === undefined ? undefined : run.identity(object),
      what:
        object === undefined || runsCode
          ? `Spring calls ${call} to make ${name(bean)}.`
          : `${call} makes the object for ${name(bean)}: ${run.object(object)}.`,
      why: `${why} Setting properties and calling init methods come afterwards.`,
      method:
        how === 'supplier'
          ? `${CREATOR}.obtainFromSupplier`
          : 'SimpleInstantiationStrategy.instantiate',
    };
  },

  populateBean: ({ bean }) => ({
    label: `populate ${name(bean)}`,
    what: `Spring fills in the properties of ${name(bean)}, if it has any.`,
    why: 'Post-processors inject annotated members first. Then the definition’s property values are resolved and set.',
    method: `${CREATOR}.populateBean`,
  }),

  resolve: ({ bean, point, wanted }) => {
    const [why, method] = RESOLVING[point.kind];
    if (point.kind === 'call') {
      const what = `The @Bean method of ${name(bean)} calls ${point.name}, and Spring steps in.`;
      return { label: `call ${point.name}`, note: 'intercepted', what, why, method };
    }
    const what =
      point.kind === 'dependsOn'
        ? `${name(bean)} must wait for ${name(wanted)}.`
        : `${name(bean)} needs ${name(wanted)} ${point.kind === 'factoryBean' ? 'as' : 'for'} its ${pointName(point)}.`;
    return { label: `resolve ${pointName(point)}`, note: beanLabel(wanted), what, why, method };
  },

  inject: ({ bean, point, value, failed }, run) => {
    const shown = clip(run.value(value));
    const isProperty = point.kind === 'property';
    return {
      label: `${point.kind === 'parameter' ? 'call' : 'set'} ${point.name}`,
      note: shown,
      what: `${name(bean)} ${failed ? 'is to get' : 'gets'} ${shown} for its ${pointName(point)}.`,
      why: isProperty
        ? 'All of the bean’s property values have been resolved, so Spring now sets them, one after another.'
        : point.kind === 'field'
          ? 'The field is set by reflection, even if it is private. The object has to exist first, so a constructor cannot use it.'
          : 'The method is annotated for injection and its arguments have been resolved, so Spring calls it.',
      method: isProperty ? `${CREATOR}.applyPropertyValues` : 'InjectionMetadata.inject',
    };
  },

  initializeBean: ({ bean }) => ({
    label: `initialize ${name(bean)}`,
    what: `Spring initializes ${name(bean)}.`,
    why: 'Aware callbacks come first, then the post-processors, then the init methods, then the post-processors again.',
    method: `${CREATOR}.initializeBean`,
  }),

  callback: ({ bean, role, method: called, annotation }) => {
    const [note, why, method] = CALLBACKS[role];
    const call = asCall(called);
    if (annotation !== undefined) {
      const destroys = role === 'destroy';
      return {
        label: `${name(bean)}.${call}`,
        note: `@${annotation}`,
        what: `Spring calls the @${annotation} method ${call} on ${name(bean)}.`,
        why: destroys ? ANNOTATED.destroy : ANNOTATED.init,
        method: `InitDestroyAnnotationBeanPostProcessor.postProcessBefore${destroys ? 'Destruction' : 'Initialization'}`,
      };
    }
    return {
      label: `${name(bean)}.${call}`,
      note,
      what: `Spring calls ${call} on ${name(bean)}.`,
      why,
      method,
    };
  },

  factoryProduct: ({ bean, object }, run) => ({
    label: `${name(bean)}.getObject()`,
    note: object === undefined ? undefined : run.object(object),
    what: `The FactoryBean ${name(bean)} is asked for its product${object === undefined ? '' : `, and gives ${run.object(object)}`}.`,
    why: `Whoever asks for a FactoryBean by name gets what it makes. The factory itself goes by &${bean}.`,
    method: 'FactoryBeanRegistrySupport.getObjectFromFactoryBean',
  }),

  handOver: ({ bean, object, scope, inner }, run) => ({
    label: `hand over ${name(bean)}`,
    note: run.identity(object),
    what: `${name(bean)} is finished, and ${run.object(object)} is handed over.`,
    why: inner
      ? 'An inner bean belongs to the bean around it, so it enters none of the three tiers.'
      : scope === 'prototype'
        ? 'Spring keeps no prototype: it enters none of the three tiers, and closing the context will not destroy it.'
        : `The scope “${scope}” keeps it, not the three singleton tiers.`,
    method: inner
      ? 'BeanDefinitionValueResolver.resolveInnerBeanValue'
      : 'AbstractBeanFactory.doGetBean',
  }),
};
