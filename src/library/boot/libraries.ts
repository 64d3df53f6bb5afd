import { isProgramComplete } from '../../container/io/files';
import { project } from '../../container/io/project';
import { runtime } from '../../reflect/runtime';

// What the build's dependencies say about the class path. Undefined always means "cannot be told".

/** Every Boot application has these packages. */
const ALWAYS =
  /^(org\.springframework\.(aop|beans|cache|context|core|expression|jmx|scheduling|stereotype|util|validation)|org\.springframework\.boot\.([A-Z]|context\.|autoconfigure\.[A-Z])|org\.slf4j\.[A-Z]|org\.yaml\.snakeyaml)/;

/** Packages that only some applications have, and the artifacts that bring them. */
const BROUGHT_BY: [packages: RegExp, artifacts: RegExp][] = [
  [/^org\.aspectj\./, /starter-(aop|aspectj|data-jpa)$|aspectjweaver|spring-aspects/],
  [
    /^(org\.springframework\.web\.servlet|(jakarta|javax)\.servlet|org\.apache\.(catalina|tomcat|coyote))\./,
    /starter-web(mvc)?$/,
  ],
  [/^org\.springframework\.(web\.(?!servlet|reactive|socket)|http\.)/, /starter-web|:spring-web/],
  [/^(org\.springframework\.web\.reactive|reactor\.core|org\.reactivestreams)\./, /webflux$/],
  [
    /^(org\.springframework\.jdbc|com\.zaxxer\.hikari)\./,
    /starter-(jdbc|data-jpa|data-jdbc)$|mybatis.*starter/,
  ],
  [
    /^org\.springframework\.(transaction|dao)\./,
    /starter-(jdbc|data-.*)$|:spring-(tx|jdbc|orm)$|mybatis.*starter/,
  ],
  [
    /^((jakarta|javax)\.persistence|org\.hibernate(?!\.validator)|org\.springframework\.(orm|data\.jpa))\./,
    /starter-data-jpa$/,
  ],
  [
    /^((jakarta|javax)\.validation|org\.hibernate\.validator)\./,
    /starter-validation$|hibernate-validator$/,
  ],
  [/^org\.springframework\.data\.redis\./, /data-redis/],
  [/^(org\.springframework\.data\.mongodb|com\.mongodb)\./, /data-mongodb/],
  [/^org\.springframework\.security\.(core|config|web|crypto)\./, /starter-(security|oauth2)/],
  [/^(org\.springframework\.amqp|com\.rabbitmq)\./, /starter-amqp$|spring-rabbit$/],
  [/^org\.(springframework|apache)\.kafka\./, /(spring|starter)-kafka$/],
  [/^org\.thymeleaf\./, /thymeleaf/],
  [/^org\.apache\.ibatis\.|^org\.mybatis\./, /mybatis/],
  [/^io\.micrometer\.core\./, /starter-actuator$|micrometer-(core|registry)/],
  [/^com\.google\.gson\./, /:gson$/],
  [/^com\.mysql\./, /:mysql-connector/],
];

/** Libraries whose contents, and those of all that they bring, lie within `WITHIN_SMALL`. */
const SMALL =
  /^(org\.springframework\.boot:spring-boot(-(starter(-(aop|aspectj|web|webmvc|tomcat|json|validation|jdbc|logging|([a-z]+-)*test))?|autoconfigure|devtools|configuration-processor))?|org\.springframework:spring-(tx|web|context)|org\.projectlombok:lombok|com\.h2database:h2)$/;
const WITHIN_SMALL: [packages: RegExp, artifacts: RegExp][] = [
  [
    /^(org\.springframework\.boot|org\.(slf4j|yaml|jspecify|aopalliance)|ch\.qos|org\.apache\.(commons\.)?logging|io\.micrometer\.(common|observation)|(jakarta|javax)\.annotation)\./,
    /./,
  ],
  [
    /^(com\.fasterxml|tools\.jackson|org\.apache\.(el|juli|naming|catalina|tomcat|coyote)|(jakarta|javax)\.(el|servlet|websocket|validation|security)|org\.(hibernate\.validator|jboss)|org\.springframework\.(web(?!\.reactive|\.socket)|http))\./,
    /web|tomcat|json|validation/,
  ],
  [/^org\.h2\./, /:h2$/],
  [/^org\.springframework\.(jca|jdbc)\./, /jdbc|spring-tx/],
];

