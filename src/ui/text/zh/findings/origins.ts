/** Why a bean exists or does not, when it was made, and why it is proxied. */
export const origins: Record<string, string> = {
  '{bean}, in context {context}': '{bean}（上下文 {context}）',
  '{bean}': '{bean}',
  'Why it is no bean': '它为什么不是 Bean',
  'These beans have its type: {beans}.': '这些 Bean 是它的类型：{beans}。',
  '{name} is not used: a bean named {bean} was already defined.':
    '{name} 未被使用：已经定义了名为 {bean} 的 Bean。',
  '{name} is left out with {by}, which imports it.': '{name} 随导入它的 {by} 一起被跳过。',
  '{name} is left out with its class, {by}.': '{name} 随它所在的类 {by} 一起被跳过。',
  '{name} is left out: its condition {condition} does not hold.':
    '{name} 被跳过：它的条件 {condition} 不成立。',
  '{name} is left out: it is for the profile {wanted}, and no profile is set.':
    '{name} 被跳过：它属于 profile {wanted}，而当前没有设置任何 profile。',
  '{name} is left out: it is for the profile {wanted}, and the active profiles are: {active}.':
    '{name} 被跳过：它属于 profile {wanted}，而激活的 profile 是：{active}。',
  'The scan found {name}, but another definition already had the name {bean}.':
    '扫描找到了 {name}，但名称 {bean} 已被另一个定义占用。',
  '{name} was registered as {bean}, but a later definition of that name overrode it.':
    '{name} 曾注册为 {bean}，但被后来的同名定义覆盖了。',
  '{name} was registered as {bean}, but that definition was removed.':
    '{name} 曾注册为 {bean}，但该定义已被移除。',
  'Only the abstract definition {bean} names {name}, and that is a template for others.':
    '只有抽象定义 {bean} 用到了 {name}，而它只是其他定义的模板。',
  'Spring only calls a static method of {name}, to make {bean}.':
    'Spring 只是调用 {name} 的静态方法来创建 {bean}。',
  '{name} is only the superclass of other classes here.': '{name} 在这里只是其他类的父类。',
  '{name} is an interface, so Spring cannot make an object of it.':
    '{name} 是接口，所以 Spring 无法创建它的对象。',
  '{name} is abstract, so Spring cannot make an object of it.':
    '{name} 是抽象类，所以 Spring 无法创建它的对象。',
  '{name} is an inner class that is not static, and scans pass over those.':
    '{name} 是非静态内部类，扫描会跳过这样的类。',
  '{name} is an enum.': '{name} 是枚举。',
  '{name} is an annotation.': '{name} 是注解。',
  'The scan reaches {name}, but its exclude filter {filter} drops it.':
    '扫描覆盖了 {name}，但排除过滤器 {filter} 把它排除了。',
  'The scan reaches {name}, but none of its include filters matches it.':
    '扫描覆盖了 {name}，但没有任何包含过滤器与它匹配。',
  'The run ended before anything registered {name}.': '直到运行结束，{name} 都还没有被注册。',
  '{name} has @{stereotype}, but the scan that covers {package} is not run.':
    '{name} 有 @{stereotype}，但覆盖 {package} 的那次扫描没有执行。',
  '{name} has @{stereotype}, but there is no component scan, and nothing registers or imports it.':
    '{name} 有 @{stereotype}，但没有组件扫描，也没有任何地方注册或导入它。',
  '{name} has @{stereotype}, but it is in {package}, which no scan covers.':
    '{name} 有 @{stereotype}，但它位于 {package}，不在任何扫描范围内。',
  '{name} has @Bean methods but no @Configuration, and nothing registers or imports it.':
    '{name} 有 @Bean 方法但没有 @Configuration，也没有任何地方注册或导入它。',
  '{name} has no @Component or other stereotype, and no definition names it.':
    '{name} 没有 @Component 或其他组件注解，也没有任何定义用到它。',
  'The stereotype on {parent} is not inherited.': '{parent} 上的组件注解不会被继承。',
  'It is also in {package}, which no scan covers.': '而且它位于 {package}，不在任何扫描范围内。',
  'the default package': '默认包',
  'This scan covers {package} and the packages below it.': '这次扫描覆盖 {package} 及其子包。',
  'It is the real bean behind the scoped proxy {bean}.': '它是作用域代理 {bean} 背后真正的 Bean。',
  'Its definition was later removed.': '它的定义后来被移除了。',
  'It replaced an earlier definition of the same name: {earlier}':
    '它替换了之前的同名定义：{earlier}',
  'A scan found {name} under the same name, and passed over it.':
    '扫描找到了同名的 {name}，并跳过了它。',
  'It hides the bean of the same name in the parent context.': '它遮蔽了父上下文中的同名 Bean。',
  'Its condition {condition} could not be evaluated, and is assumed to hold.':
    '它的条件 {condition} 无法求值，假设其成立。',
  'It is for the profile {wanted}, and that holds.': '它属于 profile {wanted}，这个条件成立。',
  'Its condition {condition} holds.': '它的条件 {condition} 成立。',
  'The context registers {bean} as a ready object, for its own use.':
    '上下文把 {bean} 作为现成的对象注册，供自己使用。',
  'Code registers {bean} as a ready object, so it has no definition.':
    '代码把 {bean} 作为现成的对象注册，所以它没有定义。',
  'It is an inner bean, defined in place for {point} of {owner}.':
    '它是内部 Bean，就地为 {owner} 的 {point} 定义。',
  'It does not exist: something asks for {bean}, but nothing defines it.':
    '它并不存在：有地方请求 {bean}，却没有任何地方定义它。',
  'Code asks the factory to make or wire this object. It is no registered bean.':
    '代码请工厂创建或装配这个对象。它不是已注册的 Bean。',
  'Beanscope assumes that a library’s auto-configuration supplies {bean}.':
    'Beanscope 假设某个库的自动配置提供了 {bean}。',
  'Beanscope saw no definition of {bean}, and assumes that something it cannot read defines it.':
    'Beanscope 没有看到 {bean} 的定义，假设它定义在某个无法读取的地方。',
  'A library’s scan found this type, and the library makes {bean} for it.':
    '某个库的扫描找到了这个类型，并为它创建 {bean}。',
  'A scan found {type}, which has @{stereotype}.': '扫描找到了带有 @{stereotype} 的 {type}。',
  'A scan found {type}, which one of its include filters matches.':
    '扫描找到了 {type}，它与某个包含过滤器匹配。',
  '{file} defines {bean}.': '{file} 定义了 {bean}。',
  'Spring registers {bean} for its own use.': 'Spring 注册了 {bean}，供自己使用。',
  'The program hands {type} to the context.': '程序把 {type} 交给了上下文。',
  'Beanscope registers {type} with the context, as a class to start from.':
    'Beanscope 把 {type} 作为起始类注册到上下文。',
  'The @Bean method {method}() of {by} defines {bean}.':
    '{by} 的 @Bean 方法 {method}() 定义了 {bean}。',
  'Code registers the definition of {bean}.': '代码注册了 {bean} 的定义。',
  'The element <{name}> defines {bean}.': '元素 <{name}> 定义了 {bean}。',
  '{by} asks for that scan of {package}.': '对 {package} 的这次扫描由 {by} 发起。',
  '<{name}> asks for that scan of {package}.': '对 {package} 的这次扫描由 <{name}> 发起。',
  'The program asks for that scan of {package}.': '对 {package} 的这次扫描由程序发起。',
  'That scan covers {package}.': '这次扫描覆盖 {package}。',
  '{by} imports {file}.': '{by} 导入了 {file}。',
  '{by} loads {file} with @ImportResource.': '{by} 通过 @ImportResource 加载了 {file}。',
  'The program loads {file}.': '程序加载了 {file}。',
  'The context starts from {file}.': '上下文从 {file} 启动。',
  '{type} is nested in {by}, and so is read with it.':
    '{type} 嵌套在 {by} 中，所以随它一起被读取。',
  '{by} imports {type}.': '{by} 导入了 {type}。',
  '{type} is listed as an auto-configuration, and {by} enables those.':
    '{type} 被列为自动配置类，而 {by} 启用了自动配置。',
  '@{annotation} on {by} brings in {selector}, which selects {type}.':
    '{by} 上的 @{annotation} 引入了 {selector}，后者选中了 {type}。',
  '@{annotation} on {by} imports {type}.': '{by} 上的 @{annotation} 导入了 {type}。',
  'Spring Boot’s auto-configuration defines {bean}.': 'Spring Boot 的自动配置定义了 {bean}。',
  'The registrar {registrar}, which {by} imports, registers {bean}.':
    '{by} 导入的注册器 {registrar} 注册了 {bean}。',
  'A library that {by} enables makes {bean}.': '{by} 启用的某个库创建了 {bean}。',
  'That is the work of the registrar {registrar}, which {by} imports.':
    '这是 {by} 导入的注册器 {registrar} 做的。',
  'That is the work of a library that {by} enables.': '这是 {by} 启用的某个库做的。',
  'That is the work of the post-processor {processor}.': '这是后置处理器 {processor} 做的。',
  'The post-processor {processor} registers it.': '后置处理器 {processor} 注册了它。',
  'It is a @Configuration class, so Spring makes a subclass in which a call of a @Bean method gives the bean.':
    '它是 @Configuration 类，所以 Spring 会生成一个子类，在其中调用 @Bean 方法得到的就是 Bean。',
  'It asks for a scoped proxy, which finds the real object in the {scope} scope at each call.':
    '它要求使用作用域代理，代理在每次调用时到 {scope} 作用域中查找真正的对象。',
  'Its proxy mode asks for a JDK proxy of its interfaces.': '它的代理模式要求基于接口的 JDK 代理。',
  'Its proxy mode asks for a class proxy.': '它的代理模式要求类代理。',
  'The bean’s own factory or code makes the proxy.': '代理由这个 Bean 自己的工厂或代码创建。',
  '{processor} makes the proxy early, because a cycle needs the bean before it is finished.':
    '{processor} 提前创建了代理，因为循环依赖在这个 Bean 完成之前就需要它。',
  'The post-processor {processor} makes the proxy.': '代理由后置处理器 {processor} 创建。',
  '@{annotation} on {on} needs a proxy to take effect.':
    '{on} 上的 @{annotation} 需要代理才能生效。',
  'The advice {advice} applies: its pointcut {pointcut} matches {method}().':
    '通知 {advice} 适用：它的切点 {pointcut} 匹配 {method}()。',
  'The advice {advice} applies, with the pointcut {pointcut}.':
    '通知 {advice} 适用，切点是 {pointcut}。',
  'The advice {advice} applies: its pointcut matches {method}().':
    '通知 {advice} 适用：它的切点匹配 {method}()。',
  'The advice {advice} applies to it.': '通知 {advice} 适用于它。',
  'It is a JDK proxy, since the class implements {interfaces} and proxyTargetClass is off.':
    '它是 JDK 代理，因为该类实现了 {interfaces}，而且 proxyTargetClass 未开启。',
  'It is a JDK proxy, since the target has no class that could be extended.':
    '它是 JDK 代理，因为目标对象没有可供继承的类。',
  'It is a class proxy, since there is no interface worth proxying.':
    '它是类代理，因为没有值得代理的接口。',
  'It is a class proxy, since proxyTargetClass is on.':
    '它是类代理，因为 proxyTargetClass 已开启。',
  'It is a class proxy, since its own definition asks to keep its class.':
    '它是类代理，因为它自己的定义要求保留目标类。',
  'Spring Boot turns that on by default.': 'Spring Boot 默认开启这个选项。',
  'It is turned on here, for the whole context.': '它是在这里开启的，对整个上下文生效。',
  '{count} more beans each need the one before.': '另有 {count} 个 Bean，每个都需要前一个。',
  'It is lazy, but that cannot hold back a bean that another one needs.':
    '它是懒加载的，但只要别的 Bean 需要它，就无法再推迟。',
  'It is a prototype, so each request makes a new one: {count} in this run.':
    '它是原型，所以每次请求都会新建一个：这次运行共 {count} 个。',
  'Its scope, {scope}, had no object for it yet.': '它的作用域 {scope} 中还没有它的对象。',
  'It is never created: an abstract definition is a template for others.':
    '它永远不会被创建：抽象定义只是其他定义的模板。',
  'It was not created: the refresh stopped before anything needed it.':
    '它没有被创建：还没有谁需要它，刷新就停止了。',
  'It was not created: its scope is {scope}, and nothing asked for it.':
    '它没有被创建：它的作用域是 {scope}，而且没有谁请求它。',
  'It was not created: it is lazy, and nothing asked for it.':
    '它没有被创建：它是懒加载的，而且没有谁请求它。',
  'It was not created: nothing asked for it before the run ended.':
    '它没有被创建：直到运行结束都没有谁请求它。',
  '{bean} is a singleton that is not lazy, and its turn came in the order of definitions.':
    '{bean} 是非懒加载的单例，按定义的顺序轮到了它。',
  '{bean} is a factory post-processor, and those are made before all other beans.':
    '{bean} 是工厂后置处理器，这类 Bean 先于其他所有 Bean 创建。',
  '{bean} is a bean post-processor, and those are made before the beans they work on.':
    '{bean} 是 Bean 后置处理器，这类 Bean 先于它们要处理的 Bean 创建。',
  '{bean} is a listener, and an event was published.': '{bean} 是监听器，而此时有事件发布。',
  'The context uses {bean} for its own work.': '上下文自己的工作要用到 {bean}。',
  '{bean} is a FactoryBean, and a search by type had to ask what it makes.':
    '{bean} 是 FactoryBean，按类型查找时必须询问它生产什么。',
  '{owner} needs {bean} for its field {point}.': '{owner} 的字段 {point} 需要 {bean}。',
  '{owner} needs {bean} for its property {point}.': '{owner} 的属性 {point} 需要 {bean}。',
  '{owner} needs {bean} for its argument {point}.': '{owner} 的实参 {point} 需要 {bean}。',
  '{owner} needs {bean} for its parameter {point}.': '{owner} 的参数 {point} 需要 {bean}。',
  '{owner} calls the @Bean method of {bean}.': '{owner} 调用了 {bean} 的 @Bean 方法。',
  '{owner} depends on {bean}.': '{owner} 依赖于 {bean}。',
  '{owner} is made by a method of {bean}.': '{owner} 由 {bean} 的方法创建。',
  'The post-processor {processor} asks for {bean}.': '后置处理器 {processor} 请求了 {bean}。',
  '{owner} asks for {bean} in {method}().': '{owner} 在 {method}() 中请求了 {bean}。',
  '{call} asks for {bean}.': '{call} 请求了 {bean}。',
  'A call of {method} on a proxy needs {bean}.': '在代理上调用 {method} 需要 {bean}。',
  '{bean} is needed to handle an event.': '处理事件需要 {bean}。',
  'A line of the console asks for {bean}.': '控制台中的一行代码请求了 {bean}。',
  'The context asks for {bean} during {phase}.': '上下文在 {phase} 期间请求了 {bean}。',
  'The program asks for {bean}.': '程序请求了 {bean}。',
};
