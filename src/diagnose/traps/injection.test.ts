import { describe, expect, test } from 'vitest';
import { beans, runFiles } from '../../run/run.test-util';
import { script } from '../../run/typescript.test-util';
import { investigateFiles, withFix } from '../investigate.test-util';

const IMPORTS = [
  'org.springframework.beans.factory.annotation',
  'org.springframework.beans.factory',
  'org.springframework.context.annotation',
  'org.springframework.context.support',
  'org.springframework.context',
  'org.springframework.stereotype',
  'jakarta.annotation',
  'java.util',
].map((name) => `import ${name}.*;`);

/** The body starts on line 2. */
const program = (main, body) => ({
  'Main.java': `${IMPORTS.join(' ')} public class Main { public static void main(String[] args) { ${main}; } }${body}
class Repo { String find() { return "found"; } }`,
});
const java = (classes, body) =>
  program(
    `new AnnotationConfigApplicationContext(${classes.split(' ').map((name) => `${name}.class`)})`,
    body,
  );
const xml = (definitions, body = '', more = {}) => ({
  ...program('new ClassPathXmlApplicationContext("beans.xml")', body),
  'beans.xml': beans(definitions),
  ...more,
});
const typescript = (classes, body) => ({
  'main.ts': script(
    'AnnotationConfigApplicationContext, Autowired, PostConstruct, Value',
    `class Repo { find() { return 'found'; } }${body}
new AnnotationConfigApplicationContext(${classes.replaceAll(' ', ', ')});`,
  ),
});

/** The finding is on the line marked `here`. Gives the files after its first fix, which must cure it. */
async function trap(rule, files, { isFixed = true } = {}) {
  const found = (await investigateFiles(files)).findings.filter((each) => each.rule === rule);
  expect(found).toHaveLength(1);
  const [{ at, fixes }] = found;
  expect(files[at.file].split('\n')[at.line - 1]).toContain('here');
  if (!isFixed) return found[0];
  expect(fixes.length).toBeGreaterThan(0);
  const fixed = withFix(files, fixes[0]);
  await healthy(fixed);
  return { ...found[0], text: Object.values(fixed).join('\n') };
}

async function healthy(files) {
  const { verdict, findings } = await runFiles(files);
  expect(findings.map(({ message }) => message)).toEqual([]);
  expect(verdict).toBe('starts');
}

describe('a static member', () => {
  test('becomes an instance member', () =>
    trap(
      'static-injection',
      java(
        'Repo Shop',
        `
class Shop {
  @Autowired private static Repo repo; // here
}`,
      ),
    ));

  test('that static code reads gets a setter, and explains the NullPointerException', async () => {
    const { severity, text } = await trap(
      'static-injection',
      java(
        'Repo Shop',
        `
class Shop {
  @Autowired static Repo repo; // here
  static String find() { return repo.find(); }
  @PostConstruct void open() { find(); }
}`,
      ),
    );
    expect(severity).toBe('error');
    expect(text).toContain('Shop.repo = repo;');
  });

  test('in TypeScript', () =>
    trap(
      'static-injection',
      typescript(
        'Repo Shop',
        `
class Shop {
  @Autowired() private static repo: Repo; // here
}`,
      ),
    ));
});

describe('an object made with new', () => {
  const helper = 'class Helper { @Autowired Repo repo; String help() { return repo.find(); } }';

  test('in a method that start-up never calls', () =>
    trap(
      'made-with-new',
      java(
        'Repo Helper Shop',
        `
${helper}
class Shop {
  String sell() {
    return new Helper().help(); // here
  }
}`,
      ),
    ));

  test('explains the NullPointerException', async () => {
    const { severity } = await trap(
      'made-with-new',
      java(
        'Repo Helper Shop',
        `
${helper}
class Shop {
  private final Helper helper = new Helper(); // here
  @PostConstruct void open() { helper.help(); }
}`,
      ),
    );
    expect(severity).toBe('error');
  });

  test('in TypeScript', async () => {
    const { severity } = await trap(
      'made-with-new',
      typescript(
        'Repo Helper Shop',
        `
class Helper { @Autowired() repo!: Repo; help() { return this.repo.find(); } }
class Shop {
  helper = new Helper(); // here
  @PostConstruct() open() { this.helper.help(); }
}`,
      ),
    );
    expect(severity).toBe('error');
  });

  test('is fine if it becomes a bean, is autowired, or is filled by hand', () =>
    healthy(
      java(
        'Repo Config',
        `
${helper}
class Config {
  @Autowired ApplicationContext context;
  @Bean Helper helper() { Helper made = new Helper(); return made; }
  @Bean @Lazy Helper later() { return new Helper(); }
  void wire() { Helper made = new Helper(); context.getAutowireCapableBeanFactory().autowireBean(made); }
  void fill() { Helper made = new Helper(); made.repo = new Repo(); made.help(); }
}`,
      ),
    ));
});

test('annotations that no post-processor reads', () =>
  trap(
    'annotations-not-read',
    xml(
      '<bean class="Repo"/><bean id="shop" class="Shop"/>',
      `
class Shop {
  @Autowired Repo repo; // here
  public void setName(String name) {}
}`,
    ),
  ));

