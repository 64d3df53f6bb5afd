import { LoaderCircle, Wrench } from 'lucide-react';
import { useMemo } from 'react';
import type { Finding, Fix } from '../../diagnose/finding';
import { diffOf, type FileDiff } from '../model/fix-diff';
import { applyFix, useCanFix } from '../state/fixes';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { sentenceOf } from '../text/words';

export function Fixes({ problem }: { problem: Finding }) {
  return (
    <>
      <Trying problem={problem} />
      {problem.fixes.map((fix, index) => (
        <div key={index} className="fix">
          <FixButton fix={fix} />
          <Diff fix={fix} />
        </div>
      ))}
    </>
  );
}

export function Trying({ problem: { remedies, fixes } }: { problem: Finding }) {
  const investigating = useSession((session) => session.investigating);
  if (!investigating || !remedies?.length || fixes.length > 0) return null;
  return (
    <p className="trying">
      <LoaderCircle />
      {t.problems.trying}
    </p>
  );
}

export function FixButton({ fix, isPrimary = false }: { fix: Fix; isPrimary?: boolean }) {
  const canFix = useCanFix();
  const title = sentenceOf(fix);
  return (
    <button
      className={isPrimary ? 'button primary apply' : 'button apply'}
      title={`${title}\n${canFix ? t.problems.proven : t.problems.outdated}`}
      disabled={!canFix}
      onClick={() => applyFix(fix)}
    >
      <Wrench />
      <span>{title}</span>
    </button>
  );
}

function Diff({ fix }: { fix: Fix }) {
  const files = useSession((session) => session.ran?.files);
  const diffs = useMemo(() => diffOf(files ?? [], fix.edits), [files, fix]);
  return (
    <figure className="diff" aria-label={t.problems.change}>
      {diffs.map((diff) => (
        <ChangedFile key={diff.file} diff={diff} isNamed={files?.length !== 1 || diff.isNew} />
      ))}
    </figure>
  );
}

export function ChangedFile({
  diff: { file, isNew, lines },
  isNamed,
}: {
  diff: FileDiff;
  isNamed: boolean;
}) {
  return (
    <>
      {isNamed && (
        <p className="clip" title={file}>
          {file.slice(file.lastIndexOf('/') + 1)} {isNew && `(${t.problems.newFile})`}
        </p>
      )}
      {lines.map(({ sign, line, parts }, index) => (
        <div key={index} data-tone={sign === '+' ? 'green' : 'red'}>
          <small>{line}</small>
          <b title={sign === '+' ? t.problems.added : t.problems.removed}>
            {sign === '+' ? '+' : '−'}
          </b>
          <code>
            {parts.map(({ text, changed }, part) =>
              changed ? <mark key={part}>{text}</mark> : text,
            )}
          </code>
        </div>
      ))}
    </>
  );
}
