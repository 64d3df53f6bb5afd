/** What is said of files, projects and limits. */
export const runMessages: Record<string, string> = {
  'This is not a web context': '这不是 Web 上下文',
  'The request and session scopes were added to it for the console':
    '为了供控制台使用，已给它加上 request 和 session 作用域',
  'No request is open': '当前没有打开的请求',
  'No session is open': '当前没有打开的会话',
  'This run did not make the context that the line is for':
    '这次运行没有创建这行代码所针对的上下文',
  'The console needs Java, which this run does not have': '控制台需要 Java，而这次运行没有加载它',
  'An exception was thrown, and so was another when it was asked for its text':
    '抛出了一个异常，而获取它的文本时又抛出了另一个',
  'The entry point {0} is not among the bean files': '入口 {0} 不在 Bean 文件之中',
  'The entry point {0} is not among the bean files or the classes':
    '入口 {0} 不在 Bean 文件或类之中',
  'There is nothing to run: no file here holds <beans> or <bean> elements, a main method, or a class with @Component, @Configuration or @Bean':
    '没有可运行的内容：这里的文件都不含 <beans> 或 <bean> 元素、main 方法，或带有 @Component、@Configuration、@Bean 的类',
  'There is nothing to run: there are no files': '没有可运行的内容：没有任何文件',
  'Beanscope does not run {0} here': 'Beanscope 在这里不运行 {0}',
  '{0}, and Beanscope reads at most {1}': '{~0}，而 Beanscope 最多读取 {1}',
  'There are {0} source files': '共有 {0} 个源文件',
  'The source files have {0}': '源文件共有 {0}',
  '{0} has {1}, and Beanscope reads at most {2} a file':
    '{0} 有 {1}，而 Beanscope 最多读取 {2} 的文件',
  'This reads a file that was not given: {0}': '这里读取了一个未提供的文件：{>0}',
  'Beanscope itself went wrong here': 'Beanscope 自身在这里出错了',
  'This is not a fault in your files: {0}': '这不是你的文件的问题：{>0}',
  'Markdown fences are not part of the settings': 'Markdown 代码围栏不是配置的一部分',
  'They were skipped': '已跳过它们',
  'There are no-break or invisible spaces here, as in text copied from a web page':
    '这里有不换行空格或不可见空格，从网页复制的文本常有这种情况',
  'Spring takes them for part of the key or value; they were read as plain spaces':
    'Spring 会把它们当作键或值的一部分；这里已按普通空格读取',
  'the module {0}': '模块 {0}',
  'The file is left out, and its class is assumed wherever start-up needs it':
    '已略去这个文件，启动过程需要它的类时按假设处理',
  'The module {0} has no source here': '这里没有模块 {0} 的源码',
  'The classes and beans that it may hold are assumed where they are needed':
    '它可能包含的类和 Bean，在需要时按假设处理',
  'modules of the project that have no source here': '这里没有源码的项目模块',
  'This uses what only a web application has, so it is run as if in a web context, outside any request':
    '这里用到了只有 Web 应用才有的功能，所以按 Web 上下文来运行，但不处于任何请求之中',
  'The main method ended without refreshing a context': 'main 方法结束时没有刷新任何上下文',
  'This file {0}': '这个文件{*0}',
  'is not UTF-8, and declares no encoding that fits': '不是 UTF-8 编码，也没有声明合适的编码',
  'It was read as {0}, which is a guess: check its text':
    '已按 {0} 读取，但这只是猜测：请检查其中的文本',
  'begins with a byte-order mark, which javac refuses': '以字节顺序标记（BOM）开头，javac 不接受它',
  'It was skipped': '已跳过该标记',
  'begins with a byte-order mark, which Java reads as part of the first key':
    '以字节顺序标记（BOM）开头，Java 会把它读作第一个键的一部分',
  'is saved as UTF-16 but declares another encoding, so Spring refuses it':
    '以 UTF-16 保存，却声明了另一种编码，所以 Spring 会拒绝它',
  'It was read as UTF-16': '已按 UTF-16 读取',
  'is saved as UTF-16, which javac refuses unless it is told so':
    '以 UTF-16 保存，除非指明编码，否则 javac 不接受它',
  'is saved as UTF-16, in which Spring finds none of its keys':
    '以 UTF-16 保存，Spring 从中读不到任何键',
  'Spring refuses it as it is; save it as UTF-8': 'Spring 会拒绝现在这样的文件；请把它保存为 UTF-8',
  'javac needs to be told its encoding': '需要向 javac 指明它的编码',
  'Spring reads it as Latin-1 unless it is told otherwise':
    '除非另行指定，Spring 会按 Latin-1 读取它',
  '1 more file': '另外 1 个文件',
  '{0} more files': '另外 {0} 个文件',
  'The same holds for {0}': '{~0} 也是如此',
  '{0} is not read, since it is not Java': '{0} 不是 Java，所以没有读取',
  'Kotlin, Groovy or Scala files that are not read': '未读取的 Kotlin、Groovy 或 Scala 文件',
  'No ContextLoaderListener or DispatcherServlet starts Spring here':
    '这里没有 ContextLoaderListener 或 DispatcherServlet 来启动 Spring',
  'Something else is taken to load all the beans into one context':
    '假设有别的东西把所有 Bean 加载到同一个上下文中',
  'The listener {0} could not be run': '监听器 {0} 无法运行',
  'It is taken to start the root context from contextConfigLocation':
    '假设它根据 contextConfigLocation 启动根上下文',
  'Only Spring 2 has ContextLoaderServlet, so that version is assumed':
    '只有 Spring 2 才有 ContextLoaderServlet，所以假设使用的是该版本',
  "By its name, it is taken to work as Spring's {0} does":
    '从名称看，假设它的行为与 Spring 的 {0} 相同',
  'it threw {0}': '它抛出了 {0}',
  'The listener {0} is taken to work on a real server': '假设监听器 {0} 在真实的服务器上能正常工作',
  'Here it was not run to its end: {0}': '它在这里没有运行完：{~0}',
  'The context parameter contextConfigLocation is set, but no ContextLoaderListener reads it, so there is no root context':
    '设置了上下文参数 contextConfigLocation，但没有 ContextLoaderListener 读取它，所以没有根上下文',
  "The filter '{0}' delegates to the bean '{1}', which does not exist":
    "过滤器 '{0}' 委托给 Bean '{1}'，而这个 Bean 不存在",
  'Every request through it will fail': '经过它的每个请求都会失败',
  '{0} cannot be read as a zip: {1}': '无法把 {0} 作为 zip 读取：{1}',
  'The run passed the limit of {0} steps': '运行超过了 {0} 步的上限',
  'This takes more steps than Beanscope records here': '这里所需的步骤超过了 Beanscope 的记录上限',
  'It may be an endless loop': '可能是死循环',
  'The program passed the limit of {0} printed lines': '程序的输出超过了 {0} 行的上限',
};
