// The annotations that are declared, with what the editor shows on hover: a summary, or a summary and its attributes.

const NAME = {
  value: 'The bean’s name. Without one, it is the class’s name with a small first letter.',
};
const POINTCUT = { value: 'Which methods, such as `execution(* Orders.*(..))`.' };
const CACHE = {
  cacheNames: 'The caches to use.',
  key: 'An expression for the key, such as `#id`.',
  condition: 'An expression that must be true before the call.',
};
const PROXY = { proxyTargetClass: 'Makes class proxies even for beans that have interfaces.' };

export const DECORATORS = {
  Component: [
    'Makes this class a bean. The container creates it and fills in what it needs.',
    NAME,
  ],
  Service: ['A `@Component` that holds business logic. The container treats the two alike.', NAME],
  Repository: ['A `@Component` that reads and stores data.', NAME],
  Controller: ['A `@Component` that answers requests.', NAME],
  RestController: ['A `@Controller` whose methods give data, not views.', NAME],
  Named:
    'On a class, makes it a bean of this name. On an injection point, asks for the bean of this name.',
  Singleton: 'Says that there is one instance, which is the default anyway.',
  Configuration: [
    'Marks a class whose `@Bean` methods define beans. When one of them calls another, it gets the container’s bean, not a second object.',
    { ...NAME, proxyBeanMethods: 'If false, calls between `@Bean` methods are ordinary calls.' },
  ],
  Bean: [
    'Makes what this method returns a bean, named after the method. Its parameters are injected.',
    {
      name: 'The bean’s name, and then its aliases.',
      initMethod: 'A method to call once the bean is filled in.',
      destroyMethod:
        'A method to call when the context closes. Without one, `close` or `shutdown` is used if it exists.',
      autowireCandidate: 'If false, the bean is never injected by type.',
      defaultCandidate: 'If false, the bean is injected only where a qualifier asks for it.',
    },
  ],
  ComponentScan: [
    'Registers the components in some packages: by default this class’s own and those below. A folder or a namespace is a package.',
    {
      basePackages: 'Where to look.',
      includeFilters: 'Further classes to take.',
      excludeFilters: 'Classes to leave out.',
      lazyInit: 'Makes all beans found lazy.',
    },
  ],
  ComponentScans: 'Holds several `@ComponentScan`s.',
  Filter: 'Picks classes for a scan: by annotation, supertype, pattern or a filter of your own.',
  Import: 'Brings in further configuration classes, components, selectors or registrars.',
  ImportResource: 'Loads the bean definitions of XML files.',
  PropertySource: [
    'Adds a properties file to the environment, for `${…}` placeholders.',
    { ignoreResourceNotFound: 'Goes on if the file is missing.' },
  ],
  PropertySources: 'Holds several `@PropertySource`s.',
  Profile: 'Registers this only if the profile is active. `!dev` and `cloud & eu` work too.',
  Conditional: 'Registers this only if each of the given `Condition`s matches.',
  Autowired: [
    'Injects the bean of the declared type into this field, or into this method’s parameters. A constructor needs no decorator.',
    { required: 'If false, nothing is injected when no bean fits.' },
  ],
  Inject: 'Injects by the declared type, as `@Autowired` does.',
  Resource: [
    'Injects the bean named like this field or property, or failing that, one of its type.',
    { name: 'The bean to inject.' },
  ],
  Qualifier:
    'Narrows the beans of a type to the one with this name or qualifier. On a bean, gives it that qualifier.',
  Value:
    'Injects a text, a `${property:default}` or a `#{expression}`, converted to the declared type.',
  Lookup: 'Replaces this method with one that asks the container for a bean at each call.',
  Nullable: 'Makes this injection point optional. A `?` after its name does the same.',
  Primary: 'Makes this bean win when several fit an injection point.',
  Fallback: 'Makes this bean lose when another one fits an injection point too.',
  Priority: 'Ranks this bean: of several that fit, the lowest number is injected.',
  Order:
    'Places this bean among others in a list, or this listener or aspect among its kind. Lower numbers come first.',
  Lazy: 'On a bean, puts off creating it until it is asked for. On an injection point, injects a proxy that finds the bean at its first call.',
  DependsOn: 'Creates the named beans before this one, and destroys them after it.',
  Scope: [
    'Says how long an instance lives: `singleton`, `prototype` for a new one at each lookup, `request`, `session`, or a scope of your own.',
    { proxyMode: 'Injects a proxy that finds the current instance at each call.' },
  ],
  RequestScope: 'Gives each request its own instance, behind a proxy.',
  SessionScope: 'Gives each session its own instance, behind a proxy.',
  ApplicationScope: 'Keeps one instance for the whole web application.',
  Role: 'Says whether this bean is the application’s own or infrastructure.',
  Description: 'Puts a description on this bean’s definition.',
  Proxyable: 'Chooses the kind of proxy for this bean, should it get one.',
  PostConstruct:
    'Calls this method once the bean’s dependencies are injected, before any other init method.',
  PreDestroy: 'Calls this method when the bean is destroyed. A prototype never is.',
  EventListener: [
    'Calls this method for each event of its parameter’s type. What it returns is published too.',
    { condition: 'An expression that must be true for the event.' },
  ],
  TransactionalEventListener:
    'Hears an event only when the transaction in which it was published ends, by default after a commit.',
  AliasFor: 'Makes an attribute of your own annotation stand for another attribute.',
  EnableAspectJAutoProxy: [
    'Turns on `@Aspect` beans: each bean that one of them advises is wrapped in a proxy.',
    { ...PROXY, exposeProxy: 'Lets a bean reach its own proxy through `AopContext`.' },
  ],
  Aspect:
    'Marks a class that holds advice. It must also be a bean, and `@EnableAspectJAutoProxy` must be on.',
  Pointcut: 'Names a pointcut after this method, so that advice can refer to it.',
  Before: ['Runs this method before each matching call.', POINTCUT],
  After: ['Runs this method after each matching call, whether that returned or threw.', POINTCUT],
  AfterReturning: [
    'Runs this method after each matching call that returned.',
    { ...POINTCUT, returning: 'The parameter that gets the result.' },
  ],
  AfterThrowing: [
    'Runs this method after each matching call that threw.',
    { ...POINTCUT, throwing: 'The parameter that gets the exception.' },
  ],
  Around: [
    'Runs this method in place of each matching call. It goes on with `proceed()`.',
    POINTCUT,
  ],
  DeclareParents:
    'Gives the matching beans this field’s interface, with an implementation behind it.',
  EnableTransactionManagement: [
    'Turns on `@Transactional`. It needs a transaction manager bean.',
    PROXY,
  ],
  Transactional: [
    'Runs calls in a transaction, which a runtime exception rolls back. Only calls through the proxy count, not those on `this`.',
    {
      propagation: 'What to do if a transaction is already open.',
      rollbackFor: 'Further exceptions that roll back.',
      noRollbackFor: 'Exceptions that still commit.',
    },
  ],
  EnableCaching: ['Turns on `@Cacheable` and its kin. It needs a `CacheManager` bean.', PROXY],
  Cacheable: [
    'Keeps this method’s result, and skips the call the next time the arguments are the same.',
    CACHE,
  ],
  CachePut: ['Always calls this method, and stores its result in the cache.', CACHE],
  CacheEvict: [
    'Removes an entry from the cache when this method is called.',
    { ...CACHE, allEntries: 'Empties the whole cache.' },
  ],
  Caching: 'Holds several cache operations for one method.',
  CacheConfig: 'Gives the cache names and settings that this class’s methods share.',
  EnableAsync: ['Turns on `@Async`.', PROXY],
  Async:
    'Hands calls of this method to an executor. It has nothing to do with JavaScript’s `async`.',
  EnableScheduling: 'Turns on `@Scheduled`.',
  Scheduled:
    'Has the scheduler call this method: at a fixed rate, after a fixed delay, or by a cron expression.',
  Schedules: 'Holds several `@Scheduled`s.',
};
