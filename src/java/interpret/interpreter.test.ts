import { describe, expect, test } from 'vitest';
import { runFiles } from '../../run/run.test-util';

const run = (source) => runFiles({ 'Main.java': source });
/** The members are on line 2 and the body of `main` begins on line 3. */
const runMain = (body, members = '') =>
  run(`import java.util.*; import com.acme.*; import org.springframework.context.annotation.*; public class Main {
${members}
public static void main(String[] args) throws Exception { ${body} } }`);
const stepsOf = ({ trace }, kind) => trace.steps.filter((step) => step.kind === kind);
const printed = (result) => stepsOf(result, 'output').map(({ text }) => text);

test("Java 21's patterns give what a JDK prints", async () => {
  expect(
    printed(
      await run(`import java.util.*;
public class Main {
  sealed interface Shape permits Circle, Pair, Dot {}
  record Circle(double r) implements Shape {}
  record Pair(Shape left, Shape right) implements Shape {}
  enum Dot implements Shape { SMALL, BIG }
  record Box<T>(T item) {}
  static String name(Object o) {
    return switch (o) {
      case null -> "null";
      case Circle(double r) when r > 1 -> "big " + r;
      case Circle c -> "circle " + c;
      case Pair(Circle(var r), Shape other) -> "pair " + r / 2 + " " + name(other);
      case Box<?>(String s) when s.isEmpty() || s.length() > 3 -> "text " + s;
      case Box<?>(Box<?>(Integer i)) -> "nested " + (i + 1);
      case int[] cells -> "cells " + cells.length;
      default -> "other";
    };
  }
  static int size(Shape shape) {
    switch (shape) {
      case Dot.SMALL: return 1;
      case Dot d: return 2;
      case Circle c: return 3;
      case Pair(Shape a, Shape b): return size(a) + size(b);
    }
  }
  public static void main(String[] args) {
    for (Object o : Arrays.asList(null, new Circle(2), new Circle(1), new Pair(new Circle(3), null), new Pair(null, null),
        new Box<>("long"), new Box<>("no"), new Box<>(new Box<>(4)), new int[2])) System.out.println(name(o));
    System.out.println(size(new Pair(Dot.SMALL, new Pair(Dot.BIG, new Circle(0)))));
    Box<String> box = new Box<>("abc");
    if (box instanceof Box(var s) && s.length() == 3) System.out.println(s.toUpperCase());
    String none = null;
    System.out.println(switch (none) { case "a" -> 1; case null, default -> 2; });
    try { size(null); } catch (NullPointerException e) { System.out.println(e.getMessage()); }
  }
}
`),
    ),
  ).toEqual([
    'null',
    'big 2.0',
    'circle Circle[r=1.0]',
    'pair 1.5 null',
    'other',
    'text long',
    'other',
    'nested 5',
    'cells 2',
    '6',
    'ABC',
    '2',
    'null',
  ]);
});

describe('limits', () => {
  test.each([
    ['an endless loop', 'System.out.println("before");\nwhile (true) {}', '', /endless loop/, 4],
    [
      'an endless recursion',
      'System.out.println("before"); try { down(); } catch (Throwable e) { System.out.println("caught"); } finally { System.out.println("finally"); }',
      'static void down() { down(); }',
      /endless recursion/,
      2,
    ],
    [
      'a huge array',
      'System.out.println("before"); var all = new int[100000][100000];',
      '',
      /more than Beanscope can hold/,
      3,
    ],
    [
      'an unknown variable',
      'System.out.println("before");\nint x = missing;',
      '',
      /cannot find the variable missing/,
      4,
    ],
    [
      'an unknown method',
      'System.out.println("before");\n"a".shout(1);',
      '',
      /cannot find the method shout\(int\) in java.lang.String/,
      4,
    ],
    [
      'an unknown constructor',
      'System.out.println("before");\nnew Main(1);',
      '',
      /cannot find the constructor Main\(int\)/,
      4,
    ],
  ])(
    '%s ends the run at its line and keeps the output',
    async (_, body, members, reason, line) => {
      const result = await runMain(body, members);
      expect(result.verdict).toBe('unknown');
      expect(result.unknown).toMatchObject({ reason: expect.stringMatching(reason), at: { line } });
      expect(printed(result)).toEqual(['before']);
    },
    60_000,
  );

  test('code that does not compile is harmless until it is reached', async () => {
    const result = await runMain('if (args.length > 0) missing(); System.out.println("done");');
    expect([result.verdict, printed(result), result.trace.notes]).toEqual(['starts', ['done'], []]);
  });

  test("JavaScript's own names are ordinary names", async () => {
    const result = await runMain(
      'Main __proto__ = new Main(); System.out.println(__proto__.constructor + __proto__.valueOf().get());',
      'int constructor = 1; java.util.function.Supplier<Integer> valueOf() { return () -> 2; }',
    );
    expect(printed(result)).toEqual(['3']);
  });
});

