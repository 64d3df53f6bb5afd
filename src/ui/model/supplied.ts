import { currentLanguage, type Language } from '../text/language';
import { t } from '../text/text';
import { cachePer } from './collections';
import type { Bean, Run } from './run';

/** From a bean's name or type to the words for its kind. */
const kindsOf = cachePer<Run, Language, Map<string, string>>((run) => {
  const { assumptions } = run.report.trace;
  const kinds = new Map<string, string>();
  const note = (subject: string | undefined, index: number) => {
    const { kind, group } = assumptions[index] ?? {};
    if (kind === 'bean' && subject !== undefined)
      kinds.set(
        subject,
        group ? t.engine.message(group) : (kinds.get(subject) ?? t.explore.group.assumed),
      );
  };
  assumptions.forEach(({ subject }, index) => note(subject, index));
  for (const step of run.steps) if (step.kind === 'assume') note(step.bean, step.assumption);
  return kinds;
});

/**
 * If the bean itself is an assumption, and not merely its class: what it has in common with others,
 * such as `mappers that MyBatis implements`.
 */
export function suppliedAs(
  run: Run,
  { assumed, name, type, at, origin }: Bean,
): string | undefined {
  if (!assumed) return undefined;
  const kinds = kindsOf(run, currentLanguage());
  const unwritten = at === undefined && origin !== 'inner';
  return (
    kinds.get(name) ?? kinds.get(type ?? name) ?? (unwritten ? t.explore.group.assumed : undefined)
  );
}
