import type { Callback, ProcessorOutcome } from '../../../trace/steps';
import type { Run } from '../../model/run';
import type { processorSteps as english } from '../en/steps-processors';
import { name } from '../markup';
import { workOf, type Work } from '../step-facts';
import { list } from './words';

const CALLBACKS: Record<Callback, string> = {
  postProcessBeanDefinitionRegistry:
    '后置处理器可以在这里添加或移除定义，这早于任何后置处理器修改工厂。',
  postProcessBeanFactory: '后置处理器可以在这里修改定义，此时普通 Bean 还没有据此创建。',
  postProcessBeforeInstantiation:
    '后置处理器可以在这里提供自己的对象。那样 Spring 就完全不再构造这个 Bean。',
  determineCandidateConstructors:
    '后置处理器可以在这里指定候选构造器。@Autowired 构造器就是这样找到的。',
  postProcessMergedBeanDefinition:
    '后置处理器可以在属性设置之前查看类和合并后的定义。每个合并后的定义只经历一次。',
  getEarlyBeanReference:
    '三级缓存中的工厂正在运行。后置处理器可以在这里给尚未完成的 Bean 提前套上本该稍后才有的代理。',
  postProcessAfterInstantiation:
    '对象已存在，Spring 还没有设置任何属性。后置处理器可以在这里取消属性填充。',
  postProcessProperties:
    '后置处理器可以在这里注入成员或修改属性值。@Autowired 字段就是这样填充的。',
  postProcessBeforeInitialization:
    '属性已设置，接下来是初始化方法。后置处理器可以在这里调用 Bean（如 @PostConstruct），或替换它。',
  postProcessAfterInitialization: '这是替换 Bean 的最后机会。代理通常在这里创建。',
  postProcessBeforeDestruction: '它早于 Bean 自己的销毁方法。@PreDestroy 方法就是这样被调用的。',
};

function effectOf(outcome: ProcessorOutcome, bean: string, run: Run): [note: string, what: string] {
  switch (outcome.kind) {
    case 'replaced':
      return [
        `返回 ${run.object(outcome.object)}`,
        `返回 ${run.object(outcome.object)} 来代表 ${bean}`,
      ];
    case 'returnedNull':
      return ['返回 null', `对 ${bean} 返回 null，因此跳过链上其余的处理器`];
    case 'skippedPopulation':
      return ['跳过属性填充', `让 Spring 不要设置 ${bean} 的属性`];
    case 'choseConstructors':
      return ['构造器', `为 ${bean} 给出候选构造器：${list(outcome.constructors)}`];
  }
}

function workText(work: Work, subject: string): [note: string | undefined, what: string] {
  switch (work.does) {
    case 'nothing':
      return ['无改动', `查看了 ${subject}，没有做任何改动`];
    case 'injects':
      return [`注入 ${work.points.join(', ')}`, `为 ${subject} 注入 ${list(work.points)}`];
    case 'looks':
      return [undefined, `查找要注入 ${subject} 的依赖`];
    case 'calls':
      return [`@${work.annotation}`, `运行 ${subject} 的 @${work.annotation} 方法`];
    case 'aware':
      return ['Aware', `把上下文的相关信息告诉 ${subject}`];
    case 'enhances':
      return ['增强', '增强 @Configuration 类'];
    case 'parses':
      return ['解析', '解析配置类：其中的扫描、导入和 @Bean 方法'];
    case 'other':
      return [undefined, `处理 ${subject}`];
  }
}

export const processorSteps: typeof english = {
  addProcessor: ({ processor }) => ({
    label: `添加 ${processor}`,
    note: '加入处理器链',
    what: `${name(processor)} 加到 Bean 后置处理器链的末尾。`,
    why: '它会看到从现在起创建的 Bean。再次添加已在链中的处理器，会把它移到末尾。',
  }),

  processor: (step, run, index) => {
    const { processor, callback, outcome } = step;
    const subject = step.bean === undefined ? 'Bean 定义' : name(step.bean);
    const [note, what] = outcome
      ? effectOf(outcome, subject, run)
      : workText(workOf(step, run, index), subject);
    return {
      label: `${processor}.${callback}${step.bean === undefined ? '' : ` ${subject}`}`,
      note,
      what: `${processor} ${what}。`,
      why: `${callback}：${CALLBACKS[callback]}`,
    };
  },
};
