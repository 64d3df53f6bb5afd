import type { StepOf } from '../../../trace/steps';
import type { Run } from '../../model/run';
import type { singletonSteps as english } from '../en/steps-singletons';
import { name } from '../markup';
import { isSingleton, isWhatIf } from '../step-facts';
import { number, tierName } from './words';

/** With the space that a Latin name needs before Chinese. */
function asker(requester: string | undefined): string {
  return requester === undefined ? '调用者' : ` ${name(requester)} `;
}

function whyHit({ tier, object }: StepOf<'cacheHit'>, run: Run): string {
  if (tier === 2)
    return isWhatIf(run, 'no-tier-3')
      ? '在这个实验中，二级缓存保存的是原始对象。没有向任何后置处理器要过代理。'
      : '它尚未完成，但早期引用已经生成。二级缓存保证大家拿到的都是同一个对象。';
  return run.view(object)?.isFactory
    ? `一级缓存中是 FactoryBean ${run.object(object)}。除非名称以 & 开头，否则调用者得到的是它的产品。`
    : `它已经完成，所以不必创建：每次获取得到的都是同一个 ${run.object(object)}。`;
}

function whyAdded({ bean, object, from }: StepOf<'addSingleton'>, run: Run): string {
  if (from === 2 && isWhatIf(run, 'no-tier-3'))
    return '无论是否有人提前用过它，原始对象都会离开二级缓存。';
  if (from === 3 && isWhatIf(run, 'no-tier-2'))
    return '它的工厂被丢弃。如果工厂运行过，进入一级缓存的就是它最后一次的结果。';
  if (run.view(object)?.isFactory)
    return `一级缓存保存的是 FactoryBean 本身，可用 &${bean} 获取。它的产品要等有人索取时才创建。`;
  if (from === 2)
    return '它的早期引用离开二级缓存。之前拿到早期引用的 Bean，现在持有的已是完成的 Bean。';
  return from === 3
    ? '没有人提前需要它，所以它在三级缓存中的工厂一次也没运行就被丢弃了。'
    : '从现在起，每次获取它都直接由这个缓存返回。';
}

export const singletonSteps: typeof english = {
  addSingletonFactory: ({ bean, object }, run) =>
    isWhatIf(run, 'no-tier-3')
      ? {
          label: `${name(bean)} 放入二级缓存`,
          what: `原始对象 ${run.object(object)} 直接放入二级缓存，以备有人提前需要 ${name(bean)}。`,
          why: '这个实验中没有三级缓存，所以没有工厂能抢先创建代理。',
        }
      : {
          label: `${name(bean)} 放入三级缓存`,
          what: `${name(bean)} 的工厂放入三级缓存，以备有人提前需要它。`,
          why: `这个工厂可以在 ${run.object(object)} 完成之前就把它交出去。不管有没有循环依赖，Spring 都会这样做：此时它还无从知道。`,
        },

  cacheHit: (step, run) => {
    const { bean, tier, object, requester } = step;
    return {
      label: `${name(bean)} 命中${tierName(tier)}`,
      note: run.identity(object),
      what:
        requester === undefined
          ? `在${tierName(tier)}中找到 ${name(bean)}。`
          : `${name(requester)} 需要 ${name(bean)}，在${tierName(tier)}中找到了它。`,
      why: whyHit(step, run),
    };
  },

  earlyReference: ({ bean, object, requester }, run) => {
    const isProxy = run.view(object)?.proxy !== undefined;
    if (isWhatIf(run, 'no-tier-2'))
      return {
        label: `${name(bean)}：工厂运行`,
        note: run.identity(object),
        what: `${name(bean)} 的工厂运行，于是${asker(requester)}得到${isProxy ? '一个新的' : ' '}${run.object(object)}。`,
        why: '这个实验中没有二级缓存来保存结果，所以下一个 Bean 来获取时，工厂会再运行一次。',
      };
    return {
      label: `${name(bean)}：三级 → 二级缓存`,
      note: '早期引用',
      what: `${name(bean)} 尚未完成，所以${asker(requester)}得到的是早期引用：${isProxy ? '它的代理' : run.object(object)}。`,
      why: isProxy
        ? '这正是三级缓存保存工厂的原因：它现在就提前创建代理。二级缓存保存这个代理，让大家拿到的都是同一个。'
        : '三级缓存中的工厂只运行一次。结果移入二级缓存，之后每个来获取的 Bean 都得到同一个对象。',
    };
  },

  addSingleton: (step, run) => {
    const { bean, object, from, context } = step;
    const readyMade = run.bean(context, bean)?.origin === 'singleton';
    return {
      label: from
        ? `${name(bean)}：${from === 2 ? '二' : '三'}级 → 一级缓存`
        : `${name(bean)} 放入一级缓存`,
      note: '就绪',
      what: readyMade
        ? `${name(bean)} 作为现成的单例注册，直接放入一级缓存。`
        : `${name(bean)} 创建完成：${run.object(object)} 放入一级缓存。`,
      why: readyMade
        ? '它没有 Bean 定义，Spring 既不为它注入，也不初始化它。'
        : whyAdded(step, run),
    };
  },

  registerDependent: ({ bean, dependent }) => ({
    label: `${name(dependent)} 依赖 ${name(bean)}`,
    what: `Spring 记下 ${name(dependent)} 依赖 ${name(bean)}。`,
    why: '销毁单例时会用到这个关系：依赖方先于被依赖方销毁。',
  }),

  removeSingleton: ({ bean, from }) => ({
    label: `${name(bean)} 移出${tierName(from)}`,
    what: `${name(bean)} 被移出${tierName(from)}。`,
    why:
      from === 1
        ? '它正在被销毁，不能再交给任何人。'
        : '它不可能再完成了，所以不能再让别人拿到这个半成品。',
  }),

  clearSingletons: ({ count }) => ({
    label: '清空缓存',
    what: '一、二、三级缓存全部清空。',
    why: `容器释放 ${number(count)} 个单例，包括 Spring 内置的。没有销毁回调的 Bean 直接丢弃。`,
  }),

  destroy: ({ bean, context }, run) => ({
    label: `销毁 ${name(bean)}`,
    what: `Spring 销毁 ${name(bean)}。`,
    why: isSingleton(run, context, bean)
      ? '单例按完成顺序的逆序销毁，但依赖某个 Bean 的那些 Bean 总是先于它销毁。'
      : '它不是单例，何时销毁不取决于上下文关闭，而由它的作用域或程序决定。',
  }),
};
