import { PHASES, type Phase, type Step, type StepOf } from '../../../trace/steps';
import { callLabel, typeLabel } from '../../model/names';
import type { Run } from '../../model/run';
import type { contextSteps as english } from '../en/steps-context';
import { name } from '../markup';
import { faultOf, type Fault } from '../step-facts';
import { engine } from './engine';
import { asCall, clip, pointName } from './words';

const PHASE_TEXT: Record<Phase, [what: string, why: string]> = {
  prepareRefresh: [
    '上下文将自己标记为活动状态。',
    '它检查必需的属性，并开始暂存事件，等到有了接收者再分发。',
  ],
  obtainFreshBeanFactory: [
    '上下文获得它的 Bean 工厂。',
    'XML 上下文在这里新建工厂，并把文件读成 Bean 定义。其他上下文自带一个已经装有定义的工厂。',
  ],
  prepareBeanFactory: [
    '为工厂装上标准配置。',
    'Spring 添加两个内置的后置处理器，并把 Environment 等几个现成对象注册为单例。',
  ],
  postProcessBeanFactory: [
    '上下文可以调整它的工厂。',
    '这是留给子类的钩子。Web 上下文在这里注册作用域；普通上下文什么也不做。',
  ],
  invokeBeanFactoryPostProcessors: [
    '工厂后置处理器现在可以添加和修改 Bean 定义。',
    '它们在普通 Bean 创建之前运行。${…} 占位符在这里被替换，@Configuration 类也在这里被解析。',
  ],
  registerBeanPostProcessors: [
    '创建 Bean 后置处理器，并排好顺序。',
    '它们先于普通 Bean 创建，因为每个后置处理器只能看到它加入处理器链之后创建的 Bean。',
  ],
  initMessageSource: [
    '上下文准备消息源。',
    '如果有名为 messageSource 的 Bean，就使用它；否则注册一个空的消息源，把请求交给父上下文。',
  ],
  initApplicationEventMulticaster: [
    '上下文准备事件广播器。',
    '如果有名为 applicationEventMulticaster 的 Bean，就使用它；否则注册一个简单的广播器。',
  ],
  onRefresh: [
    '上下文可以启动自己的特殊 Bean。',
    '这是留给子类的钩子。Spring Boot 在这里创建 Web 服务器；普通上下文什么也不做。',
  ],
  registerListeners: [
    '注册事件监听器。',
    '监听器 Bean 只登记名称，并不创建。之前暂存的事件现在分发。',
  ],
  finishBeanFactoryInitialization: [
    'Spring 现在创建所有非懒加载的单例。',
    '它按注册顺序遍历 Bean 定义。某个 Bean 一旦被别的 Bean 需要，就当场创建，不等轮到它。',
  ],
  finishRefresh: [
    '所有非懒加载的单例都已就绪，上下文宣布刷新完成。',
    'Spring 先启动那些设为自动启动的 SmartLifecycle Bean，再发布 ContextRefreshedEvent。',
  ],
  destroyBeans: [
    'Spring 销毁已经创建的单例。',
    'Bean 可能持有资源，所以上下文无法继续时，必须让它们做清理。',
  ],
  cancelRefresh: [
    '刷新被取消。',
    '上下文将自己标记为非活动状态，异常继续抛给 refresh() 的调用者。',
  ],
};

const STREAMS = { out: '程序输出', err: '程序向 System.err 输出', log: '记录一行日志' };

function contextNote({ context }: Step, run: Run): string | undefined {
  return run.replay.contexts.length > 1 ? `上下文 ${context + 1}` : undefined;
}

function printedBy(around: Step | undefined): string {
  switch (around?.kind) {
    case undefined:
      return '这里是程序自己在运行，并非由 Spring 调用。';
    case 'instantiate':
      return `这发生在 ${callLabel(around.call)[0]} 内部，Spring 调用它来创建 ${name(around.bean)}。`;
    case 'callback':
      return `这发生在 ${name(around.bean)} 的 ${around.annotation ? `@${around.annotation} 方法 ` : ''}${asCall(around.method)} 内部，该方法由 Spring 调用。`;
    case 'inject':
      return `这发生在 Spring 为 ${name(around.bean)} 注入${pointName(around.point)} 时。`;
    case 'processor':
      return `这发生在 ${around.processor}.${around.callback} 内部${around.bean === undefined ? '' : `，此时处理的是 ${name(around.bean)}`}。`;
    case 'advice':
      return `这发生在通知 ${around.advice} 内部。`;
    case 'targetCall':
      return `这发生在代理背后的目标对象的 ${around.method} 内部。`;
    case 'listener':
      return `这发生在 ${around.listener} 处理 ${typeLabel(around.event)} 时。`;
    case 'factoryProduct':
      return `这发生在 FactoryBean ${name(around.bean)} 的 getObject() 内部。`;
    case 'console':
      return '这发生在控制台的这行代码运行时。';
    case 'event':
      return `这发生在监听器处理 ${typeLabel(around.event)} 时。`;
    default:
      return '“输出”标签页中有每一行的完整内容。';
  }
}

