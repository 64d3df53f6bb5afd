/** Traps of injection and definitions. */
export const traps: Record<string, string> = {
  "'{bean}' gets the primary bean '{primary}' for {point}, and not the bean named '{named}'.":
    "'{bean}' 的 {point} 得到的是首选 Bean '{primary}'，而不是名为 '{named}' 的 Bean。",
  'The name of a field or parameter decides only when no candidate is primary. A qualifier comes before both.':
    '只有在没有首选候选者时，字段名或参数名才起作用。限定符优先于这两者。',
  "Ask for '{named}' with @Qualifier": "用 @Qualifier 指定 '{named}'",
  "{point} of '{bean}' does not get the beans that its own @Bean methods define: {own}.":
    "'{bean}' 的 {point} 得不到它自己的 @Bean 方法定义的 Bean：{own}。",
  'A configuration is given its own beans only if there are no others. A parameter of a @Bean method gets them all.':
    '只有在没有其他 Bean 时，配置类才会被注入它自己的 Bean。@Bean 方法的参数则能得到全部。',
  'Move this into a @PostConstruct method': '把这段代码移到 @PostConstruct 方法中',
  "{type}.{field} is read while '{bean}' is being constructed, before Spring has injected it.":
    "构造 '{bean}' 的过程中读取了 {type}.{field}，那时 Spring 还没有注入它。",
  'Spring makes the object first, and sets its fields and calls its setters afterwards. Take {field} as a constructor parameter, or use it in an init method.':
    'Spring 先创建对象，之后才设置字段、调用 setter。请把 {field} 改为构造器参数，或者在初始化方法中使用它。',
  "'{reader}' uses '{bean}' before that is finished: its {field} has not been injected yet.":
    "'{reader}' 在 '{bean}' 完成之前就使用了它：它的 {field} 还没有注入。",
  "'{reader}' uses '{bean}' before that is initialised: its {field} has not been set yet.":
    "'{reader}' 在 '{bean}' 初始化之前就使用了它：它的 {field} 还没有赋值。",
  'The field is read at {place}.': '这个字段在 {place} 处被读取。',
  "These beans need each other: {ring}. Spring hands out '{bean}' early to break the cycle, and finishes it after '{reader}'.":
    "这些 Bean 互相依赖：{ring}。为了解决循环依赖，Spring 提前暴露 '{bean}'，并在 '{reader}' 之后才完成它。",
  'Break the cycle, or put this work off until all singletons exist, as in a listener for ContextRefreshedEvent.':
    '请消除循环依赖，或者把这项工作推迟到所有单例都创建之后，例如放进 ContextRefreshedEvent 的监听器。',
  'Run {method} when the context has been refreshed': '在上下文刷新完成后再运行 {method}',
  'Make {type} a component': '把 {type} 标为组件',
  'The static {field} is still null, because {type} is no bean and so Spring never fills it.':
    '静态字段 {field} 仍是 null，因为 {type} 不是 Bean，Spring 不会给它赋值。',
  'Spring cannot see a dependency that goes through a static field, so it makes the beans in the order of their definitions. @Order does not change that.':
    'Spring 看不到经由静态字段的依赖，所以按定义的顺序创建 Bean。@Order 不会改变这一点。',
  "The static {field} is read before '{holder}', the bean that fills it, has been created.":
    "静态字段 {field} 被读取时，给它赋值的 Bean '{holder}' 还没有创建。",
  "'{reader}' reads the static {field} before '{holder}', the bean that fills it, has been created.":
    "'{reader}' 读取静态字段 {field} 时，给它赋值的 Bean '{holder}' 还没有创建。",
  "Make '{reader}' depend on '{holder}'": "让 '{reader}' 依赖于 '{holder}'",
  'There are {count} more like this, such as at {places}.':
    '还有 {count} 处类似的问题，例如 {places}。',
  "The singleton '{holder}' is given the prototype '{bean}' only once, and keeps that one object for good.":
    "单例 '{holder}' 只被注入一次原型 '{bean}'，此后一直持有同一个对象。",
  'A prototype is new for each injection, not for each use. For a new one at each use, inject an ObjectProvider, or use a lookup method or a scoped proxy.':
    '原型是每次注入时新建，而不是每次使用时新建。若要每次使用都得到新对象，请注入 ObjectProvider，或者使用 lookup 方法或作用域代理。',
  "Inject a proxy that makes a new '{name}' for every call":
    "注入一个代理，每次调用都新建 '{name}'",
  '{member} is static, so Spring ignores its @{annotation} and never sets it.':
    '{member} 是静态的，所以 Spring 会忽略它的 @{annotation}，不会给它赋值。',
  '{member}() is static, so Spring ignores its @{annotation} and never calls it.':
    '{member}() 是静态的，所以 Spring 会忽略它的 @{annotation}，不会调用它。',
  'Set {member} from an instance setter': '通过实例 setter 给 {member} 赋值',
  'Make {member} an instance member': '把 {member} 改为实例成员',
  'Spring injects into objects, and a static member belongs to none of them.':
    'Spring 是向对象注入的，而静态成员不属于任何对象。',
  'Spring injects only into beans. It never hears of an object that the code makes for itself.':
    'Spring 只向 Bean 注入。代码自己创建的对象，它无从知晓。',
  'There is a {type} bean, which is a different object. Have that one injected here.':
    '容器中有一个 {type} Bean，但那是另一个对象。请把那个 Bean 注入到这里。',
  'Make {type} a bean and have it injected here, or pass it what it needs.':
    '请把 {type} 定义为 Bean 并注入到这里，或者把它需要的东西传给它。',
  'That null is used at {place}.': '这个 null 在 {place} 处被使用。',
  'This {type} is made with new and is no bean, so Spring never injects its {members}.':
    '这个 {type} 是用 new 创建的，不是 Bean，所以 Spring 不会注入它的 {members}。',
  'Inject the {type} bean instead': '改为注入 {type} Bean',
  'Make {type} a component and inject it': '把 {type} 标为组件并注入它',
  'Post-processors act on these annotations. XML registers them only with <context:annotation-config/> or <context:component-scan>, and a plain context not at all.':
    '这些注解由后置处理器处理。XML 只有写了 <context:annotation-config/> 或 <context:component-scan> 才会注册它们，普通的上下文则完全不会注册。',
  'Post-processors act on these annotations, and a bare bean factory has only those that are added with addBeanPostProcessor.':
    '这些注解由后置处理器处理，而单纯的 Bean 工厂只有通过 addBeanPostProcessor 添加的后置处理器。',
  'A context does not inherit its parent’s post-processors.':
    '上下文不会继承父上下文的后置处理器。',
  "Nothing here reads {annotations}, so Spring ignores {members} of '{bean}'.":
    "这里没有任何东西处理 {annotations}，所以 Spring 会忽略 '{bean}' 的 {members}。",
  'Add {xml}': '添加 {xml}',
  "Two @Bean methods have the name '{bean}', so they make one bean and not two: {winner} and {loser}.":
    "两个 @Bean 方法都叫 '{bean}'，所以只产生一个 Bean，而不是两个：{winner} 和 {loser}。",
  "'{bean}' is defined twice, and {winner} replaces {loser}.":
    "'{bean}' 被定义了两次，{winner} 替换了 {loser}。",
  "The name '{bean}' is already taken by {winner}, so {loser} never becomes a bean.":
    "名称 '{bean}' 已被 {winner} 占用，所以 {loser} 不会成为 Bean。",
  'Spring takes them for overloads, and calls only the one with the most parameters that it can fill.':
    'Spring 把它们视为重载，只调用能满足的参数最多的那一个。',
  'A context has one definition for each name, and the one registered last wins. Spring Boot refuses this by default.':
    '上下文中每个名称只有一个定义，最后注册的生效。Spring Boot 默认拒绝这种覆盖。',
  'A scan names a component after its class, and silently skips it if a definition that was not scanned has that name.':
    '扫描按类名为组件命名；如果已有非扫描得到的定义使用该名称，就会悄悄跳过这个组件。',
  'A @Bean method silently gives way to a definition from XML or code, and to an earlier method of its own class.':
    '@Bean 方法会悄悄让位于来自 XML 或代码的定义，也会让位于同一个类中排在前面的方法。',
  'the definition at {place}': '{place} 处的定义',
  'the {type} of {method}() at {place}': '{place} 处 {method}() 的 {type}',
  'the {type} at {place}': '{place} 处的 {type}',
  "Name the {type} at {place} '{name}'": "把 {place} 处的 {type} 命名为 '{name}'",
  "'{bean}' is given the text {written} itself, because that placeholder was never replaced.":
    "'{bean}' 得到的是文本 {written} 本身，因为这个占位符从未被替换。",
  "'{bean}' is created while the factory post-processors are still being made, before any has replaced a placeholder.":
    "'{bean}' 是在创建工厂后置处理器期间创建的，那时还没有任何占位符被替换。",
  '{key} is set in {file}, but this context does not load that file.':
    '{key} 在 {file} 中有设置，但这个上下文没有加载该文件。',
  'No property source has {key}, and this context lets that pass.':
    '所有属性源中都没有 {key}，而这个上下文对此不报错。',
  'Placeholders in a definition are replaced by a configurer such as <context:property-placeholder>, and this context has none.':
    '定义中的占位符由 <context:property-placeholder> 这样的配置器替换，而这个上下文没有配置器。',
  'The parent context has one, but that works on the parent’s definitions only.':
    '父上下文有一个，但它只处理父上下文的定义。',
  'Load {file} with @PropertySource': '用 @PropertySource 加载 {file}',
  'The value of {key} is {value}, which Spring runs as an expression and does not take as text.':
    '{key} 的值是 {value}，Spring 会把它当作表达式求值，而不是当作文本。',
  'Spring replaces placeholders first, and then evaluates every #{…} in the result. The Environment gives the text as it is.':
    'Spring 先替换占位符，再对结果中的每个 #{…} 求值。从 Environment 读取则会得到原样的文本。',
  'The value is set at {place}.': '这个值在 {place} 处设置。',
  'Read {key} from the Environment': '从 Environment 读取 {key}',
  '{key} is "{hidden}" in this file, but a system property of that name wins with "{value}".':
    '{key} 在这个文件中是 "{hidden}"，但同名的系统属性优先，值为 "{value}"。',
  '{key} is "{hidden}" in this file, but an environment variable of that name wins with "{value}".':
    '{key} 在这个文件中是 "{hidden}"，但同名的环境变量优先，值为 "{value}"。',
  'Rename the key to {to}': '把键重命名为 {to}',
  'System properties and environment variables come before the properties files. Give the key a name of its own, or set local-override.':
    '系统属性和环境变量优先于 properties 文件。请给这个键换一个独有的名称，或者设置 local-override。',
};
