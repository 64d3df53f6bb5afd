import type { ProgramFile } from '../../reflect/runtime';
import type { Note } from '../../trace/trace';
import { documentOf } from './document/document';
import { NO_ELEMENT } from './document/syntax';
import type { XmlProblem } from './document/tree';
import { nameList } from './text';

export interface XmlSniff {
  kind: 'beans' | 'other' | 'empty' | 'malformed';
  /** Why it is not of the kind `beans`. */
  problem?: Note;
  /** Also true of a malformed file that is meant as bean definitions. */
  looksLikeBeans: boolean;
  /** The `resource` of each `<import>`, as written. */
  imports: string[];
  /** The profiles that it names, without `!`. */
  profiles: string[];
}

/** What a file is, for choosing an entry point. Needs no run, records nothing and never throws. */
export function sniffXml(file: ProgramFile): XmlSniff {
  const { root, isBeans, problem } = documentOf(file);
  const elements = isBeans && root ? root.all() : [];
  const attributes = (element: string, name: string) =>
    elements.filter((each) => each.is(element)).map((each) => each.get(name));
  const profiles = attributes('beans', 'profile').flatMap((list) =>
    nameList(list.replace(/[!&|()]/g, ' ')),
  );
  const found = {
    looksLikeBeans: isBeans || (!root && /<(beans:)?beans?[\s>]/.test(file.text) && !!problem),
    imports: attributes('import', 'resource').filter((resource) => resource !== ''),
    profiles: [...new Set(profiles)],
  };
  if (problem?.xerces === NO_ELEMENT) {
    const message = 'The file is empty: it holds no <beans> or <bean> element.';
    const at = { file: file.path, line: 1 };
    const empty: Note = { rule: 'empty', severity: 'error', message, at };
    return { ...found, kind: 'empty', looksLikeBeans: false, problem: empty };
  }
  if (problem) return { ...found, kind: 'malformed', problem: syntaxNote(problem) };
  if (isBeans) return { ...found, kind: 'beans' };
  const where = root?.localName === 'beans' ? ` of the namespace ${root.namespace}` : '';
  const message = `This is not Spring's bean XML: its root element is <${root?.name}>${where}, where Spring's <beans> is expected.`;
  const other: Note = { rule: 'not-beans', severity: 'error', message, at: root?.at };
  return { ...found, kind: 'other', problem: other };
}

export function syntaxNote({ message, at, mends }: XmlProblem): Note {
  return { rule: 'syntax', severity: 'error', message, at, mends };
}
