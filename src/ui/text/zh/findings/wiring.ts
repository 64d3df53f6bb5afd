/** Failures to find, choose or construct a bean, and cycles. */
export const wiring: Record<string, string> = {
  'Scan {basePackage} too': '同时扫描 {basePackage}',
  'Make {name} a component, and scan {basePackage} too':
    '把 {name} 标为组件，并同时扫描 {basePackage}',
  'Add @{annotation} to {name}': '给 {name} 加上 @{annotation}',
  'Make {name} a static class': '把 {name} 改为静态类',
  "Give {name} a bean name of its own, '{value}'": "给 {name} 单独指定 Bean 名称 '{value}'",
  'Add a <bean> for {type}': '为 {type} 添加 <bean>',
  'Add a @Bean method for {type} to {owner}': '在 {owner} 中为 {type} 添加 @Bean 方法',
  'Register {name} with the context': '向上下文注册 {name}',
  'Import {name} from {owner}': '在 {owner} 中导入 {name}',
  '{names} are all marked as the primary {type}, so Spring cannot choose.':
    '{names} 都被标记为首选的 {type}，所以 Spring 无法选择。',
  "Keep only '{name}' primary": "只保留 '{name}' 为首选",
  "'{bean}' needs one bean of type {type} for {point}, and several fit: {names}.":
    "'{bean}' 的 {point} 需要一个 {type} 类型的 Bean，但有多个符合：{names}。",
  'This asks for one bean of type {type}, and several fit: {names}.':
    '这里请求一个 {type} 类型的 Bean，但有多个符合：{names}。',
  "Make '{name}' the primary one": "把 '{name}' 设为首选",
  'Autowiring by type does not look at the name of the property.':
    '按类型自动装配不会考虑属性的名称。',
  'Spring chooses by a qualifier, by @Primary or @Priority, or by the name of the field or parameter. None of those settles it here.':
    'Spring 根据限定符、@Primary 或 @Priority，或者字段名、参数名来选择。在这里，它们都无法决定选哪一个。',
  "'{name}' should be a {type}, but its factory method returned null.":
    "'{name}' 应当是 {type}，但它的工厂方法返回了 null。",
  "This asks for '{name}' as a {type}, but that bean is a {actual}.":
    "这里把 '{name}' 当作 {type} 来获取，但这个 Bean 是 {actual}。",
  "A post-processor put the {actual} in the place of '{name}'.":
    "某个后置处理器用 {actual} 替换了 '{name}'。",
  '@Resource takes the bean that is named like the field or property, whatever its type.':
    '@Resource 会取与字段或属性同名的 Bean，不论它是什么类型。',
  'The beans of type {type} are {names}.': '{type} 类型的 Bean 有：{names}。',
  "Change '{from}' to '{to}'": "把 '{from}' 改为 '{to}'",
  '{owner} has {choices}.': '{owner} 有：{choices}。',
  'constructor of {owner}': '{owner} 的构造器',
  'method {owner}.{method}()': '{owner}.{method}() 方法',
  "'{bean}' gives an argument named '{wrong}', and no {maker} has such a parameter.":
    "'{bean}' 给出了名为 '{wrong}' 的参数，但 {maker}都没有这个参数。",
  "'{bean}' gives no constructor arguments, and {owner} has no constructor without parameters.":
    "'{bean}' 没有给出构造器参数，而 {owner} 没有无参构造器。",
  '{owner} has several constructors, none of them marked with @Autowired and none without parameters, so Spring does not choose.':
    '{owner} 有多个构造器，既没有标注 @Autowired 的，也没有无参的，所以 Spring 不会做出选择。',
  "No {maker} takes the arguments that '{bean}' is asked for with.":
    "{maker}都无法接收获取 '{bean}' 时传入的参数。",
  "No {maker} takes the arguments that '{bean}' gives, {count} in all.":
    "{maker}都无法接收 '{bean}' 给出的 {count} 个参数。",
  "'{bean}' gives no argument for the parameter {type} {parameter} of the {maker}.":
    "'{bean}' 没有为 {maker}的参数 {type} {parameter} 提供值。",
  "The argument that '{bean}' gives for the parameter {parameter} of the {maker} is no {type}.":
    "'{bean}' 为 {maker}的参数 {parameter} 提供的值不是 {type}。",
  '\'{bean}\' gives "{text}" for the parameter {parameter} of the {maker}, and that is no {type}.':
    '\'{bean}\' 为 {maker}的参数 {parameter} 提供了 "{text}"，而它不是 {type}。',
  "More than one {maker} fits '{bean}' equally well, so Spring cannot choose.":
    "{maker}中有多个与 '{bean}' 同样匹配，所以 Spring 无法选择。",
  'More than one constructor of {owner} is marked with @Autowired, and only one may be.':
    '{owner} 有多个构造器标注了 @Autowired，而只允许有一个。',
  'In XML, a constructor gets only its <constructor-arg> elements, unless the bean is autowired.':
    '在 XML 中，除非 Bean 启用了自动装配，构造器只会得到 <constructor-arg> 元素给出的参数。',
  'Arguments with no name, index or type are matched by their values, and then in order.':
    '没有 name、index 或 type 的参数先按值匹配，再按顺序匹配。',
  'Mark {shown} with @Autowired': '给 {shown} 标注 @Autowired',
  'Keep @Autowired only on {shown}': '只在 {shown} 上保留 @Autowired',
  "Autowire the constructor of '{bean}'": "自动装配 '{bean}' 的构造器",
  'Count the indexes from 0': '让 index 从 0 开始计数',
  'State the types that {shown} has': '写明 {shown} 的参数类型',
  'Say which parameter each argument is for': '写明每个值对应哪个参数',
  'Use <property> for what the constructor does not take': '构造器不接收的值改用 <property>',
  'Remove the arguments that no parameter takes': '删除没有对应参数的值',
  "Make the @Bean method of '{bean}' static": "把 '{bean}' 的 @Bean 方法改为 static",
  "Give '{bean}' its '{target}' through the property {property}, and not the constructor":
    "改用属性 {property} 而不是构造器，把 '{target}' 注入 '{bean}'",
  "Inject the field {through} of '{bean}' directly, with @Lazy":
    "直接注入 '{bean}' 的字段 {through}，并加上 @Lazy",
  "Add @Lazy where '{bean}' takes '{target}'": "在 '{bean}' 注入 '{target}' 的地方加上 @Lazy",
  "Let '{bean}' no longer depend on '{target}'": "让 '{bean}' 不再依赖于 '{target}'",
  "Give '{bean}' a lazy proxy of '{target}'": "给 '{bean}' 注入 '{target}' 的懒加载代理",
  "'{bean}' needs itself before it has been constructed.": "'{bean}' 在构造完成之前就需要它自己。",
  "These beans need each other: {ring}. '{bean}' needs '{target}' before it has been constructed, so there is no object to hand out early.":
    "这些 Bean 互相依赖：{ring}。'{bean}' 在构造完成之前就需要 '{target}'，所以还没有对象可以提前暴露。",
  'These @Bean methods call each other for ever: {ring}. Spring overflows its stack.':
    '这些 @Bean 方法无休止地互相调用：{ring}。Spring 会栈溢出。',
  "These beans need each other: {ring}. '{bean}' has the scope {scope}, and Spring keeps early references to singletons only.":
    "这些 Bean 互相依赖：{ring}。'{bean}' 的作用域是 {scope}，而 Spring 只为单例保留早期引用。",
  "These beans need each other: {ring}. Circular references are switched off, so '{bean}' is not handed out early.":
    "这些 Bean 互相依赖：{ring}。循环引用已被禁止，所以 '{bean}' 不会被提前暴露。",
  "These beans wait for each other: {ring}. '{holder}' depends on '{bean}', so neither can be created first.":
    "这些 Bean 互相等待：{ring}。'{holder}' 声明了依赖于 '{bean}'，所以谁都无法先创建。",
  "In the cycle {ring}, '{holder}' was given '{bean}' early, and '{bean}' was wrapped afterwards, so '{holder}' would hold the wrong object.":
    "在循环依赖 {ring} 中，'{holder}' 提前拿到了 '{bean}'，而 '{bean}' 随后又被包装，所以 '{holder}' 持有的会是错误的对象。",
  "These beans need each other: {ring}. '{bean}' is a FactoryBean, and cannot make its product before it is set up.":
    "这些 Bean 互相依赖：{ring}。'{bean}' 是 FactoryBean，在它自身就绪之前无法生产对象。",
  "A @Bean or factory method can be called only once its own bean, here '{target}', exists.":
    "@Bean 方法或工厂方法要等它所属的 Bean（这里是 '{target}'）存在之后才能调用。",
  'Spring breaks a cycle by handing out a singleton that is constructed but not yet filled. That works through fields and setters, but not through the arguments that make the object.':
    'Spring 解决循环依赖的办法，是提前暴露一个已经构造、但尚未填充属性的单例。这对字段和 setter 有效，对创建对象所需的参数则无效。',
  'Spring Boot has refused circular references by default since 2.6.':
    'Spring Boot 从 2.6 起默认拒绝循环引用。',
  'depends-on and @DependsOn ask for a finished bean, so an early reference is no help.':
    'depends-on 和 @DependsOn 要求的是已完成的 Bean，所以早期引用帮不上忙。',
  'Aspects and transactions put their proxy into the early reference. @Async, and a post-processor that wraps only after initialisation, come too late for that.':
    '切面和事务会把代理放进早期引用。@Async 以及只在初始化之后才包装的后置处理器，则来不及这样做。',
  "Make '{bean}' a singleton, if one shared object will do":
    "如果共用一个对象即可，把 '{bean}' 改为单例",
  'As a last resort, allow circular references': '万不得已时，允许循环引用',
  "'{bean}' needs a bean named '{name}', and nothing here defines one.":
    "'{bean}' 需要名为 '{name}' 的 Bean，但这里没有定义它。",
  "This asks for a bean named '{name}', and nothing here defines one.":
    "这里请求名为 '{name}' 的 Bean，但没有任何地方定义它。",
  "'{bean}' is an inner bean, and nothing else can refer to one.":
    "'{bean}' 是内部 Bean，其他地方无法引用内部 Bean。",
  "'{bean}' was defined, but its definition was removed.":
    "'{bean}' 曾被定义，但它的定义已被移除。",
  "'{bean}' is in a child context. A child sees its parent's beans, but not the other way round.":
    "'{bean}' 在子上下文中。子上下文能看到父上下文的 Bean，反过来则不行。",
  "'{bean}' is in another context, which this one cannot see.":
    "'{bean}' 在另一个上下文中，当前上下文看不到它。",
  'This asks for a bean of type {type}, and there is none.':
    '这里请求 {type} 类型的 Bean，但一个也没有。',
  "'{bean}' needs a bean of type {type} with the name or qualifier '{label}', and there is none.":
    "'{bean}' 需要名称或限定符为 '{label}' 的 {type} 类型的 Bean，但一个也没有。",
  "'{bean}' needs a bean of type {type} for {point}, and none qualifies.":
    "'{bean}' 的 {point} 需要 {type} 类型的 Bean，但没有符合条件的。",
  "'{bean}' needs a bean of type {type} for {point}, and there is none.":
    "'{bean}' 的 {point} 需要 {type} 类型的 Bean，但一个也没有。",
  "The factory method of '{bean}' returned null, which counts as no bean.":
    "'{bean}' 的工厂方法返回了 null，这等同于没有 Bean。",
  "'{name}' was passed over. {why}": "'{name}' 未被选用。{why}",
  "Make '{name}' an autowire candidate": "让 '{name}' 成为自动装配的候选者",
  "The @Bean method of '{bean}' makes a {type}, but declares {declared}. Until the bean exists, Spring goes by what is declared.":
    "'{bean}' 的 @Bean 方法创建的是 {type}，声明的却是 {declared}。在 Bean 创建出来之前，Spring 以声明的类型为准。",
  "Declare {type} as the return type of '{bean}'": "把 '{bean}' 的返回类型声明为 {type}",
  '@{feature}, like its XML element, uses a {type} and does not define one.':
    '@{feature} 和对应的 XML 元素一样，只使用 {type}，并不定义它。',
  'Spring looks for a bean for every parameter, even a {type}. For a setting, use @Value.':
    'Spring 会为每个参数查找 Bean，即使是 {type} 也不例外。如果要注入配置值，请用 @Value。',
  'No class here that Spring could instantiate implements {type}.':
    '这里没有任何 Spring 能实例化的类实现了 {type}。',
  "'{bean}' is a {other}, and this asks for {type}. Is the import right?":
    "'{bean}' 是 {other}，而这里需要的是 {type}。import 写对了吗？",
  '{owner} has a @Bean method for {type}, but is not part of this context.':
    '{owner} 有创建 {type} 的 @Bean 方法，但它不属于这个上下文。',
  'The profile is set after the definitions were registered, and a class is checked when it is registered.':
    'profile 是在注册定义之后才设置的，而类在注册时就会被检查。',
  'Set the profile first': '先设置 profile',
  'Activate the profile {profile}': '激活 profile {profile}',
  "{file} defines '{name}', but this context does not load that file.":
    "{file} 定义了 '{name}'，但这个上下文没有加载该文件。",
  'Import {file}': '导入 {file}',
  'Ask for it with @Resource(name = "{bean}")': '用 @Resource(name = "{bean}") 获取它',
  'Inject the field {name} directly, with @Qualifier("{bean}")':
    '直接注入字段 {name}，并加上 @Qualifier("{bean}")',
  'Add @Qualifier("{bean}") to {name}': '给 {name} 加上 @Qualifier("{bean}")',
  "This asks for the class {type}, but '{bean}' is behind a JDK proxy, which has only its interfaces.":
    "这里请求的是类 {type}，但 '{bean}' 被 JDK 代理包装，而 JDK 代理只实现它的接口。",
  "'{asker}' asks for the class {type}, but '{bean}' is behind a JDK proxy, which has only its interfaces.":
    "'{asker}' 请求的是类 {type}，但 '{bean}' 被 JDK 代理包装，而 JDK 代理只实现它的接口。",
  'Inject it by its interface, {type}': '按它的接口 {type} 注入',
  'The proxy implements {interfaces}, and does not extend {type}.':
    '代理实现了 {interfaces}，但并不继承 {type}。',
  'Proxy classes, and not only their interfaces': '代理类本身，而不只是它的接口',
  '{first}, and mend the other links that could still block start-up':
    '{first}，并修复其他仍可能阻碍启动的依赖',
};