describe('a field used before injection', () => {
  test('in the constructor', async () => {
    const { severity } = await trap(
      'used-before-injection',
      java(
        'Repo Shop',
        `
class Shop {
  @Autowired Repo repo;
  final String first;
  Shop() {
    first = repo.find(); // here
  }
}`,
      ),
    );
    expect(severity).toBe('error');
  });

  test('in an initialiser, with no exception', () =>
    trap(
      'used-before-injection',
      java(
        'Shop',
        `
class Shop {
  @Value("8") int size = 2;
  final int twice = size * 2; // here
}`,
      ),
    ));

  test('that XML sets', () =>
    trap(
      'used-before-injection',
      xml(
        '<bean class="Shop"><property name="repo"><bean class="Repo"/></property></bean>',
        `
class Shop {
  Repo repo;
  Shop() { repo.find(); } // here
  public void setRepo(Repo repo) { this.repo = repo; }
}`,
      ),
      { isFixed: false },
    ));

  test('in TypeScript', () =>
    trap(
      'used-before-injection',
      typescript(
        'Repo Shop',
        `
class Shop {
  @Autowired() repo!: Repo;
  constructor() {
    this.repo.find(); // here
  }
}`,
      ),
    ));

  test('is fine if the constructor only gives it a default', () =>
    healthy(
      java(
        'Repo Shop',
        `
class Shop {
  @Autowired Repo repo;
  Shop() { if (repo == null) repo = new Repo(); }
}`,
      ),
    ));
});

describe('a cycle', () => {
  const cycle = (use) =>
    java(
      'Prices Shop',
      `
class Prices {
  @Autowired Shop shop;
  String currency;
  @PostConstruct void load() { currency = "EUR"; }
  String currency() { return currency; }
}
class Shop {
  @Autowired Prices prices;
  @PostConstruct void open() { ${use} } // here
}`,
    );
  test('whose peer is used half-initialised', () =>
    trap('half-initialised', cycle('prices.currency();')));
  test('whose peer is only kept', () => healthy(cycle('')));
});

describe('a static holder', () => {
  const holder = `
class Holder implements ApplicationContextAware {
  static ApplicationContext context;
  public void setApplicationContext(ApplicationContext given) { context = given; }
}
class Shop {
  @PostConstruct void open() { Holder.context.getId(); } // here
}`;
  test('read before its bean exists', () => trap('holder-too-early', java('Shop Holder', holder)));
  test('read after that', () => healthy(java('Holder Shop', holder)));
});

describe('a prototype', () => {
  const cart = '@Scope("prototype") class Cart {}';
  test('held by a singleton', () =>
    trap(
      'prototype-in-singleton',
      java(
        'Cart Shop',
        `
${cart}
class Shop { @Autowired Cart cart; } // here`,
      ),
    ));

  test('behind a provider', () =>
    healthy(
      java(
        'Cart Shop',
        `
${cart}
class Shop { Shop(ObjectProvider<Cart> carts) { carts.getObject(); } }`,
      ),
    ));
});

describe('one name', () => {
  test('for two beans', async () => {
    const { message } = await trap(
      'overridden-definition',
      java(
        'First Second',
        `
class First { @Bean Repo store() { return new Repo(); } }
class Second { @Bean StringBuilder store() { return new StringBuilder(); } } // here`,
      ),
    );
    expect(message).toMatch(/Main.java:3 replaces .* Main.java:2/);
  });

  test('for a method and its override', () =>
    healthy(
      java(
        'Second',
        `
class First { @Bean Repo store() { return new Repo(); } }
class Second extends First { @Bean Repo store() { return new Repo(); } }`,
      ),
    ));
});

test('a primary bean that beats a name', () =>
  trap(
    'primary-beats-name',
    java(
      'Config',
      `
class Config {
  @Bean @Primary Repo live() { return new Repo(); }
  @Bean Repo archive() { return new Repo(); }
  @Bean String report(Repo archive) { return ""; } // here
}`,
    ),
  ));

test('a list without the configuration’s own beans', () =>
  trap(
    'own-beans-left-out',
    java(
      'Repo Config',
      `
class Config {
  @Autowired List<Repo> all; // here
  @Bean Repo archive() { return new Repo(); }
}`,
    ),
    { isFixed: false },
  ));

describe('values', () => {
  const named =
    '<bean class="java.lang.StringBuilder"><constructor-arg type="java.lang.String" value="${name}"/></bean><!-- here -->';
  test('a placeholder with no configurer', () =>
    trap('unresolved-placeholder', xml(named, '', { 'app.properties': 'name=shop' })));

  test('an escaped placeholder', () =>
    healthy(java('Shop', '\nclass Shop { @Value("\\\\${name}") String name; }')));

  test('a property that is run as an expression', () =>
    trap(
      'property-is-expression',
      {
        ...java(
          'Shop',
          '\n@PropertySource("app.properties") class Shop { @Value("${label}") String label; } // here',
        ),
        'app.properties': 'label=#{1-2}',
      },
      { isFixed: false },
    ));

  test('a key that the JVM has too', () =>
    trap('shadowed-property', {
      ...java(
        'Shop',
        '\n@PropertySource("app.properties") class Shop { @Value("${user.name}") String user; }',
      ),
      'app.properties': 'user.name=here',
    }));
});

test('many alike are folded into one', async () => {
  const fields = [1, 2, 3, 4, 5].map((n) => `@Autowired static Repo repo${n};`).join('\n');
  const { findings } = await runFiles(java('Repo Shop', `\nclass Shop {\n${fields}\n}`));
  expect(findings).toHaveLength(1);
  expect(findings[0].details.at(-1).values.count).toBe(4);
});
