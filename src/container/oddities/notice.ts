import type { Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { now } from '../../reflect/sightings';
import { classOf } from '../../reflect/values';
import type { Oddity } from '../../trace/oddities';
import type { Step } from '../../trace/steps';
import { tracer } from '../../trace/tracer';
import type { BeanDefinition } from '../definition/bean-definition';
import type { Parts } from '../factory/parts';

// The container's hooks. They only take note: what would cost time, or could change the trace,
// waits until the run is over.

/** How many steps back the properties that went into a text may have been read. */
const PROPERTY_REACH = 16;
const MAX_SUSPICIONS = 2000;

export interface Populated {
  readonly parts: Parts;
  readonly name: string;
  readonly definition: BeanDefinition;
  /** Its `populateBean` step. */
  readonly step: number;
}

export const noticed = perRun(() => ({
  populated: new Map<Value, Populated>(),
  suspicions: [] as (() => Oddity | undefined)[],
}));

/** To be called first thing in the `populateBean` step. */
export function noticePopulated(
  parts: Parts,
  name: string,
  definition: BeanDefinition,
  bean: Value,
): void {
  if (classOf(bean).at || classOf(bean).superclass?.at)
    noticed().populated.set(bean, { parts, name, definition, step: now().next - 1 });
}

/** `judge` runs when the run is over. Its oddity gets the latest step unless it has one. */
export function suspect(judge: () => Oddity | undefined): void {
  const { suspicions } = noticed();
  if (suspicions.length >= MAX_SUSPICIONS) return;
  const step = now().next - 1;
  suspicions.push(() => {
    const oddity = judge();
    return oddity && { step, ...oddity };
  });
}

/** A text whose placeholders have had their turn is about to be evaluated. */
export function noticeText(text: string): void {
  if (!text.includes('${') && !text.includes('#{')) return;
  const { current: open, position: at, trace } = tracer();
  if (
    open?.kind !== 'resolve' &&
    open?.kind !== 'populateBean' &&
    open?.kind !== 'createBeanInstance'
  )
    return;
  const { bean, context } = open;
  const isAnnotation = open.kind === 'resolve' && open.wanted !== text;
  if (/\$\{[^{}]+\}/.test(text))
    suspect(() => ({ kind: 'placeholder', context, bean, text, isAnnotation, at }));
  // XML's placeholders were replaced long before.
  const from = isAnnotation ? Math.max(0, trace.steps.length - PROPERTY_REACH) : 0;
  const to = trace.steps.length;
  if (!text.includes('#{')) return;
  suspect(() => {
    const read = expressionReads().findLast(
      ({ index, value, step }) =>
        index >= from && index < to && text.includes(value) && step.at?.line === at?.line,
    );
    if (!read) return undefined;
    const { key, sources } = read.step;
    const { value, at: valueAt } = sources[0]!;
    return { kind: 'propertyExpression', key, value, valueAt, isAnnotation, at };
  });
}

const expressionReads = perRun(() =>
  tracer().trace.steps.flatMap((step: Step, index) => {
    if (step.kind !== 'property') return [];
    const value = step.sources[0]?.value;
    return value?.includes('#{') ? [{ index, value, step }] : [];
  }),
);
