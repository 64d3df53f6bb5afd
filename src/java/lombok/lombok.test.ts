import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { summarise } from '../../diagnose/summary';
import { runFiles } from '../../run/run.test-util';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8');
const printed = ({ trace }) =>
  trace.steps.filter(({ kind }) => kind === 'output').map(({ text }) => text);

// Each .txt is what its program prints when javac compiles it with Lombok 1.18.38.
test.each(['Members', 'Builders'])('%s prints what it does with Lombok', async (name) => {
  const report = await runFiles({ [`${name}.java`]: sample(`${name}.java`) });
  expect([report.unknown?.reason, report.errors[0]?.message]).toEqual([undefined, undefined]);
  expect(printed(report)).toEqual(sample(`${name}.txt`).trimEnd().split('\n'));
});

describe('injection', () => {
  const TWO =
    'interface Pay {} @Component class Card implements Pay {} @Component class Cash implements Pay {}';
  const shop = (marks, field) => `@Service ${marks} class Shop {\n  ${field}\n}\n${TWO}`;
  const needs = (report) =>
    summarise(report).beans.find(({ name }) => name === 'shop').dependencies;

  test('a paste needs no imports', async () => {
    const report = await runFiles({
      'A.java': shop(
        '@Slf4j @RequiredArgsConstructor',
        'private final Pay cash; @PostConstruct void go() { log.debug("{}", cash); }',
      ),
    });
    expect(report.verdict).toBe('starts');
    expect(needs(report)).toEqual(['cash']);
    expect(report.trace.assumptions[0].message).toContain('lombok.RequiredArgsConstructor');
  });

  test("a failure names the field's line", async () => {
    const report = await runFiles({ 'A.java': shop('@AllArgsConstructor', 'Pay pay;') });
    expect(report.verdict).toBe('fails');
    expect(summarise(report).findings[0]).toMatchObject({ line: 2 });
  });

  test("a field's qualifier counts only if lombok.config has it copied", async () => {
    const code = shop('@RequiredArgsConstructor', '@Qualifier("card") private final Pay pay;');
    const without = await runFiles({ 'A.java': code });
    expect(without.verdict).toBe('fails');
    expect(without.findings.map(({ rule }) => rule)).toContain('lombok-annotation-not-copied');
    const config =
      'lombok.copyableAnnotations += org.springframework.beans.factory.annotation.Qualifier';
    expect(needs(await runFiles({ 'A.java': code, 'lombok.config': config }))).toEqual(['card']);
  });

  test.each([
    ['@NoArgsConstructor @AllArgsConstructor(onConstructor = @__(@Autowired))', 'Card card;'],
    ['@NoArgsConstructor @AllArgsConstructor(onConstructor_ = {@Autowired})', 'Card card;'],
    ['', '@Setter(onMethod_ = @Autowired) Card card;'],
    ['@Value', 'Card card;'],
    ['@Data', '@NonNull Card card; Cash cash;'],
  ])('%s %s is injected', async (marks, field) => {
    expect(needs(await runFiles({ 'A.java': shop(marks, field) }))).toEqual(['card']);
  });

  test("the user's own annotation is not Lombok's", async () => {
    const report = await runFiles({
      'A.java': `${shop('@AllArgsConstructor', 'Card card;')} @interface AllArgsConstructor {}`,
    });
    expect(needs(report)).toEqual([]);
  });
});

test("a project's nearest lombok.config wins", async () => {
  const report = await runFiles({
    'pom.xml': '<project><artifactId>a</artifactId></project>',
    'lombok.config': 'lombok.accessors.fluent = true\nlombok.log.fieldName = OUTER',
    'src/main/java/app/lombok.config': 'lombok.log.fieldName = LOG',
    'src/main/java/app/Main.java': `package app;
      @lombok.extern.java.Log @lombok.Getter public class Main {
        int size = 3;
        public static void main(String[] args) { System.out.println(LOG.getName() + new Main().size()); }
      }`,
  });
  expect(printed(report)).toEqual(['app.Main3']);
});
