import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { CHECK_OPTIONS, GLOBALS } from './checking';

const TIMEOUT_MS = 120_000;
const ROOT = fileURLToPath(new URL('../../../', import.meta.url)).replaceAll('\\', '/');

/** The errors in the files, as `file:line message`. The module is found through package.json's exports. */
function errorsIn(files, extraOptions = {}) {
  const texts = new Map(
    [...files, ['globals.d.ts', GLOBALS]].map(([path, text]) => [ROOT + path, text]),
  );
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...CHECK_OPTIONS, ...extraOptions },
    ROOT,
  );
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => texts.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...texts.keys()], options, host);
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const at =
      file &&
      `${file.fileName.replace(ROOT, '')}:${file.getLineAndCharacterOfPosition(start).line + 1}`;
    return `${at} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

function programsIn(folder) {
  return readdirSync(ROOT + folder, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => /\/.*\.ts$/.test(file))
    .map((file) => [`${folder}/${file}`, readFileSync(`${ROOT}${folder}/${file}`, 'utf8')]);
}

const IMPORTS = `import * as spring from 'beanscope/spring';
import { AnnotationConfigApplicationContext, Autowired, Bean, BeanPostProcessor, Component, ComponentScan, Import, Lazy,
  PostConstruct, Qualifier, Scope, Value, annotation, attribute, classOf } from 'beanscope/spring';`;

test(
  'the recorded programs and the examples type-check',
  () => {
    const programs = [
      ...programsIn('conformance/cases'),
      ...programsIn('conformance/twins'),
      ...programsIn('src/ui/examples'),
    ];
    expect(programs.length).toBeGreaterThan(12);
    expect(errorsIn(programs)).toEqual([]);
  },
  TIMEOUT_MS,
);

test(
  'the declarations are sound, and take each way of writing a decorator',
  () => {
    const text = `${IMPORTS}
    const Fast = annotation(Qualifier);
    const Genre = annotation({ value: '', year: 0 }, Qualifier);
    const Worker = annotation({ value: attribute('', spring.AliasFor({ annotation: Component })) }, Component, Scope('prototype'));
    interface Greeter { greet(): string }
    @Component() @Scope({ value: 'request', proxyMode: 'TARGET_CLASS' }) class A {}
    @Worker('b') @Scope({ proxyMode: spring.ScopedProxyMode.NO }) class B implements BeanPostProcessor {
      postProcessAfterInitialization(bean: object, name: string) { return bean; }
    }
    @Import(A, B) @Import([A]) @ComponentScan({ excludeFilters: { type: 'ASSIGNABLE_TYPE', classes: A } })
    @ComponentScan({ includeFilters: [ComponentScan.Filter({ classes: Fast })] })
    class C implements spring.FactoryBean<A> {
      @Autowired({ required: false }) @Genre({ year: 1 }) a?: A;
      @Autowired provider!: spring.ObjectProvider<A>;
      constructor(@Lazy @Fast b: B, @Value('1') n: spring.int) {}
      @Autowired set b(b: B) {}
      @Bean({ name: ['x', 'y'] }) static make(@Qualifier('a') a: A) { return a; }
      getObject() { return this.provider.getIfAvailable(() => new A()); }
      getObjectType() { return A; }
    }
    const context = new AnnotationConfigApplicationContext();
    context.registerBean('a', A, () => new A(), (definition) => definition.setLazyInit(true));
    context.addApplicationListener((event) => console.log(classOf(event).getSimpleName()));
    const greeting: string = context.getBean<Greeter>().greet() + context.getBean(classOf<Greeter>()).greet();
    const all: A[] = [...context.getBeansOfType(A).values(), ...context.getBeanProvider(A).orderedStream()];
    const asFactory: spring.BeanFactory = context;
    try {} catch (error) { if (error instanceof spring.BeanCreationException) console.log(error.getBeanName(), error.message); }`;
    expect(errorsIn([['right.ts', text]], { skipLibCheck: false })).toEqual([]);
  },
  TIMEOUT_MS,
);

test(
  'each misuse is refused',
  () => {
    const wrong = [
      `@Scope({ proxyMod: 'NO' }) class A {}`,
      `@Scope({ proxyMode: 'SOMETIMES' }) class A {}`,
      `class A { @Autowired({ required: 'no' }) a!: A; }`,
      `@Component(1) class A {}`,
      `class A { @Value a!: string; }`,
      `@PostConstruct class A {}`,
      `class A { @Bean a = 1; }`,
      `class A {} @spring.Conditional(A) class B {}`,
      `class A implements spring.InitializingBean {}`,
      `class A { a = 1 } const text: string = new AnnotationConfigApplicationContext().getBean(A);`,
      `const Genre = annotation({ year: 0 }); @Genre({ year: 'new' }) class A {}`,
    ];
    const errors = errorsIn(wrong.map((line, i) => [`wrong${i}.ts`, `${IMPORTS}\n${line}`]));
    expect(
      wrong.filter((_, i) => !errors.some((error) => error.startsWith(`wrong${i}.ts:4 `))),
    ).toEqual([]);
    expect(errors.find((error) => error.startsWith('wrong0.ts'))).toContain(
      "'proxyMod' does not exist",
    );
  },
  TIMEOUT_MS,
);
