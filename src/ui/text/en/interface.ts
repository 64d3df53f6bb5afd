import type { ProxyView } from '../../../trace/views';
import { name } from '../markup';
import { asCall, count, list, pointName } from './words';

export const inspector = {
  dismiss: 'Dismiss',
  internals: 'Spring’s own beans',
  moreInternals: (n: number) => `+ ${n} of Spring’s own`,
  more: (n: number) => `+ ${n.toLocaleString('en')} more`,
  resize: 'Resize panels',
  broken: { title: 'This panel could not be drawn. Your text is safe.', retry: 'Try again' },

  language: {
    title: 'Language',
    browser: 'As the browser',
    modelMade: 'The Chinese translation is model-made.',
    failed: 'The Chinese text could not be downloaded. 中文文本下载失败。',
  },

  examples: {
    'setter-cycle': {
      title: 'A cycle that works',
      summary: 'Two beans need each other; the three caches solve it',
    },
    'constructor-cycle': {
      title: 'A cycle that fails',
      summary: 'The same cycle, through constructors',
    },
    inheritance: {
      title: 'Parent and child definitions',
      summary: 'Inherited values and merged collections',
    },
    placeholders: {
      title: 'Property placeholders',
      summary: 'A post-processor rewrites definitions',
    },
    lifecycle: {
      title: 'Scopes and lifecycle',
      summary: 'Lazy, prototype, depends-on, factories, init and destroy',
    },
    profiles: {
      title: 'Profiles and imports',
      summary: 'Two files, an alias, and beans that come and go',
    },
    'field-cycle': {
      title: 'Annotated classes',
      summary: 'A cycle of @Autowired fields, and @PostConstruct',
    },
    configuration: {
      title: '@Configuration and @Bean',
      summary: 'Why calling a @Bean method twice makes one object',
    },
    'post-processors': {
      title: 'Your own post-processors',
      summary: 'One edits a definition, one wraps a bean',
    },
    ambiguous: {
      title: 'Two beans of one type',
      summary: 'Fails with NoUniqueBeanDefinitionException',
    },
    conditions: {
      title: 'Imports, conditions, two contexts',
      summary: 'One configuration, started with two profiles',
    },
    mixed: {
      title: 'XML, Java and properties',
      summary: 'A bean file that scans for components',
    },
    boot: {
      title: 'A Spring Boot application',
      summary: 'A property picks a bean, and a runner uses it',
    },
    'proxy-cycle': {
      title: 'A cycle with a proxy',
      summary: 'The early reference is the proxy, not the bean',
    },
    'three-tiers': {
      title: 'Why three tiers',
      summary: 'Take one away under What if, and see what breaks',
    },
    'self-call': {
      title: 'A self-call past @Transactional',
      summary: 'A call on “this” never meets the proxy',
    },
    'factory-bean': {
      title: 'A FactoryBean and its product',
      summary: 'What name gives, and what &name gives',
    },
    'request-scope': {
      title: 'Request scope and the console',
      summary: 'One scoped proxy, a new cart for each request',
    },
    events: { title: 'Events and listeners', summary: 'Who hears an event, and who is skipped' },
    'decorated-cycle': {
      title: 'Decorated classes',
      summary: 'A cycle across files, injected by an interface',
    },
    'decorated-aspect': {
      title: 'An aspect with decorators',
      summary: 'Advice around the calls to a bean',
    },
    'decorated-xml': {
      title: 'XML that names TypeScript',
      summary: 'A bean file wires plain classes',
    },
    hierarchy: {
      title: 'Parent and child contexts',
      summary: 'A child borrows beans and overrides a property',
    },
  },

  workspace: {
    examples: {
      xml: 'XML examples',
      java: 'Java examples',
      services: 'Proxies, scopes and events',
      typescript: 'TypeScript examples',
    },
    example: (title: string) => `Example: ${title}`,
    yours: 'Yours, saved in this browser',
    untitled: 'My config',
    paste: 'Paste your own',
    remove: 'Delete this workspace',
    deleted: (what: string) => `Deleted ${what}.`,
    undo: 'Undo',
  },

  settings: {
    entry: (chosen: string[]) => `Start from: ${list(chosen, 2) || 'nothing'}`,
    automatic: 'Choose automatically',
    profiles: (active: string[]) => `Profiles: ${active.join(', ') || 'default'}`,
    noProfiles: 'These files mention no profiles.',
    context: (number: number, type: string) => `Context ${number}: ${type}`,
    shownContext: (number: number, total: number) => `Context ${number} of ${total}`,
    followContext: 'Follow the steps',
    followContextHint: 'Show whichever context is at work',
    childOf: (parent: number) => `child of context ${parent}`,
    outcome: { notRefreshed: 'not refreshed', started: 'started', failed: 'failed' },
    theme: { light: 'Switch to dark', dark: 'Switch to light' },
  },

  run: {
    running: 'Running…',
    loading: (language: string) => `Loading ${language}…`,
    loadingHint: 'It is downloaded once. Your code stays in this browser.',
    noContainer: 'Runs · no container',
    silent: 'The program ran to its end. It printed nothing and made no container.',
    starts: (beans: number, cycles: number) =>
      `Starts · ${count(beans, 'bean')}${cycles > 0 ? ` · ${count(cycles, 'cycle')} resolved` : ''}`,
    fails: (exception: string, afterRefresh: boolean) =>
      `Fails${afterRefresh ? ' after refresh' : ''} · ${exception}`,
    unknown: 'Unknown · see Problems',
    notRun: 'Cannot run this text',
    showResult: 'Go to the result',
    stale: 'The picture is of the last text that ran.',
    staleTag: 'Stale',
    nothing: 'Nothing to show yet.',
    waiting: 'Waiting for your text',
    invite: 'Paste your configuration into the editor.',
    inviteHint:
      'Spring XML, Java or TypeScript: a few beans or classes will do, and they run as you type. You can also drop files, a folder or a zip on the page. Nothing leaves your browser.',
    timeout: (seconds: number) =>
      `The run was stopped after ${seconds} seconds; it may be in an endless loop. It will run again when you edit.`,
    crashed: (message: string) =>
      `Beanscope itself failed; this says nothing about your configuration. ${message}`,
  },

  transport: {
    title: 'Stepping',
    start: 'To the start',
    back: 'Back',
    forward: 'Next',
    over: 'Over',
    out: 'Out',
    end: 'To the end',
    play: 'Play',
    pause: 'Pause',
    speed: 'Speed',
    rail: 'Phases of refresh()',
    position: (step: number, total: number) => `Step ${step} of ${total}`,
    shortPhases: new Map([
      ['obtainFreshBeanFactory', 'Definitions'],
      ['invokeBeanFactoryPostProcessors', 'Factory post-processors'],
      ['registerBeanPostProcessors', 'Post-processors'],
      ['finishBeanFactoryInitialization', 'Create singletons'],
      ['destroyBeans', 'clean up'],
      ['cancelRefresh', 'cancel'],
    ]),
    close: 'close',
    console: 'console',
    program: 'program',
    setUp: 'set-up',
    refresh: (number: number) => `refresh ${number}`,
  },

  keys: {
    title: 'Keys',
    forward: 'Next step',
    back: 'Previous step',
    over: 'Over: skip what is nested in this step',
    out: 'Out: finish the step around this one',
    start: 'First step',
    end: 'Last step',
    play: 'Play or pause',
    faster: 'Play faster',
    slower: 'Play slower',
    everyCall: 'Key steps or every call',
    search: 'Search the timeline',
    help: 'This list',
    inEditor: 'Next or previous step, also while typing',
    leaveEditor: 'Leave the editor',
    lineNumber: 'Click a line number to go to the next step on that line.',
  },

  welcome: {
    message: `Press ${name('Next')} or ${name('→')} to watch Spring start, one step at a time. Edit the text or paste your own, and it runs again. ${name('Open project')} takes a whole folder or zip.`,
    dismiss: 'Got it',
  },

  editor: {
    title: 'Source',
    files: 'Files',
    text: (path: string) => `Text of ${path}`,
    placeholder: (path: string): string =>
      path.endsWith('.properties')
        ? 'key=value'
        : 'Paste Spring XML, Java or TypeScript here. A fragment will do.',
    add: 'Add a file',
    newJava: 'New Java file',
    newTypeScript: 'New TypeScript file',
    newXml: 'New XML file',
    newProperties: 'New .properties file',
    fromDisk: 'Add files from disk…',
    actions: 'File actions',
    rename: 'Rename',
    newName: 'File name',
    download: 'Download',
    remove: 'Delete',
    nameTaken: (path: string) => `There is already a file named ${path}.`,
  },

  console: {
    title: 'Messages',
    output: 'Output',
    problems: 'Problems',
    assumptions: 'Assumptions',
    noOutput: 'Nothing is printed or logged in this run.',
    noProblems: 'No problems found.',
    noAssumptions: 'Nothing had to be assumed.',
    severity: { error: 'Error', warning: 'Warning', info: 'Note' },
    exception: 'What Spring throws',
    copy: 'Copy',
    copied: 'Copied',
    copyFailed: 'The browser did not allow copying. Select the text and copy it by hand.',
    assumeBean: 'Assume it lives in another file',
    assumedBean: (bean: string) => `You said that ${name(bean)} lives in another file.`,
    stopAssuming: 'Stop assuming',
  },

  prompt: {
    title: 'Console',
    line: 'Code to run after refresh',
    help: 'Runs after refresh() and sees the variable context. It is Java, or TypeScript if your classes are.\nEnter runs it, → takes the suggestion, ↑ and ↓ recall earlier lines.',
    notStarted: 'The console needs a context that has started',
    notRun: 'not run',
    remove: 'Remove this line',
    clear: 'Remove all lines',
    cleared: 'The lines of the console were removed.',
    actions: {
      startRequest: 'Start request',
      endRequest: 'End request',
      startSession: 'Start session',
      endSession: 'End session',
      close: 'Close context',
    },
  },

  proxy: {
    label: 'Proxy',
    advice: 'Advice',
    target: 'Target',
    kind: ({ kind, purpose }: ProxyView) =>
      `${purpose === 'advice' ? '' : `${purpose} `}${kind === 'jdk' ? 'JDK' : 'class'} proxy`,
    explain: ({ kind, purpose, interfaces }: ProxyView) =>
      (kind === 'jdk'
        ? `JDK: implements ${list(interfaces) || 'no interface of yours'}`
        : 'class: a generated subclass') + (purpose === 'advice' ? '' : ` · ${purpose}`),
    selfCall: (method: string) => `this.${asCall(method)} skips the proxy`,
    roles: {
      before: 'before',
      after: 'after',
      afterReturning: 'after returning',
      afterThrowing: 'after throwing',
      around: 'around',
      interceptor: 'interceptor',
    },
  },

  product: {
    label: 'Product',
    none: 'no product yet',
    factory: (bean: string) => `Factory &${bean}`,
    made: (object: string, cached: boolean) => `${object} · ${cached ? 'cached' : 'not cached'}`,
    hint: (bean: string) =>
      `The product, which the name ${bean} gives. &${bean} gives the FactoryBean.`,
  },

  events: {
    listeners: 'Listeners',
    hears: 'hears it',
    skipped: 'skipped',
    inContext: (number: number) => `context ${number}`,
  },

  property: { sources: 'Property sources', wins: 'wins', hidden: 'hidden' },

  step: {
    title: 'Current step',
    stack: 'Creation stack',
    creating: (bean: string) => `creating ${name(bean)}`,
    point: pointName,
    outside: (inContainer: boolean): string =>
      inContainer ? 'outside refresh()' : 'the program’s own code',
  },

  views: {
    title: 'Container',
    graph: 'Graph',
    definitions: 'Definitions',
    merged: 'Merged',
    processors: 'Post-processors',
    noContainer:
      'This program makes no Spring container, so there are no beans to draw. What it prints is under Output.',
  },

  states: {
    unread: 'not defined yet',
    defined: 'defined',
    instantiating: 'instantiating',
    populating: 'populating',
    initializing: 'initializing',
    ready: 'ready',
    failed: 'failed',
    destroyed: 'destroyed',
    missing: 'no such bean',
    abstract: 'abstract',
    pending: 'not created',
    elsewhere: 'defined elsewhere',
  },

  traits: {
    inner: 'inner bean',
    lazy: 'lazy',
    beanMethod: '@Bean',
    factory: 'FactoryBean',
    assumed: 'assumed',
    assumedHint: 'Beanscope has no source for this, and takes it to be a plain bean.',
  },

  graph: {
    empty: 'This configuration defines no beans.',
    layoutFailed: 'The graph could not be laid out.',
    direction: 'A → B: A needs B',
    edges: {
      declared: 'declared',
      resolving: 'resolving',
      injected: 'resolved',
      early: 'early reference',
      failed: 'failed',
      parent: 'parent',
    },
    early: (label: string) => `${label} (early)`,
    lazy: (label: string) => `${label} (lazy proxy)`,
    context: (number: number) => `Context ${number}`,
    parentContext: 'parent',
    childContext: (parent: number) => `child of ${parent}`,
    cycle: 'cycle',
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    fit: 'Show the whole graph',
  },

  definitions: {
    empty: 'The definition map is empty so far. Step forward to see it fill.',
    added: 'just added',
    changed: 'just changed',
    aliases: 'aliases',
    argument: (index: string) => `arg ${index}`,
  },

  merged: {
    empty: 'There are no definitions to merge yet. Step forward.',
    inherits: 'child of',
    chain: 'Parent chain',
    noParent: 'no parent',
    notYet: 'Not merged yet. Spring merges a definition when it first needs to look at it.',
    goToMerge: 'Go to that step',
    stale: 'stale: will be merged again',
    columns: ['Setting', 'Own value', 'Merged value', 'Comes from'],
    byDefault: 'default',
  },

  processors: {
    factory: 'Factory post-processors',
    factoryHint: 'work on definitions · in the order called',
    bean: 'Bean post-processors',
    beanHint: 'work on every new bean · in the order of the chain',
    none: 'None so far.',
    order: (order: number) =>
      order === 2 ** 31 - 1
        ? 'lowest precedence'
        : order === -(2 ** 31)
          ? 'highest precedence'
          : `order ${order}`,
    reasons: {
      added: 'Added in code, so it stands where it was added',
      priorityOrdered: 'PriorityOrdered: these come first, by order value',
      ordered: 'Ordered: after the PriorityOrdered ones, by order value',
      unordered: 'Not ordered: after the ordered ones, in definition order',
      mergedDefinition: 'A MergedBeanDefinitionPostProcessor: moved behind the others',
      listenerDetector: 'Moved to the very end, so that it sees proxies',
    },
  },

  tiers: {
    title: 'Singleton caches',
    hint: 'Spring looks in tier 1, then 2, then 3, before it creates a singleton',
    name: (tier: number) => `Tier ${tier}`,
    meaning: { 3: 'can be handed out early', 2: 'handed out, not finished', 1: 'finished' },
    factory: (object: string) => `A factory that can hand out ${object}`,
    of: (context: number) => ` of context ${context}`,
    products: 'Products',
    productsHint: 'What each singleton FactoryBean has made. Tier 1 holds the FactoryBean itself.',
    scopes: 'Scopes',
    scopesHint: 'What each request, session, thread or other scope keeps',
    left: 'has just left',
    empty: 'empty',
  },

  timeline: {
    title: 'Timeline',
    keySteps: 'Key steps',
    everyCall: 'Every call',
    search: 'Search',
    noMatch: 'No step matches.',
    searchEveryCall: 'Search every call',
    fold: 'Nested steps',
    quiet: (n: number) => `${count(n, 'call')} changed nothing`,
    failed: 'failed',
  },

  bean: {
    title: 'Bean details',
    none: 'Click a bean, or step to one, to see its details.',
    pin: 'Keep showing this bean while stepping',
    state: 'State',
    object: 'Object',
    type: 'Class',
    scope: 'Scope',
    definition: 'Definition',
    aliases: 'Aliases',
    defined: 'Defined by',
    resolving: 'being resolved',
    created: 'Why created',
    never: 'never created in this run',
    neededBy: 'Needed by',
    context: 'Context',
    keptIn: 'Kept in',
  },
};
