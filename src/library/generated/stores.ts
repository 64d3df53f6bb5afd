import type { JClass } from '../../reflect/class';
import { erase, type JType } from '../../reflect/types';
import { libraryAnnotation } from './attributes';
import type { Need } from './generated-bean';

// Which interfaces are Spring Data repositories, and for which kind of database.

const STORES = [
  'jpa',
  'mongo',
  'redis',
  'elasticsearch',
  'r2dbc',
  'jdbc',
  'neo4j',
  'cassandra',
  'couchbase',
  'ldap',
  'solr',
];

const NEEDS = new Map<string | undefined, Need>([
  ['jpa', { property: 'entityManager', usualName: 'entityManagerFactory' }],
  ['mongo', { property: 'mongoOperations', usualName: 'mongoTemplate' }],
  ['redis', { property: 'keyValueOperations', usualName: 'redisTemplate' }],
  ['jdbc', { property: 'jdbcOperations', usualName: 'namedParameterJdbcTemplate' }],
  ['r2dbc', { property: 'entityOperations', usualName: 'r2dbcEntityTemplate' }],
]);

export function needOf(store = 'jpa'): Need {
  return NEEDS.get(store) ?? { property: `${store}Operations`, usualName: `${store}Template` };
}

/** The store that the name of an annotation or a namespace stands for. */
export function storeNamed(name: string): string {
  const bare = name.replace(/^Enable(Reactive)?|Repositories$/g, '').toLowerCase();
  return bare === 'envers' ? 'jpa' : (storeIn(bare) ?? bare);
}

export function isRepository(type: JClass): boolean {
  if (!type.isInterface) return false;
  return [...type.supertypes.values()].some((each) =>
    each.at
      ? libraryAnnotation(each, 'RepositoryDefinition')
      : each.name === 'org.springframework.data.repository.Repository' ||
        (each.isAssumed && /Repository(Implementation)?$/.test(each.simpleName)),
  );
}

/** By what the interface extends, or else by its entity's annotations. Undefined if any store would do. */
export function storeOf(repository: JClass): string | undefined {
  const supertypes = [...repository.supertypes.values()];
  const entities = [
    ...supertypes.flatMap((each) => (each.at ? each.genericInterfaces.flatMap(firstArgument) : [])),
    ...(libraryAnnotation(repository, 'RepositoryDefinition')?.classes('domainClass') ?? []),
  ];
  const marks = entities.flatMap(({ annotations }) => annotations.map(({ type }) => type));
  return [...supertypes, ...marks]
    .filter((each) => !each.at)
    .map(({ name }) =>
      /(^|persistence\.)Entity$/.test(name) ? 'jpa' : storeIn(name.toLowerCase()),
    )
    .find((store) => store !== undefined);
}

function storeIn(text: string): string | undefined {
  return STORES.find((store) => text.includes(store));
}

function firstArgument(type: JType): JClass[] {
  return type.kind === 'parameterized' && type.args[0] ? [erase(type.args[0])] : [];
}
