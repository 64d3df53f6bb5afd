import type { inspector } from '../en/interface';

export const examples: typeof inspector.examples = {
  'setter-cycle': { title: '能解决的循环依赖', summary: '两个 Bean 互相需要，三层缓存解决了它' },
  'constructor-cycle': { title: '失败的循环依赖', summary: '同一个循环，改用构造器注入' },
  inheritance: { title: '父定义与子定义', summary: '继承的值与合并的集合' },
  placeholders: { title: '属性占位符', summary: '后置处理器改写 Bean 定义' },
  lifecycle: { title: '作用域与生命周期', summary: '懒加载、原型、depends-on、工厂、初始化与销毁' },
  profiles: { title: 'Profile 与导入', summary: '两个文件、一个别名，以及时有时无的 Bean' },
  'field-cycle': { title: '带注解的类', summary: '@Autowired 字段的循环依赖，以及 @PostConstruct' },
  configuration: {
    title: '@Configuration 与 @Bean',
    summary: '为什么 @Bean 方法调用两次只得到一个对象',
  },
  'post-processors': { title: '自定义后置处理器', summary: '一个修改定义，一个包装 Bean' },
  ambiguous: {
    title: '同一类型的两个 Bean',
    summary: '因 NoUniqueBeanDefinitionException 启动失败',
  },
  conditions: { title: '导入、条件与两个上下文', summary: '同一份配置，用两个 Profile 分别启动' },
  mixed: { title: 'XML、Java 与属性文件', summary: '会扫描组件的 XML 配置' },
  boot: { title: 'Spring Boot 应用', summary: '由属性选出一个 Bean，再由 Runner 使用它' },
  'proxy-cycle': { title: '带代理的循环依赖', summary: '早期引用是代理，而不是 Bean 本身' },
  'three-tiers': { title: '为什么要三层缓存', summary: '在“如果……”中去掉一层，看看哪里出错' },
  'self-call': { title: '自调用绕过 @Transactional', summary: '通过 this 的调用不会经过代理' },
  'factory-bean': { title: 'FactoryBean 与它的产品', summary: 'name 得到什么，&name 又得到什么' },
  'request-scope': { title: '请求作用域与控制台', summary: '一个作用域代理，每个请求一个新购物车' },
  events: { title: '事件与监听器', summary: '谁收到事件，谁被跳过' },
  'decorated-cycle': { title: '带装饰器的类', summary: '跨文件的循环依赖，按接口注入' },
  'decorated-aspect': { title: '用装饰器写切面', summary: '环绕 Bean 方法调用的通知' },
  'decorated-xml': { title: '在 XML 中引用 TypeScript', summary: '用 XML 配置装配普通的类' },
  hierarchy: { title: '父上下文与子上下文', summary: '子上下文借用 Bean，并覆盖一个属性' },
};
