import type { InjectionPoint, StepOf } from '../../../trace/steps';
import { beanLabel, callLabel } from '../../model/names';
import type { Run } from '../../model/run';
import type { creationSteps as english } from '../en/steps-creation';
import { name } from '../markup';
import { asCall, clip, pointName } from './words';

function creationReason(
  step: StepOf<'createBean'>,
  run: Run,
  index: number,
): [note: string, what: string, why: string] {
  const bean = name(step.bean);
  const starts = `Spring 开始创建 ${bean}。`;
  const need = run.enclosing(index, 'resolve');
  switch (step.reason) {
    case 'eager':
      return ['非懒加载单例', starts, '按定义的顺序，它是下一个非懒加载且尚未创建的单例。'];
    case 'factoryPostProcessor':
      return [
        '工厂后置处理器',
        starts,
        '它是工厂后置处理器，可能修改其他 Bean 的定义，所以必须先于那些 Bean 创建。',
      ];
    case 'beanPostProcessor':
      return ['后置处理器', starts, '它是 Bean 后置处理器，所以必须先于它要处理的 Bean 创建。'];
    case 'contextService':
      return ['供上下文使用', starts, '上下文会查找这个名称的 Bean，供自己使用。'];
    case 'typeCheck':
      return ['类型检查', starts, '它是 FactoryBean，Spring 需要问它生产什么类型的对象。'];
    case 'inner':
      return [
        '内部 Bean',
        `Spring 开始创建内部 Bean ${bean}。`,
        '它就地定义，只供外层的那个 Bean 使用。它不进入任何缓存，也无法被查找。',
      ];
    case 'lookup':
      return ['getBean', `有代码要获取 ${bean}，于是 Spring 开始创建它。`, freshness(step)];
    case 'dependency':
      if (!need)
        return ['被依赖', `另一个 Bean 需要 ${bean}，于是 Spring 现在创建它。`, freshness(step)];
      return [
        `${beanLabel(need.bean)} 需要`,
        `${name(need.bean)} 需要 ${bean}，所以 Spring 先创建 ${bean}。`,
        `${freshness(step)}${name(need.bean)} 的创建暂停在${pointName(need.point)} 处，等它完成后再继续。`,
      ];
  }
}

function freshness({ scope }: StepOf<'createBean'>): string {
  if (scope === 'singleton') return '一、二、三级缓存中都还没有它。';
  return scope === 'prototype'
    ? '它是原型，每次获取都会得到一个新对象。'
    : `作用域“${scope}”中还没有它的对象。`;
}

const BY_TYPE =
  'Spring 收集该类型的 Bean，用限定符缩小范围，再按 @Primary、名称或 @Priority 选出一个。';

const RESOLVING: Record<InjectionPoint['kind'], string> = {
  property: 'Spring 先解析完一个 Bean 的全部属性值，才调用第一个 setter。',
  argument: '参数必须在创建对象的调用之前备齐，所以这个 Bean 自己还不在任何一层缓存中。',
  field: `${BY_TYPE}@Value 则是直接求值，@Resource 会先按名称查找。`,
  parameter: `${BY_TYPE}参数全部备齐后才调用该方法。`,
  call: '增强后的配置类拦截这次调用，转而向容器获取，所以只有需要创建该 Bean 时，方法体才会执行。',
  dependsOn: 'depends-on 只规定顺序：对方先于这个 Bean 创建，晚于它销毁。不注入任何东西。',
  factoryBean: '工厂方法要在那个 Bean 上调用，所以 Spring 必须先拿到它。',
};

const INSTANTIATION: Record<StepOf<'instantiate'>['how'], string> = {
  constructor: '构造器给出的是原始对象。',
  staticFactory: '定义指定了静态工厂方法，Spring 调用它而不是构造器。',
  instanceFactory: '定义指定了另一个 Bean 上的工厂方法，Spring 调用它而不是构造器。',
  supplier: '定义带有实例 Supplier，Spring 调用它而不是构造器。',
};

const ANNOTATED = {
  init: '此时注入已全部完成。这次调用由后置处理器发起，早于 afterPropertiesSet 和 init-method。',
  destroy:
    'Bean 现在可以释放它持有的资源。这次调用由后置处理器发起，早于 DisposableBean.destroy 和 destroy-method。',
};

const CALLBACKS: Record<StepOf<'callback'>['role'], [note: string, why: string]> = {
  aware: [
    'Aware',
    '这个 Bean 实现了 Aware 接口，所以在初始化方法运行之前，Spring 会把容器的相关信息告诉它。',
  ],
  init: [
    '初始化',
    '属性已设置完毕，它可以做准备工作了。顺序是 @PostConstruct、afterPropertiesSet，最后是 init-method。',
  ],
  afterSingletons: [
    '单例就绪后',
    '它是 SmartInitializingSingleton，而所有非懒加载的单例现在都已创建。',
  ],
  runner: [
    'Runner',
    '它是 CommandLineRunner 或 ApplicationRunner。Spring Boot 在 refresh() 之后按 @Order 从小到大调用它们，然后应用就绪。',
  ],
  start: ['启动', '它是 Lifecycle Bean。这类 Bean 按 phase 从小到大依次启动。'],
  stop: ['停止', '它是正在运行的 Lifecycle Bean。这类 Bean 按 phase 从大到小依次停止。'],
  destroy: [
    '销毁',
    '它现在可以释放持有的资源。顺序是 @PreDestroy、DisposableBean.destroy，最后是 destroy-method。',
  ],
};

