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

const ON_MARKED_LINE = { line: expect.stringContaining('here') };
const HEALTHY = { verdict: 'starts', messages: [] };

/** The one finding of that rule, with its line and the text after its first fix, which must cure it. */
async function trap(rule, files, { isFixed = true } = {}) {
  const found = (await investigateFiles(files)).findings.filter((each) => each.rule === rule);
  expect(found).toHaveLength(1);
  const [{ at, fixes }] = found;
  const placed = { ...found[0], line: files[at.file].split('\n')[at.line - 1] };
  if (!isFixed) return placed;
  expect(fixes.length).toBeGreaterThan(0);
  const fixed = withFix(files, fixes[0]);
  expect(await outcome(fixed)).toEqual(HEALTHY);
  return { ...placed, text: Object.values(fixed).join('\n') };
}

async function outcome(files) {
  const { verdict, findings } = await runFiles(files);
  return { verdict, messages: findings.map(({ message }) => message) };
}

describe('a static member', () => {
  test('becomes an instance member', async () => {
    expect(
      await trap(
        'static-injection',
        java(
          'Repo Shop',
          `
class Shop {
  @Autowired private static Repo repo; // here
}`,
        ),
      ),
    ).toMatchObject(ON_MARKED_LINE);
  });

  test('that static code reads gets a setter, and explains the NullPointerException', async () => {
    const { line, severity, text } = await trap(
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
    expect(line).toContain('here');
    expect(severity).toBe('error');
    expect(text).toContain('Shop.repo = repo;');
  });

  test('in TypeScript', async () => {
    expect(
      await trap(
        'static-injection',
        typescript(
          'Repo Shop',
          `
class Shop {
  @Autowired() private static repo: Repo; // here
}`,
        ),
      ),
    ).toMatchObject(ON_MARKED_LINE);
  });
});

describe('an object made with new', () => {
  const helper = 'class Helper { @Autowired Repo repo; String help() { return repo.find(); } }';

  test('in a method that start-up never calls', async () => {
    expect(
      await trap(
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
      ),
    ).toMatchObject(ON_MARKED_LINE);
  });

  test('explains the NullPointerException', async () => {
    const { line, severity } = await trap(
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
    expect(line).toContain('here');
    expect(severity).toBe('error');
  });

  test('in TypeScript', async () => {
    const { line, severity } = await trap(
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
    expect(line).toContain('here');
    expect(severity).toBe('error');
  });

  test('is fine if it becomes a bean, is autowired, or is filled by hand', async () => {
    expect(
      await outcome(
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
      ),
    ).toEqual(HEALTHY);
  });
});

test('annotations that no post-processor reads', async () => {
  expect(
    await trap(
      'annotations-not-read',
      xml(
        '<bean class="Repo"/><bean id="shop" class="Shop"/>',
        `
class Shop {
  @Autowired Repo repo; // here
  public void setName(String name) {}
}`,
      ),
    ),
  ).toMatchObject(ON_MARKED_LINE);
});

describe('a field used before injection', () => {
  test('in the constructor', async () => {
    const { line, severity } = await trap(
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
    expect(line).toContain('here');
    expect(severity).toBe('error');
  });

  test('in an initialiser, with no exception', async () => {
    expect(
      await trap(
        'used-before-injection',
        java(
          'Shop',
          `
class Shop {
  @Value("8") int size = 2;
  final int twice = size * 2; // here
}`,
        ),
      ),
    ).toMatchObject(ON_MARKED_LINE);
  });

  test('that XML sets', async () => {
    expect(
      await trap(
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
      ),
    ).toMatchObject(ON_MARKED_LINE);
  });

  test('in TypeScript', async () => {
    expect(
      await trap(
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
      ),
    ).toMatchObject(ON_MARKED_LINE);
  });

  test('is fine if the constructor only gives it a default', async () => {
    expect(
      await outcome(
        java(
          'Repo Shop',
          `
class Shop {
  @Autowired Repo repo;
  Shop() { if (repo == null) repo = new Repo(); }
}`,
        ),
      ),
    ).toEqual(HEALTHY);
  });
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
  test('whose peer is used half-initialised', async () => {
    expect(await trap('half-initialised', cycle('prices.currency();'))).toMatchObject(
      ON_MARKED_LINE,
    );
  });
  test('whose peer is only kept', async () => {
    expect(await outcome(cycle(''))).toEqual(HEALTHY);
  });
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
  test('read before its bean exists', async () => {
    expect(await trap('holder-too-early', java('Shop Holder', holder))).toMatchObject(
      ON_MARKED_LINE,
    );
  });
  test('read after that', async () => {
    expect(await outcome(java('Holder Shop', holder))).toEqual(HEALTHY);
  });
});

describe('a prototype', () => {
  const cart = '@Scope("prototype") class Cart {}';
  test('held by a singleton', async () => {
    expect(
      await trap(
        'prototype-in-singleton',
        java(
          'Cart Shop',
          `
${cart}
class Shop { @Autowired Cart cart; } // here`,
        ),
      ),
    ).toMatchObject(ON_MARKED_LINE);
  });

  test('behind a provider', async () => {
    expect(
      await outcome(
        java(
          'Cart Shop',
          `
${cart}
class Shop { Shop(ObjectProvider<Cart> carts) { carts.getObject(); } }`,
        ),
      ),
    ).toEqual(HEALTHY);
  });
});

describe('one name', () => {
  test('for two beans', async () => {
    const { line, message } = await trap(
      'overridden-definition',
      java(
        'First Second',
        `
class First { @Bean Repo store() { return new Repo(); } }
class Second { @Bean StringBuilder store() { return new StringBuilder(); } } // here`,
      ),
    );
    expect(line).toContain('here');
    expect(message).toMatch(/Main.java:3 replaces .* Main.java:2/);
  });

  test('for a method and its override', async () => {
    expect(
      await outcome(
        java(
          'Second',
          `
class First { @Bean Repo store() { return new Repo(); } }
class Second extends First { @Bean Repo store() { return new Repo(); } }`,
        ),
      ),
    ).toEqual(HEALTHY);
  });
});

test('a primary bean that beats a name', async () => {
  expect(
    await trap(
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
    ),
  ).toMatchObject(ON_MARKED_LINE);
});

test('a list without the configuration’s own beans', async () => {
  expect(
    await trap(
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
    ),
  ).toMatchObject(ON_MARKED_LINE);
});

describe('values', () => {
  const named =
    '<bean class="java.lang.StringBuilder"><constructor-arg type="java.lang.String" value="${name}"/></bean><!-- here -->';
  test('a placeholder with no configurer', async () => {
    expect(
      await trap('unresolved-placeholder', xml(named, '', { 'app.properties': 'name=shop' })),
    ).toMatchObject(ON_MARKED_LINE);
  });

  test('an escaped placeholder', async () => {
    expect(
      await outcome(java('Shop', '\nclass Shop { @Value("\\\\${name}") String name; }')),
    ).toEqual(HEALTHY);
  });

  test('a property that is run as an expression', async () => {
    expect(
      await trap(
        'property-is-expression',
        {
          ...java(
            'Shop',
            '\n@PropertySource("app.properties") class Shop { @Value("${label}") String label; } // here',
          ),
          'app.properties': 'label=#{1-2}',
        },
        { isFixed: false },
      ),
    ).toMatchObject(ON_MARKED_LINE);
  });

  test('a key that the JVM has too', async () => {
    expect(
      await trap('shadowed-property', {
        ...java(
          'Shop',
          '\n@PropertySource("app.properties") class Shop { @Value("${user.name}") String user; }',
        ),
        'app.properties': 'user.name=here',
      }),
    ).toMatchObject(ON_MARKED_LINE);
  });
});

test('many alike are folded into one', async () => {
  const fields = [1, 2, 3, 4, 5].map((n) => `@Autowired static Repo repo${n};`).join('\n');
  const { findings } = await runFiles(java('Repo Shop', `\nclass Shop {\n${fields}\n}`));
  expect(findings).toHaveLength(1);
  expect(findings[0].details.at(-1).values.count).toBe(4);
});
