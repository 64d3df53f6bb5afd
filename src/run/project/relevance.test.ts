import { describe, expect, it } from 'vitest';
import { beans, runFiles } from '../run.test-util';
import { dependencies, dependency, java, main, pom } from './project.test-util';

const subjects = (result) => result.trace.assumptions.map(({ subject }) => subject);

describe('the choice of application', () => {
  it('stays when a stereotype is forgotten', async () => {
    const app = (module, stereotype) => ({
      [`${module}pom.xml`]: pom(module.slice(0, -1)),
      ...main('App', module),
      ...java('Stock', `${stereotype} class Stock {}`, module),
      ...java('Till', '@Service class Till { @Autowired Stock stock; }', module),
    });
    expect((await runFiles({ ...app('a/', ''), ...app('b/', '@Service') })).verdict).toBe('fails');
  });
});

describe('a class that is declared twice', () => {
  it('is the first on the class path, if in two modules', async () => {
    const result = await runFiles({
      'app/pom.xml': pom('app', dependencies(dependency('core'))),
      'core/pom.xml': pom('core'),
      ...main('App', 'app/'),
      ...java('Till', '@Service class Till {}', 'app/'),
      ...java('Till', '@Service class Till { @Autowired Runnable absent; }', 'core/'),
    });
    expect(result.verdict).toBe('starts');
  });

  it('does not compile if in one file, which is said once', async () => {
    const result = await runFiles({
      ...main(),
      ...java('Till', '@Service class Till {}\ninterface Till {}'),
    });
    expect(result.verdict).toBe('unknown');
    expect(result.findings).toMatchObject([{ rule: 'compile', at: { line: 4 } }]);
  });
});

describe('a module with no source here', () => {
  const verdictOf = async (name, home) => {
    const result = await runFiles({
      'app/pom.xml': pom('app', dependencies(dependency('api'), dependency('remote'))),
      'api/pom.xml': pom('api'),
      ...main('App', 'app/'),
      ...java(name, `public interface ${name} {}`, home),
      ...java('Till', `@Service class Till { @Autowired ${name} stock; }`, 'app/'),
    });
    return result.verdict;
  };

  it('may implement an interface that it can see, or scan for', async () => {
    expect(await verdictOf('Stock', 'api/')).toBe('starts');
    expect(await verdictOf('StockMapper', 'app/')).toBe('starts');
  });

  it('cannot implement one of a module that depends on it', async () => {
    expect(await verdictOf('Stock', 'app/')).toBe('fails');
  });
});

describe('an interface that nothing implements', () => {
  it('is not supplied by a scan for servlets', async () => {
    const result = await runFiles({
      ...java(
        'App',
        '@SpringBootApplication @ServletComponentScan public class App { @Autowired Stock stock; public static void main(String[] args) { SpringApplication.run(App.class); } }',
        '',
        'org.springframework.boot.SpringApplication org.springframework.boot.autoconfigure.SpringBootApplication org.springframework.boot.web.servlet.ServletComponentScan',
      ),
      ...java('Stock', 'interface Stock {}'),
    });
    expect(result.findings).toMatchObject([
      { severity: 'error', message: expect.stringContaining('Stock') },
    ]);
  });
});

describe('assumptions', () => {
  it('list the classes that matter to a bean, and not those merely mentioned', async () => {
    const result = await runFiles({
      ...main(),
      ...java(
        'Till',
        '@Service @Documentation @EnableQueues class Till extends Device { Sheet export() { return null; } @Bean Queue queue() { return new Queue(); } }',
        '',
        'org.acme.Documentation org.acme.EnableQueues org.acme.Device org.acme.Sheet org.acme.Queue',
      ),
    });
    expect(
      subjects(result)
        .filter((each) => /^org\.acme\.\w+$/.test(each))
        .toSorted(),
    ).toEqual(['org.acme.Device', 'org.acme.EnableQueues', 'org.acme.Queue']);
  });

  it('do not wire an assumed bean', async () => {
    const result = await runFiles(
      java(
        'App',
        '@SpringBootApplication public class App { @Autowired AuthenticationConfiguration security; public static void main(String[] args) { SpringApplication.run(App.class); } }',
        '',
        'org.springframework.boot.SpringApplication org.springframework.boot.autoconfigure.SpringBootApplication org.springframework.security.config.annotation.authentication.configuration.AuthenticationConfiguration',
      ),
    );
    expect(subjects(result)).toContain('authenticationConfiguration');
    expect(subjects(result)).not.toContain('objectPostProcessor');
  });
});

describe("a property that the catalogue's Spring lacks", () => {
  const run = (property, version) =>
    runFiles({
      'pom.xml': pom(
        'shop',
        dependencies(
          dependency('spring-webmvc', `<version>${version}</version>`, 'org.springframework'),
        ),
      ),
      ...java('Till', 'class Till {}'),
      'src/main/resources/beans.xml': beans(
        `<bean class="org.springframework.web.accept.ContentNegotiationManagerFactoryBean"><property name="${property}" value="true"/></bean>`,
      ),
    });

  it('is an assumption on an older Spring', async () => {
    const result = await run('favorPathExtension', '4.1.9.RELEASE');
    expect(result.findings).toEqual([]);
    expect(subjects(result)).toContainEqual(expect.stringContaining('favorPathExtension'));
  });

  it('is a warning if it is nearly a real name', async () => {
    const warning = [{ rule: 'library-member' }];
    expect((await run('favorParamter', '4.1.9.RELEASE')).findings).toMatchObject(warning);
  });
});
