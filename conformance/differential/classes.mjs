// The Java classes of a plan. With annotations they also carry its wiring.

export const IMPORTS = [
  'jakarta.annotation',
  'java.util',
  ...[
    'beans.factory',
    'beans.factory.annotation',
    'beans.factory.config',
    'context.annotation',
    'context.support',
    'core',
    'transaction',
    'transaction.annotation',
    'transaction.support',
  ].map((name) => `org.springframework.${name}`),
]
  .map((name) => `import ${name}.*;`)
  .concat(
    'import org.springframework.context.annotation.Scope;',
    'import org.aspectj.lang.ProceedingJoinPoint;',
    'import org.aspectj.lang.annotation.Around;',
    'import org.aspectj.lang.annotation.Aspect;',
  )
  .join('\n');

export const say = (text) => `System.out.println(${text});`;
export const byConstructor = (bean) => bean.needs.filter(({ kind }) => kind === 'constructor');
export const parametersOf = (bean) =>
  byConstructor(bean)
    .map(({ other }) => `I${other} b${other}`)
    .join(', ');
export const argumentsOf = (bean) =>
  byConstructor(bean)
    .map(({ other }) => `b${other}`)
    .join(', ');

const MEMBERS = {
  constructor: () => '',
  field: (n) => `@Autowired I${n} to${n};`,
  resource: (n) => `@Resource I${n} b${n};`,
  lazy: (n) => `@Autowired @Lazy I${n} to${n};`,
  provider: (n) =>
    `@Autowired void ask${n}(ObjectProvider<I${n}> provider) { provider.getIfAvailable(); }`,
  optional: (n) => `@Autowired Optional<I${n}> to${n};`,
  list: (n, mark) =>
    `${mark && '@Autowired(required = false) '}public void setAll${n}(List<${mark ? 'Tagged' : 'Object'}> all) { ${say(`"got " + all.size()`)} }`,
  setter: (n, mark) => `${mark}public void setB${n}(I${n} value) { ${say(`"set b${n}"`)} }`,
  byType: (n) => `public void setTyped${n}(I${n} value) { ${say(`"typed b${n}"`)} }`,
  inner: (n) => `public void setPart${n}(Part value) {}`,
};

/** What decides a bean's life, on its class or its `@Bean` method. */
export function definitionAnnotations(bean, plan) {
  const mode = plan.classProxies ? 'TARGET_CLASS' : 'INTERFACES';
  return [
    bean.scope !== 'singleton' &&
      `@Scope(value = "${bean.scope}"${bean.scopedProxy ? `, proxyMode = ScopedProxyMode.${mode}` : ''})`,
    bean.lazy && '@Lazy',
    bean.dependsOn !== null && `@DependsOn("b${bean.dependsOn}")`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function beanClasses(bean, plan) {
  const { index: n, name } = bean;
  const annotated = plan.style === 'annotations';
  const mark = (annotation) => (annotated ? `${annotation} ` : '');
  const isFactory = bean.made === 'factoryBean';
  const head =
    annotated && (bean.made === 'class' || isFactory)
      ? `${definitionAnnotations(bean, plan)} `
      : '';
  const members = [
    `B${n}(${parametersOf(bean)}) { ${say(`"new ${name}"`)} }`,
    `static B${n} of(${parametersOf(bean)}) { return new B${n}(${argumentsOf(bean)}); }`,
    ...bean.needs.map(({ other, kind }) => MEMBERS[kind](other, mark('@Autowired'))),
    !annotated && 'public void setLabel(String label) {}',
    bean.init && `${mark('@PostConstruct')}public void open() { ${say(`"open ${name}"`)} }`,
    bean.destroy && `${mark('@PreDestroy')}public void stop() { ${say(`"stop ${name}"`)} }`,
  ];
  const transactional = bean.advised && plan.advice === 'transaction' ? '@Transactional ' : '';
  const work = `${transactional}public void work${n}() { ${say(`"work ${name}"`)} }`;
  const lazyUse = bean.needs
    .filter(({ kind }) => kind === 'lazy')
    .map(({ other }) => `to${other}.toString();`);
  const contract = `interface I${n}${bean.tagged ? ' extends Tagged' : ''} { void work${n}(); }`;
  if (isFactory) {
    members.push(
      `public I${n} getObject() { ${say(`"make ${name}"`)} return new Product${n}(); }`,
      `public Class<?> getObjectType() { return I${n}.class; }`,
    );
  } else {
    members.push(work.replace(/}$/, `${lazyUse.join(' ')} }`));
  }
  const body = members
    .filter(Boolean)
    .map((member) => `  ${member}\n`)
    .join('');
  return [
    contract,
    `${head}class B${n} implements ${isFactory ? `FactoryBean<I${n}>` : `I${n}`} {\n${body}}`,
    isFactory ? `class Product${n} implements I${n} { ${work} }` : '',
  ];
}

export function processorClass({ index, kind, order, rank, subject, needs }, plan) {
  const isSubject = `name.equals("b${subject}") && bean instanceof I${subject} target`;
  const wrapped = `(I${subject}) () -> { ${say(`"wrapper ${index}"`)} target.work${subject}(); }`;
  const after = (body) =>
    `public Object postProcessAfterInitialization(Object bean, String name) { ${body} return bean; }`;
  const [type, ...members] = {
    watch: [
      'BeanPostProcessor',
      after(`if (name.startsWith("b")) ${say(`"P${index} saw " + name`)}`),
    ],
    wrap: ['BeanPostProcessor', after(`if (${isSubject}) return ${wrapped};`)],
    wrapEarly: [
      'SmartInstantiationAwareBeanPostProcessor',
      'boolean early;',
      `public Object getEarlyBeanReference(Object bean, String name) { if (${isSubject}) { early = true; return ${wrapped}; } return bean; }`,
      after(`if (!early && ${isSubject}) return ${wrapped};`),
    ],
    makeLazy: [
      'BeanFactoryPostProcessor',
      `public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) { factory.getBeanDefinition("b${subject}").setLazyInit(true); }`,
    ],
  }[kind];
  if (order) members.push(`public int getOrder() { return ${rank}; }`);
  if (needs !== null)
    members.push(MEMBERS.setter(needs, plan.style === 'annotations' ? '@Autowired ' : ''));
  return `class P${index} implements ${[type, order].filter(Boolean).join(', ')} {\n${members.map((member) => `  ${member}\n`).join('')}}`;
}

export function pointcutOf(plan) {
  const advised = plan.beans
    .filter((bean) => bean.advised)
    .map(({ index }) => `execution(* work${index}(..))`);
  return advised.length > 0 ? advised.join(' || ') : 'execution(* nothing(..))';
}

export function adviceClass(plan) {
  if (plan.advice === 'transaction') {
    return `class Manager implements PlatformTransactionManager {
  public TransactionStatus getTransaction(TransactionDefinition definition) { ${say('"begin"')} return new SimpleTransactionStatus(); }
  public void commit(TransactionStatus status) { ${say('"commit"')} }
  public void rollback(TransactionStatus status) { ${say('"rollback"')} }
}`;
  }
  const [aspect, around] =
    plan.style === 'annotations' ? ['@Aspect ', `@Around("${pointcutOf(plan)}") `] : ['', ''];
  return `${aspect}class Audit {
  ${around}public Object around(ProceedingJoinPoint call) throws Throwable { ${say('"around " + call.getSignature().getName()')} return call.proceed(); }
}`;
}