function faultText(fault: Fault, step: StepOf<'throw'>): [what: string, why: string] {
  const { message, bean } = step;
  const exception = typeLabel(step.type);
  switch (fault.is) {
    case 'noSuchName':
      return [
        `没有名为 ${name(fault.bean)} 的 Bean，因此 Spring 抛出 ${exception}。`,
        '没有哪个定义或别名叫这个名字。可能是拼写有误，也可能它位于未激活的 Profile 中，或在没有提供的文件里。',
      ];
    case 'ambiguous':
      return [
        `有多个 Bean 都适合 ${name(fault.need.bean)} 的${pointName(fault.need.point)}，Spring 无法选择。`,
        `${message}。请只给其中一个标上 @Primary，或用 @Qualifier 指定一个。`,
      ];
    case 'noneFits':
      return [
        `没有 Bean 适合 ${name(fault.need.bean)} 的${pointName(fault.need.point)}，因此 Spring 抛出 ${exception}。`,
        fault.type === undefined
          ? message
          : fault.qualified
            ? `没有候选者既是 ${fault.type} 类型，又带有所要求的限定符。`
            : `没有 ${fault.type} 类型的候选者。它的类可能缺少 @Component、不在扫描范围内，或被 Profile 或条件排除了。`,
      ];
    case 'cycle':
      return [
        `${name(fault.bean)} 还在创建中就又被需要：Spring 无法解决这个循环依赖。`,
        fault.scoped
          ? '只有单例才会进入这三层缓存，所以没有早期引用可以提供。'
          : '各级缓存中都没有它。只有在对象已经实例化、并且允许循环引用时，单例才能提前暴露。',
      ];
    case 'inTarget':
      return [`${name(asCall(fault.method))} 抛出 ${exception}。`, message];
    case 'other':
      return [
        `${bean === undefined ? '' : `Spring 处理 ${name(bean)} 时，`}抛出了 ${exception}。`,
        message,
      ];
  }
}

export const contextSteps: typeof english = {
  refresh: (step, run) => ({
    label: 'refresh()',
    note: step.failed ? '失败' : contextNote(step, run),
    what: '容器启动：调用 refresh()。',
    why: '它依次经过十二个阶段，顺序始终不变：先是 Bean 定义，然后是后置处理器，最后是你的 Bean。',
  }),

  phase: ({ phase }) => {
    const number = (PHASES as readonly string[]).indexOf(phase) + 1;
    const [what, why] = PHASE_TEXT[phase];
    return { label: number > 0 ? `${number} ${phase}` : phase, what, why };
  },

  close: (step, run) => ({
    label: 'close()',
    note: contextNote(step, run),
    what: '关闭上下文。',
    why: 'Spring 发布 ContextClosedEvent，停止 Lifecycle Bean，并销毁单例。它不会销毁原型 Bean。',
  }),

  output: ({ text, stream, parent }, run) => ({
    label: `${stream === 'log' ? '日志' : '输出'}“${clip(text, 200)}”`,
    note: stream === 'err' ? stream : undefined,
    what: text.trim() === '' ? '程序输出一个空行。' : `${STREAMS[stream]}：${clip(text)}`,
    why: printedBy(run.steps[parent]),
  }),

  throw: (step, run, index) => {
    const [what, why] = faultText(faultOf(step, run, index), step);
    const note = index === run.report.failure?.step ? '根本原因' : undefined;
    return { label: `抛出 ${typeLabel(step.type)}`, note, what, why };
  },

  assume: ({ assumption }, run) => {
    const { subject, message } = run.report.trace.assumptions[assumption]!;
    return {
      label: `假设 ${subject}`,
      note: '假设',
      what: `Beanscope 对 ${name(subject)} 作了一个假设。`,
      why: engine.message(message),
    };
  },
};
