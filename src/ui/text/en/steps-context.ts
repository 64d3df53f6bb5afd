import { PHASES, type Phase, type Step } from '../../../trace/steps';
import { callLabel, typeLabel } from '../../model/names';
import type { Run } from '../../model/run';
import { name } from '../markup';
import { faultOf } from '../step-facts';
import type { StepTexts } from '../step-text';
import { asCall, clip, pointName } from './words';

const PHASE_TEXT: Record<Phase, [what: string, why: string]> = {
  prepareRefresh: [
    'The context marks itself active.',
    'It checks required properties, and starts to hold back events until there is someone to deliver them.',
  ],
  obtainFreshBeanFactory: [
    'The context gets its bean factory.',
    'An XML context makes a new factory here and reads its files into definitions. Other contexts bring one that is already filled.',
  ],
  prepareBeanFactory: [
    'The factory gets its standard equipment.',
    'Spring adds two post-processors of its own, and registers the environment and a few other ready-made objects as singletons.',
  ],
  postProcessBeanFactory: [
    'The context may adjust its factory.',
    'This is a hook for subclasses. Web contexts register their scopes here; a plain context does nothing.',
  ],
  invokeBeanFactoryPostProcessors: [
    'Factory post-processors may now add and change definitions.',
    'They run before ordinary beans are created. This is where ${…} placeholders are filled in and @Configuration classes are read.',
  ],
  registerBeanPostProcessors: [
    'Bean post-processors are created and lined up.',
    'They come before ordinary beans, because each sees only the beans that are created after it has joined the chain.',
  ],
  initMessageSource: [
    'The context sets up its message source.',
    'It uses the bean named messageSource if there is one. Otherwise it registers an empty one that asks the parent context.',
  ],
  initApplicationEventMulticaster: [
    'The context sets up event delivery.',
    'It uses the bean named applicationEventMulticaster if there is one. Otherwise it registers a simple one.',
  ],
  onRefresh: [
    'The context may start special beans of its own.',
    'This is a hook for subclasses. Spring Boot creates its web server here; a plain context does nothing.',
  ],
  registerListeners: [
    'Event listeners are signed up.',
    'Listener beans are noted by name, without being created. Events that were held back are delivered now.',
  ],
  finishBeanFactoryInitialization: [
    'Spring now creates every singleton that is not lazy.',
    'It goes through the definitions in the order they were registered. A bean that another needs is created on the spot, ahead of its turn.',
  ],
  finishRefresh: [
    'All eager singletons are ready, and the context announces it.',
    'Spring starts the SmartLifecycle beans that start automatically, then publishes ContextRefreshedEvent.',
  ],
  destroyBeans: [
    'Spring destroys the singletons it has made.',
    'Beans may hold resources, so a context that does not go on must let them clean up.',
  ],
  cancelRefresh: [
    'The refresh is cancelled.',
    'The context marks itself inactive, and the exception goes on to whoever called refresh().',
  ],
};

const STREAMS = {
  out: 'The program prints',
  err: 'The program prints to System.err',
  log: 'A line is logged',
};

function contextNote({ context }: Step, run: Run): string | undefined {
  return run.replay.contexts.length > 1 ? `context ${context + 1}` : undefined;
}

function printedBy(around: Step | undefined): string {
  switch (around?.kind) {
    case undefined:
      return 'The program is running on its own here: Spring has not called it.';
    case 'instantiate':
      return `This happens inside ${callLabel(around.call)[0]}, which Spring called to make ${name(around.bean)}.`;
    case 'callback':
      return `This happens inside ${around.annotation ? `the @${around.annotation} method ` : ''}${around.method.replace(/\(\)$/, '')}(), which Spring called on ${name(around.bean)}.`;
    case 'inject':
      return `This happens while Spring injects the ${pointName(around.point)} of ${name(around.bean)}.`;
    case 'processor':
      return `This happens inside ${around.processor}.${around.callback}${around.bean === undefined ? '' : `, called for ${name(around.bean)}`}.`;
    case 'advice':
      return `This happens inside the advice ${around.advice}.`;
    case 'targetCall':
      return `This happens inside ${around.method}, on the object behind the proxy.`;
    case 'listener':
      return `This happens while ${around.listener} hears ${typeLabel(around.event)}.`;
    case 'factoryProduct':
      return `This happens inside getObject() of the FactoryBean ${name(around.bean)}.`;
    case 'console':
      return 'This happens while the console’s line runs.';
    case 'event':
      return `This happens while the listeners hear of ${typeLabel(around.event)}.`;
    default:
      return 'The Output tab has every line in full.';
  }
}

