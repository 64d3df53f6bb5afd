import { summarise } from '../../diagnose/summary';
import { beans, runFiles } from '../../run/run.test-util';

const IMPORTS = [
  'org.springframework.beans.factory.annotation.*',
  'org.springframework.context.annotation.*',
  'org.springframework.context.support.*',
  'org.springframework.stereotype.*',
]
  .map((name) => `import ${name};`)
  .join(' ');

/** A whole program. A key with dots and no `.xml` or `.properties` is a class, and its text gets the usual imports. */
export async function runProgram(
  files,
  start = 'new AnnotationConfigApplicationContext(Config.class)',
) {
  const all = {
    ...files,
    'app.Main': `public class Main { public static void main(String[] a) { var context = ${start}; } }`,
  };
  const entries = Object.entries(all).map(([name, text]) =>
    /\.(xml|properties)$/.test(name)
      ? [name, text]
      : [
          `${name.replaceAll('.', '/')}.java`,
          `package ${name.replace(/\.\w+$/, '')}; ${IMPORTS}\n${String(text)}`,
        ],
  );
  const report = await runFiles(Object.fromEntries(entries));
  const summary = summarise(report);
  return {
    ...summary,
    outcome: [summary.verdict, summary.reason?.message, summary.errors.at(-1)?.message]
      .filter(Boolean)
      .join(': '),
    bean: (name) => summary.beans.find((each) => each.name === name),
  };
}

/** Bean XML that also uses a library's namespace. */
export const beansWith = (body, prefix, namespace) =>
  beans(body, `xmlns:${prefix}="${namespace}"`).replace(
    'schemaLocation="',
    `$&${namespace} ${namespace}/${prefix}.xsd `,
  );

export const FROM_XML = 'new ClassPathXmlApplicationContext("beans.xml")';
