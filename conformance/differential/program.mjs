import {
  adviceClass,
  argumentsOf,
  beanClasses,
  definitionAnnotations,
  IMPORTS,
  parametersOf,
  processorClass,
  say,
} from './classes.mjs';
import { planOf } from './plan.mjs';
import { xmlOf } from './xml.mjs';

const isMethod = (bean) => bean.made === 'method' || bean.made === 'staticMethod';

function configuration(plan, ofParent) {
  const methods = plan.beans
    .filter((bean) => bean.inParent === ofParent && isMethod(bean))
    .map((bean) => {
      const head = `@Bean ${definitionAnnotations(bean, plan)} ${bean.made === 'staticMethod' ? 'static ' : ''}`;
      return `  ${head}B${bean.index} ${bean.name}(${parametersOf(bean)}) { return new B${bean.index}(${argumentsOf(bean)}); }\n`;
    });
  const enabler = {
    aspect: '@EnableAspectJAutoProxy',
    transaction: '@EnableTransactionManagement',
  }[plan.advice];
  const enabled =
    enabler && !ofParent ? `${enabler}(proxyTargetClass = ${plan.classProxies}) ` : '';
  return `@Configuration ${enabled}class ${ofParent ? 'ParentConfig' : 'Config'} {\n${methods.join('')}}`;
}

function maker(plan) {
  const methods = plan.beans.map(
    (bean) =>
      `  B${bean.index} make${bean.index}(${parametersOf(bean)}) { return new B${bean.index}(${argumentsOf(bean)}); }\n`,
  );
  return `class Maker {\n${methods.join('')}}\n\nclass Part { public void setOwner(Object owner) {} }`;
}

function contextStatements(plan, home, ofParent) {
  const name = ofParent ? 'parent' : 'context';
  const annotated = plan.style === 'annotations';
  const classes = plan.beans.filter((bean) => bean.inParent === ofParent && !isMethod(bean));
  const helpers = [
    ...plan.processors.map(({ index }) => `P${index}`),
    { aspect: 'Audit', transaction: 'Manager' }[plan.advice],
  ];
  const sources = annotated
    ? [
        `${name}.getBeanFactory().registerScope("thread", new SimpleThreadScope());`,
        ...classes.map((bean) => `${name}.registerBean("${bean.name}", B${bean.index}.class);`),
        `${name}.register(${(ofParent ? ['ParentConfig'] : ['Config', ...helpers])
          .filter(Boolean)
          .map((type) => `${type}.class`)
          .join(', ')});`,
      ]
    : [`${name}.load("${home}/${name}.xml");`];
  return [
    `var ${name} = new ${annotated ? 'AnnotationConfig' : 'GenericXml'}ApplicationContext();`,
    !ofParent && plan.hasParent && 'context.setParent(parent);',
    !plan.allowCycles && `${name}.setAllowCircularReferences(false);`,
    ...sources,
    `${name}.refresh();`,
  ];
}

/** The files of a seed's program, in the package `home`, started by a method called `entry`. */
export function programOf(seed, home, entry) {
  const plan = planOf(seed);
  const annotated = plan.style === 'annotations';
  const contexts = plan.hasParent ? [true, false] : [false];
  const statements = [
    ...contexts.flatMap((ofParent) => contextStatements(plan, home, ofParent)),
    say('"started"'),
    ...plan.beans.map(
      ({ index, name }) => `context.getBean("${name}", I${index}.class).work${index}();`,
    ),
    'context.close();',
    plan.hasParent && 'parent.close();',
  ];
  const parts = [
    `// A random wiring from seed ${seed}.\npackage ${home};`,
    IMPORTS,
    'interface Tagged {}',
    ...plan.beans.flatMap((bean) => beanClasses(bean, plan)),
    ...plan.processors.map((processor) => processorClass(processor, plan)),
    plan.advice && adviceClass(plan),
    ...(annotated ? contexts.map((ofParent) => configuration(plan, ofParent)) : [maker(plan)]),
    `public class Main {\n  public static void ${entry}(String[] args) {\n${statements
      .filter(Boolean)
      .map((line) => `    ${line}\n`)
      .join('')}  }\n}`,
  ];
  const files = new Map([[`${home}/Main.java`, `${parts.filter(Boolean).join('\n\n')}\n`]]);
  for (const ofParent of annotated ? [] : contexts)
    files.set(`${home}/${ofParent ? 'parent' : 'context'}.xml`, xmlOf(plan, home, ofParent));
  return files;
}
