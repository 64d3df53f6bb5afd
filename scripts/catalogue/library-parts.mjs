// Which classes of the libraries are catalogued, and in which part.

/** Packages, separated by white space. `~` is `org.springframework.`, and `.*` adds those below. */
function packages(text) {
  const patterns = text
    .trim()
    .split(/\s+/)
    .map((each) =>
      each
        .replace('~', 'org.springframework.')
        .replaceAll('.', '\\.')
        .replaceAll('\\.*', '(\\..*)?'),
    );
  return new RegExp(`^(${patterns.join('|')})$`);
}

/** Every member is kept of classes that programs call and extend all the time. */
const FULL = { isFull: true };
const only = (classes, more) => ({ classes, ...more });
const NONE = only(/^$/);

/**
 * The first row that matches a package names its part. It may narrow the classes by their
 * top-level class's simple name. Supertypes come along whatever the rows say.
 */
export const LIBRARY_PARTS = [
  ['boot', '~boot.(logging|json|origin|cloud|diagnostics|loader|test).*', NONE],
  ['boot-web', '~boot.web.(embedded|server.[a-z]+).* ~boot.context.embedded.[a-z]+', NONE],
  ['boot-web', '~boot.web.* ~boot.context.embedded ~boot.restclient'],
  ['boot', '~boot ~boot.(builder|convert|env|info|system|availability|task) ~boot.context.*', FULL],
  ['boot', '~boot.autoconfigure ~boot.autoconfigure.condition', FULL],
  ['boot-extra', '~boot.jdbc ~boot.orm.jpa ~boot.bind'],
  [
    'boot-extra',
    `~boot.autoconfigure.(jdbc|domain|jackson|cache|security|quartz|task|web|web.servlet|orm.jpa|data.redis)
     ~boot.(jdbc|jackson|cache|persistence).autoconfigure`,
    only(/(Properties|Customizer|Builder|Scan|Registrations)$/),
  ],
  ['boot-extra', '~boot.*', NONE],
  ['boot', 'org.yaml.snakeyaml.(composer|constructor|error|parser|scanner)', only(/Exception$/)],

  ['spring-mvc', '~web.servlet.(tags|function|view.(tiles2|jasperreports|xslt|script)).*', NONE],
  ['spring-mvc', '~web.servlet ~web.servlet.(config.annotation|support|handler|i18n)', FULL],
  ['spring-mvc', '~web.servlet.*'],
  ['spring-jdbc', '~orm.(jdo|toplink).* ~jdbc.(core.metadata|support.(xml|nativejdbc)).*', NONE],
  ['spring-jdbc', '~jdbc.core ~jdbc.core.(namedparam|simple|support) ~jdbc.datasource.*', FULL],
  ['spring-jdbc', '~jdbc.*'],
  ['persistence', '~orm.* jakarta.(persistence|persistence.spi|transaction)'],
  ['persistence', 'jakarta.persistence.*', only(/^(Criteria(Builder|Query)|Root|Predicate)$/)],
  ['persistence', 'org.hibernate', only(/^(Session(Factory)?|Transaction|HibernateException)$/)],
  ['persistence', 'org.hibernate.*', NONE],
  ['validation', 'jakarta.validation jakarta.validation.(constraints|groups)'],
  ['validation', 'jakarta.validation.*', NONE],

  [
    'spring-data',
    `~data.(annotation|domain|repository|repository.(config|query))
     ~data.jpa.(domain|domain.support|repository|repository.(config|support))`,
  ],
  ['spring-stores', '~data.redis.(core|serializer|cache|listener|listener.adapter|core.script)'],
  [
    'spring-stores',
    '~data.redis.connection.*',
    only(/(ConnectionFactory|Configuration|^MessageListener|^RedisNode|^RedisPassword)$/),
  ],
  ['spring-stores', '~data.mongodb.(repository|repository.config|config|core.mapping)'],
  [
    'spring-stores',
    '~data.mongodb ~data.mongodb.(core|gridfs)',
    only(/(Template|Operations|Factory|FactoryBean|TransactionManager)$/),
  ],
  ['spring-stores', '~data.(redis|mongodb).*', NONE],
  ['spring-data', '~data.*', NONE],

  [
    'security',
    `~security.(access|authentication|core|provisioning) ~security.access.(annotation|prepost)
     ~security.authentication.dao ~security.core.(annotation|authority|context|session|userdetails)
     ~security.crypto.(argon2|bcrypt|factory|password|scrypt) ~security.config ~security.config.http`,
  ],
  [
    'security',
    `~security.web ~security.web.(access|authentication|csrf|firewall|session|util.matcher)
     ~security.web.authentication.(logout|rememberme|www)`,
  ],
  [
    'security',
    '~security.config.annotation.*',
    only(
      /^(Enable(Web|Method|GlobalMethod)Security|(Http|Web)Security|WebSecurity(Customizer|ConfigurerAdapter)|Authentication(ManagerBuilder|Configuration)|AbstractHttpConfigurer)$/,
    ),
  ],
  ['security', '~security.*', NONE],

  [
    'mybatis',
    'org.mybatis.spring org.mybatis.spring.(annotation|mapper|support|transaction)',
    FULL,
  ],
  ['mybatis', 'org.apache.ibatis.(annotations|plugin|session|type)'],
  ['mybatis', 'com.github.pagehelper', only(/^Page(Helper|Interceptor|Info)?$/)],
  [
    'mybatis',
    `com.baomidou.mybatisplus.(annotation|core|core.(config|handlers|mapper|metadata))
     com.baomidou.mybatisplus.extension.(spring|service.*|plugins|plugins.(inner|pagination))`,
  ],
  ['mybatis', 'org.(mybatis|apache.ibatis).* com.(baomidou|github.pagehelper).*', NONE],

  [
    'pools',
    `com.zaxxer.hikari com.alibaba.druid.pool com.mchange.v2.c3p0 org.apache.tomcat.jdbc.pool
     org.apache.commons.(dbcp|dbcp2)`,
    only(
      /^((Hikari|Druid|ComboPooled|Basic)?DataSource|(Basic|Druid)DataSourceFactory|HikariConfig|PoolProperties)$/,
    ),
  ],
  ['pools', 'org.apache.commons.pool2.impl', only(/^GenericObjectPoolConfig$/)],
  ['pools', 'redis.clients.jedis', only(/^Jedis(Pool|PoolConfig|SentinelPool|ShardInfo)$/)],
  ['pools', 'com.(zaxxer|alibaba|mchange).* org.apache.(tomcat|commons).* redis.*', NONE],

  [
    'shiro',
    `org.apache.shiro org.apache.shiro.(authc|authc.credential|authz|authz.annotation|mgt|realm|subject)
     org.apache.shiro.(cache.*|session.*|spring|spring.(web|security.interceptor))
     org.apache.shiro.web.(mgt|servlet|session.mgt|filter|filter.(authc|authz))`,
  ],
  ['shiro', 'org.apache.shiro.*', NONE],

  ['jackson', 'com.fasterxml.jackson.annotation'],
  [
    'jackson',
    '(com.fasterxml|tools).jackson.databind (com.fasterxml|tools).jackson.databind.(json|module)',
    only(/^(ObjectMapper|JsonMapper|\w+Feature|(Simple|Jackson)?Module)$/),
  ],
  ['jackson', '(com.fasterxml|tools).jackson.*', NONE],

  ['spring-support', 'org.quartz'],
  ['spring-support', 'org.quartz.impl.triggers org.quartz.impl', only(/(Impl|StdScheduler\w*)$/)],
  ['spring-support', 'net.sf.ehcache', only(/^(CacheManager|Cache|Ehcache)$/)],
  ['spring-support', 'org.quartz.* net.sf.ehcache.*', NONE],
  ['spring-support', '~(asm|cglib|objenesis|jca|instrument|scripting|web.jsf|http.server).*', NONE],
  ['spring-support', '~[a-z]+.*'],
].map(([part, text, options]) => ({ part, packages: packages(text), ...options }));
