/** Why a constructor or a candidate was chosen. */
export const choices: Record<string, string> = {
  'Why it exists': '它为什么存在',
  'What it overrode': '它覆盖了什么',
  'Why it was not created': '它为什么没有被创建',
  'Why it was created then': '它为什么在那时创建',
  'Why it is proxied': '它为什么被代理',
  'Why it is made this way': '它为什么这样创建',
  'What {point} gets': '{point} 得到了什么',
  'The definition autowires by name, and no bean is named {point}, so it is left unset.':
    '定义按名称自动装配，而没有名为 {point} 的 Bean，所以它没有被赋值。',
  'A library makes it at run time. Beanscope uses a stand-in.':
    '它由某个库在运行时创建。Beanscope 使用的是替身。',
  'Its definition has a supplier, which is called in place of a constructor.':
    '它的定义带有 Supplier，Spring 调用它来代替构造器。',
  'Its definition names a factory method, so Spring calls {call}.':
    '它的定义指定了工厂方法，所以 Spring 调用 {call}。',
  'Its class has no source here, and is assumed to have {call}.':
    '这里没有它的类的源码，假设该类有 {call}。',
  'Its class has one constructor, so Spring calls {call}.':
    '它的类只有一个构造器，所以 Spring 调用 {call}。',
  'Spring calls {call}.': 'Spring 调用 {call}。',
  'One constructor is marked for injection, so Spring tries no other.':
    '有一个构造器被标注为注入用，所以 Spring 不再尝试其他构造器。',
  'The marked constructors are not required, so Spring takes the longest that it can fill.':
    '被标注的构造器都不是必需的，所以 Spring 选用能满足的参数最多的那个。',
  'A post-processor or the definition names the constructors to try.':
    '后置处理器或定义指定了要尝试的构造器。',
  'There are several constructors and nothing selects one, so Spring takes the one without parameters.':
    '有多个构造器，又没有指定用哪个，所以 Spring 选用无参构造器。',
  'There are several constructors and nothing selects one, so Spring needs one without parameters.':
    '有多个构造器，又没有指定用哪个，所以 Spring 需要无参构造器。',
  'The definition autowires by constructor, so Spring takes the longest that it can fill.':
    '定义按构造器自动装配，所以 Spring 选用能满足的参数最多的那个。',
  'The definition gives arguments, so Spring takes the constructor that fits them best.':
    '定义给出了参数，所以 Spring 选用与之最匹配的构造器。',
  'getBean was given arguments, so Spring takes the constructor that fits them best.':
    '调用 getBean 时传入了参数，所以 Spring 选用与之最匹配的构造器。',
  'The factory method is overloaded, so Spring takes the overload that fits best.':
    '工厂方法有重载，所以 Spring 选用最匹配的那个。',
  'Spring calls this one.': 'Spring 调用的是这一个。',
  'It is not among those named.': '它不在指定的范围内。',
  'It has no @Autowired.': '它没有 @Autowired。',
  'It has @Autowired, but annotations are not enabled in this context.':
    '它有 @Autowired，但这个上下文没有启用注解。',
  'It is not public.': '它不是 public 的。',
  'Spring stopped before it came to this one.': '还没轮到它，Spring 就停止了。',
  'One with more parameters already fits.': '已有参数更多的一个匹配成功。',
  'It has too few parameters for the given arguments.': '它的参数太少，容纳不下给出的值。',
  'It takes more arguments than were given.': '它需要的参数比给出的多。',
  'Spring could not fill its parameter {parameter}.': 'Spring 无法满足它的参数 {parameter}。',
  'It fits too, but the types of the arguments match it less closely.':
    '它也匹配，但参数类型的吻合程度较低。',
  'It fits just as well as the one that was tried before it.': '它与之前尝试的那一个同样匹配。',
  '{bean} is the only {type} that matches {qualifiers}.':
    '{bean} 是唯一与 {qualifiers} 匹配的 {type}。',
  '{bean} is the only candidate left for {wanted}.': '{bean} 是 {wanted} 仅剩的候选者。',
  '{bean} is the only bean of type {type}.': '{bean} 是唯一的 {type} 类型的 Bean。',
  '{bean} has the type {type}, and its name or an alias matches {point}.':
    '{bean} 是 {type} 类型，而且它的名称或别名与 {point} 一致。',
  '{bean} has the type {type}, and {qualifiers} names it.':
    '{bean} 是 {type} 类型，而且 {qualifiers} 指定了它。',
  'Several beans have the type {type}, and {bean} is the primary one.':
    '有多个 {type} 类型的 Bean，其中 {bean} 是首选。',
  'Several beans have the type {type}, and only {bean} is not a fallback.':
    '有多个 {type} 类型的 Bean，其中只有 {bean} 不是后备 Bean。',
  'Several beans have the type {type}, and {bean} has the lowest @Priority number.':
    '有多个 {type} 类型的 Bean，其中 {bean} 的 @Priority 数值最小。',
  'Several beans match, and only {bean} is a default candidate.':
    '有多个 Bean 匹配，其中只有 {bean} 是默认候选者。',
  'The container supplies the {type} itself. It is not a bean.':
    '{type} 由容器自己提供。它不是 Bean。',
  'No other bean has the type {type}, so Spring falls back on {bean}, a self-reference.':
    '没有其他 {type} 类型的 Bean，所以 Spring 退而使用自引用 {bean}。',
  '{wanted} takes every matching {type}.': '{wanted} 接收所有匹配的 {type}。',
  '{wanted} takes every matching {type}: {count} in all.':
    '{wanted} 接收所有匹配的 {type}，共 {count} 个。',
  'An earlier instance got {bean}, so Spring takes it again with no search.':
    '之前的实例得到的是 {bean}，所以 Spring 直接沿用，不再查找。',
  'It takes the value of @Value("{text}"), and no bean is searched for.':
    '它取 @Value("{text}") 的值，不查找 Bean。',
  'Beanscope cannot see all the beans here, and assumes that {bean} is meant.':
    'Beanscope 看不到这里的全部 Bean，假设指的是 {bean}。',
  'No bean of type {type} qualifies. It is optional, so nothing is injected.':
    '没有符合条件的 {type} 类型的 Bean。它是可选的，所以不注入任何东西。',
  'No bean of type {type} qualifies.': '没有符合条件的 {type} 类型的 Bean。',
  'Several beans have the type {type}, and more than one is primary.':
    '有多个 {type} 类型的 Bean，而且不止一个是首选。',
  'Several beans have the type {type}, and no qualifier, @Primary, @Priority or name singles one out.':
    '有多个 {type} 类型的 Bean，而限定符、@Primary、@Priority 和名称都无法从中确定一个。',
  'With no other constructor or method to try, Spring passes an empty collection.':
    '没有其他构造器或方法可以尝试，所以 Spring 传入空集合。',
  '@Resource looks by name first. No bean has this name, so it searched by type.':
    '@Resource 先按名称查找。没有这个名称的 Bean，所以它改为按类型查找。',
  'A provider is injected. This is what its first use found.':
    '注入的是 Provider。这是它首次使用时找到的结果。',
  '@Lazy injects a proxy. This is what its first call found.':
    '@Lazy 注入的是代理。这是它首次被调用时找到的结果。',
  'The definition autowires by type, and there the name of a property is no hint.':
    '定义按类型自动装配，这种方式不参考属性的名称。',
  'It depends on {wanted}, which must be created first.': '它依赖于 {wanted}，后者必须先创建。',
  'It is made by a method of {wanted}, which must exist first.':
    '它由 {wanted} 的方法创建，所以后者必须先存在。',
  'Its code calls the @Bean method of {wanted}, and Spring answers with the bean.':
    '它的代码调用了 {wanted} 的 @Bean 方法，Spring 返回的是该 Bean。',
  'The definition refers to {wanted} by name, and that could not be resolved.':
    '定义按名称引用 {wanted}，但未能解析。',
  'The definition refers to {wanted} by name, so there is no search by type.':
    '定义按名称引用 {wanted}，所以不会按类型查找。',
  'The definition holds an inner bean, which is made for this place alone.':
    '定义中包含一个内部 Bean，它专为此处创建。',
  'It takes the value of the expression {wanted}.': '它取表达式 {wanted} 的值。',
  '@Resource asks for {wanted} by name, so @Primary and other beans of the type play no part.':
    '@Resource 按名称请求 {wanted}，所以与 @Primary 和同类型的其他 Bean 无关。',
  'It names the persistence unit {wanted}.': '它指定了持久化单元 {wanted}。',
  'The definition autowires by name, and a bean is named {wanted} like the property.':
    '定义按名称自动装配，而有一个 Bean 与该属性同名，即 {wanted}。',
  'The library that makes this bean gives it {wanted}.': '创建这个 Bean 的库把 {wanted} 交给它。',
  'A provider is injected. It looks for its bean when asked, and was never asked.':
    '注入的是 Provider。它在被请求时才查找 Bean，而它从未被请求。',
  '@Lazy injects a proxy. It looks for its bean at the first call, and was never called.':
    '@Lazy 注入的是代理。它在首次被调用时才查找 Bean，而它从未被调用。',
  'It needs {wanted}.': '它需要 {wanted}。',
  'It has the name, but not the type {type}.': '它的名称相符，但不是 {type} 类型。',
  'Its class has the type {type}, but the bean is a JDK proxy, which has only the interfaces.':
    '它的类是 {type} 类型，但这个 Bean 是 JDK 代理，只实现了接口。',
  'Its type arguments do not fit {wanted}.': '它的泛型参数与 {wanted} 不符。',
  'It does not match {qualifiers}.': '它与 {qualifiers} 不匹配。',
  'It is the target of a scoped proxy, which is injected in its place.':
    '它是作用域代理的目标，被注入的是那个代理。',
  'It is marked as no autowire candidate.': '它被标记为不参与自动装配。',
  'It is not a default candidate, so only a qualifier can select it.':
    '它不是默认候选者，只有限定符才能选中它。',
  'It is the bean itself, or one of its own @Bean methods, and those come last.':
    '它是这个 Bean 本身，或来自它自己的 @Bean 方法，这些都排在最后。',
  'Its factory returned null.': '它的工厂返回了 null。',
  'The autowire candidate resolver refused it.': '自动装配候选解析器拒绝了它。',
  'It has @Priority({priority}).': '它有 @Priority({priority})。',
  'It is primary.': '它是首选。',
  'Its name matches.': '它的名称匹配。',
  'It matches {qualifiers}.': '它与 {qualifiers} 匹配。',
  'It is assumed to fit.': '假设它是匹配的。',
  'Its type fits.': '它的类型匹配。',
  'It is primary too.': '它也是首选。',
  'It is a fallback, for when there is no other.': '它是后备 Bean，没有其他选择时才会用到。',
  'Its type fits, but {winner} is primary.': '它的类型匹配，但 {winner} 是首选。',
  'It has the type {type} too, but it is not named {point}.':
    '它也是 {type} 类型，但名称不是 {point}。',
  'It has the type {type} too, but {qualifiers} names {winner}.':
    '它也是 {type} 类型，但 {qualifiers} 指定的是 {winner}。',
  'Its type fits, but it has no @Priority.': '它的类型匹配，但没有 @Priority。',
  'It matches, but it is not a default candidate.': '它匹配，但不是默认候选者。',
};
