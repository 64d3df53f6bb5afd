import type { RunResult } from '../run/result';
import type { Step } from '../trace/steps';
import type { Finding } from './finding';

const SEVERITIES = ['error', 'warning', 'info'];

/** The gravest first. */
export function findingsOf(result: RunResult): Finding[] {
  const noted = result.trace.notes.map((note): Finding => ({ ...note, fixes: [] }));
  // An error that the engine has put in plain words already is the run's failure.
  const explained = noted.find((finding) => finding.severity === 'error');
  if (explained) explained.step = result.failure?.step;
  const isSaid = noted.some(({ message }) => message === result.unknown?.reason);
  const ending = explained
    ? undefined
    : (failureFinding(result) ?? (isSaid ? undefined : limitFinding(result)));
  return [...(ending ? [ending] : []), ...noted].sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
}

function limitFinding({ unknown }: RunResult): Finding | undefined {
  return (
    unknown && {
      rule: 'limit',
      severity: 'warning',
      message: unknown.reason,
      at: unknown.at,
      fixes: [],
    }
  );
}

function failureFinding({ failure, errors, trace }: RunResult): Finding | undefined {
  const root = errors.at(-1);
  if (!failure || !root) return undefined;
  const path: Step[] = [];
  for (let step = trace.steps[failure.step]; step; step = trace.steps[step.parent])
    path.unshift(step);
  const base = {
    severity: 'error',
    at: path.findLast((step) => step.at)?.at,
    step: failure.step,
    fixes: [],
  } satisfies Partial<Finding>;
  const asker = path.findLast((step) => step.kind === 'resolve')?.bean;
  if (failure.missingBean !== undefined && asker !== undefined) {
    const message = `'${asker}' needs a bean named '${failure.missingBean}', and nothing here defines one.`;
    return { ...base, rule: 'missing-bean', message };
  }
  const cycle = cycleMessage(path, root.message);
  if (cycle) return { ...base, rule: 'cycle', message: cycle };
  return { ...base, rule: 'failure', message: root.message || root.type };
}

function cycleMessage(path: Step[], rootMessage: string): string | undefined {
  const wanted =
    /^Error creating bean with name '(.*)': Requested bean is currently in creation/.exec(
      rootMessage,
    )?.[1];
  const creations = path.filter((step) => step.kind === 'createBean');
  const start = creations.findIndex((step) => step.bean === wanted);
  const first = creations[start];
  if (!first) return undefined;
  const ring = [...creations.slice(start), first].map((step) => step.bean).join(' → ');
  const unborn = path.some((step) => step.kind === 'createBeanInstance' && step.bean === wanted);
  const why =
    first.scope !== 'singleton'
      ? `'${wanted}' is not a singleton, so Spring keeps no early reference to it`
      : unborn
        ? `'${wanted}' is needed before it has been constructed, so there is no object to hand out early`
        : `circular references are switched off, so '${wanted}' is not handed out early`;
  return `These beans need each other: ${ring}. Spring cannot break the cycle: ${why}.`;
}
