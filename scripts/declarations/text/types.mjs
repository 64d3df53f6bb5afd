// What the editor shows on hover for the main types: a summary, or a summary and its methods.

export const TYPES = {
  BeanFactory: [
    'Holds bean definitions, and gives out the beans made from them.',
    {
      getBean:
        'Gives the bean of that name or type, and creates it if need be. With no argument, it looks up `T`.',
      getBeanProvider:
        'Gives a handle that looks the bean up later, and can cope with none or several.',
      containsBean: 'Whether this factory or a parent has a bean of that name.',
      isSingleton: 'Whether each lookup gives the same object.',
      isPrototype: 'Whether each lookup gives a new object.',
      getType: 'The class of the bean, or of a FactoryBean’s product.',
      getAliases: 'The bean’s other names.',
    },
  ],
  ListableBeanFactory: [
    'A bean factory that can list its beans. The lists leave out a parent’s.',
    {
      getBeansOfType: 'All beans of the type, by name. It creates those that do not exist yet.',
      getBeanNamesForType: 'The names of the beans of the type.',
      getBeanDefinitionNames: 'The names of all definitions, in the order they were registered.',
      getBeansWithAnnotation: 'All beans that carry the annotation, by name.',
    },
  ],
  AutowireCapableBeanFactory: [
    'Injects into and initializes objects that have no definition.',
    {
      createBean: 'Creates, injects and initializes a new object of the class.',
      autowireBean: 'Injects into an object that you made.',
    },
  ],
  ConfigurableBeanFactory: [
    'The settings of a bean factory.',
    {
      addBeanPostProcessor: 'Adds a post-processor after those already there, whatever its order.',
      registerScope: 'Makes a scope of your own available under that name.',
    },
  ],
  SingletonBeanRegistry: [
    'The cache of singletons.',
    {
      registerSingleton: 'Adds a finished object as a bean. It gets no injection and no callbacks.',
    },
  ],
  ConfigurableListableBeanFactory: [
    'The whole bean factory, as a factory post-processor gets it.',
    {
      getBeanDefinition: 'The registered definition itself: changes to it count.',
      preInstantiateSingletons: 'Creates every singleton that is not lazy.',
    },
  ],
  DefaultListableBeanFactory: [
    'The bean factory inside every context. On its own, it finds no post-processors and creates beans only on demand.',
    {
      setAllowBeanDefinitionOverriding:
        'Says whether a second definition of a name may replace the first.',
      setAllowCircularReferences: 'Says whether cycles may be resolved with early references.',
    },
  ],
  ApplicationContext: [
    'A bean factory with an environment, events, messages and resources.',
    { getParent: 'The context that is asked for beans that this one lacks.' },
  ],
  ConfigurableApplicationContext: [
    'A context that can be set up, started and closed.',
    {
      refresh: 'Starts the context: runs the post-processors, and creates the singletons.',
      close: 'Stops the context and destroys its singletons, dependents first.',
      getBeanFactory: 'The bean factory inside.',
      getEnvironment: 'Its profiles and properties.',
      setParent: 'Sets the context to borrow beans from.',
      addBeanFactoryPostProcessor: 'Adds a post-processor that runs before those that are beans.',
      addApplicationListener: 'Adds a listener that is not a bean.',
    },
  ],
  GenericApplicationContext: [
    'A context that you fill with definitions and then refresh, once.',
    { registerBean: 'Defines a bean of the class, optionally with a function that makes it.' },
  ],
  AnnotationConfigApplicationContext: [
    'A context of decorated classes. Given classes or packages, it refreshes at once; given none, it waits for `refresh()`.',
    {
      register: 'Adds components or configuration classes.',
      scan: 'Adds the components in those packages.',
    },
  ],
  ClassPathXmlApplicationContext:
    'A context of XML files from the workspace. Given their names, it refreshes at once.',
  GenericXmlApplicationContext:
    'A context into which XML files can be loaded before it is refreshed.',
  XmlBeanDefinitionReader: 'Reads XML files into a registry of definitions.',
  BeanDefinition: [
    'The recipe for a bean: its class, scope, arguments and properties.',
    {
      setScope: 'Sets the scope, such as `prototype`.',
      setLazyInit: 'Says whether the bean waits until it is asked for.',
      setPrimary: 'Says whether the bean wins among several of its type.',
      getPropertyValues: 'The properties to set, which you can change.',
      getConstructorArgumentValues: 'The constructor’s arguments, which you can change.',
    },
  ],
  RootBeanDefinition:
    'A definition with no parent. Every definition is merged into one of these before its bean is made.',
  GenericBeanDefinition: 'A definition that may inherit from a parent.',
  BeanDefinitionBuilder: 'Puts a definition together in a chain of calls.',
  BeanDefinitionRegistry: [
    'Where definitions are kept by name.',
    {
      registerBeanDefinition:
        'Adds a definition, or replaces the one of that name if that is allowed.',
      removeBeanDefinition: 'Removes a definition, and destroys its singleton.',
    },
  ],
  MutablePropertyValues: ['The properties of a definition.', { add: 'Sets a property’s value.' }],
  RuntimeBeanReference: 'Stands for another bean among a definition’s values.',
  BeanFactoryPostProcessor: [
    'Changes definitions before any ordinary bean is made.',
    { postProcessBeanFactory: 'Called once, when all definitions are loaded.' },
  ],
  BeanDefinitionRegistryPostProcessor: [
    'Adds or removes definitions, before the other factory post-processors run.',
    { postProcessBeanDefinitionRegistry: 'Called once, while definitions can still be added.' },
  ],
  BeanPostProcessor: [
    'Sees each bean as it is initialized, and may put another object in its place.',
    {
      postProcessBeforeInitialization:
        'Called after injection and before the init methods. Return the bean to go on with.',
      postProcessAfterInitialization:
        'Called after the init methods. Return the bean, or a wrapper around it.',
    },
  ],
  InstantiationAwareBeanPostProcessor: [
    'A post-processor that also takes part in constructing and filling in each bean.',
    {
      postProcessBeforeInstantiation:
        'Return an object to use in place of constructing the bean, or null.',
      postProcessAfterInstantiation: 'Return false to skip all injection into this bean.',
      postProcessProperties: 'Called before the properties are set. `@Autowired` is injected here.',
    },
  ],
  SmartInstantiationAwareBeanPostProcessor: [
    'A post-processor that can choose constructors and early references.',
    {
      getEarlyBeanReference: 'Gives what other beans in a cycle get while this one is unfinished.',
    },
  ],
  DestructionAwareBeanPostProcessor:
    'A post-processor that also sees each bean before it is destroyed.',
  MergedBeanDefinitionPostProcessor:
    'A post-processor that sees each merged definition just after its first bean is constructed.',
  FactoryBean: [
    'A bean that makes another. Its name gives the product, and `&name` the factory.',
    {
      getObject: 'Makes the product.',
      getObjectType: 'The product’s class, so that it can be found by type before it exists.',
      isSingleton: 'Whether the product is made once and kept. Left out, it is.',
    },
  ],
  SmartFactoryBean: 'A FactoryBean that can ask for its product to be made at start-up.',
  ObjectFactory: 'Looks a bean up each time `getObject()` is called.',
  ObjectProvider: [
    'Inject this to look a bean up later, more than once, or only if it exists.',
    {
      getObject: 'The one bean that fits. It throws if there is none, or no clear winner.',
      getIfAvailable: 'The bean, if there is one.',
      getIfUnique: 'The bean, if there is a clear winner.',
      orderedStream: 'All beans that fit, sorted by their order.',
    },
  ],
  Provider: 'Looks a bean up each time `get()` is called.',
  InitializingBean: [
    'A bean with an init callback.',
    { afterPropertiesSet: 'Called after injection and after `@PostConstruct`.' },
  ],
  DisposableBean: [
    'A bean with a destroy callback.',
    { destroy: 'Called when the bean is destroyed, after `@PreDestroy`.' },
  ],
  SmartInitializingSingleton: 'A singleton that is told when all eager singletons exist.',
  Lifecycle: 'A bean that starts and stops when `start()` and `stop()` are called on the context.',
  SmartLifecycle: [
    'A bean that starts at the end of `refresh()` and stops at `close()`.',
    { getPhase: 'Lower phases start first and stop last.' },
  ],
  BeanNameAware: 'A bean that is told its own name before it is initialized.',
  BeanFactoryAware: 'A bean that is handed its factory before it is initialized.',
  ApplicationContextAware: 'A bean that is handed its context before it is initialized.',
  EnvironmentAware: 'A bean that is handed the environment before it is initialized.',
  ApplicationEventPublisherAware:
    'A bean that is handed an event publisher before it is initialized.',
  ImportAware: 'A configuration class that is told which class imported it.',
  Ordered: ['Has a place among others of its kind.', { getOrder: 'Lower numbers come first.' }],
  PriorityOrdered: 'Comes before everything that is merely `Ordered`.',
  ApplicationEvent: 'A base class for events. Any other object can be published too.',
  ApplicationListener: [
    'A bean that hears events of the type `E`.',
    { onApplicationEvent: 'Called for each such event, while its publisher waits.' },
  ],
  ApplicationEventPublisher: [
    'Inject this to publish events.',
    { publishEvent: 'Calls each listener for this event in turn, and then returns.' },
  ],
  ContextRefreshedEvent: 'Published at the end of `refresh()`.',
  ContextClosedEvent: 'Published at the start of `close()`, while the beans are still alive.',
  Environment: [
    'The active profiles and the properties.',
    { getActiveProfiles: 'The profiles that were switched on.' },
  ],
  PropertyResolver: [
    'Reads properties.',
    {
      getProperty: 'The value from the first source that has the key; else the default, or null.',
      resolvePlaceholders: 'Fills in each `${…}` that it can.',
    },
  ],
  ConfigurableEnvironment: [
    'An environment that can be changed before `refresh()`.',
    {
      setActiveProfiles: 'Switches these profiles on, and all others off.',
      getPropertySources: 'The sources of properties. Earlier ones win.',
    },
  ],
  MapPropertySource: 'Properties that come from a map.',
  PropertySourcesPlaceholderConfigurer:
    'Fills in `${…}` in definitions and `@Value`s, and fails on one that has no value.',
  MessageSource: 'Gives texts by code and locale.',
  Condition: [
    'Decides for `@Conditional` whether a bean is registered.',
    { matches: 'Return true to register it.' },
  ],
  ConditionContext: 'What a condition can look at: the definitions so far, and the environment.',
  ImportSelector: [
    'Chooses what an `@Import` brings in.',
    { selectImports: 'Return the full names of the classes to import.' },
  ],
  DeferredImportSelector:
    'An import selector that is asked only after all other configuration is read.',
  ImportBeanDefinitionRegistrar: 'Registers definitions in code when it is imported.',
  BeanRegistrar: 'Registers beans through a small functional API when it is imported.',
  AnnotationMetadata: 'The annotations of a class, with their attributes.',
  TypeFilter: 'Decides whether a scan takes a class.',
  Scope: [
    'As a type: keeps the instances of a scope of your own.',
    { get: 'Gives the stored instance, or makes one with the factory and stores it.' },
  ],
  SimpleThreadScope: 'A scope with an instance for each thread. It must be registered first.',
  ScopedProxyMode: 'Whether a scoped bean is injected as a proxy, and of which kind.',
  Converter: 'Turns a value of one type into another, for a conversion service.',
  ResolvableType: 'A type with its generics. `typeOf<T>()` makes one.',
  JoinPoint: [
    'The call that advice is running for.',
    {
      getArgs: 'The call’s arguments.',
      getSignature: 'The method that was called.',
      getTarget: 'The bean behind the proxy.',
    },
  ],
  ProceedingJoinPoint: [
    'The call that `@Around` advice stands in for.',
    { proceed: 'Goes on to the next advice or the method itself, and gives its result.' },
  ],
  MethodInterceptor: [
    'Advice around a call.',
    { invoke: 'Called in place of the method. Go on with `invocation.proceed()`.' },
  ],
  ProxyFactory: [
    'Makes a proxy in code.',
    { addAdvice: 'Adds advice for all methods.', getProxy: 'Makes the proxy.' },
  ],
  AopUtils: 'Tells whether an object is a proxy, and of which kind.',
  AopContext: 'Gives a bean its own proxy, if `exposeProxy` is on.',
  PlatformTransactionManager: 'Begins, commits and rolls back transactions.',
  AbstractPlatformTransactionManager:
    'A base for a transaction manager of your own, which handles propagation for you.',
  TransactionTemplate: 'Runs a function in a transaction.',
  Propagation: 'What a transactional method does about a transaction that is already open.',
  CacheManager: 'Gives caches by name.',
  ConcurrentMapCacheManager: 'A cache manager that keeps its entries in memory.',
  BeansException: 'The base of the container’s exceptions.',
  BeanCreationException: 'A bean could not be made. Its `cause` says why.',
  BeanCurrentlyInCreationException:
    'A bean is needed to make itself, and no early reference can resolve that.',
  UnsatisfiedDependencyException: 'Something that a bean needs could not be injected.',
  NoSuchBeanDefinitionException: 'No bean has that name or type.',
  NoUniqueBeanDefinitionException: 'Several beans fit, and none of them wins.',
};
