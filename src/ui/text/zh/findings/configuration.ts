/** Failures of classes, definitions, placeholders and values. */
export const configuration: Record<string, string> = {
  "'{key}' cannot be bound, since the list has no '{gap}'.":
    "无法绑定 '{key}'，因为列表中缺少 '{gap}'。",
  'Nothing takes these properties, and unknown ones are not ignored here: {keys}.':
    '没有任何地方接收这些属性，而这里又不忽略未知属性：{keys}。',
  "'{property}' cannot be bound, since {type} has no setter set{name}.":
    "无法绑定 '{property}'，因为 {type} 没有 setter 方法 set{name}。",
  "'{key}' ({message})": "'{key}'（{message}）",
  'These properties do not pass validation: {list}.': '这些属性未通过校验：{list}。',
  "The prefix '{prefix}' must be in lower case, with dashes between words.":
    "前缀 '{prefix}' 必须全部小写，单词之间用短横线连接。",
  "'{key}' is empty, and it must be of type {to}.": "'{key}' 为空，而它必须是 {to} 类型。",
  '\'{key}\' must be of type {to}, and "{text}" cannot be read as one.':
    '\'{key}\' 必须是 {to} 类型，而 "{text}" 无法转换为该类型。',
  '{type} is enabled as configuration properties, but has no @ConfigurationProperties.':
    '{type} 被启用为配置属性类，却没有 @ConfigurationProperties。',
  'Only auto-configurations can be excluded here, and these are none: {names}.':
    '这里只能排除自动配置类，而这些不是：{names}。',
  "'{key}' cannot stand in a file or document that itself depends on a profile.":
    "'{key}' 不能出现在本身依赖于 profile 的文件或文档中。",
  "Spring Boot 3 no longer takes '{key}': write spring.config.activate.on-profile.":
    "Spring Boot 3 不再接受 '{key}'：请改写为 spring.config.activate.on-profile。",
  'A backslash starts an escape in a properties file. Write it twice, or use a slash.':
    '在 properties 文件中，反斜杠表示转义。请写两个反斜杠，或改用正斜杠。',
  'There is no class {name}.': '不存在类 {name}。',
  'A nested class is named with $, not with a dot.': '嵌套类的名称用 $ 连接，而不是点号。',
  'Spring needs the full name of a class, with its package.': 'Spring 需要包含包名的全限定类名。',
  "'{bean}' has no class, so Spring cannot create it.":
    "'{bean}' 没有指定类，所以 Spring 无法创建它。",
  'A definition that is only a template for others must be abstract.':
    '只用作其他定义的模板的定义，必须标记为 abstract。',
  "'{bean}' cannot be created, since {type} is an interface.":
    "无法创建 '{bean}'，因为 {type} 是接口。",
  "'{bean}' cannot be created, since {type} is an abstract class.":
    "无法创建 '{bean}'，因为 {type} 是抽象类。",
  'Name a class that Spring can call new on.': '请指定一个 Spring 能用 new 创建的类。',
  "Mark '{bean}' as abstract": "把 '{bean}' 标记为 abstract",
  "{type} has no getter get{name}, so '{property}' cannot be read.":
    "{type} 没有 getter 方法 get{name}，所以无法读取 '{property}'。",
  'It has setters for {known}.': '它有这些属性的 setter：{known}。',
  'A setter must be public, not static, and take one parameter.':
    'setter 必须是 public 的，不能是 static 的，并且只有一个参数。',
  'Make {method}() public': '把 {method}() 改为 public',
  "The constructor of {type} takes '{property}': pass it as a constructor argument.":
    "{type} 的构造器接收 '{property}'：请把它作为构造器参数传入。",
  "Pass '{property}' to the constructor": "把 '{property}' 传给构造器",
  'It has a field of that name, but Spring sets a property only through a setter.':
    '它有同名的字段，但 Spring 只通过 setter 设置属性。',
  "{type} has no usable setter set{name}, so the property '{property}' cannot be set.":
    "{type} 没有可用的 setter 方法 set{name}，所以无法设置属性 '{property}'。",
  'Add the setter set{name}': '添加 setter 方法 set{name}',
  "'{property}' of {type} is null, so nothing inside it can be reached.":
    "{type} 的 '{property}' 是 null，所以无法访问它内部的任何内容。",
  'Create that object in the class, or set it in an earlier property.':
    '请在类中创建该对象，或者在前面的属性中先设置它。',
  "The init method of '{bean}' is {name}(), and {type} has no such method.":
    "'{bean}' 的初始化方法是 {name}()，而 {type} 没有这个方法。",
  "The destroy method of '{bean}' is {name}(), and {type} has no such method.":
    "'{bean}' 的销毁方法是 {name}()，而 {type} 没有这个方法。",
  "'{bean}' is to be made by {type}.{name}(), and there is no such method.":
    "'{bean}' 应由 {type}.{name}() 创建，但这个方法不存在。",
  '{type} has no method {name}() for Spring to override.':
    '{type} 没有可供 Spring 重写的方法 {name}()。',
  'The aspect {type} has no method {name}() to run as advice.':
    '切面 {type} 没有可作为通知执行的方法 {name}()。',
  "'{bean}' is to be made by {type}.{name}(), and that method is not static.":
    "'{bean}' 应由 {type}.{name}() 创建，但这个方法不是 static 的。",
  'Make {method}() static': '把 {method}() 改为 static',
  'Make it static, or name a bean to call it on with factory-bean.':
    '请把它改为 static，或者用 factory-bean 指定在哪个 Bean 上调用它。',
  "Spring cannot call {type}.{name}() for '{bean}', since it takes parameters.":
    "Spring 无法为 '{bean}' 调用 {type}.{name}()，因为它带有参数。",
  "The arguments of '{bean}' do not fit the factory method {type}.{name}().":
    "'{bean}' 的参数与工厂方法 {type}.{name}() 不匹配。",
  'Arguments given: {given}. Parameters that it takes: {counts}.':
    '给出的参数个数：{given}。它接收的参数个数：{counts}。',
  '{type} is a @Configuration class, so it cannot be final.':
    '{type} 是 @Configuration 类，所以不能是 final 的。',
  'Spring makes a subclass of it, so that one @Bean method calling another gets the same bean.':
    'Spring 会为它生成子类，这样 @Bean 方法互相调用时得到的才是同一个 Bean。',
  'Remove final from {type}': '去掉 {type} 的 final',
  '{type} needs a proxy, and Spring cannot make one of a final class.':
    '{type} 需要代理，而 Spring 无法为 final 类创建代理。',
  '{type} needs a proxy, and Spring cannot make one of a class with only private constructors.':
    '{type} 需要代理，而 Spring 无法为只有 private 构造器的类创建代理。',
  'A class proxy is a subclass that Spring makes at run time.':
    '类代理是 Spring 在运行时生成的子类。',
  'These classes import each other in a circle: {ring}.': '这些类循环导入：{ring}。',
  'A class need not import another to use its beans: it is enough that something imports it.':
    '使用另一个类的 Bean 并不需要导入它：只要有任何一处导入了它就够了。',
  'Stop {last} importing {first}': '让 {last} 不再导入 {first}',
  '{method} is a @Bean method, so it cannot be @Autowired: its parameters are injected anyway.':
    '{method} 是 @Bean 方法，不能再加 @Autowired：它的参数本来就会被注入。',
  '{method} is a @Bean method, so it must return the bean.':
    '{method} 是 @Bean 方法，所以必须返回 Bean。',
  '{method} is a @Bean method that Spring must override, so it cannot be private or final.':
    '{method} 是 Spring 必须重写的 @Bean 方法，所以不能是 private 或 final 的。',
  'There are two @Bean methods called {method}, and each bean needs a name of its own.':
    '有两个名为 {method} 的 @Bean 方法，而每个 Bean 都需要有自己的名称。',
  '{method} gives its bean the same name as the class that it is in.':
    '{method} 定义的 Bean 与它所在的类同名。',
  '{method} returns nothing, so it cannot be a factory method.':
    '{method} 没有返回值，所以不能作为工厂方法。',
  '{method} is a lifecycle callback, so it cannot take parameters.':
    '{method} 是生命周期回调，所以不能带参数。',
  '{method} is an event listener, so it can take only the event.':
    '{method} 是事件监听器，所以只能接收事件这一个参数。',
  '{method} is @Scheduled, so it cannot take parameters.':
    '{method} 带有 @Scheduled，所以不能带参数。',
  '{method} is @Async, so it must return void or a Future, and not {returns}.':
    '{method} 带有 @Async，所以必须返回 void 或 Future，而不是 {returns}。',
  'Spring must call {method}, but the bean is behind an interface proxy, and no interface has that method.':
    'Spring 必须调用 {method}，但这个 Bean 被接口代理包装，而没有任何接口声明该方法。',
  'Spring must call {method}, but the bean is behind a proxy, which cannot reach a private method.':
    'Spring 必须调用 {method}，但这个 Bean 被代理包装，而代理无法访问 private 方法。',
  'An around advice returned null for {method}, which must return {returns}: it should return what proceed() gives.':
    '环绕通知为 {method} 返回了 null，而该方法必须返回 {returns}：通知应当返回 proceed() 的结果。',
  'Remove @Autowired': '删除 @Autowired',
  'Remove {remove} from {name}()': '去掉 {name}() 的 {remove}',
  'Rename this method to {other}': '把这个方法重命名为 {other}',
  "The pointcut {expression} is not well-formed: '{expected}' is expected at character {position}.":
    "切点 {expression} 格式有误：字符位置 {position} 处应为 '{expected}'。",
  'The schedule of {name} is not valid: {problem}': '{name} 的调度设置无效：{problem}',
  "The cron expression of {name} has five fields, and Spring's have six: the first is the second.":
    '{name} 的 cron 表达式有五个字段，而 Spring 的有六个：第一个字段是秒。',
  "'{bean}' is abstract: it is a template for other definitions, and no object is ever made from it.":
    "'{bean}' 是抽象的：它是其他定义的模板，永远不会用来创建对象。",
  "Make '{bean}' an ordinary bean": "把 '{bean}' 改为普通 Bean",
  "'{bean}' names itself as its parent.": "'{bean}' 把自己指定为父定义。",
  "The parent of '{bean}' is '{parent}', and no definition has that name.":
    "'{bean}' 的父定义是 '{parent}'，但没有叫这个名称的定义。",
  "{first} and {second} would both be the bean '{name}'.":
    "{first} 和 {second} 都会成为名为 '{name}' 的 Bean。",
  'A scanned class is named after its simple name, whatever its package, and two cannot share a name.':
    '扫描到的类按简单类名命名，与所在的包无关，而两个类不能同名。',
  "There is a bean named '{name}' already, and overriding is switched off.":
    "已经有名为 '{name}' 的 Bean，而覆盖已被禁止。",
  "The name '{name}' is taken already, at {place}.": "名称 '{name}' 已在 {place} 被占用。",
  "The name '{name}' is taken already, at {place}, and overriding is not allowed here.":
    "名称 '{name}' 已在 {place} 被占用，而这里不允许覆盖。",
  'If both are needed, give one another name. If not, remove one.':
    '如果两个都需要，请给其中一个改名；否则删除一个。',
  "Name {type} '{name}'": "把 {type} 命名为 '{name}'",
  "Name this one '{other}'": "把这一个命名为 '{other}'",
  'Remove this copy': '删除这份重复的定义',
  "'{alias}' cannot be an alias for '{name}', since '{name}' is an alias for '{alias}' already.":
    "'{alias}' 不能作为 '{name}' 的别名，因为 '{name}' 已经是 '{alias}' 的别名。",
  "'{alias}' is an alias for '{name}' already, and overriding is switched off.":
    "'{alias}' 已经是 '{name}' 的别名，而覆盖已被禁止。",
  "'{alias}' cannot be an alias for '{name}', since a bean has that name and overriding is switched off.":
    "'{alias}' 不能作为 '{name}' 的别名，因为已有 Bean 使用该名称，而覆盖已被禁止。",
  'Remove this alias': '删除这个别名',
  "'{bean}' has the scope '{scope}', which only a web application context has.":
    "'{bean}' 的作用域是 '{scope}'，只有 Web 应用上下文才有这个作用域。",
  "'{bean}' has the scope '{scope}', and no scope of that name is registered.":
    "'{bean}' 的作用域是 '{scope}'，但没有注册这个名称的作用域。",
  "Make '{bean}' a prototype, since there are no requests here":
    "把 '{bean}' 改为原型，因为这里没有请求",
  'The scopes here are {all}.': '这里的作用域有：{all}。',
  "'{bean}' belongs to a {scope}, and is used here while there is none.":
    "'{bean}' 属于某个 {scope}，而在这里使用它时并不存在这样的环境。",
  "'{holder}' needs '{bean}' while there is no {scope}, and '{bean}' has no scoped proxy to stand in for it.":
    "'{holder}' 在没有 {scope} 的时候需要 '{bean}'，而 '{bean}' 没有作用域代理来代替它。",
  "Give '{bean}' a scoped proxy": "给 '{bean}' 加上作用域代理",
  'A scoped proxy can be injected at any time, and finds the current object at each call.':
    '作用域代理可以随时注入，并在每次调用时查找当前的对象。',
  'An import is looked for in the folder of the file that imports it.':
    '被导入的文件是在导入方所在的文件夹中查找的。',
  'There is no file {path}.': '不存在文件 {path}。',
  'Remove this import': '删除这条导入',
  'This imports a file that is still being read: {files}.':
    '这里导入了一个仍在读取中的文件：{files}。',
  'Spring refuses this definition: {problem}': 'Spring 拒绝这个定义：{problem}',
  "The property '{key}' is defined in terms of itself: {ring}.":
    "属性 '{key}' 的定义引用了它自己：{ring}。",
  "'{key}' is in {place}, but Spring checks before it reads any @PropertySource.":
    "'{key}' 在 {place} 中，但 Spring 在读取任何 @PropertySource 之前就做了检查。",
  'These properties are required and are not set when the refresh begins: {keys}.':
    '这些属性是必需的，但在刷新开始时尚未设置：{keys}。',
  "'{key}' is set in {place}, but an earlier placeholder configurer does not have it and gives up.":
    "'{key}' 在 {place} 中有设置，但排在前面的占位符配置器没有它，直接报错了。",
  'Let the first configurer leave unknown placeholders to the next':
    '让第一个配置器把未知的占位符留给下一个',
  'Each configurer tries to fill in every placeholder alone. One that lists all the files is simplest.':
    '每个配置器都试图独自解析所有占位符。最简单的做法是只用一个配置器，列出全部文件。',
  "'{key}' is set in {place}, but that file is not among those that are read for it.":
    "'{key}' 在 {place} 中有设置，但解析它时并不会读取那个文件。",
  "The placeholder for '{key}' has no value: nothing sets that property.":
    "'{key}' 的占位符没有值：没有任何地方设置这个属性。",
  'Set it in a properties file or as a system property, or give a default, as in {example}.':
    '请在 properties 文件或系统属性中设置它，或者给出默认值，例如 {example}。',
  "Turn autowiring off for '{processor}'": "关闭 '{processor}' 的自动装配",
  "'{bean}' gets the raw text {text}: autowiring the post-processor '{processor}' creates it before placeholders are filled in.":
    "'{bean}' 得到的是原样的文本 {text}：自动装配后置处理器 '{processor}' 时创建了它，那时占位符还没有解析。",
  "'{bean}' gets the raw text {text}: it is created with the post-processor '{processor}', before placeholders are filled in.":
    "'{bean}' 得到的是原样的文本 {text}：它随后置处理器 '{processor}' 一起创建，那时占位符还没有解析。",
  'A factory post-processor, and every bean that it needs, is created before the placeholder configurer runs.':
    '工厂后置处理器以及它需要的每个 Bean，都在占位符配置器运行之前创建。',
  "'{bean}' gets the raw text {text}: its context has no placeholder configurer, and the parent's does not reach it.":
    "'{bean}' 得到的是原样的文本 {text}：它的上下文没有占位符配置器，而父上下文的配置器对它不起作用。",
  'A child context sees the beans of its parent, but not its post-processors.':
    '子上下文能看到父上下文的 Bean，但不会使用父上下文的后置处理器。',
  'Add <context:property-placeholder>': '添加 <context:property-placeholder>',
  "'{bean}' gets the raw text {text}: this context has no placeholder configurer to fill it in.":
    "'{bean}' 得到的是原样的文本 {text}：这个上下文没有占位符配置器来解析它。",
  'Only a {type} fills in placeholders in XML. @PropertySource alone serves @Value.':
    '只有 {type} 才会解析 XML 中的占位符。单独的 @PropertySource 只对 @Value 有效。',
  'Read {file} in this context': '在这个上下文中读取 {file}',
  "Setting '{property}' of '{bean}' fails with {problem}":
    "设置 '{bean}' 的 '{property}' 时失败：{problem}",
  'The program stops with {problem}': '程序因异常而停止：{problem}',
  "'{bean}' cannot be created: {call} fails with {problem}":
    "无法创建 '{bean}'，{call} 失败：{problem}",
  "'{bean}' cannot be initialised: {method}() fails with {problem}":
    "无法初始化 '{bean}'，{method}() 失败：{problem}",
  "Spring calls {method}() on '{bean}', and that fails with {problem}":
    "Spring 调用 '{bean}' 的 {method}() 时失败：{problem}",
  'The post-processor {processor} fails with {problem}': '后置处理器 {processor} 失败：{problem}',
  "The post-processor {processor} fails on '{bean}' with {problem}":
    "后置处理器 {processor} 处理 '{bean}' 时失败：{problem}",
  'The listener {listener} fails on {event} with {problem}':
    '监听器 {listener} 处理 {event} 时失败：{problem}',
  "The FactoryBean '{bean}' cannot make its object: {problem}":
    "FactoryBean '{bean}' 无法创建它的对象：{problem}",
  "Creating '{bean}' fails with {problem}": "创建 '{bean}' 时失败：{problem}",
  'The refresh stops with {problem}': '刷新因异常而停止：{problem}',
  '\'{key}\' is "{value}" from {source}, which hides "{hidden}" at {place}, and the program fails on that value.':
    '\'{key}\' 的值是来自 {source} 的 "{value}"，它遮蔽了 {place} 处的 "{hidden}"，程序因这个值而失败。',
  'Let the file win': '让文件中的值优先',
  'This uses the context before refresh() has been called on it.':
    '这里在调用 refresh() 之前就使用了上下文。',
  'This uses the context after it has been closed.': '这里在上下文关闭之后还在使用它。',
  'This uses the context before refresh() or after close(), when it has no beans.':
    '这里在 refresh() 之前或 close() 之后使用了上下文，那时它没有任何 Bean。',
  'This context has been refreshed already, and one of its kind can be refreshed only once.':
    '这个上下文已经刷新过，而这类上下文只能刷新一次。',
  'This needs the current web request, and there is none on this thread.':
    '这里需要当前的 Web 请求，但这个线程上没有请求。',
  'A request is bound only to the thread that handles it, and only while it does.':
    '请求只绑定到处理它的线程上，而且只在处理期间有效。',
  "The message source has no message '{code}' for this locale.":
    "消息源中没有适用于这个区域设置的消息 '{code}'。",
  "The context uses only a bean that is named 'messageSource'.":
    "上下文只使用名为 'messageSource' 的 Bean。",
  'AopContext.currentProxy() has no proxy to give here.':
    'AopContext.currentProxy() 在这里没有代理可以返回。',
  'It needs exposeProxy = true, and a call that came through the proxy on this thread.':
    '它要求 exposeProxy = true，并且当前线程上的调用是经过代理进来的。',
  "The cache manager has no cache named '{name}'.": "缓存管理器中没有名为 '{name}' 的缓存。",
  'This method must run inside a transaction (MANDATORY), and its caller has none.':
    '这个方法必须在事务中运行（MANDATORY），而它的调用方没有事务。',
  'This method must not run inside a transaction (NEVER), and its caller has one.':
    '这个方法不能在事务中运行（NEVER），而它的调用方有事务。',
  'The transaction cannot commit: a part that joined it has marked it rollback-only.':
    '事务无法提交：加入该事务的某个部分已把它标记为 rollback-only。',
  'Catching the exception of an inner part does not take that mark back. REQUIRES_NEW gives the part a transaction of its own.':
    '捕获内层抛出的异常并不会撤销这个标记。REQUIRES_NEW 能让内层拥有自己的事务。',
  "'{name}' must be of type {to}, and what it is given is of type {from}.":
    "'{name}' 必须是 {to} 类型，而给它的值是 {from} 类型。",
  'Spring has no converter from {from} to {to}.': 'Spring 没有从 {from} 到 {to} 的转换器。',
  "'{name}' is given the text \"{text}\", where the bean '{text}' is meant.":
    "'{name}' 得到的是文本 \"{text}\"，而本意应是名为 '{text}' 的 Bean。",
  'value gives a text, and ref gives a bean.': 'value 给出的是文本，ref 给出的才是 Bean。',
  "Refer to the bean '{text}'": "改为引用 Bean '{text}'",
  '\'{name}\' must be of type {to}, and "{text}" cannot be read as one.':
    '\'{name}\' 必须是 {to} 类型，而 "{text}" 无法转换为该类型。',
  '"{text}" cannot be read as a value of type {to}.': '"{text}" 无法转换为 {to} 类型的值。',
  "It is the value of '{key}', which is used at {place}.":
    "它是 '{key}' 的值，在 {place} 处被使用。",
  'Spring has no converter from text to {to}. Register one, or give it a bean.':
    'Spring 没有从文本到 {to} 的转换器。请注册一个，或者改为传入 Bean。',
  'It must be one of {constants}.': '它必须是以下之一：{constants}。',
  'A duration is written like PT10S, or in Spring Boot like 10s.':
    '时长应写成 PT10S 这样的形式，在 Spring Boot 中也可以写成 10s。',
  "The value of '{key}' is {text}, and Spring runs that as an expression, which fails.":
    "'{key}' 的值是 {text}，Spring 把它当作表达式求值，结果失败了。",
  'After a placeholder is filled in, any #{…} in the result is evaluated. The Environment gives the text as it is.':
    '占位符解析之后，结果中的任何 #{…} 都会被求值。从 Environment 读取则会得到原样的文本。',
  'Spring says: {problem}': 'Spring 的信息：{problem}',
  'Keep it as text': '把它保留为文本',
  "The expression {text} starts from '{name}', and there is no bean of that name.":
    "表达式 {text} 以 '{name}' 开头，但没有这个名称的 Bean。",
  'To read a property, write {example}.': '要读取属性，请写成 {example}。',
  'This expression names the class {name}, and there is none. T() needs the full name.':
    '这个表达式引用了类 {name}，但它不存在。T() 需要全限定类名。',
  'This expression is not well-formed: {problem}': '这个表达式格式有误：{problem}',
  'This expression cannot be worked out: {problem}': '这个表达式无法求值：{problem}',
};
