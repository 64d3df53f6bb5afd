/** Order checks, what-ifs, repairs and phrases that findings share. */
export const experiments: Record<string, string> = {
  'Make this repair in the file': '把这处修补写入文件',
  'Put <beans> around these elements': '用 <beans> 包住这些元素',
  'Declare the namespaces and their schemas on <beans>': '在 <beans> 上声明命名空间及其 schema',
  'Change {from} to {to}': '把 {from} 改为 {to}',
  'Add the missing {text}': '补上缺少的 {text}',
  'Remove the attribute {name}': '删除属性 {name}',
  'Add the missing space': '补上缺少的空格',
  'Close <{name}>': '闭合 <{name}>',
  "'{bean}' works only once '{needed}' has been created, but does not ask for it, so Spring does not know that.":
    "'{bean}' 要等 '{needed}' 创建之后才能工作，却没有声明需要它，所以 Spring 并不知道这一点。",
  'In that order: {failure}': '按那种顺序：{failure}',
  'Whether Spring can close a cycle depends on which of its beans it begins with, as only that one is handed out unfinished.':
    'Spring 能否解决循环依赖，取决于先创建环上的哪个 Bean，因为只有它会在未完成时被提前暴露。',
  'This fails only by bad luck of order: {when}, it starts.':
    '失败只是因为顺序不巧：{when}，就能启动。',
  'This fails only in the order written: {when}, it starts.':
    '只有按现在书写的顺序才会失败：{when}，就能启动。',
  'This works only by luck of order: {when}, it fails with {exception}.':
    '能正常运行只是因为顺序凑巧：{when}，就会因 {exception} 而失败。',
  'This works only in the order written: {when}, it fails with {exception}.':
    '只有按现在书写的顺序才能正常运行：{when}，就会因 {exception} 而失败。',
  "This starts only by luck of order: {when}, creating '{bean}' fails with {exception}.":
    "能启动只是因为顺序凑巧：{when}，创建 '{bean}' 就会因 {exception} 而失败。",
  "This starts only in the order written: {when}, creating '{bean}' fails with {exception}.":
    "只有按现在书写的顺序才能启动：{when}，创建 '{bean}' 就会因 {exception} 而失败。",
  "Make '{bean}' depend on '{needed}'": "让 '{bean}' 依赖于 '{needed}'",
  'Which beans exist depends on order: {when}, Spring also defines {gained}.':
    '有哪些 Bean 取决于顺序：{when}，Spring 还会定义 {gained}。',
  'Which beans exist depends on order: {when}, Spring does not define {lost}.':
    '有哪些 Bean 取决于顺序：{when}，Spring 就不会定义 {lost}。',
  'Which beans exist depends on order: {when}, Spring defines {gained} instead of {lost}.':
    '有哪些 Bean 取决于顺序：{when}，Spring 会定义 {gained}，而不是 {lost}。',
  'A condition, or any code that looks at the definitions, sees only those registered before it.':
    '条件以及任何查看 Bean 定义的代码，都只能看到在它之前注册的定义。',
  "Which definition of '{bean}' wins depends on order: {when}, it is the one at {there} instead of {here}.":
    "'{bean}' 的哪个定义生效取决于顺序：{when}，生效的是 {there} 处的定义，而不是 {here} 处的。",
  "The value of '{key}' depends on order: {when}, it comes from {there} instead of {here}.":
    "'{key}' 的值取决于顺序：{when}，它来自 {there}，而不是 {here}。",
  "Whether '{bean}' is proxied depends on order: {when}, it misses advice that it has now.":
    "'{bean}' 是否被代理取决于顺序：{when}，它会失去现有的通知。",
  "Whether '{bean}' is proxied depends on order: {when}, it gets advice that it misses now.":
    "'{bean}' 是否被代理取决于顺序：{when}，它会得到现在没有的通知。",
  'A bean that is created before a post-processor or an advisor is ready is never given to it.':
    '在后置处理器或 Advisor 就绪之前创建的 Bean，之后也不会再交给它们处理。',
  "What '{bean}' gets for {point} depends on order: {when}, it gets {there} instead of {here}.":
    "'{bean}' 的 {point} 得到什么取决于顺序：{when}，它得到的是 {there}，而不是 {here}。",
  'Nothing in the program fixes this order. It follows the names of the files and the order of the class path, so renaming a class or packaging it differently can change it.':
    '程序中没有任何东西固定这个顺序。它取决于文件名和类路径的顺序，所以重命名一个类或换一种打包方式都可能改变它。',
  'This order is the same on every machine. Only an edit that moves a definition changes it.':
    '这个顺序在每台机器上都相同。只有移动定义的位置才会改变它。',
  'That order is: {beans}.': '那种顺序是：{beans}。',
  'if {place} is found first': '如果先找到 {place}',
  "if '{bean}' is found first": "如果先找到 '{bean}'",
  'if classes and files are found in reverse': '如果按相反的顺序找到类和文件',
  'if classes and files are found in another order': '如果按另一种顺序找到类和文件',
  'if {place} is declared first': '如果先声明 {place}',
  "if '{bean}' is declared first": "如果先声明 '{bean}'",
  'if the definitions are declared in reverse': '如果按相反的顺序声明这些定义',
  'if the definitions are declared in another order': '如果按另一种顺序声明这些定义',
  nothing: '（无）',
  '{shown} and {more} more': '{shown} 以及另外 {more} 个',
  '{shown}': '{shown}',
  'As with setAllowCircularReferences(false), which is Spring Boot’s default: no bean is handed out before it is finished.':
    '相当于 setAllowCircularReferences(false)，这也是 Spring Boot 的默认设置：任何 Bean 在完成之前都不会被暴露。',
  'As with spring.main.allow-circular-references=true: an unfinished singleton may be handed out.':
    '相当于 spring.main.allow-circular-references=true：尚未完成的单例可以被提前暴露。',
  'As with setAllowBeanDefinitionOverriding(false), which is Spring Boot’s default: a second definition of a name is refused.':
    '相当于 setAllowBeanDefinitionOverriding(false)，这也是 Spring Boot 的默认设置：同名的第二个定义会被拒绝。',
  'As with spring.main.allow-bean-definition-overriding=true: a later definition replaces an earlier one of its name.':
    '相当于 spring.main.allow-bean-definition-overriding=true：后面的定义会替换前面的同名定义。',
  'An experiment, not Spring. Nothing keeps what a tier 3 factory returns, so it runs on every request, and its last result becomes the bean.':
    '这是实验，并非 Spring 的真实行为。三级缓存中工厂的返回值无处保存，所以每次请求都会再执行一遍工厂，最后一次的结果成为 Bean。',
  'An experiment, not Spring. The raw object goes straight into tier 2, and proxies are still made after initialization. Two tiers would do if every proxy were made right after its constructor; tier 3 lets Spring do that only where a cycle demands it.':
    '这是实验，并非 Spring 的真实行为。原始对象直接放入二级缓存，而代理仍在初始化之后才创建。如果每个代理都紧接着构造器创建，两级缓存就够了；有了三级缓存，Spring 只需在循环依赖确有需要时才这样做。',
  'Nothing differs as far as Beanscope can run this program.':
    '在 Beanscope 能运行到的范围内，没有任何不同。',
  'The two runs go different ways from this step on.': '两次运行从这一步起出现分歧。',
  'Nothing differs: overriding is off in this program already.':
    '没有不同：这个程序本来就禁止覆盖。',
  'Nothing differs: overriding is allowed in this program already.':
    '没有不同：这个程序本来就允许覆盖。',
  'Nothing differs, as no definition replaces another here. Two beans of one name would show it.':
    '没有不同，因为这里没有定义被另一个定义替换。有两个同名的 Bean 才能看出区别。',
  'Nothing differs: circular references are off in this program already, so tiers 2 and 3 are never used.':
    '没有不同：这个程序本来就禁止循环引用，所以从不会用到二级和三级缓存。',
  'Nothing differs: circular references are allowed in this program already.':
    '没有不同：这个程序本来就允许循环引用。',
  'Nothing differs: no tier can close this cycle. Singletons that need each other through fields or setters would show it.':
    '没有不同：哪一级缓存都解决不了这个循环依赖。通过字段或 setter 互相依赖的单例才能看出区别。',
  'Nothing differs, as no bean is needed twice before it is finished. A proxied bean that is in two cycles would show it.':
    '没有不同，因为没有 Bean 在完成之前被请求两次。一个被代理的 Bean 同时处在两个循环依赖中才能看出区别。',
  'Nothing differs, as no bean is needed before it is finished. A cycle that begins with a proxied bean would show it.':
    '没有不同，因为没有 Bean 在完成之前被请求。从被代理的 Bean 开始的循环依赖才能看出区别。',
  'Nothing differs, as no bean is needed before it is finished. Two beans that need each other through fields or setters would show it.':
    '没有不同，因为没有 Bean 在完成之前被请求。两个 Bean 通过字段或 setter 互相依赖才能看出区别。',
  'the caller': '调用方',
  "'{bean}'": "'{bean}'",
  "With circular references allowed, {asker} gets '{bean}' before it is finished, which closes the cycle.":
    "允许循环引用时，{asker} 在 '{bean}' 完成之前就拿到了它，循环依赖因此得以解决。",
  "With circular references off, '{bean}' is in no tier when {asker} asks for it, so the cycle cannot be closed.":
    "禁止循环引用时，{asker} 请求 '{bean}' 的那一刻，它不在任何一级缓存中，所以循环依赖无法解决。",
  'With overriding allowed, a name that is given twice is no longer refused.':
    '允许覆盖时，重复使用的名称不再被拒绝。',
  'With overriding off, a name that is given twice is refused.':
    '禁止覆盖时，重复使用的名称会被拒绝。',
  "With overriding allowed, the second definition of '{bean}' is no longer refused.":
    "允许覆盖时，'{bean}' 的第二个定义不再被拒绝。",
  "With overriding off, the second definition of '{bean}' is refused instead of replacing the first.":
    "禁止覆盖时，'{bean}' 的第二个定义会被拒绝，而不是替换第一个。",
  "Without tier 2 the factory of '{bean}' runs twice, so {first} gets two different proxies of one singleton.":
    "没有二级缓存，'{bean}' 的工厂会执行两次，于是 {first} 拿到同一个单例的两个不同代理。",
  "Without tier 2 the factory of '{bean}' runs twice, so {first} and {second} get two different proxies of one singleton.":
    "没有二级缓存，'{bean}' 的工厂会执行两次，于是 {first} 和 {second} 拿到同一个单例的两个不同代理。",
  "Without tier 2 the factory of '{bean}' runs again, but gives the same object, so no harm is done. If '{bean}' had a proxy, there would now be two.":
    "没有二级缓存，'{bean}' 的工厂会再次执行，但返回的是同一个对象，所以没有影响。如果 '{bean}' 有代理，现在就会出现两个。",
  "Without tier 3 {asker} gets the same raw '{bean}' from tier 2, so this ends the same way. It would not if an aspect or a transaction gave '{bean}' a proxy.":
    "没有三级缓存，{asker} 从二级缓存拿到的是同一个原始的 '{bean}'，所以结果相同。如果切面或事务给 '{bean}' 加了代理，结果就不同了。",
  "Without tier 3 {asker} gets the raw '{bean}' instead of its proxy, which is made too late, and start-up fails.":
    "没有三级缓存，{asker} 拿到的是原始的 '{bean}'，而不是它的代理；代理创建得太晚，启动失败。",
  "Without tier 3 {asker} gets the raw '{bean}' instead of its proxy, so its calls miss the advice.":
    "没有三级缓存，{asker} 拿到的是原始的 '{bean}'，而不是它的代理，所以它的调用不会经过通知。",
  "The @Lazy {point} of '{bean}' will fail when it is first used. {cause}":
    "'{bean}' 中带 @Lazy 的 {point} 会在首次使用时失败。{cause}",
  "Start-up does not create '{bean}', and it will fail when it is first used. {cause}":
    "启动时不会创建 '{bean}'，它会在首次使用时失败。{cause}",
  '{first}; {next}': '{first}；{next}',
  'Did you mean {name}?': '是不是想写 {name}？',
  'Did you mean one of {names}?': '是不是想写其中之一：{names}？',
};
