import type { Mend, Splice } from '../../../trace/trace';
import { say } from '../../../trace/words';
import { insertion } from './mends';
import { BEANS, SPRING_SCHEMAS, XSI, type XmlElement } from './tree';

const GAP = '\n       ';
/** These namespaces have no schema. */
const SHORTCUTS = [`${SPRING_SCHEMAS}p`, `${SPRING_SCHEMAS}c`];

interface Header {
  root: XmlElement | null;
  isFragment: boolean;
  undeclared: ReadonlySet<string>;
}

/** Gives `<beans>` every namespace and schema location that the file uses. One without the others is no use. */
export function completedHeader({ root, isFragment, undeclared }: Header): Mend[] {
  if (!root) return [];
  const prefixes = new Map<string, string>(
    undeclared.has(BEANS) || isFragment ? [['', BEANS]] : [],
  );
  if (!root.has('xmlns:xsi')) prefixes.set('xsi', XSI);
  const used = new Set([BEANS]);
  for (const element of root.all()) {
    used.add(element.namespace);
    for (const { prefix, namespace } of [element, ...element.attributes]) {
      const isOfSpring = namespace.startsWith(SPRING_SCHEMAS);
      if (prefix && isOfSpring && !declares(element, prefix)) prefixes.set(prefix, namespace);
    }
  }
  const list = root.attributes.find(({ localName }) => localName === 'schemaLocation');
  const listed = list?.value.split(/\s+/) ?? [];
  const locations = [...used]
    .filter((each) => each.startsWith(SPRING_SCHEMAS) && ![...SHORTCUTS, ...listed].includes(each))
    .map((each) => `${each} ${schemaOf(each)}`)
    .join(`${GAP}    `);
  const attributes = [...prefixes].map(
    ([prefix, uri]) => `xmlns${prefix && ':'}${prefix}="${uri}"`,
  );
  if (!list) attributes.push(`xsi:schemaLocation="${locations}"`);
  const { at } = root;
  if (isFragment) {
    const open = insertion(at, at.start, `<beans ${attributes.join(GAP)}>\n\n`);
    const splices = [open, insertion(at, at.end, '\n\n</beans>')];
    return [{ title: say('Put <beans> around these elements'), splices }];
  }
  const splices: Splice[] = [];
  if (list && locations) splices.push(insertion(at, list.at.end - 1, `${GAP}    ${locations}`));
  if (attributes.length > 0) {
    const last = root.attributes.findLast((each) => each !== list);
    const offset = last?.at.end ?? at.start + 1 + root.name.length;
    splices.push(insertion(at, offset, (last ? GAP : ' ') + attributes.join(GAP)));
  }
  const title = say('Declare the namespaces and their schemas on <beans>');
  return splices.length > 0 ? [{ title, splices }] : [];
}

function declares(element: XmlElement | null, prefix: string): boolean {
  return element !== null && (element.has(`xmlns:${prefix}`) || declares(element.parent, prefix));
}

function schemaOf(namespace: string): string {
  return `${namespace.replace('http:', 'https:')}/spring-${namespace.replace(/.*\//, '')}.xsd`;
}
