// What Boot's own starters are known to configure, and known not to.

export interface KnownBean {
  name: string;
  /** The simple names of the types that it is asked for by. */
  types: readonly string[];
  /** The artifacts whose auto-configuration gives it. */
  starters: RegExp;
  /** As in `DataSourceAutoConfiguration`, which can be excluded. */
  topic?: string | undefined;
}

const JDBC = /jdbc|jpa|mybatis|jooq/;
const JPA = /jpa/;
const WEB = /starter-web(mvc)?$/;
const JSON_MAPPING = /starter-(web|json|jackson|actuator)/;

const bean = (name: string, types: string, starters: RegExp, topic?: string): KnownBean => ({
  name,
  types: types.split(' ').filter(Boolean),
  starters,
  topic,
});

export const KNOWN_BEANS: readonly KnownBean[] = [
  bean('dataSource', 'DataSource HikariDataSource', JDBC, 'DataSource'),
  bean('jdbcTemplate', 'JdbcTemplate JdbcOperations', JDBC),
  bean(
    'namedParameterJdbcTemplate',
    'NamedParameterJdbcTemplate NamedParameterJdbcOperations',
    JDBC,
  ),
  bean('jdbcClient', 'JdbcClient', JDBC),
  bean(
    'transactionManager',
    'PlatformTransactionManager TransactionManager DataSourceTransactionManager JpaTransactionManager',
    JDBC,
  ),
  bean('transactionTemplate', 'TransactionTemplate TransactionOperations', JDBC),
  bean('entityManagerFactory', 'EntityManagerFactory', JPA),
  bean('jpaSharedEM_entityManagerFactory', 'EntityManager', JPA),
  bean('entityManagerFactoryBuilder', 'EntityManagerFactoryBuilder', JPA),
  bean('sqlSessionFactory', 'SqlSessionFactory', /mybatis/),
  bean('sqlSessionTemplate', 'SqlSessionTemplate SqlSession', /mybatis/),
  bean('flyway', 'Flyway', /flyway/),
  bean('flywayInitializer', 'FlywayMigrationInitializer', /flyway/),
  bean('liquibase', 'SpringLiquibase', /liquibase/),
  bean('dataSourceScriptDatabaseInitializer', '', JDBC),
  bean('jacksonObjectMapper', 'ObjectMapper', JSON_MAPPING),
  bean('jacksonJsonMapper', 'JsonMapper', JSON_MAPPING),
  bean('gson', 'Gson', /:gson$/),
  bean('defaultValidator', 'Validator SmartValidator LocalValidatorFactoryBean', /validat/),
  bean('mvcValidator', '', WEB),
  bean('mvcConversionService', 'ConversionService FormattingConversionService', WEB),
  bean('requestMappingHandlerMapping', 'RequestMappingHandlerMapping', WEB),
  bean('requestMappingHandlerAdapter', 'RequestMappingHandlerAdapter', WEB),
  bean('handlerExceptionResolver', 'HandlerExceptionResolver', WEB),
  bean('mvcHandlerMappingIntrospector', 'HandlerMappingIntrospector', WEB),
  bean('dispatcherServlet', 'DispatcherServlet', WEB),
  bean('localeResolver', 'LocaleResolver', WEB),
  bean('multipartResolver', 'MultipartResolver', WEB),
  bean('errorAttributes', 'ErrorAttributes', WEB),
  bean('restTemplateBuilder', 'RestTemplateBuilder', /starter-(web|restclient)/),
  bean('templateEngine', 'SpringTemplateEngine TemplateEngine', /thymeleaf/),
  bean('thymeleafViewResolver', 'ThymeleafViewResolver', /thymeleaf/),
  bean('springSecurityFilterChain', '', /security/),
  bean('redisConnectionFactory', 'RedisConnectionFactory LettuceConnectionFactory', /redis/),
  bean('redisTemplate', 'RedisTemplate RedisOperations', /redis/),
  bean('stringRedisTemplate', 'StringRedisTemplate', /redis/),
  bean('mongoTemplate', 'MongoTemplate MongoOperations', /mongodb/),
  bean('elasticsearchTemplate', 'ElasticsearchOperations ElasticsearchTemplate', /elasticsearch/),
  bean('rabbitTemplate', 'RabbitTemplate AmqpTemplate', /amqp|rabbit/),
  bean('amqpAdmin', 'AmqpAdmin', /amqp|rabbit/),
  bean('rabbitConnectionFactory', '', /amqp|rabbit/),
  bean('kafkaTemplate', 'KafkaTemplate', /kafka/),
  bean('jmsTemplate', 'JmsTemplate', /jms|activemq|artemis/),
  bean('mailSender', 'JavaMailSender MailSender JavaMailSenderImpl', /mail/),
  bean('quartzScheduler', 'Scheduler', /quartz/),
  bean('meterRegistry', 'MeterRegistry', /actuator|micrometer/),
];

/** People expect these from Boot. Only the application defines them, or a built-in auto-configuration. */
export const NEVER_CONFIGURED =
  /^(java\.|org\.modelmapper\.ModelMapper$|org\.springframework\.(cache\.CacheManager|(core\.task|scheduling(\.concurrent)?)\.\w*Task(Executor|Scheduler)|web\.client\.(RestTemplate|RestOperations|RestClient)|web\.reactive\.function\.client\.WebClient|security\.crypto\..*PasswordEncoder)$)/;