/** Spring's own message is in Problems, and too long for the step. */
function whyNoneFits(type: string, qualified: boolean): string {
  return qualified
    ? `No candidate has both the type ${type} and the qualifier that is asked for.`
    : `No candidate has the type ${type}. Its class may lack @Component, lie outside the scan, or be left out by a profile or condition.`;
}

export const contextSteps: StepTexts<
  'refresh' | 'phase' | 'close' | 'output' | 'throw' | 'assume'
> = {
  refresh: (step, run) => ({
    label: 'refresh()',
    note: step.failed ? 'fails' : contextNote(step, run),
    what: 'The container starts: refresh() is called.',
    why: 'It works through twelve phases, always in the same order: first the definitions, then the post-processors, then your beans.',
    method: 'AbstractApplicationContext.refresh',
  }),

  phase: ({ phase }) => {
    const number = (PHASES as readonly string[]).indexOf(phase) + 1;
    const [what, why] = PHASE_TEXT[phase];
    return {
      label: number > 0 ? `${number} ${phase}` : phase,
      what,
      why,
      method: `AbstractApplicationContext.${phase}`,
    };
  },

  close: (step, run) => ({
    label: 'close()',
    note: contextNote(step, run),
    what: 'The context is closed.',
    why: 'Spring publishes ContextClosedEvent, stops Lifecycle beans and destroys the singletons. It does not destroy prototypes.',
    method: 'AbstractApplicationContext.doClose',
  }),

  output: ({ text, stream, parent }, run) => ({
    label: `${stream === 'log' ? 'log' : 'print'} “${clip(text, 200)}”`,
    note: stream === 'err' ? stream : undefined,
    what:
      text.trim() === ''
        ? 'The program prints an empty line.'
        : `${STREAMS[stream]}: ${clip(text)}`,
    why: printedBy(run.steps[parent]),
  }),

  throw: (step, run, index) => {
    const { message, bean } = step;
    const exception = typeLabel(step.type);
    const fatal = index === run.report.failure?.step;
    const text = { label: `throw ${exception}`, note: fatal ? 'root cause' : undefined };
    const fault = faultOf(step, run, index);
    if (fault.is === 'noSuchName') {
      return {
        ...text,
        what: `No bean is named ${name(fault.bean)}, so Spring throws ${exception}.`,
        why: 'No definition or alias has that name. It may be misspelt, in a profile that is not active, or in a file that is not here.',
        method: 'DefaultListableBeanFactory.getBeanDefinition',
      };
    }
    if (fault.is === 'ambiguous') {
      const { need } = fault;
      return {
        ...text,
        what: `Several beans fit the ${pointName(need.point)} of ${name(need.bean)}, and Spring cannot choose.`,
        why: `${message}. Have exactly one @Primary, or pick one with @Qualifier.`,
        method: 'DefaultListableBeanFactory.doResolveDependency',
      };
    }
    if (fault.is === 'noneFits') {
      const { need, type, qualified } = fault;
      return {
        ...text,
        what: `No bean fits the ${pointName(need.point)} of ${name(need.bean)}, so Spring throws ${exception}.`,
        why: type === undefined ? message : whyNoneFits(type, qualified),
        method: 'DefaultListableBeanFactory.doResolveDependency',
      };
    }
    if (fault.is === 'cycle') {
      const { bean: again, scoped } = fault;
      return {
        ...text,
        what: `${name(again)} is needed while it is still being created: Spring cannot resolve this cycle.`,
        why: scoped
          ? 'Only singletons enter the three tiers, so there is no early reference to hand out.'
          : 'No tier holds it. A singleton can be handed out early only after its object exists, and only if circular references are allowed.',
        method: scoped
          ? 'AbstractBeanFactory.doGetBean'
          : 'DefaultSingletonBeanRegistry.beforeSingletonCreation',
      };
    }
    if (fault.is === 'inTarget')
      return { ...text, what: `${name(asCall(fault.method))} throws ${exception}.`, why: message };
    return {
      ...text,
      what: `${exception} is thrown${bean === undefined ? '' : ` while Spring works on ${name(bean)}`}.`,
      why: message,
    };
  },

  assume: ({ assumption }, run) => {
    const { subject, message } = run.report.trace.assumptions[assumption]!;
    return {
      label: `assume ${subject}`,
      note: 'assumption',
      what: `Beanscope makes an assumption about ${name(subject)}.`,
      why: message,
    };
  },
};