describe('code that we lack', () => {
  test('accepts any constructor, method and field', async () => {
    const result = await runMain(
      `Client client = new Client("url", 1); client.setName("n"); client.port = Client.DEFAULT;
      Client.builder().retry(e -> true).on(Main::new).build().send(client.port);
      System.out.println(client.getName() + " " + (client.open() != null));`,
    );
    expect([result.verdict, printed(result)]).toEqual(['starts', ['n true']]);
    expect(result.trace.assumptions.map(({ subject }) => subject)).toContain('com.acme.Client');
  });

  test('leaves the method that must branch on its result, and goes on with the caller', async () => {
    const result = await runMain(
      'int size = size(); System.out.println("after");',
      'static int size() { System.out.println("in"); if (new Client().isOpen()) System.out.println("open"); return 1; }',
    );
    expect([result.verdict, printed(result)]).toEqual(['starts', ['in', 'after']]);
    expect(result.trace.assumptions.at(-1)).toMatchObject({
      message: expect.stringContaining('Main.size'),
      at: { line: 2 },
    });
  });

  test('gives no verdict if main is left before it makes a context', async () => {
    const result = await runMain('for (Object row : new Client().rows()) {}');
    expect(result).toMatchObject({ verdict: 'unknown', unknown: { at: { line: 3 } } });
  });

  test('can be extended and thrown', async () => {
    const result = await runMain(
      'try { new Mine().work(); } catch (RuntimeException e) { System.out.println(e.getMessage()); }',
      'static class Mine extends Client { void work() { log.info(helper(1)); throw new ClientException("no"); } }',
    );
    expect([result.verdict, printed(result)]).toEqual(['starts', ['no']]);
  });
});

describe('source lines', () => {
  const program = `import org.springframework.beans.factory.InitializingBean;
    import org.springframework.context.annotation.*;
    public class Main implements InitializingBean {
      int count;
      public void afterPropertiesSet() {
        try { Integer.parseInt("x"); } catch (RuntimeException e) { count++; }
        System.out.println("ready");
        fail();
      }
      void fail() { throw new IllegalStateException("no"); }
      public static void main(String[] args) {
        new AnnotationConfigApplicationContext(Main.class);
      }
    }`;

  test('a callback is at its method, and output at its statement', async () => {
    const result = await run(program);
    const callback = stepsOf(result, 'callback').find(({ role }) => role === 'init');
    const output = stepsOf(result, 'output').find(({ text }) => text === 'ready');
    expect([stepsOf(result, 'refresh')[0], callback, output].map(({ at }) => at.line)).toEqual([
      12, 5, 7,
    ]);
  });

  test('only an exception that escapes is a step, at the line that threw it', async () => {
    const thrown = stepsOf(await run(program), 'throw');
    expect(thrown.map(({ type, at }) => [type, at.line])).toEqual([
      ['java.lang.IllegalStateException', 10],
    ]);
  });

  test("a write to a bean's field is recorded", async () => {
    const { changes } = (await run(program)).trace;
    const counts = changes.filter(({ kind, name }) => kind === 'field' && name === 'count');
    expect(counts.map(({ value }) => value.text)).toEqual(['0', '1']);
  });
});
