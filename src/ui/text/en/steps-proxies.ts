import type { StepOf } from '../../../trace/steps';
import type { AdviceRole, ProxyView } from '../../../trace/views';
import { name } from '../markup';
import type { StepTexts } from '../step-text';
import { describeTransaction } from './steps-transactions';
import { asCall, list } from './words';

const CACHING: Record<StepOf<'cache'>['action'], [what: string, why: string]> = {
  hit: ['has a value', 'A @Cacheable method need not run: the caller gets the stored value.'],
  miss: ['has no value', 'The method has to run, unless another of its caches has one.'],
  put: ['stores the result', 'A later lookup with an equal key will find it.'],
  evict: ['drops its value', 'The next lookup with that key will miss.'],
  clear: ['is emptied', 'The next lookup will miss, whatever its key.'],
};

const NO_ADVICE: Record<ProxyView['purpose'], string> = {
  advice: 'No advice applies to this method, so the proxy only passes the call on.',
  scoped:
    'A scoped proxy has no one target. It asks the scope for the current object, at every call.',
  lazy: 'A lazy proxy looks its bean up only when it is called.',
};

const ROLES: Record<AdviceRole, [what: string, why: string]> = {
  before: [
    'runs before',
    'The call goes on when it returns. It can stop the call only by throwing.',
  ],
  after: ['runs after', 'It runs on the way out, whether the method returned or threw.'],
  afterReturning: ['runs after', 'It runs on the way out, and only because nothing was thrown.'],
  afterThrowing: [
    'runs after',
    'It runs on the way out, and only because an exception was thrown.',
  ],
  around: ['runs around', 'The rest of the chain and the target run only if it calls proceed().'],
  interceptor: [
    'intercepts',
    'It acts before and after the rest of the chain, and decides whether that runs at all.',
  ],
};

function whyProxy(proxy: ProxyView | undefined): string {
  if (proxy?.purpose === 'scoped')
    return 'A bean can hold it for good: at each call it finds the object that the scope has then.';
  if (proxy?.purpose === 'lazy')
    return 'It is injected in place of the bean, which is looked up only when the proxy is called.';
  return proxy?.kind === 'jdk'
    ? 'A JDK proxy has only interfaces, so it cannot be injected as its target’s class. Only calls made on it meet the advice.'
    : 'A class proxy is a generated subclass, whose own fields stay empty. Only calls made on it meet the advice.';
}

type Kind =
  'proxy' | 'proxyCall' | 'advice' | 'targetCall' | 'selfCall' | 'transaction' | 'cache' | 'async';

export const proxySteps: StepTexts<Kind> = {
  proxy: ({ object, bean }, run) => ({
    label: bean === undefined ? 'make a proxy' : `proxy ${name(bean)}`,
    note: run.identity(object),
    what: `A proxy is made${bean === undefined ? '' : ` for ${name(bean)}`}: ${run.object(object)}.`,
    why: whyProxy(run.view(object)?.proxy),
  }),

  proxyCall: ({ object, method, advice }, run) => ({
    label: `call ${asCall(method)}`,
    note: run.identity(object),
    what: `${name(asCall(method))} is called on ${run.object(object)}.`,
    why:
      advice.length > 0
        ? `The call passes through ${list(advice)}${advice.length > 1 ? ', outermost first,' : ''} on its way to the target.`
        : NO_ADVICE[run.view(object)?.proxy?.purpose ?? 'advice'],
  }),

  advice: ({ advice, role, method }) => ({
    label: advice,
    note: role,
    what: `The advice ${name(advice)} ${ROLES[role][0]} ${asCall(method)}.`,
    why: ROLES[role][1],
    method: 'ReflectiveMethodInvocation.proceed',
  }),

  targetCall: ({ object, method }, run) => ({
    label: `target ${asCall(method)}`,
    note: run.identity(object),
    what: `The call reaches ${name(asCall(method))} on ${run.object(object)}.`,
    why: 'Inside the method, “this” is the target and not the proxy.',
    method: 'AopUtils.invokeJoinpointUsingReflection',
  }),

  selfCall: ({ object, method, skipped }, run) => ({
    label: `this.${asCall(method)}`,
    note: 'bypasses the proxy',
    what: `${run.object(object)} calls its own ${name(asCall(method))}, which bypasses the proxy.`,
    why: `A call on “this” never leaves the object, so it skips ${list(skipped) || 'any advice'}.`,
  }),

  transaction: describeTransaction,

  cache: ({ action, cache, key }) => ({
    label: `cache ${action} ${name(cache)}`,
    note: key,
    what: `The cache ${name(cache)} ${CACHING[action][0]}${key === undefined ? '' : ` for the key ${key}`}.`,
    why: CACHING[action][1],
    method: 'CacheAspectSupport.execute',
  }),

  async: ({ action, method, executor, thread }) => ({
    label: `${action} ${asCall(method)}`,
    note: thread ?? executor,
    what:
      action === 'submit'
        ? `${name(asCall(method))} is handed to ${executor}.`
        : `${name(asCall(method))} runs on ${thread === undefined ? executor : `the thread ${thread}`}.`,
    why: 'An @Async method runs on an executor, so its caller need not wait for it.',
    method: 'AsyncExecutionInterceptor.invoke',
  }),
};