export const creationSteps: typeof english = {
  createBean: (step, run, index) => {
    const [note, what, why] = creationReason(step, run, index);
    return { label: `创建 ${name(step.bean)}`, note, what, why };
  },

  createBeanInstance: ({ bean }) => ({
    label: `实例化 ${name(bean)}`,
    what: `Spring 确定如何创建 ${name(bean)} 的对象。`,
    why: '如果定义中有 Supplier 或工厂方法就用它，否则用构造器。参数要先解析出来。',
  }),

  instantiate: ({ bean, how, call: written, object, context }, run, index) => {
    const runsCode = [...run.children(index)].some(({ kind }) => kind !== 'assume');
    const [call, enhanced] = callLabel(written);
    const why =
      run.bean(context, bean)?.beanMethod !== undefined
        ? 'Spring 调用它的 @Bean 方法而不是构造器。'
        : enhanced && how === 'constructor'
          ? '这个对象属于 Spring 生成的子类，这样某些方法被调用时 Spring 就能介入。'
          : INSTANTIATION[how];
    return {
      label: call,
      note: object === undefined ? undefined : run.identity(object),
      what:
        object === undefined || runsCode
          ? `Spring 调用 ${call} 来创建 ${name(bean)}。`
          : `${call} 创建出 ${name(bean)} 的对象：${run.object(object)}。`,
      why: `${why}属性填充和初始化方法都在这之后。`,
    };
  },

  populateBean: ({ bean }) => ({
    label: `属性填充 ${name(bean)}`,
    what: `Spring 填充 ${name(bean)} 的属性（如果有的话）。`,
    why: '先由后置处理器注入带注解的成员，再解析并设置定义中的属性值。',
  }),

  resolve: ({ bean, point, wanted }) => {
    const why = RESOLVING[point.kind];
    if (point.kind === 'call') {
      const what = `${name(bean)} 的 @Bean 方法调用了 ${point.name}，Spring 介入。`;
      return { label: `调用 ${point.name}`, note: '被拦截', what, why };
    }
    if (point.kind === 'dependsOn') {
      const what = `${name(bean)} 必须等待 ${name(wanted)}。`;
      return { label: '解析 depends-on', note: beanLabel(wanted), what, why };
    }
    const what =
      point.kind === 'factoryBean'
        ? `${name(bean)} 需要 ${name(wanted)} 作为它的工厂 Bean。`
        : `${name(bean)} 的${pointName(point)} 需要 ${name(wanted)}。`;
    return { label: `解析${pointName(point)}`, note: beanLabel(wanted), what, why };
  },

  inject: ({ bean, point, value, failed }, run) => {
    const shown = clip(run.value(value));
    return {
      label: `${point.kind === 'parameter' ? '调用' : '设置'} ${point.name}`,
      note: shown,
      what: `${name(bean)} 的${pointName(point)} ${failed ? '将要得到' : '得到'} ${shown}。`,
      why:
        point.kind === 'property'
          ? '这个 Bean 的属性值已全部解析完毕，Spring 现在逐个设置它们。'
          : point.kind === 'field'
            ? '字段通过反射设置，即使是 private 也一样。对象必须先存在，所以构造器里用不了这个字段。'
            : '该方法带有注入注解，参数也已解析完毕，于是 Spring 调用它。',
    };
  },

  initializeBean: ({ bean }) => ({
    label: `初始化 ${name(bean)}`,
    what: `Spring 初始化 ${name(bean)}。`,
    why: '先是 Aware 回调，然后是后置处理器，接着是初始化方法，最后再经过一遍后置处理器。',
  }),

  callback: ({ bean, role, method, annotation }) => {
    const call = asCall(method);
    const label = `${name(bean)}.${call}`;
    if (annotation !== undefined) {
      return {
        label,
        note: `@${annotation}`,
        what: `Spring 调用 ${name(bean)} 的 @${annotation} 方法 ${call}。`,
        why: role === 'destroy' ? ANNOTATED.destroy : ANNOTATED.init,
      };
    }
    const [note, why] = CALLBACKS[role];
    return { label, note, what: `Spring 调用 ${name(bean)} 的 ${call}。`, why };
  },

  factoryProduct: ({ bean, object }, run) => ({
    label: `${name(bean)}.getObject()`,
    note: object === undefined ? undefined : run.object(object),
    what: `向 FactoryBean ${name(bean)} 索取它的产品${object === undefined ? '' : `，得到 ${run.object(object)}`}。`,
    why: `按名称获取 FactoryBean，得到的是它生产的对象。工厂本身要用 &${bean} 获取。`,
  }),

  handOver: ({ bean, object, scope, inner }, run) => ({
    label: `交付 ${name(bean)}`,
    note: run.identity(object),
    what: `${name(bean)} 创建完成，交付 ${run.object(object)}。`,
    why: inner
      ? '内部 Bean 属于它外层的 Bean，所以不进入任何一层缓存。'
      : scope === 'prototype'
        ? 'Spring 不保存原型：它不进入任何一层缓存，关闭上下文时也不会被销毁。'
        : `保存它的是作用域“${scope}”，而不是单例的三层缓存。`,
  }),
};
