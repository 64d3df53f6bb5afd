import { describe, expect, it } from 'vitest';
import { beans, runFiles } from '../run.test-util';
import { dependencies, dependency, java, main, pom } from './project.test-util';
import { readProject } from './read-project';

const read = (files, entry) =>
  readProject(
    Object.entries(files).map(([path, text]) => ({ path, text })),
    entry,
  );
const ownBeans = (result) =>
  result.trace.contexts
    .flatMap((each) => each.beans)
    .filter((each) => !each.internal)
    .map((each) => each.name);
const printed = (result) =>
  result.trace.steps.filter((step) => step.kind === 'output').map((step) => step.text);

describe('modules', () => {
  const shop = {
    'shop/pom.xml': pom('shop'),
    'shop/core/pom.xml': pom('core'),
    'shop/web/pom.xml': pom(
      'web',
      dependencies(dependency('core'), dependency('demo', '<scope>test</scope>')),
    ),
    'shop/demo/pom.xml': pom('demo', dependencies(dependency('core'))),
    ...java('Stock', '@Service public class Stock {}', 'shop/core/'),
    ...java(
      'Generator',
      'public class Generator { public static void main(String[] a) { throw new Error(); } }',
      'shop/core/',
    ),
    ...main('WebApp', 'shop/web/'),
    ...main('DemoApp', 'shop/demo/'),
    'shop/web/src/test/java/com/shop/Mock.java':
      'package com.shop; @org.springframework.stereotype.Service class Mock {}',
  };

  it('runs the likeliest application with only the modules that it needs', async () => {
    const result = await runFiles(shop);
    expect(result.verdict).toBe('starts');
    expect(ownBeans(result)).toEqual(['webApp', 'stock']);
    expect(result.entry.candidates.slice(0, 3)).toEqual([
      'com.shop.WebApp',
      'com.shop.DemoApp',
      'com.shop.Generator',
    ]);
  });

  it.each(['com.shop.DemoApp', 'DemoApp', 'demo', 'shop/demo/src/main/java/com/shop/DemoApp.java'])(
    'takes %s as the entry',
    async (entry) => {
      expect(ownBeans(await runFiles(shop, { entry }))).toEqual(['demoApp', 'stock']);
    },
  );

  it('gives classpath: the first resource of a name, and classpath*: all', async () => {
    const files = (location) => ({
      ...shop,
      ...main('WebApp', 'shop/web/', `@ImportResource("${location}")`),
      'shop/web/src/main/resources/spring/more.xml': beans(
        '<bean id="near" class="java.lang.Object"/>',
      ),
      'shop/core/src/main/resources/spring/more.xml': beans(
        '<bean id="far" class="java.lang.Object"/>',
      ),
    });
    const found = async (location) => ownBeans(await runFiles(files(location))).slice(2);
    expect(await found('classpath:spring/more.xml')).toEqual(['near']);
    expect(await found('classpath*:spring/more.xml')).toEqual(['near', 'far']);
    expect(await found('classpath*:**/*.xml')).toEqual(['near', 'far']);
  });

  it("reads an IDE's layout, where src is the class path's root", async () => {
    const result = await runFiles({
      'src/com/shop/Stock.java': 'package com.shop; public class Stock {}',
      'src/beans.xml': beans('<import resource="classpath:more.xml"/>'),
      'config/more.xml': beans('<bean id="stock" class="com.shop.Stock"/>'),
    });
    expect([result.verdict, ownBeans(result)]).toEqual(['starts', ['stock']]);
  });
});

describe('Maven', () => {
  const parent =
    '<parent><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-parent</artifactId><version>2.7.5</version></parent>';
  const profiles = `<profiles>
    <profile><id>dev</id><activation><activeByDefault>true</activeByDefault></activation><properties><db>h2\${suffix}</db></properties></profile>
    <profile><id>prod</id><properties><db>oracle</db></properties></profile></profiles><properties><suffix>-mem</suffix></properties>`;
  const filtering =
    '<build><resources><resource><directory>src/main/resources</directory><filtering>true</filtering></resource></resources></build>';

  it("inherits a parent's dependencies and Boot version", () => {
    const { facts } = read({
      'pom.xml': pom(
        'shop',
        parent +
          dependencies(
            dependency('h2', '', 'com.h2database'),
            dependency('junit', '<scope>test</scope>', 'junit'),
          ),
      ),
      'web/pom.xml': pom('web', '<parent><artifactId>shop</artifactId></parent>'),
      ...main('App', 'web/'),
    });
    expect(facts).toMatchObject({
      bootVersion: '2.7.5',
      dependencies: new Set(['com.h2database:h2']),
      folder: 'web/',
    });
  });

  it("filters only @..@ in application files under Boot's parent", () => {
    const text = 'a=@db@\nb=${db}';
    const { classpath } = read({
      'pom.xml': pom('shop', parent + profiles),
      'src/main/resources/application.properties': text,
      'src/main/resources/other.properties': text,
      ...main(),
    });
    expect(classpath.get('application.properties').text).toBe('a=h2-mem\nb=${db}');
    expect(classpath.get('other.properties').text).toBe(text);
  });

  it('does not take db=${db} for a cycle', async () => {
    const result = await runFiles({
      'pom.xml': pom('shop', profiles + filtering),
      'src/main/resources/db.properties': 'db=${db}',
      ...main('App', '', '@PropertySource("classpath:db.properties")'),
      ...java(
        'Pool',
        '@Service class Pool { Pool(@Value("${db}") String db) { System.out.println(db); } }',
      ),
    });
    expect(printed(result)).toEqual(['h2-mem']);
  });

  it("places a fault in the user's text, not in the filtered one", async () => {
    const text = beans(
      '<bean id="${db}" class="java.lang.Object"/>\n<bean id="b" class="com.shop.Stok"/>',
    );
    const result = await runFiles({
      'pom.xml': pom('shop', profiles + filtering),
      'src/main/resources/beans.xml': text,
      ...java('Stock', 'class Stock {}'),
    });
    const { at } = result.trace.steps[result.failure.step];
    expect([at.line, text.slice(at.start, at.end)]).toEqual([5, 'class="com.shop.Stok"']);
  });
});

