import { expect, test } from 'vitest';
import { runFiles } from './run.test-util';

const CLASSES = '@Component class Lamp {}\n@Configuration @ComponentScan class Config {}\n';

test('a whole program that scans the default package is not said to start', async () => {
  const report = await runFiles({
    'Main.java': `import org.springframework.context.annotation.*; import org.springframework.stereotype.*;
${CLASSES}public class Main { public static void main(String[] a) { new AnnotationConfigApplicationContext(Config.class); } }`,
  });
  expect(report.unknown).toMatchObject({
    reason: expect.stringContaining('default package'),
    at: { line: 3 },
  });
});

test('a fragment that does so is taken to have a package', async () => {
  const { verdict, trace } = await runFiles({ 'Paste.java': CLASSES });
  expect(verdict).toBe('starts');
  expect(trace.assumptions.map(({ subject }) => subject)).toContain('scan of the default package');
});
