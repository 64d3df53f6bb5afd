import type { Assumption } from '../trace/trace';
import type { Finding, Fix, Report } from './finding';

/** A program's run, and all that is known to be wrong with it. */
export interface Examined {
  report: Report;
  findings: readonly Finding[];
}

/** What an edit did to the faults. */
export type Judgement =
  | { kind: 'mended' }
  | { kind: 'refused' }
  /** The fault is gone, but the program now fails in a way that nobody had seen. */
  | { kind: 'uncovered'; failure: Finding };

/** Lines move when a program is edited, so a fault is known by what it is about. */
export function identityOf({ rule, subject, message }: Finding): string {
  return `${rule} ${subject ?? message.replace(/\b(line |:)\d+/gi, '')}`;
}

/** `isEdited` tells whether a finding of the edited program lies on a line that the edit wrote. */
export function judge(
  fault: Finding,
  edits: Fix['edits'],
  before: Examined,
  after: Examined,
  isEdited: (place: Pick<Finding, 'at'>) => boolean,
): Judgement {
  const identity = identityOf(fault);
  const count = ({ findings }: Examined) =>
    findings.filter((each) => identityOf(each) === identity).length;
  const wentDark = after.report.verdict === 'unknown' && before.report.verdict !== 'unknown';
  if (count(after) >= count(before) || wentDark || isNowAssumed(fault, edits, before, after))
    return { kind: 'refused' };

  const known = new Set(before.findings.map(identityOf));
  const fresh = after.findings.filter(
    (each) => each.severity !== 'info' && !known.has(identityOf(each)),
  );
  // A run that stops shows nothing of the traps further on. They are not the edit's doing.
  const stop = before.report.failure?.step;
  const wasOutOfSight = (warning: Finding) =>
    stop !== undefined && !isEdited(warning) && (warning.step ?? stop) >= stop;
  if (fresh.some((each) => each.severity === 'warning' && !wasOutOfSight(each)))
    return { kind: 'refused' };
  // Cycles that share beans show one at a time, so a known one stands for its whole tangle.
  const tangled = new Set(
    fault.cycle ? [] : before.findings.flatMap(({ cycle = [] }) => cycle.map(({ bean }) => bean)),
  );
  const isInKnownTangle = ({ cycle = [] }: Finding) =>
    cycle.some(({ bean }) => tangled.has(bean)) && !cycle.some(isEdited);
  const failure = fresh.find((each) => each.severity === 'error' && !isInKnownTangle(each));
  return failure ? { kind: 'uncovered', failure } : { kind: 'mended' };
}

/** Whether the run got on only by taking on trust what the fault was about, or what the edit names. */
function isNowAssumed(
  fault: Finding,
  edits: Fix['edits'],
  before: Examined,
  after: Examined,
): boolean {
  const keyOf = ({ kind, subject }: Assumption) => `${kind} ${subject}`;
  const known = new Set(before.report.trace.assumptions.map(keyOf));
  const texts = [fault.message, fault.subject ?? '', ...edits.map(({ text }) => text)];
  const named = new Set(
    texts.flatMap(
      (text) => text.match(/[\p{L}\p{N}_$]([\p{L}\p{N}_$./-]*[\p{L}\p{N}_$])?/gu) ?? [],
    ),
  );
  return after.report.trace.assumptions.some(
    (each) =>
      !known.has(keyOf(each)) &&
      (named.has(each.subject) ||
        (each.kind !== 'class' &&
          each.at?.file === fault.at?.file &&
          each.at?.line === fault.at?.line &&
          each.at !== undefined)),
  );
}
