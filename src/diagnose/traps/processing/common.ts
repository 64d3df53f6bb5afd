import type { Lapse, LapseOf, Loss, MemberView } from '../../../trace/lapses';
import type { SourcePosition } from '../../../trace/position';
import { render, say, type Words } from '../../../trace/words';
import type { Finding } from '../../finding';
import type { Alteration, Remedy } from '../../remedy';
import type { Scene } from '../../scene';

export const CONTEXT = 'org.springframework.context.';
/** More alike findings than this are folded into one. */
const MOST_APART = 3;
const MOST_LISTED = 12;

export function lapsesOf<K extends Lapse['kind']>({ trace }: Scene, kind: K): LapseOf<K>[] {
  return (trace.lapses ?? []).filter((lapse): lapse is LapseOf<K> => lapse.kind === kind);
}

export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function distinct<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return groupedBy(items, keyOf).map(([first]) => first);
}

export function isXml(at: SourcePosition | undefined): boolean {
  return at?.file.endsWith('.xml') ?? false;
}

export function methodText({ type, name }: MemberView): string {
  return name ? `${type}.${name}()` : type;
}

/** The first few, and how many more there are. */
export function some(items: readonly (string | Words)[], most = 3): (string | Words)[] {
  if (items.length <= most + 1) return [...items];
  return [...items.slice(0, most), say('and {count} more', { count: items.length - most })];
}

/** One for each subject. Many become one that lists the rest, with a remedy that mends them all. */
export function folded(all: readonly Finding[]): Finding[] {
  const findings = distinct(all, ({ subject }) => subject ?? '');
  return groupedBy(findings, ({ rule, severity }) => `${rule} ${severity}`).flatMap((alike) => {
    if (alike.length <= MOST_APART) return alike;
    const [first, ...others] = alike;
    const values = { first: first.words!, count: others.length };
    const listed = others.slice(0, MOST_LISTED).map(({ words, at }) =>
      say('{file}, line {line}: {finding}', {
        file: at?.file.replace(/.*\//, '') ?? '',
        line: at?.line ?? 0,
        finding: words!,
      }),
    );
    const words = say('{first} There are {count} more like it.', values);
    const details = [...(first.details ?? []), ...listed];
    return {
      ...first,
      words,
      message: render(words),
      details,
      subject: 'several',
      remedies: forAll(alike),
    };
  });
}

function forAll(alike: readonly Finding[]): Remedy[] {
  const firsts = alike.flatMap(({ remedies }) => remedies?.[0] ?? []);
  if (firsts.length < alike.length) return [];
  const changes = distinct(
    firsts.flatMap((remedy) => remedy.changes),
    (change) => JSON.stringify(change),
  );
  return [
    { title: say('{first}, and mend the others likewise', { first: firsts[0]!.title }), changes },
  ];
}

export function lossWords(loss: Loss): Words {
  if (loss.kind === 'advice')
    return say('the advice {advice} does not apply', { advice: loss.advice });
  if (loss.kind === 'processor')
    return say('{processor} does not process it', { processor: loss.processor });
  const values = { annotation: loss.annotation, member: loss.member.name };
  if (loss.kind === 'injection') return say('@{annotation} {member} is not injected', values);
  if (loss.kind === 'callback') return say('@{annotation} {member}() is never called', values);
  return values.member
    ? say('@{annotation} on {member}() has no effect', values)
    : say('its @{annotation} has no effect', values);
}

export function lazyAt(at: SourcePosition): Alteration {
  return { kind: 'annotate', at, on: 'point', annotation: `${CONTEXT}annotation.Lazy` };
}

/** Has a life-cycle method run on one of the context's events instead. */
export function onEventInstead(
  {
    method,
    annotation,
    at,
  }: { method: string; annotation?: string; at?: SourcePosition | undefined },
  event: string,
): Remedy[] {
  if (!annotation || !at) return [];
  const listener = `${CONTEXT}event.EventListener`;
  return [
    {
      title: say('Run {method}() on {event} instead of @{annotation}', {
        method,
        event,
        annotation,
      }),
      changes: [
        { kind: 'unannotate', at, on: 'method', annotation: `jakarta.annotation.${annotation}` },
        {
          kind: 'annotate',
          at,
          on: 'method',
          annotation: listener,
          values: { value: { type: `${CONTEXT}event.${event}` } },
        },
      ],
    },
  ];
}

/** Where a context's settings can be added: a top-level XML element, or a configuration class. */
export function configurationOf({ trace }: Scene, context: number): SourcePosition | undefined {
  const inContext = trace.steps.filter((step) => step.context === context && step.at);
  const inXml = inContext.find(
    ({ kind, at }) =>
      (kind === 'scan' || kind === 'registerDefinition') &&
      isXml(at) &&
      !at!.file.endsWith('web.xml'),
  );
  const full = trace.changes.find(
    (change) =>
      change.kind === 'definition' &&
      change.context === context &&
      change.view?.at &&
      !isXml(change.view.at) &&
      change.view.attributes.some(({ value }) => value === '"full"'),
  );
  return (full?.kind === 'definition' ? full.view?.at : undefined) ?? inXml?.at;
}