describe('a dependency with no source', () => {
  it.each([
    ['com.shop', 'com.shop.common', ['lib']],
    ['com.shop', 'org.acme', []],
    ['org.mybatis', 'org.mybatis', []],
  ])(
    'of a project of %s, in the group %s, is a missing module or a library',
    (own, group, missing) => {
      const text = pom('shop', dependencies(dependency('lib', '', group))).replace('com.shop', own);
      expect(read({ 'pom.xml': text, ...main() }).facts.missingModules).toEqual(missing);
    },
  );
});

describe('Gradle', () => {
  it('reads modules, shared blocks, variables and version catalogs', () => {
    const project = read({
      'settings.gradle.kts': 'include("core",\n "apps:web", "unused")',
      'gradle.properties': 'bootVersion=3.2.1',
      'build.gradle': `plugins { id 'org.springframework.boot' version "\${bootVersion}" apply false }
        dependencies { implementation 'only:root' }
        subprojects { dependencies { implementation group: 'org.slf4j', name: 'slf4j-api' } }`,
      'gradle/libs.versions.toml':
        '[libraries]\nstarter-web = { module = "org.springframework.boot:spring-boot-starter-web" }',
      'apps/web/build.gradle.kts': `dependencies {
        implementation(project(":core"))
        implementation(libs.starter.web)
        // implementation("left:out")
        testImplementation("junit:junit:4")
      }`,
      ...main('App', 'apps/web/'),
      ...java('Stock', 'class Stock {}', 'core/'),
      ...java('Unused', 'class Unused {}', 'unused/'),
    });
    expect(project.code.map((each) => each.className)).toEqual(['com.shop.App', 'com.shop.Stock']);
    expect(project.facts.bootVersion).toBe('3.2.1');
    expect([...project.facts.dependencies]).toEqual([
      'org.springframework.boot:spring-boot-starter-web',
      'org.slf4j:slf4j-api',
    ]);
  });
});

describe('code that start-up does not need', () => {
  it('may have a syntax error, which is a finding', async () => {
    const result = await runFiles({
      ...main(),
      ...java('Order', '@Deprecated @Nullable class Order { int x = ; }'),
    });
    expect(result.verdict).toBe('starts');
    expect(result.findings).toMatchObject([{ rule: 'syntax', at: { line: 3 } }]);
  });

  it('may name a class that does not exist', async () => {
    const result = await runFiles({
      ...main(),
      ...java(
        'Order',
        '@Audited class Order extends Gone {}',
        '',
        'com.shop.Audited com.shop.Gone',
      ),
    });
    expect(result.verdict).toBe('starts');
  });

  it('does not include a bean', async () => {
    const broken = await runFiles({
      ...main(),
      ...java('Stock', '@Service class Stock { int x = ; }'),
    });
    const lacking = await runFiles({
      ...main(),
      ...java('Till', '@Service class Till { @Autowired Gone gone; }', '', 'com.shop.Gone'),
    });
    expect([broken.verdict, lacking.verdict]).toEqual(['unknown', 'unknown']);
  });

  it('is still there when it is called', async () => {
    const result = await runFiles({
      ...main(),
      ...java('Tax', 'public class Tax { static int rate() { return 19; } }'),
      ...java('Till', '@Service class Till { Till() { System.out.println(Tax.rate()); } }'),
    });
    expect(printed(result)).toEqual(['19']);
  });
});

describe('classes with no source', () => {
  const using = (className, more = {}) =>
    runFiles({
      ...java('Stock', 'class Stock {}'),
      'src/main/resources/beans.xml': beans(`<bean class="${className}"/>`),
      ...more,
    });

  it("are missing in the project's own packages", async () => {
    expect((await using('com.shop.Stok')).verdict).toBe('fails');
    expect((await using('com.shop.servce.Stock')).verdict).toBe('fails');
  });

  it('are assumed if a processor writes them, or a module that was not given may hold them', async () => {
    expect((await using('com.shop.QStock')).verdict).toBe('starts');
    const result = await using('com.shop.billing.Invoices', {
      'pom.xml': pom('shop', dependencies(dependency('billing'))),
    });
    expect(result.verdict).toBe('starts');
    expect(result.trace.assumptions[0]).toMatchObject({
      subject: 'module billing',
      at: { file: 'pom.xml' },
    });
  });
});
