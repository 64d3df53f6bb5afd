import type { Value } from '../../../reflect/members';
import { SPRING_SCHEMAS } from '../document/tree';
import type { NamespaceHandler } from './handler';
import { type LibraryBeans, libraryParsers, listOf } from './library-beans';

// The namespaces for what lies outside the application: databases, JNDI and XML binding.

const INIT = '~jdbc.datasource.init.';

function populator(beans: LibraryBeans): Value {
  const scripts = beans.node.children.filter(({ localName }) => localName === 'script');
  if (scripts.length === 0) return undefined;
  const each = scripts.map((script) =>
    beans.bean(`${INIT}ResourceDatabasePopulator`, { scripts: beans.text('location', script) }),
  );
  return beans.bean(`${INIT}CompositeDatabasePopulator`, { populators: listOf(each) });
}

export const jdbcNamespace: NamespaceHandler = {
  namespace: `${SPRING_SCHEMAS}jdbc`,
  parsers: libraryParsers('The database is taken to start, and its scripts to succeed.', {
    'embedded-database': (beans) =>
      beans.main(
        beans.bean('~jdbc.datasource.embedded.EmbeddedDatabaseFactoryBean', {
          databaseName: beans.text('database-name') ?? beans.text('id'),
          databaseType: beans.text('type'),
          databasePopulator: populator(beans),
        }),
      ),
    'initialize-database': (beans) =>
      beans.main(
        beans.bean(`${INIT}DataSourceInitializer`, {
          dataSource: beans.ref('data-source') ?? beans.to('dataSource'),
          enabled: beans.text('enabled'),
          databasePopulator: populator(beans),
        }),
      ),
  }),
};

function jndiLookup(beans: LibraryBeans) {
  return beans.main(
    beans.bean('~jndi.JndiObjectFactoryBean', {
      ...beans.texts('jndi-name proxy-interface'),
      expectedType: beans.text('expected-type') ?? beans.text('business-interface'),
      jndiEnvironment: beans.ref('environment-ref'),
      defaultObject: beans.ref('default-ref') ?? beans.text('default-value'),
    }),
  );
}

export const jeeNamespace: NamespaceHandler = {
  namespace: `${SPRING_SCHEMAS}jee`,
  parsers: libraryParsers('The server is taken to have an object under that JNDI name.', {
    'jndi-lookup': jndiLookup,
    'local-slsb': jndiLookup,
    'remote-slsb': jndiLookup,
  }),
};

export const oxmNamespace: NamespaceHandler = {
  namespace: `${SPRING_SCHEMAS}oxm`,
  parsers: libraryParsers('Its classes are taken to be fit for binding.', {
    'jaxb2-marshaller': (beans) =>
      beans.main(
        beans.bean('~oxm.jaxb.Jaxb2Marshaller', {
          ...beans.texts('context-path'),
          classesToBeBound: beans.each('class-to-be-bound', 'name'),
        }),
      ),
  }),
};
