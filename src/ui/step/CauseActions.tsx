import type { Finding } from '../../diagnose/finding';
import { FixButton, Trying } from '../console/Fixes';
import { SourceLink } from '../parts/SourceLink';
import { pickProblem } from '../state/problems';
import { t } from '../text/text';

/** At the step that failed: the line to change, and the likeliest fix. */
export function CauseActions({ cause, method }: { cause: Finding; method: string | undefined }) {
  const [fix, ...others] = cause.fixes;
  return (
    <div className="cause-actions">
      <Trying problem={cause} />
      {fix && <FixButton fix={fix} isPrimary />}
      {fix && (
        <button className="link" onClick={() => pickProblem(cause)}>
          {others.length > 0 ? t.problems.otherFixes(others.length) : t.problems.seeChange}
        </button>
      )}
      <code className="clip" title={method}>
        {!fix && method}
      </code>
      <SourceLink at={cause.at} />
    </div>
  );
}
