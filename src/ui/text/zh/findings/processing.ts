/** Traps of post-processors and proxies. */
export const processing: Record<string, string> = {
  'and {count} more': '以及另外 {count} 个',
  '{file}, line {line}: {finding}': '{file} 第 {line} 行：{finding}',
  '{first} There are {count} more like it.': '{first}还有 {count} 处类似的问题。',
  '{first}, and mend the others likewise': '{first}，并同样修复其余各处',
  'the advice {advice} does not apply': '通知 {advice} 不会生效',
  '{processor} does not process it': '{processor} 不会处理它',
  '@{annotation} {member} is not injected': '@{annotation} {member} 不会被注入',
  '@{annotation} {member}() is never called': '@{annotation} {member}() 不会被调用',
  '@{annotation} on {member}() has no effect': '{member}() 上的 @{annotation} 不起作用',
  'its @{annotation} has no effect': '它的 @{annotation} 不起作用',
  'Run {method}() on {event} instead of @{annotation}':
    '在 {event} 发生时运行 {method}()，而不用 @{annotation}',
  'Make the @Bean method of {processor} static': '把 {processor} 的 @Bean 方法改为 static',
  "Switch autowiring off for '{bean}'": "关闭 '{bean}' 的自动装配",
  "Inject {point} into '{bean}' with @Lazy": "用 @Lazy 把 {point} 注入 '{bean}'",
  'Post-processors are made before all other beans, and so is whatever they need. Such a bean misses each post-processor that is not at work yet.':
    '后置处理器先于其他所有 Bean 创建，它们所需要的 Bean 也是如此。这样的 Bean 会错过所有尚未生效的后置处理器。',
  "To call a @Bean method that is not static, Spring must first make the object that has it. A static method for '{processor}' needs no such object.":
    "要调用非静态的 @Bean 方法，Spring 必须先创建该方法所属的对象。'{processor}' 的方法若是静态的，就不需要这个对象。",
  "Nothing asks for this in so many words: autowiring, which default-autowire turns on for post-processors too, fills the property {property} of '{processor}'.":
    "这个依赖并没有明确写出：default-autowire 对后置处理器同样开启了自动装配，是它填充了 '{processor}' 的属性 {property}。",
  "Let '{processor}' fetch what it needs when it first uses it: through @Lazy, an ObjectProvider or the BeanFactory.":
    "请让 '{processor}' 在首次使用时再获取它需要的 Bean：通过 @Lazy、ObjectProvider 或 BeanFactory。",
  "'{bean}' is made too early, because its @Bean method for the post-processor '{processor}' is not static: {losses}.":
    "'{bean}' 创建得太早，因为它定义后置处理器 '{processor}' 的 @Bean 方法不是静态的：{losses}。",
  "'{bean}' is a post-processor, and is made before the ones that act on its annotations: {losses}.":
    "'{bean}' 是后置处理器，比处理它的注解的那些后置处理器创建得更早：{losses}。",
  "'{bean}' is made too early, because the post-processor '{processor}' needs it: {losses}.":
    "'{bean}' 创建得太早，因为后置处理器 '{processor}' 需要它：{losses}。",
  "'{bean}' is a post-processor, and is made before placeholders are resolved: it gets {text} as plain text.":
    "'{bean}' 是后置处理器，在占位符解析之前就已创建：它得到的 {text} 只是普通文本。",
  "'{bean}' gets {text} as plain text, because the post-processor '{processor}' needs it before placeholders are resolved.":
    "'{bean}' 得到的 {text} 只是普通文本，因为后置处理器 '{processor}' 在占位符解析之前就需要它。",
  'Null does not mean "no change": it ends the round, so no later post-processor sees the bean. Return the bean itself.':
    '返回 null 并不表示“不做改动”：它会结束这一轮处理，后面的后置处理器都看不到这个 Bean。请返回 Bean 本身。',
  'The same happens to {beans}.': '{beans} 也是同样的情况。',
  'Return {parameter} instead of null': '返回 {parameter} 而不是 null',
  "{method} returns null for '{bean}', so later post-processors skip that bean: {losses}.":
    "{method} 为 '{bean}' 返回了 null，所以后面的后置处理器会跳过这个 Bean：{losses}。",
  '@{annotation} on {members} has no effect: @{enable} or <{element}/> is in another context, and works only on the beans of its own.':
    '{members} 上的 @{annotation} 不起作用：@{enable} 或 <{element}/> 在另一个上下文中，只对那个上下文自己的 Bean 有效。',
  '@{annotation} on {members} has no effect unless a file that is not here has @{enable} or <{element}/>.':
    '{members} 上的 @{annotation} 不起作用，除非某个未提供的文件中有 @{enable} 或 <{element}/>。',
  '@{annotation} on {members} has no effect, because its context has neither @{enable} nor <{element}/>.':
    '{members} 上的 @{annotation} 不起作用，因为它的上下文中既没有 @{enable}，也没有 <{element}/>。',
  'An annotation does nothing by itself. A post-processor has to act on it, and Spring registers that one only when asked to.':
    '注解本身什么也不做。必须有后置处理器来处理它，而 Spring 只在被要求时才注册那个后置处理器。',
  'Add @{annotation}': '添加 @{annotation}',
  "The child context scans {types} again, and its own copy hides the parent's: the child's {type} goes without {lost}.":
    '子上下文重复扫描了 {types}，它自己的那一份遮蔽了父上下文的：子上下文的 {type} 没有 {lost}。',
  "The child context scans {types} again, so each exists twice and the child's copy hides the parent's.":
    '子上下文重复扫描了 {types}，所以每个都有两份，而且子上下文的那一份遮蔽了父上下文的。',
  "A context looks among its own beans first, and its parent's post-processors do not touch them. Let each context scan classes of its own.":
    '上下文优先在自己的 Bean 中查找，而父上下文的后置处理器不会处理这些 Bean。请让每个上下文只扫描属于自己的类。',
  'An include filter only adds to the default filters, which take every @Component, unless those are switched off.':
    '除非关闭默认过滤器，包含过滤器只是对它们的补充，而默认过滤器会接受所有 @Component。',
  'Scan only for what the include filter names': '只扫描包含过滤器指定的类',
  'Scan only {basePackage} in the child context': '在子上下文中只扫描 {basePackage}',
  "The child context has no placeholder configurer, and its parent's does not serve it: its beans do not get the values of {placeholders}.":
    '子上下文没有占位符配置器，而父上下文的配置器对它不起作用：它的 Bean 得不到 {placeholders} 的值。',
  'Load {locations} in the child context too': '在子上下文中也加载 {locations}',
  "A configurer is a post-processor, and works only in the context that defines it. A placeholder in '{bean}', for one, stays as plain text or falls back on its default.":
    "配置器是后置处理器，只在定义它的上下文中起作用。例如 '{bean}' 中的占位符，会保持为普通文本或退回到默认值。",
  'Advice lives in a proxy around the bean, so only calls from outside pass through it. Move the method to another bean, or call it on an injected reference to this one.':
    '通知位于包装 Bean 的代理中，只有来自外部的调用才会经过它。请把方法移到另一个 Bean，或者注入这个 Bean 自身的引用，再通过该引用调用。',
  'Make {method}() @Transactional too': '给 {method}() 也加上 @Transactional',
  "Call {method}() through the bean's own proxy": '通过 Bean 自己的代理调用 {method}()',
  '{type} calls its own {method}, which skips the proxy: {advice} does not run for that call.':
    '{type} 调用了自己的 {method}，绕过了代理：这次调用不会执行 {advice}。',
  "{caller} calls {callee}() on itself, which skips the proxy: despite @{annotation}, it runs on the caller's thread.":
    '{caller} 调用了自身的 {callee}()，绕过了代理：尽管有 @{annotation}，它仍在调用方的线程上运行。',
  '{caller} calls {callee}() on itself, which skips the proxy: its @{annotation} does nothing for that call.':
    '{caller} 调用了自身的 {callee}()，绕过了代理：它的 @{annotation} 对这次调用不起作用。',
  '{caller} calls {callee}() on itself, which skips the proxy: its propagation {propagation} is ignored for that call.':
    '{caller} 调用了自身的 {callee}()，绕过了代理：它的传播行为 {propagation} 在这次调用中被忽略。',
  '{caller} calls {callee}() on itself, which skips the proxy: its @{annotation} begins no transaction for that call.':
    '{caller} 调用了自身的 {callee}()，绕过了代理：它的 @{annotation} 不会为这次调用开启事务。',
  '{caller} calls {callee}() on itself, which skips the proxy: the transaction advice begins no transaction for that call.':
    '{caller} 调用了自身的 {callee}()，绕过了代理：事务通知不会为这次调用开启事务。',
  '@{annotation} on {method} has no effect, because a proxy cannot intercept a private method.':
    '{method} 上的 @{annotation} 不起作用，因为代理无法拦截 private 方法。',
  '@{annotation} on {method} has no effect, because a proxy cannot intercept a static method.':
    '{method} 上的 @{annotation} 不起作用，因为代理无法拦截 static 方法。',
  "@{annotation} on {method} has no effect, because a class proxy cannot override a final method. Called on the proxy, it also finds the bean's fields null.":
    '{method} 上的 @{annotation} 不起作用，因为类代理无法重写 final 方法。在代理上调用它时，它读到的 Bean 字段也都是 null。',
  '@{annotation} on {method} has no effect when Spring calls it for @PostConstruct, because that call is made on the bean itself and not on its proxy.':
    'Spring 因 @PostConstruct 调用 {method} 时，它上面的 @{annotation} 不起作用，因为这次调用针对的是 Bean 本身，而不是它的代理。',
  'Its callers already give it what the annotation asks for, so nothing goes wrong as the code stands.':
    '它的调用方已经提供了该注解所要求的东西，所以就目前的代码而言不会出错。',
  "Make {method}() not {modifier}, and call it through the bean's own proxy":
    '去掉 {method}() 的 {modifier}，并通过 Bean 自己的代理调用它',
  'Make {method}() not {modifier}': '去掉 {method}() 的 {modifier}',
  '{method} is final, so a call on the class proxy of {type} runs on the proxy itself, where the field {field} was never set.':
    '{method} 是 final 的，所以在 {type} 的类代理上调用时，它直接在代理对象上运行，而那里的字段 {field} 从未被赋值。',
  'A class proxy is a subclass whose methods pass each call on to the real bean. It cannot override a final method, and no constructor or injection has filled its own fields.':
    '类代理是一个子类，它的方法把每次调用转交给真正的 Bean。它无法重写 final 方法，而它自己的字段没有经过构造器或注入的赋值。',
  "{caller} calls {callee}() and gets a second instance, not the bean '{target}', because Spring cannot intercept a static @Bean method.":
    "{caller} 调用 {callee}() 得到的是第二个实例，而不是 Bean '{target}'，因为 Spring 无法拦截静态的 @Bean 方法。",
  "{caller} calls {callee}() and gets a second instance, not the bean '{target}', because {type} has proxyBeanMethods = false.":
    "{caller} 调用 {callee}() 得到的是第二个实例，而不是 Bean '{target}'，因为 {type} 设置了 proxyBeanMethods = false。",
  "{caller} calls {callee}() and gets a second instance, not the bean '{target}', because {type} is not a @Configuration class.":
    "{caller} 调用 {callee}() 得到的是第二个实例，而不是 Bean '{target}'，因为 {type} 不是 @Configuration 类。",
  "{caller} calls {callee}() and gets a second instance, not the bean '{target}', because Spring did not make its subclass of {type} before it made this object.":
    "{caller} 调用 {callee}() 得到的是第二个实例，而不是 Bean '{target}'，因为 Spring 创建这个对象时还没有生成 {type} 的子类。",
  'Only in the subclass that Spring makes of a full @Configuration class does a call to a @Bean method give the bean. Anywhere else it is a plain call, whose result gets no injection, callbacks or proxy. Taking the bean as a parameter works everywhere.':
    '只有在 Spring 为 Full 模式的 @Configuration 类生成的子类中，调用 @Bean 方法才会得到 Bean。在其他地方，这只是普通调用，其结果不会有注入、回调或代理。把 Bean 作为参数传入则在哪里都有效。',
  'Make {type} a full @Configuration class': '把 {type} 改为 Full 模式的 @Configuration 类',
  "'{bean}' is in a cycle with {holders} and gets its @Async proxy too late for it, so Spring throws that first attempt away and makes the beans a second time.":
    "'{bean}' 与 {holders} 存在循环依赖，而它的 @Async 代理创建得太晚，所以 Spring 丢弃了第一次的结果，把这些 Bean 又创建了一遍。",
  "'{bean}' is in a cycle with {holders} and is wrapped by {processor} too late for it, so Spring throws that first attempt away and makes the beans a second time.":
    "'{bean}' 与 {holders} 存在循环依赖，而 {processor} 对它的包装来得太晚，所以 Spring 丢弃了第一次的结果，把这些 Bean 又创建了一遍。",
  'The other bean was handed the raw object, which is not the final one. It only starts because the beans are then made in another order; their constructors and callbacks run twice.':
    '另一个 Bean 拿到的是原始对象，而不是最终的对象。之所以还能启动，只是因为这些 Bean 随后按另一种顺序重新创建；它们的构造器和回调会执行两次。',
  '{event} is published before @EventListener methods are subscribed, so it never reaches {listeners}.':
    '{event} 发布时，@EventListener 方法还没有订阅，所以 {listeners} 收不到它。',
  'Spring subscribes @EventListener methods only when all singletons have been made. Publish on ContextRefreshedEvent or later, or let the listener implement ApplicationListener, which is known earlier.':
    'Spring 要等所有单例创建完毕才订阅 @EventListener 方法。请在 ContextRefreshedEvent 发生时或之后发布，或者让监听器实现 ApplicationListener，这样它会更早被识别。',
  'Beans are destroyed in the reverse order of their making, so a configuration class goes after its own @Beans. Only a bean that was injected is sure to outlive its user. ContextClosedEvent comes while all of them still work.':
    'Bean 按创建的相反顺序销毁，所以配置类在它自己的 @Bean 之后销毁。只有被注入的 Bean 才一定比它的使用者存活得更久。ContextClosedEvent 发布时，所有 Bean 都还可用。',
  "While '{bean}' is destroyed, its {method}() asks for '{target}', which has been destroyed already.":
    "销毁 '{bean}' 时，它的 {method}() 请求了 '{target}'，而后者已经被销毁。",
  "While '{bean}' is destroyed, its {method}() asks for '{target}', which was never made and may not be made any more: that throws, and Spring only logs it.":
    "销毁 '{bean}' 时，它的 {method}() 请求了 '{target}'，而后者从未创建，此时也不允许再创建：这会抛出异常，Spring 只把它记入日志。",
};
