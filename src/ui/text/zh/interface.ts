import type { inspector as english } from '../en/interface';
import { name } from '../markup';
import { examples } from './examples';
import { asCall, list, number, pointName, tierName } from './words';

const PURPOSES = { advice: '', scoped: '作用域', lazy: '懒加载' };

export const inspector: typeof english = {
  dismiss: '关闭',
  internals: 'Spring 内置 Bean',
  moreInternals: (n) => `+ ${n} 个 Spring 内置`,
  more: (n) => `+ 另外 ${number(n)} 个`,
  resize: '调整面板大小',
  broken: { title: '这个面板无法显示。你的代码没有丢失。', retry: '重试' },

  language: {
    title: '语言',
    browser: '跟随浏览器',
    modelMade: '中文由 AI 模型翻译，未经人工校对。如有出入，以英文为准。',
    failed: '语言文本下载失败。',
  },

  examples,

  workspace: {
    examples: {
      xml: 'XML 示例',
      java: 'Java 示例',
      services: '代理、作用域与事件',
      typescript: 'TypeScript 示例',
    },
    example: (title) => `示例：${title}`,
    yours: '你的工作区（保存在此浏览器中）',
    untitled: '我的配置',
    paste: '粘贴你的代码',
    remove: '删除此工作区',
    deleted: (what) => `已删除“${what}”。`,
    undo: '撤销',
  },

  settings: {
    entry: (chosen) => `入口：${list(chosen, 2) || '无'}`,
    automatic: '自动选择',
    profiles: (active) => `Profile：${active.join(', ') || 'default'}`,
    noProfiles: '这些文件中没有提到 Profile。',
    context: (n, type) => `上下文 ${n}：${type}`,
    shownContext: (n, total) => `上下文 ${n} / ${total}`,
    followContext: '跟随步骤',
    followContextHint: '显示当前正在工作的上下文',
    childOf: (parent) => `上下文 ${parent} 的子上下文`,
    outcome: { notRefreshed: '未刷新', started: '已启动', failed: '启动失败' },
    theme: { light: '切换到深色', dark: '切换到浅色' },
  },

  run: {
    running: '运行中…',
    loading: (language) => `正在加载 ${language}…`,
    loadingHint: '只需下载一次。你的代码不会离开此浏览器。',
    noContainer: '能运行 · 没有容器',
    silent: '程序已运行结束，没有任何输出，也没有创建容器。',
    starts: (beans, cycles) =>
      `能启动 · ${number(beans)} 个 Bean${cycles > 0 ? ` · 已解决 ${number(cycles)} 处循环` : ''}`,
    fails: (exception, afterRefresh) =>
      `${afterRefresh ? '刷新后失败' : '启动失败'} · ${exception}`,
    unknown: '无法判断 · 见“问题”',
    notRun: '无法运行这段代码',
    showResult: '跳到结果',
    stale: '画面显示的是上一次能运行的代码。',
    staleTag: '已过期',
    nothing: '暂无内容。',
    waiting: '等待你的代码',
    invite: '把你的配置粘贴到编辑器中。',
    inviteHint:
      'Spring XML、Java 或 TypeScript 都可以：几个 Bean 或几个类就够了，边输入边运行。也可以把文件、文件夹或 zip 拖到页面上。任何内容都不会离开你的浏览器。',
    timeout: (seconds) => `运行 ${seconds} 秒后被停止，可能陷入了死循环。编辑后会重新运行。`,
    crashed: (message) => `Beanscope 自身出错了，这不代表你的配置有问题。${message}`,
  },

  transport: {
    title: '单步执行',
    start: '回到开头',
    back: '上一步',
    forward: '下一步',
    over: '跳过',
    out: '跳出',
    end: '跳到结尾',
    play: '播放',
    pause: '暂停',
    speed: '速度',
    rail: 'refresh() 的各阶段',
    position: (step, total) => `第 ${step} / ${total} 步`,
    shortPhases: new Map([
      ['obtainFreshBeanFactory', 'Bean 定义'],
      ['invokeBeanFactoryPostProcessors', '工厂后置处理器'],
      ['registerBeanPostProcessors', '后置处理器'],
      ['finishBeanFactoryInitialization', '创建单例'],
      ['destroyBeans', '清理'],
      ['cancelRefresh', '取消'],
    ]),
    close: '关闭',
    console: '控制台',
    program: '程序',
    setUp: '准备',
    refresh: (n) => `刷新 ${n}`,
  },

  keys: {
    title: '快捷键',
    forward: '下一步',
    back: '上一步',
    over: '跳过：略过嵌套在这一步里的步骤',
    out: '跳出：完成外层的那一步',
    start: '第一步',
    end: '最后一步',
    play: '播放或暂停',
    faster: '加快播放',
    slower: '减慢播放',
    everyCall: '切换关键步骤或全部调用',
    search: '搜索时间线',
    help: '显示本列表',
    inEditor: '下一步或上一步，输入时也可用',
    leaveEditor: '离开编辑器',
    lineNumber: '点击行号，可跳到该行的下一个步骤。',
  },

  welcome: {
    message: `按 ${name('下一步')} 或 ${name('→')}，一步一步看 Spring 启动。修改代码或粘贴你自己的，就会重新运行。${name('打开项目')} 可以打开整个文件夹或 zip。`,
    dismiss: '知道了',
  },

  editor: {
    title: '源代码',
    files: '文件',
    text: (path) => `${path} 的内容`,
    placeholder: (path) =>
      path.endsWith('.properties')
        ? 'key=value'
        : '在此粘贴 Spring XML、Java 或 TypeScript，片段也可以。',
    add: '添加文件',
    newJava: '新建 Java 文件',
    newTypeScript: '新建 TypeScript 文件',
    newXml: '新建 XML 文件',
    newProperties: '新建 .properties 文件',
    fromDisk: '从磁盘添加文件…',
    actions: '文件操作',
    rename: '重命名',
    newName: '文件名',
    download: '下载',
    remove: '删除',
    nameTaken: (path) => `已经有名为 ${path} 的文件。`,
  },

  console: {
    title: '消息',
    output: '输出',
    problems: '问题',
    assumptions: '假设',
    noOutput: '这次运行没有任何输出或日志。',
    noProblems: '没有发现问题。',
    noAssumptions: '无需作任何假设。',
    severity: { error: '错误', warning: '警告', info: '提示' },
    exception: 'Spring 抛出的异常',
    copy: '复制',
    copied: '已复制',
    copyFailed: '浏览器不允许复制。请选中文本后手动复制。',
    assumeBean: '假设它在另一个文件中',
    assumedBean: (bean) => `你已指明 ${name(bean)} 在另一个文件中。`,
    stopAssuming: '取消假设',
  },

  prompt: {
    title: '控制台',
    line: '刷新后要运行的代码',
    help: '在 refresh() 之后运行，可以使用变量 context。语言是 Java；如果你的类用 TypeScript 编写，则是 TypeScript。\nEnter 运行，→ 采用建议，↑ 和 ↓ 调出之前的输入。',
    notStarted: '控制台需要一个已启动的上下文',
    notRun: '未运行',
    remove: '删除这一行',
    clear: '删除所有行',
    cleared: '控制台中的各行已删除。',
    actions: {
      startRequest: '开始请求',
      endRequest: '结束请求',
      startSession: '开始会话',
      endSession: '结束会话',
      close: '关闭上下文',
    },
  },

  proxy: {
    label: '代理',
    advice: '通知',
    target: '目标',
    kind: ({ kind, purpose }) =>
      `${PURPOSES[purpose]}${kind === 'jdk' ? ' JDK ' : '类'}代理`.trim(),
    explain: ({ kind, purpose, interfaces }) =>
      (kind === 'class'
        ? '类代理：生成的子类'
        : interfaces.length > 0
          ? `JDK：实现 ${list(interfaces)}`
          : 'JDK：没有实现你的任何接口') + (purpose === 'advice' ? '' : ` · ${PURPOSES[purpose]}`),
    selfCall: (method) => `this.${asCall(method)} 绕过代理`,
    roles: {
      before: '前置',
      after: '后置',
      afterReturning: '返回后',
      afterThrowing: '异常后',
      around: '环绕',
      interceptor: '拦截器',
    },
  },

  product: {
    label: '产品',
    none: '尚无产品',
    factory: (bean) => `工厂 &${bean}`,
    made: (object, cached) => `${object} · ${cached ? '已缓存' : '未缓存'}`,
    hint: (bean) => `用名称 ${bean} 得到的是产品，用 &${bean} 得到的是 FactoryBean。`,
  },

  events: { listeners: '监听器', hears: '收到', skipped: '跳过', inContext: (n) => `上下文 ${n}` },

  property: { sources: '属性源', wins: '生效', hidden: '被遮盖' },

  step: {
    title: '当前步骤',
    stack: '创建栈',
    creating: (bean) => `正在创建 ${name(bean)}`,
    point: pointName,
    outside: (inContainer) => (inContainer ? 'refresh() 之外' : '程序自己的代码'),
  },

  views: {
    title: '容器',
    graph: '依赖图',
    definitions: 'Bean 定义',
    merged: '合并后的定义',
    processors: '后置处理器',
    noContainer: '这个程序没有创建 Spring 容器，所以没有 Bean 可画。它打印的内容在“输出”中。',
  },

  states: {
    unread: '尚未定义',
    defined: '已定义',
    instantiating: '实例化中',
    populating: '属性填充中',
    initializing: '初始化中',
    ready: '就绪',
    failed: '失败',
    destroyed: '已销毁',
    missing: '没有此 Bean',
    abstract: '抽象',
    pending: '未创建',
    elsewhere: '在别处定义',
  },

  traits: {
    inner: '内部 Bean',
    lazy: '懒加载',
    beanMethod: '@Bean',
    factory: 'FactoryBean',
    assumed: '假设',
    assumedHint: 'Beanscope 没有它的源代码，把它当作普通的 Bean。',
  },

  graph: {
    empty: '这份配置没有定义任何 Bean。',
    layoutFailed: '依赖图布局失败。',
    direction: 'A → B：A 需要 B',
    edges: {
      declared: '已声明',
      resolving: '解析中',
      injected: '已解析',
      early: '早期引用',
      failed: '失败',
      parent: '父定义',
    },
    early: (label) => `${label}（早期）`,
    lazy: (label) => `${label}（懒加载代理）`,
    context: (n) => `上下文 ${n}`,
    parentContext: '父上下文',
    childContext: (parent) => `${parent} 的子上下文`,
    cycle: '循环依赖',
    zoomIn: '放大',
    zoomOut: '缩小',
    fit: '显示整张图',
  },

  definitions: {
    empty: 'Bean 定义表目前是空的。继续往下走，就能看到它被填充。',
    added: '刚添加',
    changed: '刚修改',
    aliases: '别名',
    argument: (index) => `参数 ${index}`,
  },

  merged: {
    empty: '还没有可合并的定义。请继续往下走。',
    inherits: '继承自',
    chain: '继承链',
    noParent: '没有父定义',
    notYet: '尚未合并。Spring 在第一次需要查看某个定义时才合并它。',
    goToMerge: '跳到那一步',
    stale: '已过期：将重新合并',
    columns: ['设置项', '自身的值', '合并后的值', '来源'],
    byDefault: '默认',
  },

  processors: {
    factory: '工厂后置处理器',
    factoryHint: '处理 Bean 定义 · 按调用顺序',
    bean: 'Bean 后置处理器',
    beanHint: '处理每个新 Bean · 按链中的顺序',
    none: '暂时没有。',
    order: (order) =>
      order === 2 ** 31 - 1 ? '最低优先级' : order === -(2 ** 31) ? '最高优先级' : `order ${order}`,
    reasons: {
      added: '由代码添加，位置取决于添加的时机',
      priorityOrdered: 'PriorityOrdered：排在最前，按 order 值排序',
      ordered: 'Ordered：排在 PriorityOrdered 之后，按 order 值排序',
      unordered: '未指定顺序：排在有顺序的之后，按定义顺序',
      mergedDefinition: 'MergedBeanDefinitionPostProcessor：被移到其他处理器之后',
      listenerDetector: '被移到最末尾，以便看到代理',
    },
  },

  tiers: {
    title: '单例缓存',
    hint: 'Spring 创建单例之前，依次查找一级、二级、三级缓存',
    name: tierName,
    meaning: { 3: '可提前暴露', 2: '已暴露，未完成', 1: '已完成' },
    factory: (object) => `能提供 ${object} 的工厂`,
    of: (context) => `（上下文 ${context}）`,
    products: '产品',
    productsHint: '各个单例 FactoryBean 生产的对象。一级缓存保存的是 FactoryBean 本身。',
    scopes: '作用域',
    scopesHint: '每个请求、会话、线程或其他作用域保存的对象',
    left: '刚刚移出',
    empty: '空',
  },

  timeline: {
    title: '时间线',
    keySteps: '关键步骤',
    everyCall: '全部调用',
    search: '搜索',
    noMatch: '没有匹配的步骤。',
    searchEveryCall: '在全部调用中搜索',
    fold: '嵌套的步骤',
    quiet: (n) => `${number(n)} 次调用没有改动`,
    failed: '失败',
  },

  bean: {
    title: 'Bean 详情',
    none: '点击一个 Bean，或单步走到它，即可查看详情。',
    pin: '单步执行时始终显示这个 Bean',
    state: '状态',
    object: '对象',
    type: '类',
    scope: '作用域',
    definition: '定义',
    aliases: '别名',
    defined: '定义来源',
    resolving: '解析中',
    created: '创建原因',
    never: '这次运行中从未创建',
    neededBy: '依赖方',
    context: '上下文',
    keptIn: '保存在',
  },
};
