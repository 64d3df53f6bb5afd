import type { Callback, ProcessorOutcome } from '../../../trace/steps';
import type { Run } from '../../model/run';
import { name } from '../markup';
import { workOf, type Work } from '../step-facts';
import type { StepTexts } from '../step-text';
import { list } from './words';

const CREATOR = 'AbstractAutowireCapableBeanFactory';
const DELEGATE = 'PostProcessorRegistrationDelegate';

const CALLBACKS: Record<Callback, [why: string, method: string]> = {
  postProcessBeanDefinitionRegistry: [
    'Here a post-processor may add or remove definitions, before any gets to edit the factory.',
    `${DELEGATE}.invokeBeanDefinitionRegistryPostProcessors`,
  ],
  postProcessBeanFactory: [
    'Here a post-processor may edit definitions, before ordinary beans are created from them.',
    `${DELEGATE}.invokeBeanFactoryPostProcessors`,
  ],
  postProcessBeforeInstantiation: [
    'Here a post-processor may supply an object of its own. Spring would then not construct the bean at all.',
    `${CREATOR}.applyBeanPostProcessorsBeforeInstantiation`,
  ],
  determineCandidateConstructors: [
    'Here a post-processor may say which constructors to consider. That is how @Autowired constructors are found.',
    `${CREATOR}.determineConstructorsFromBeanPostProcessors`,
  ],
  postProcessMergedBeanDefinition: [
    'Here a post-processor may study the class and the merged definition, before properties are set. It happens once for each merged definition.',
    `${CREATOR}.applyMergedBeanDefinitionPostProcessors`,
  ],
  getEarlyBeanReference: [
    'The tier 3 factory is running. Here a post-processor may wrap the unfinished bean in the proxy it would otherwise get later.',
    `${CREATOR}.getEarlyBeanReference`,
  ],
  postProcessAfterInstantiation: [
    'The object exists, and Spring has set none of its properties. Here a post-processor may call that off.',
    `${CREATOR}.populateBean`,
  ],
  postProcessProperties: [
    'Here a post-processor may inject members or change property values. That is how @Autowired fields are filled.',
    `${CREATOR}.populateBean`,
  ],
  postProcessBeforeInitialization: [
    'Properties are set and init methods are next. Here a post-processor may call the bean, as for @PostConstruct, or replace it.',
    `${CREATOR}.applyBeanPostProcessorsBeforeInitialization`,
  ],
  postProcessAfterInitialization: [
    'This is the last chance to replace the bean. Proxies are usually made here.',
    `${CREATOR}.applyBeanPostProcessorsAfterInitialization`,
  ],
  postProcessBeforeDestruction: [
    'It comes before the bean’s own destroy methods. That is how @PreDestroy methods are called.',
    'DisposableBeanAdapter.destroy',
  ],
};

function effectOf(outcome: ProcessorOutcome, bean: string, run: Run): [note: string, what: string] {
  switch (outcome.kind) {
    case 'replaced':
      return [
        `returned ${run.object(outcome.object)}`,
        `returns ${run.object(outcome.object)} to stand for ${bean}`,
      ];
    case 'returnedNull':
      return ['returned null', `returns null for ${bean}, so the rest of the chain is skipped`];
    case 'skippedPopulation':
      return ['skipped population', `tells Spring not to set the properties of ${bean}`];
    case 'choseConstructors':
      return ['constructors', `proposes ${list(outcome.constructors)} for ${bean}`];
  }
}

function workText(work: Work, subject: string): [note: string | undefined, what: string] {
  switch (work.does) {
    case 'nothing':
      return ['no change', `is shown ${subject} and changes nothing`];
    case 'injects':
      return [`injects ${work.points.join(', ')}`, `injects ${list(work.points)} into ${subject}`];
    case 'looks':
      return [undefined, `looks for what to inject into ${subject}`];
    case 'calls':
      return [`@${work.annotation}`, `runs the @${work.annotation} methods of ${subject}`];
    case 'aware':
      return ['aware', `tells ${subject} about its context`];
    case 'enhances':
      return ['enhances', 'enhances the @Configuration classes'];
    case 'parses':
      return ['parses', 'reads the configuration classes: their scans, imports and @Bean methods'];
    case 'other':
      return [undefined, `works on ${subject}`];
  }
}

export const processorSteps: StepTexts<'addProcessor' | 'processor'> = {
  addProcessor: ({ processor }) => ({
    label: `add ${processor}`,
    note: 'to the chain',
    what: `${name(processor)} goes to the end of the bean post-processor chain.`,
    why: 'It will see the beans that are created from now on. Adding one that is already in the chain moves it to the end.',
    method: 'AbstractBeanFactory.addBeanPostProcessor',
  }),

  processor: (step, run, index) => {
    const { processor, callback, outcome } = step;
    const [why, method] = CALLBACKS[callback];
    const subject = step.bean === undefined ? 'the definitions' : name(step.bean);
    const [note, what] = outcome
      ? effectOf(outcome, subject, run)
      : workText(workOf(step, run, index), subject);
    return {
      label: `${processor}.${callback}${step.bean === undefined ? '' : ` ${subject}`}`,
      note,
      what: `${processor} ${what}.`,
      why: `${callback}: ${why}`,
      method,
    };
  },
};
