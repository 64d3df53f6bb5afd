import { runtime } from '../../reflect/runtime';
import { tracer } from '../../trace/tracer';
import type { Resource } from '../api/resource';
import { unseenSources } from '../factory/unseen';
import { isProgramComplete } from '../io/files';
import { ClassPathResource } from '../io/resources';
import { sniffXml } from './sniff';

/**
 * A paste's tabs have whatever names they were given. So a file that its code asks for is the only
 * bean file that nothing has read yet, and otherwise one that was left out.
 */
export function orStandIn(resource: Resource): Resource[] {
  if (isProgramComplete() || resource.exists()) return [resource];
  const subject = resource.getFilename() ?? resource.getDescription();
  const { files } = runtime();
  const read = new Set(tracer().trace.steps.map((step) => step.kind === 'loadFile' && step.file));
  const isNamed = (name: string) => [...files.values()].some(({ text }) => text.includes(name));
  const [only, ...others] = [...files].filter(
    ([name, file]) =>
      file.text.includes('<bean') &&
      !read.has(file.path) &&
      !isNamed(name) &&
      sniffXml(file).kind === 'beans',
  );
  if (only && others.length === 0) {
    const message = `There is no file ${subject}, so ${only[1].path} is taken for it.`;
    tracer().assume({ kind: 'file', subject, message });
    return [new ClassPathResource(only[0])];
  }
  const message = `${subject} was not given. It is taken to exist, and to define beans that are not shown.`;
  tracer().assume({ kind: 'file', subject, message });
  unseenSources().add({ description: subject, at: tracer().position });
  return [];
}
