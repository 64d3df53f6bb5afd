import { expect, test } from 'vitest';
import { runFiles } from '../../../run/run.test-util';

async function outputOf(statements) {
  const result = await runFiles({
    'Main.java': `public class Main { public static void main(String[] args) throws Exception { ${statements} } }`,
  });
  return result.trace.steps
    .filter((step) => step.kind === 'output')
    .map((step) => `${step.stream} ${step.text}`);
}

test('SLF4J fills in braces, hides DEBUG and prints a trailing exception', async () => {
  const lines = await outputOf(`var log = org.slf4j.LoggerFactory.getLogger(Main.class);
    log.info("{} {} {} \\\\{} {}", 1.0, 'c', new int[] {1}, null);
    log.debug("hidden");
    log.atWarn().addArgument(2.0).log("fluent {}");
    log.error("order {}", 7, new RuntimeException("lost"));`);
  expect(lines).toEqual([
    'log INFO Main: 1.0 c [1] {} null',
    'log WARN Main: fluent 2.0',
    'log ERROR Main: order 7',
    'log java.lang.RuntimeException: lost',
    'log \tat Main.main(Main.java:5)',
  ]);
});

test('the other libraries write to the log as well', async () => {
  const lines =
    await outputOf(`org.apache.logging.log4j.LogManager.getLogger().info("lazy {}", () -> 3);
    org.apache.commons.logging.LogFactory.getLog("shop.Till").warn("as is {}");
    java.util.logging.Logger.getLogger("shop").log(java.util.logging.Level.SEVERE, "{0}!", "down");
    System.getLogger("shop").log(System.Logger.Level.INFO, "{0} items", 1000);`);
  expect(lines).toEqual([
    'log INFO Main: lazy 3',
    'log WARN Till: as is {}',
    'log SEVERE shop: down!',
    'log INFO shop: 1,000 items',
  ]);
});

test('a line with no break is shown even if an exception ends the program', async () => {
  expect(
    await outputOf('System.err.println("first"); System.out.print("half"); throw new Error();'),
  ).toEqual(['err first', 'out half']);
});