/** Libraries that configure no beans beyond those of their own packages. */
const SELF_CONTAINED =
  /^(org\.(springframework(\.(boot|data|security|session|kafka|amqp|retry))?|projectlombok|mapstruct|mybatis.*|postgresql|mariadb.*|hsqldb|flywaydb|liquibase|webjars.*|apache\.(commons|poi|tomcat.*|velocity)|hibernate.*|thymeleaf.*|springdoc|aspectj|slf4j|glassfish.*|ehcache|jspecify|modelmapper|junit.*)|com\.(h2database|mysql|oracle.*|microsoft\.sqlserver|zaxxer|baomidou|github\.(pagehelper|ben-manes.*)|google\.(guava|code.*)|fasterxml.*|alibaba\.fastjson2|auth0)|io\.(jsonwebtoken|micrometer|springfox|swagger.*)|(jakarta|javax)\..*|commons-.*|mysql|junit|cn\.hutool):|^com\.alibaba:(druid|fastjson)/;

/** Whether the build declares an artifact whose `group:artifact` matches. */
export function declares(artifacts: RegExp): boolean | undefined {
  const { dependencies } = project();
  return dependencies && [...dependencies].some((each) => artifacts.test(each));
}

/** As `declares`, but undefined if another of the libraries may bring such an artifact along. */
export function hasLibrary(artifacts: RegExp): boolean | undefined {
  return declares(artifacts) || (isSmallBuild() ? false : undefined);
}

/** A library of the build that may configure beans of any name or type. */
export function unknownStarter(): string | undefined {
  return [...(project().dependencies ?? [])].find(
    (each) => !SELF_CONTAINED.test(each) || each.endsWith('starter-integration'),
  );
}

export function isOnClassPath(name: string): boolean | undefined {
  const type = runtime().findClass(name);
  if (type?.at) return true;
  if (/^(java|javax\.(sql|naming|management|crypto|net))\./.test(name) || ALWAYS.test(name))
    return type ? true : /^java\.(lang|util|io|time)\.[A-Z]/.test(name) ? false : undefined;
  const bringers = BROUGHT_BY.filter(([packages]) => packages.test(name));
  if (bringers.some(([, artifacts]) => declares(artifacts)) || isNamedLikeDependency(name))
    return true;
  if (isInOwnPackage(name)) return false;
  const mayHave = WITHIN_SMALL.some(([packages, by]) => packages.test(name) && declares(by));
  return isSmallBuild() && !mayHave && !/^(javax|sun|jdk|com\.sun|org\.(w3c|xml))\./.test(name)
    ? false
    : undefined;
}

function isSmallBuild(): boolean {
  const all = [...(project().dependencies ?? [])];
  return all.length > 0 && all.every((each) => SMALL.test(each));
}

/** `org.flywaydb:flyway-core` has `org.flywaydb.core.Flyway`. */
function isNamedLikeDependency(name: string): boolean {
  return [...(project().dependencies ?? [])].some((each) => {
    const [group = '', artifact = ''] = each.split(':');
    const word = artifact.split('-').at(-1)!;
    const isOfGroup = name.startsWith(`${group}.`) && !group.startsWith('org.springframework');
    return isOfGroup && name.split('.').includes(word);
  });
}

export function isInOwnPackage(name: string): boolean {
  const packageName = name.slice(0, Math.max(0, name.lastIndexOf('.')));
  return (
    isProgramComplete() &&
    runtime()
      .sourceClasses()
      .some((type) => type.packageName === packageName)
  );
}
