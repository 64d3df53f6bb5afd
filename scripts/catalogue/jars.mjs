// The jars that are catalogued besides the recorder's own. Where two hold a class, the first counts.

const SPRING = '7.0.9';
const BOOT = '4.0.8';
const SECURITY = '7.0.3';

const of = (group, version, artifacts) =>
  artifacts.split(/\s+/).map((artifact) => `${group}:${artifact}:${version}`);

export const LOGGING = ['org.slf4j:slf4j-api:2.0.17', 'org.apache.logging.log4j:log4j-api:2.24.3'];

export const CURRENT = [
  ...of(
    'org.springframework',
    SPRING,
    'spring-jdbc spring-orm spring-webmvc spring-context-support',
  ),
  ...of(
    'org.springframework.boot',
    BOOT,
    `spring-boot spring-boot-autoconfigure spring-boot-web-server spring-boot-jdbc spring-boot-persistence
     spring-boot-jackson spring-boot-cache spring-boot-restclient`,
  ),
  ...of(
    'org.springframework.data',
    '4.0.3',
    'spring-data-commons spring-data-jpa spring-data-redis',
  ),
  'org.springframework.data:spring-data-mongodb:5.0.3',
  ...of(
    'org.springframework.security',
    SECURITY,
    'spring-security-core spring-security-config spring-security-crypto spring-security-web',
  ),
  'org.mybatis:mybatis:3.5.19',
  'org.mybatis:mybatis-spring:3.0.5',
  ...of(
    'com.baomidou',
    '3.5.7',
    'mybatis-plus-annotation mybatis-plus-core mybatis-plus-extension',
  ),
  'com.github.pagehelper:pagehelper:6.1.0',
  'com.zaxxer:HikariCP:6.3.0',
  'com.alibaba:druid:1.2.23',
  'com.mchange:c3p0:0.9.5.5',
  'commons-dbcp:commons-dbcp:1.4',
  'org.apache.commons:commons-dbcp2:2.12.0',
  'org.apache.commons:commons-pool2:2.12.0',
  'org.apache.tomcat:tomcat-jdbc:10.1.34',
  'redis.clients:jedis:2.10.2',
  ...of('org.apache.shiro', '1.13.0', 'shiro-core shiro-web shiro-spring shiro-ehcache'),
  'org.quartz-scheduler:quartz:2.5.0',
  'net.sf.ehcache:ehcache:2.10.9.2',
  ...of(
    'com.fasterxml.jackson.core',
    '2.18.2',
    'jackson-annotations jackson-core jackson-databind',
  ),
  ...of('tools.jackson.core', '3.0.4', 'jackson-core jackson-databind'),
  'org.hibernate:hibernate-core:5.6.15.Final',
  'jakarta.persistence:jakarta.persistence-api:3.2.0',
  'jakarta.validation:jakarta.validation-api:3.1.0',
  'org.yaml:snakeyaml:2.5',
  'jakarta.transaction:jakarta.transaction-api:2.0.1',
];

/** Only their classes that the current jars no longer have are catalogued, and marked as older. */
export const OLDER = [
  ...['6.2.10', '5.3.39', '4.3.30.RELEASE', '3.2.18.RELEASE'].flatMap((version) =>
    of(
      'org.springframework',
      version,
      `spring-core spring-beans spring-aop spring-context spring-context-support spring-tx spring-jdbc
       spring-orm spring-web spring-webmvc`,
    ),
  ),
  ...['3.5.6', '2.7.18', '1.5.22.RELEASE'].flatMap((version) =>
    of('org.springframework.boot', version, 'spring-boot spring-boot-autoconfigure'),
  ),
  ...of(
    'org.springframework.data',
    '2.7.18',
    'spring-data-commons spring-data-jpa spring-data-redis',
  ),
  ...['5.8.16', '4.2.20.RELEASE'].flatMap((version) =>
    of(
      'org.springframework.security',
      version,
      'spring-security-core spring-security-config spring-security-web',
    ),
  ),
];
