import type { Step, StepOf } from '../../../trace/steps';
import { SCOPED_TARGET, typeLabel } from '../../model/names';
import type { serviceSteps as english } from '../en/steps-services';
import { name } from '../markup';
import { buttonStep, consoleFailure, deliveryOf } from '../step-facts';
import { clip } from './words';

const SCOPED: Record<StepOf<'scoped'>['action'], [verb: (store: string) => string, why: string]> = {
  store: [(store) => `存入 ${store}`, '保存它的是作用域，而不是单例的三层缓存。'],
  hit: [(store) => `在 ${store} 中找到`, '作用域中已经有它的对象，所以不必创建。'],
  remove: [(store) => `从 ${store} 中移除`, '作用域不再保存它，下次获取时会得到一个新对象。'],
};

const ACTIONS = { start: '开始', end: '结束' };

function scopeName(scope: string): string {
  return scope === 'request' ? '请求' : scope === 'session' ? '会话' : ` ${scope}`;
}

function actionOf(last: Step | undefined): string {
  if (last?.kind === 'scope') return ACTIONS[last.action] + scopeName(last.scope);
  return last ? '关闭上下文' : '开始或结束作用域';
}

function failureOf(error: string): string {
  const failure = consoleFailure(error);
  if (!failure) return error;
  const { exception, message, scope } = failure;
  return scope
    ? `它抛出 ${exception}：当前没有进行中的${scopeName(scope)}。请点击输入框下方的“开始${scopeName(scope)}”，再运行这一行。`
    : `它抛出 ${exception}${message === '' ? '。' : `：${clip(message, 200)}`}`;
}

export const serviceSteps: typeof english = {
  scope: ({ action, scope, store }) => ({
    label: `${ACTIONS[action]} ${name(store)}`,
    what: `${name(store)} ${ACTIONS[action]}。`,
    why:
      action === 'start'
        ? `作用域“${scope}”中的每个 Bean 在首次被获取时，都会为它单独创建一个对象。`
        : '它持有的 Bean 随它一起销毁。',
  }),

  scoped: ({ action, bean, store, object }, run) => {
    const [verb, why] = SCOPED[action];
    return {
      label: `${name(bean.replace(SCOPED_TARGET, ''))} ${verb(store)}`,
      note: run.identity(object),
      what: `${name(bean)} ${verb(store)}：${run.object(object)}。`,
      why,
    };
  },

  listener: ({ listener, event, skipped }) => ({
    label: listener,
    note: skipped ? '跳过' : '收到',
    what: `${name(listener)} ${skipped ? '跳过' : '收到'} ${typeLabel(event)}。`,
    why: skipped
      ? '它接受这种类型的事件，但它的条件对这个事件不成立。'
      : '默认情况下，监听器被逐个调用，发布者会一直等待。',
  }),

  property: ({ key, sources: [winner, ...hidden] }) => ({
    label: `属性 ${name(key)}`,
    note: winner ? clip(winner.value) : '未设置',
    what: winner
      ? `属性 ${name(key)} 的值是“${clip(winner.value)}”，来自 ${winner.at?.file ?? winner.name}。`
      : `没有哪个属性源包含 ${name(key)}。`,
    why: !winner
      ? '所有属性源都查过了。如果给了默认值，就使用默认值。'
      : hidden.length > 0
        ? '属性源按顺序查找，以第一个包含该键的为准。'
        : '其他属性源都没有这个键。',
  }),

  console: ({ text, result, error }, run, index) => {
    const gives = result === undefined ? undefined : `结果是 ${clip(result, 300)}`;
    const outcome = error === undefined ? gives : failureOf(error);
    const action = text === '' ? actionOf(buttonStep(run, index)) : undefined;
    return {
      label: action ?? text,
      note: error === undefined ? result : '失败',
      what: action ? `控制台要求${action}。` : `控制台运行 ${name(clip(text))}`,
      why:
        outcome ??
        (action
          ? '控制台的按钮扮演上下文外围的服务器或程序。'
          : '这一行在 refresh() 之后运行，就像程序自己的代码一样。它没有返回值。'),
    };
  },

  event: (step, run, index) => {
    const type = typeLabel(step.event);
    const { accepted, heard, passedOn, released } = deliveryOf(step, run, index);
    const label = passedOn
      ? `${type} 传给上下文 ${step.context + 1}`
      : `${released ? '分发' : '发布'} ${type}`;
    const happens = `${name(type)} ${passedOn ? '继续传给父上下文' : released ? '结束暂存' : '被发布'}`;
    if (step.held) {
      const why = '监听器还没有注册。它会在第 10 阶段 registerListeners 中分发。';
      return { label, note: '暂存', what: `${happens}，并被暂存。`, why };
    }
    return {
      label,
      note: heard === 0 ? '无人收到' : `${heard} 个收到`,
      what: `${happens}，${heard === 0 ? '没有' : `有 ${heard} 个`}监听器收到它。`,
      why: !accepted
        ? '目前已注册的监听器都不接受这种类型。这不是错误：事件会被丢弃。'
        : passedOn
          ? '子上下文会把每个事件向上传给父上下文。事件从不向下传给子上下文。'
          : '它先发给接受这种类型的监听器，再传给父上下文（如果有）。',
    };
  },
};
