import { CircleX, TriangleAlert } from 'lucide-react';
import type { Finding } from '../../diagnose/finding';
import { causeOf, showProblem } from '../state/problems';
import { useSession } from '../state/session';
import { t } from '../text/text';

/** What the verdict does not say: warnings, and the failures after the first. */
export function ProblemCount() {
  const problems = useSession((session) => session.problems);
  const cause = useSession(causeOf);
  const isShown = useSession(({ stale, latest }) => !stale && latest !== undefined);
  if (!isShown) return null;
  const errors = cause
    ? problems.filter((each) => each.severity === 'error' && each !== cause)
    : [];
  const warnings = problems.filter(
    ({ severity, rule }) => severity === 'warning' && rule !== 'limit',
  );
  return (
    <>
      <Count problems={errors} label={t.problems.errorCount(errors.length)} />
      <Count problems={warnings} label={t.problems.warningCount(warnings.length)} />
    </>
  );
}

function Count({ problems: [first, ...rest], label }: { problems: Finding[]; label: string }) {
  if (!first) return null;
  const isError = first.severity === 'error';
  return (
    <button
      className="problem-count"
      data-tone={isError ? 'red' : 'amber'}
      aria-label={label}
      title={`${label}. ${t.problems.show}`}
      onClick={() => showProblem(first)}
    >
      {isError ? <CircleX /> : <TriangleAlert />}
      <span className="long">{label}</span>
      <span className="short">{rest.length + 1}</span>
    </button>
  );
}
