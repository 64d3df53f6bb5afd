// TypeScript runs as real code in the worker and can tamper with it, so the page trusts nothing from there.
import type { Finding, Report } from '../../diagnose/finding';
import type { FromEngine } from './protocol';

type Data = Record<string, unknown>;

const MAX_DEPTH = 60;
const MAX_VALUES = 30_000_000;
const MAX_CRASH_LENGTH = 2000;
const VERDICTS: unknown[] = ['starts', 'fails', 'unknown'];
const SEVERITIES: unknown[] = ['error', 'warning', 'info'];

const isText = (value: unknown) => typeof value === 'string';
const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
const isWithin = (value: unknown, from: number, below: number): value is number =>
  typeof value === 'number' && Number.isInteger(value) && value >= from && value < below;
const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText);
const isList = (
  value: unknown,
  fits: (item: Data, index: number) => boolean = () => true,
): value is Data[] =>
  Array.isArray(value) && value.every((item, index) => isData(item) && fits(item, index));
const isPosition = (at: unknown) =>
  at == null || (isData(at) && isText(at.file) && Number.isInteger(at.line));
const isNote = (note: Data) =>
  isText(note.rule) &&
  isText(note.message) &&
  SEVERITIES.includes(note.severity) &&
  isPosition(note.at);
const isEdit = (edit: Data) =>
  isText(edit.file) &&
  isText(edit.text) &&
  isWithin(edit.start, 0, Infinity) &&
  isWithin(edit.end, edit.start, Infinity);
const isMaybe = (value: unknown, fits: (value: unknown) => boolean) =>
  value === undefined || fits(value);
const isWordsValue = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(isWordsValue) : typeof value !== 'object' || isWords(value);
const isWords = (words: unknown): boolean =>
  isData(words) &&
  isText(words.template) &&
  isData(words.values) &&
  Object.values(words.values).every(isWordsValue);
const isLink = ({ context, bean, target, through, at }: Data) =>
  Number.isInteger(context) &&
  isText(bean) &&
  isText(target) &&
  isMaybe(through, isText) &&
  isPosition(at);
const isFix = (fix: Data) =>
  isText(fix.title) && isMaybe(fix.words, isWords) && isList(fix.edits, isEdit);
const isFinding = (finding: Data) =>
  isNote(finding) &&
  isList(finding.fixes, isFix) &&
  isMaybe(finding.words, isWords) &&
  isMaybe(finding.details, (details) => isList(details, isWords)) &&
  isMaybe(finding.step, Number.isInteger) &&
  isMaybe(finding.remedies, (remedies) => isList(remedies)) &&
  [finding.path, finding.cycle].every((links) => links === undefined || isList(links, isLink));
const isFindings = (findings: unknown): findings is Finding[] => isList(findings, isFinding);

/** The message, or undefined if it is not one that an engine would send. */
export function readMessage(data: unknown): FromEngine | undefined {
  if (!isData(data)) return undefined;
  const { kind, request, name, message, report, findings } = data;
  if (kind === 'started') return { kind };
  if (kind === 'loadAsset' && typeof request === 'number' && isText(name))
    return { kind, request, name };
  if (kind === 'crash' && isText(message))
    return { kind, message: message.slice(0, MAX_CRASH_LENGTH) };
  if (kind === 'investigated' && findings === undefined) return { kind };
  if (kind === 'investigated' && isPlain(findings) && isFindings(findings))
    return { kind, findings };
  return kind === 'report' && isPlain(report) && isReport(report) ? { kind, report } : undefined;
}

/** Whether it is what JSON could hold: structured cloning also carries cycles, blobs and huge sparse arrays. */
function isPlain(root: unknown): boolean {
  let left = MAX_VALUES;
  function visit(value: unknown, depth: number): boolean {
    if (--left < 0 || depth > MAX_DEPTH) return false;
    if (typeof value !== 'object' || value === null) return true;
    if (!Array.isArray(value))
      return isData(value) && Object.values(value).every((each) => visit(each, depth + 1));
    for (let i = 0; i < value.length; i++)
      if (!(i in value) || !visit(value[i], depth + 1)) return false;
    return true;
  }
  return visit(root, 0);
}

/** Checks what the page loops over or follows. A wrong detail in a step can only spoil its own panel. */
function isReport(report: unknown): report is Report {
  if (!isData(report) || !isData(report.trace) || !isData(report.entry)) return false;
  const { steps, changes, objects, contexts, assumptions, notes } = report.trace;
  if (!isList(steps) || !isList(objects) || !isList(contexts)) return false;
  const { failure, unknown } = report;
  const isBean = (bean: Data) => isText(bean.name) && isText(bean.scope) && isPosition(bean.at);
  return (
    VERDICTS.includes(report.verdict) &&
    [report.entry.chosen, report.entry.candidates, report.profiles].every(isTexts) &&
    isList(report.errors, ({ type, message, text }) => [type, message, text].every(isText)) &&
    isFindings(report.findings) &&
    (failure === undefined || (isData(failure) && isWithin(failure.step, -1, steps.length))) &&
    (unknown === undefined ||
      (isData(unknown) && isText(unknown.reason) && isPosition(unknown.at))) &&
    isList(notes, isNote) &&
    [report.trace.classes, report.trace.libraryClasses].every((list) =>
      isList(list, ({ name, supertypes }) => isText(name) && isTexts(supertypes)),
    ) &&
    isList(report.trace.omissions, ({ step }) => isWithin(step, -1, steps.length)) &&
    isList(
      assumptions,
      ({ subject, message, at }) => isText(subject) && isText(message) && isPosition(at),
    ) &&
    isList(changes, ({ kind, step }) => isText(kind) && isWithin(step, -1, steps.length + 1)) &&
    steps.every(
      ({ kind, parent, end, context, at }, index) =>
        isText(kind) &&
        isWithin(parent, -1, index) &&
        isWithin(end, index + 1, steps.length + 1) &&
        isWithin(context, -1, contexts.length) &&
        isPosition(at),
    ) &&
    objects.every(({ type }) => isText(type)) &&
    contexts.every(({ type, beans }) => isText(type) && isList(beans, isBean)) &&
    chainsEnd(objects, 'target') &&
    chainsEnd(contexts, 'parent')
  );
}

/** Whether following that link, an index into `items`, always comes to an end. */
function chainsEnd(items: Data[], link: string): boolean {
  const ending = new Set<unknown>([null, undefined]);
  return items.every((_, start) => {
    const path = new Set<number>();
    for (let at: unknown = start; !ending.has(at); at = items[at as number]![link]) {
      if (!isWithin(at, 0, items.length) || path.has(at)) return false;
      path.add(at);
    }
    for (const index of path) ending.add(index);
    return true;
  });
}
