import type { StepOf } from '../../../trace/steps';
import type { AdviceRole, ProxyView } from '../../../trace/views';
import type { proxySteps as english } from '../en/steps-proxies';
import { name } from '../markup';
import { inspector } from './interface';
import { describeTransaction } from './steps-transactions';
import { asCall, list } from './words';

const CACHING: Record<StepOf<'cache'>['action'], [label: string, what: string, why: string]> = {
  hit: ['缓存命中', '中有值', '@Cacheable 方法不必运行：调用者直接得到已保存的值。'],
  miss: ['缓存未命中', '中没有值', '方法必须运行，除非它的其他缓存中有值。'],
  put: ['写入缓存', '保存了结果', '以后用相等的键查找就能找到它。'],
  evict: ['移除缓存项', '丢弃了它的值', '下次用这个键查找将不会命中。'],
  clear: ['清空缓存', '被清空', '无论用什么键，下次查找都不会命中。'],
};

const NO_ADVICE: Record<ProxyView['purpose'], string> = {
  advice: '没有通知适用于这个方法，代理只是把调用转交出去。',
  scoped: '作用域代理没有固定的目标。每次调用时，它都向作用域获取当前的对象。',
  lazy: '懒加载代理只在被调用时才查找它的 Bean。',
};

const ROLES: Record<AdviceRole, [when: string, why: string]> = {
  before: ['之前运行', '它返回后调用继续。它只有抛出异常才能阻止调用。'],
  after: ['之后运行', '无论方法正常返回还是抛出异常，它都会在退出时运行。'],
  afterReturning: ['之后运行', '它在退出时运行，前提是没有抛出异常。'],
  afterThrowing: ['之后运行', '它在退出时运行，前提是抛出了异常。'],
  around: ['前后环绕运行', '只有它调用 proceed()，链上其余的通知和目标方法才会运行。'],
  interceptor: ['被调用时进行拦截', '它在链上其余部分的前后都能介入，并决定其余部分是否运行。'],
};

function whyProxy(proxy: ProxyView | undefined): string {
  if (proxy?.purpose === 'scoped')
    return 'Bean 可以一直持有它：每次调用时，它都会找到作用域中当时的那个对象。';
  if (proxy?.purpose === 'lazy')
    return '它代替 Bean 被注入，真正的 Bean 要等到代理被调用时才查找。';
  return proxy?.kind === 'jdk'
    ? 'JDK 代理只实现接口，所以不能按目标类的类型注入。只有通过代理发起的调用才会经过通知。'
    : '类代理是生成的子类，它自己的字段始终为空。只有通过代理发起的调用才会经过通知。';
}

export const proxySteps: typeof english = {
  proxy: ({ object, bean }, run) => ({
    label: bean === undefined ? '创建代理' : `代理 ${name(bean)}`,
    note: run.identity(object),
    what: `${bean === undefined ? '' : `为 ${name(bean)} `}创建代理：${run.object(object)}。`,
    why: whyProxy(run.view(object)?.proxy),
  }),

  proxyCall: ({ object, method, advice }, run) => ({
    label: `调用 ${asCall(method)}`,
    note: run.identity(object),
    what: `在${run.object(object)} 上调用 ${name(asCall(method))}。`,
    why:
      advice.length > 0
        ? `调用${advice.length > 1 ? '由外到内依次' : '先'}经过 ${list(advice)}，然后到达目标对象。`
        : NO_ADVICE[run.view(object)?.proxy?.purpose ?? 'advice'],
  }),

  advice: ({ advice, role, method }) => ({
    label: advice,
    note: inspector.proxy.roles[role],
    what: `通知 ${name(advice)} 在 ${asCall(method)} ${ROLES[role][0]}。`,
    why: ROLES[role][1],
  }),

  targetCall: ({ object, method }, run) => ({
    label: `目标 ${asCall(method)}`,
    note: run.identity(object),
    what: `调用到达 ${run.object(object)} 的 ${name(asCall(method))}。`,
    why: '在方法内部，this 是目标对象，而不是代理。',
  }),

  selfCall: ({ object, method, skipped }, run) => ({
    label: `this.${asCall(method)}`,
    note: '绕过代理',
    what: `${run.object(object)} 调用自己的 ${name(asCall(method))}，绕过了代理。`,
    why: `通过 this 的调用不会离开对象本身，因此跳过了${skipped.length > 0 ? ` ${list(skipped)}` : '所有通知'}。`,
  }),

  transaction: describeTransaction,

  cache: ({ action, cache, key }) => {
    const [label, what, why] = CACHING[action];
    return {
      label: `${label} ${name(cache)}`,
      note: key,
      what: `${key === undefined ? '' : `对于键 ${key}，`}缓存 ${name(cache)} ${what}。`,
      why,
    };
  },

  async: ({ action, method, executor, thread }) => ({
    label: `${action === 'submit' ? '提交' : '运行'} ${asCall(method)}`,
    note: thread ?? executor,
    what:
      action === 'submit'
        ? `${name(asCall(method))} 被交给 ${executor}。`
        : `${name(asCall(method))} 在${thread === undefined ? ` ${executor}` : `线程 ${thread}`} 上运行。`,
    why: '@Async 方法在执行器上运行，调用者不必等它结束。',
  }),
};
