/** What the container assumes, and the groups of assumptions. */
export const containerMessages: Record<string, string> = {
  'the value of {0} is not known': '{0} 的值未知',
  'it has no source here': '这里没有它的源码',
  '{0} on {1} cannot be evaluated: {2}': '{1} 上的 {0} 无法求值：{*2}',
  'It is kept, but may not exist': '它被保留，但可能并不存在',
  'conditions that cannot be evaluated': '无法求值的条件',
  '{0} is a library class, and its code was not run': '{0} 是库中的类，它的代码没有运行',
  'It may define beans that are not shown': '它可能定义了未显示的 Bean',
  '{0} was not given': '未提供 {0}',
  'It is taken to exist, and to define beans that are not shown':
    '假设它存在，并定义了未显示的 Bean',
  "A scan of the default package also finds Spring's own configuration classes, which usually stops start-up":
    '扫描默认包还会找到 Spring 自己的配置类，这通常会导致启动失败',
  'Beanscope does not scan jars': 'Beanscope 不扫描 jar',
  'Put the classes in a package': '请把这些类放进一个包里',
  'The classes are taken to be in a package of their own': '假设这些类位于它们自己的包中',
  'The classes with no package are taken to be in {0}, so that its scan finds them':
    '假设没有包名的类位于 {0}，以便该包的扫描能找到它们',
  'No class of {0} was given': '未提供 {0} 中的任何类',
  'Its scan is taken to define beans that are not shown': '假设对它的扫描定义了未显示的 Bean',
  'the scan of {0}': '对 {0} 的扫描',
  '{0} is taken to have a method that the pointcut {1} matches':
    '假设 {0} 有一个方法与切点 {1} 匹配',
  'This pointcut is larger than Beanscope can follow': '这个切点太大，超出了 Beanscope 的处理能力',
  'The pointcut {0}() has no source here, so it is taken to match nothing':
    '这里没有切点 {0}() 的源码，假设它不匹配任何方法',
  'This pointcut is longer than Beanscope can read': '这个切点太长，Beanscope 无法读取',
  '{0} is taken to be advice that lets every call through': '假设 {0} 是放行所有调用的通知',
  'Only the first {0} calls through proxies are shown as steps':
    '只有前 {0} 次经过代理的调用会显示为步骤',
  'The code of {0} is not here': '这里没有 {0} 的代码',
  'It is taken to have every cache that is asked for, and to keep all that is put there':
    '假设它拥有被请求的每个缓存，并保留放入的所有内容',
  "Spring's own start-up steps are not reported to this ApplicationStartup":
    'Spring 自己的启动步骤不会报告给这个 ApplicationStartup',
  "The messages of '{0}' were not given": "未提供 '{0}' 的消息",
  'They are assumed to exist, and each is shown as its code':
    '假设它们存在，每条消息都显示为它的代码',
  'Beanscope does not read messages from XML files': 'Beanscope 不从 XML 文件读取消息',
  "'{0}' is taken to be a {1} that works like Spring's own":
    "假设 '{0}' 是一个 {1}，行为与 Spring 自带的相同",
  'Index {0} is beyond what Beanscope grows a list to': '索引 {0} 超出了 Beanscope 扩展列表的上限',
  '{0} has no source here, so it is assumed to supply the {1} that is needed':
    '这里没有 {0} 的源码，假设它能提供所需的 {1}',
  '{0} is of the type {1} in the version that Beanscope knows, and {2} does not convert to that':
    '在 Beanscope 所知的版本中，{0} 是 {1} 类型，而 {2} 无法转换为该类型',
  'The run goes on, since your version may differ': '你的版本可能不同，所以继续运行',
  'These placeholders nest too deeply to follow': '这些占位符嵌套得太深，无法解析',
  'The expression {0} uses something that Beanscope cannot see':
    '表达式 {0} 用到了 Beanscope 看不到的内容',
  'It is taken to give a fitting value': '假设它能给出合适的值',
  "An expression nests more than {0} deep, which is Beanscope's limit":
    '表达式的嵌套超过了 {0} 层，这是 Beanscope 的上限',
  "'{0}' is autowired, but without the source of {1} we cannot see what it asks for":
    "'{0}' 启用了自动装配，但没有 {1} 的源码，看不出它需要什么",
  'Only what is written here is wired': '只装配这里写明的内容',
  'you said that it lives in another file': '你指明它定义在另一个文件中',
  '{0} may define it': '{~0} 可能定义了它',
  "Nothing here defines the bean '{0}'": "这里没有定义 Bean '{0}'",
  'It is assumed to exist, since {0}': '假设它存在，因为{*0}',
  '{0} has no source here': '这里没有 {0} 的源码',
  'No bean here has the type {0}': '这里没有 {0} 类型的 Bean',
  'One is assumed to exist, since {0}': '假设存在一个，因为{*0}',
  'beans that libraries are taken to define': '假设由库定义的 Bean',
  "'{0}' is taken to have the type {1}: part of its class has no source here":
    "假设 '{0}' 是 {1} 类型：这里缺少它的类的部分源码",
  'the module {0} may define one of that name': '模块 {0} 可能定义了该名称的 Bean',
  '@{0} has no source here': '这里没有 @{0} 的源码',
  'It is taken to make a bean of {0}, as @Component does':
    '假设它和 @Component 一样，会使 {0} 成为 Bean',
  'classes whose unknown annotation is taken for a stereotype': '带有未知注解、被当作组件的类',
  'This does not compile: there is no class {0}': '无法编译：不存在类 {0}',
  "the entity manager factory '{0}' supplies one": "实体管理器工厂 '{0}' 会提供一个",
  'that type has no source here': '这里没有该类型的源码',
  "it is a library's, and its configuration may be elsewhere": '它属于某个库，其配置可能在别处',
  'what it extends has no source here': '这里没有它所继承的类型的源码',
  '@{0} may have it implemented': '@{0} 可能会为它生成实现',
  '{0} may define one': '{~0} 可能定义了一个',
  '{0} has no {1} in the version that Beanscope knows': '在 Beanscope 所知的版本中，{0} 没有 {~1}',
  'The project is on Spring {0}, so its version is taken to have one':
    '项目使用的是 Spring {0}，假设该版本中有',
  'members that only older versions of Spring are taken to have': '假设只有旧版 Spring 才有的成员',
  'without arguments': '（无参数）',
  'that takes these arguments': '（接收这些参数）',
  'Its constructors take {0}': '它的构造器接收 {0}',
  'constructor {0}': '构造器{*0}',
  "method '{0}' that fits": "合适的方法 '{0}'",
  '{0}, so Spring overflows its stack': '{~0}，所以 Spring 会栈溢出',
  "Of {0}, only '{1}' is taken to exist": "在 {0} 之中，假设只有 '{1}' 存在",
  'Which of them do cannot be told from these files': '从这些文件无法判断究竟哪些存在',
  'choices among beans that may not exist': '在可能不存在的 Bean 之间所做的选择',
  "'{0}' is defined twice, under a condition that cannot be evaluated":
    "'{0}' 被定义了两次，而其条件无法求值",
  'Only one of the two is taken to exist': '假设两者中只有一个存在',
  "'{0}' cannot be made, but its condition cannot be evaluated, so it may not exist":
    "'{0}' 无法创建，但它的条件无法求值，所以它可能并不存在",
  'If it does, start-up fails: {0}': '如果它存在，启动会失败：{>0}',
  'beans that would fail if their conditions hold': '条件一旦成立就会失败的 Bean',
  'A {0} is assumed to exist: {1} may define one': '假设存在一个 {0}：{~1} 可能定义了它',
  "It asks for AspectJ's weaving, and the beans are shown without that":
    '它要求 AspectJ 织入，而显示的 Bean 未经织入',
  'There is no file at {0}, so {1} is taken for it by its name':
    '{0} 处没有文件，所以按文件名用 {1} 代替',
  'Beanscope does not implement {0}': 'Beanscope 未实现 {~0}',
  'The project uses {0}, which accepts it': '项目使用的是 {0}，该版本接受这种写法',
  'An older version is assumed': '假设使用的是较旧的版本',
  'Since {0}, Spring refuses {1}': '从 {0} 起，Spring 拒绝 {~1}',
  '@Autowired on a @Bean method': '@Bean 方法上的 @Autowired',
  'overloaded @Bean methods': '重载的 @Bean 方法',
  'a scan under a condition on beans': '受 Bean 条件约束的扫描',
  '@Transactional on a transactional listener': '事务监听器上的 @Transactional',
  'Beanscope reads no network or jar: {0}': 'Beanscope 不读取网络或 jar：{>0}',
  'The properties in {0} were not given': '未提供 {0} 中的属性',
  'The file is assumed to exist': '假设该文件存在',
  '{0} has no value in these files': '{0} 在这些文件中没有值',
  'It is assumed to get one {0}': '假设它的值{*0}',
  '{0} is assumed to have a value in {1}, and is left as it is':
    '假设 {0} 在 {1} 中有值，这里保持原样',
  '{0} is only set to {1}': '{0} 只被设为 {1}',
  'The build or the environment is assumed to fill that in': '假设构建过程或环境会填入它',
  'No properties were given': '没有提供任何属性',
  '{0} is assumed to have a value elsewhere, and is left as it is':
    '假设 {0} 在别处有值，这里保持原样',
  'It is taken to run each task on a new thread': '假设它在新线程上运行每个任务',
  "The code of the scope '{0}' was not run": "作用域 '{0}' 的代码没有运行",
  'It is taken to keep one instance a thread': '假设它为每个线程保留一个实例',
  'The constant {0} is assumed to exist': '假设常量 {0} 存在',
  'Its value is unknown': '它的值未知',
  'It is taken to be a working transaction manager that can suspend and set savepoints':
    '假设它是可用的事务管理器，支持挂起和保存点',
  '{0} has no code here, so an XmlWebApplicationContext stands in for it':
    '这里没有 {0} 的代码，所以用 XmlWebApplicationContext 代替',
  'classes with no source here, taken to accept what they are given':
    '没有源码、假设能接受所给内容的类',
  'beans taken to exist, though nothing here defines them': '这里没有定义、但假设存在的 Bean',
  'XML elements that Beanscope does not model': 'Beanscope 未模拟的 XML 元素',
  'files or packages that were not given': '未提供的文件或包',
  'values that Beanscope could not see': 'Beanscope 看不到的值',
  'pieces of code that were not run, or not to their end': '没有运行或没有运行完的代码片段',
  'uses of what only older Spring accepts': '只有旧版 Spring 才接受的用法',
  'things that the files leave out': '文件中略去的内容',
  'properties that need a value': '需要值的属性',
  'This does not compile: {0}': '无法编译：{*0}',
  'Spring silently leaves out the advice {0}: {1}': 'Spring 会悄悄略去通知 {0}：{>1}',
  'Spring cannot use the pointcut {0}, and silently leaves out its advice':
    'Spring 无法使用切点 {0}，会悄悄略去它的通知',
  'AspectJ says: {0}': 'AspectJ 的信息：{>0}',
  'AspectJ ignores the end of this pointcut: {0}': 'AspectJ 会忽略这个切点的结尾部分：{>0}',
  "'{0}' depends on itself through an alias": "'{0}' 通过别名依赖于它自己",
  "The parents of '{0}' go round in a circle": "'{0}' 的父定义形成了循环",
  "The @Bean method of '{0}' ends up calling itself for ever":
    "'{0}' 的 @Bean 方法最终会无休止地调用自己",
  "property '{0}'": "属性 '{0}'",
  'from an environment variable': '来自环境变量',
  'from {0}': '来自 {0}',
  'where the application is deployed': '由应用的部署环境提供',
};
