import { missingType, typeLabel } from '../model/names';
import type { Run } from '../model/run';

/** An injection by type that ended the run. Spring chose no bean for it, so the trace has no edge. */
export interface UnmetNeed {
  step: number;
  bean: string;
  label: string;
  /** The beans that fit equally well, or else the type that none has. */
  targets: string[];
}

export function unmetNeed(run: Run, context: number): UnmetNeed | undefined {
  const step = run.report.failure?.step ?? -1;
  const thrown = run.steps[step];
  if (thrown?.kind !== 'throw') return undefined;
  const need = run.steps[thrown.parent];
  if (need?.kind !== 'resolve' || need.context !== context) return undefined;
  const type = missingType(thrown.message);
  if (type === undefined) return undefined;
  const { bean, point } = need;
  const label = point.kind === 'argument' ? `arg ${point.name}` : point.name;
  if (typeLabel(thrown.type) === 'NoSuchBeanDefinitionException')
    return { step, bean, label, targets: [type] };
  const rivals = /(?:found \d+|among candidates): \[?([^\]]*)/.exec(thrown.message)?.[1] ?? '';
  const targets = rivals.split(/, ?/).filter((name) => run.bean(run.owner(context, name), name));
  return { step, bean, label, targets };
}
