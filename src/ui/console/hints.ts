import type { WorkspaceFile } from '../../run/workspace';
import { SCOPED_TARGET } from '../model/names';
import type { Run } from '../model/run';

const MOST_BEANS = 12;
/** Spring calls these; a person would not. */
const CALLBACK =
  /@(Bean|PostConstruct|PreDestroy|Before|After\w*|Pointcut|EventListener)\b|\b(private|protected|static|getObject\w*|isSingleton|afterPropertiesSet|destroy|toString)\b/;

/** Lines worth typing, with this run's beans. Those that call a method come first. */
export function hintsFor(run: Run, context: number, files: WorkspaceFile[]): string[] {
  const lookups = run
    .lineage(context)
    .flatMap((each) => run.beansOf(each))
    .filter(({ origin, internal, abstract }) => origin === 'definition' && !internal && !abstract)
    .filter(({ name }) => !name.startsWith(SCOPED_TARGET))
    .slice(0, MOST_BEANS)
    .map((bean) => {
      const { type } = run.bean(context, SCOPED_TARGET + bean.name) ?? bean;
      const method = type === null ? undefined : methodOf(type, files);
      return `context.getBean(${JSON.stringify(bean.name)})${method ? `.${method}()` : ''}`;
    });
  const calls = lookups.filter((line) => line.endsWith('()'));
  return [...new Set([...calls, ...lookups, 'context.publishEvent("hello")'])];
}

/** A method without parameters, going by the text alone: the page has no Java parser. */
function methodOf(type: string, files: WorkspaceFile[]): string | undefined {
  const name = /\w+$/.exec(type)?.[0];
  const declaration = new RegExp(`\\bclass ${name}\\b[^]*?(?=\\b(?:class|interface|record) \\w|$)`);
  const body = files.map(({ text }) => declaration.exec(text)?.[0]).find(Boolean) ?? '';
  for (const member of body.split(/[;}]/)) {
    const method = /(?<!\bnew|\bpublic)(?<=[\w>\]]) ([a-z]\w*)\(\) ?(?:throws [\w., ]+)?\{/.exec(
      member,
    );
    if (method && !CALLBACK.test(member.slice(0, method.index + method[0].length)))
      return method[1];
  }
  return undefined;
}
