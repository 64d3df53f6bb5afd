import { useFolder } from '../state/folder';
import { useOpening } from '../state/opening';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';

const MOST_KINDS = 8;

/** "412 .java · 31 .xml", the commonest first. */
function kindsOf(paths: string[]): string {
  const counts = new Map<string, number>();
  for (const path of paths) {
    const kind = /[^/](\.\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  counts.delete('');
  const named = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_KINDS);
  const rest = paths.length - named.reduce((sum, [, count]) => sum + count, 0);
  if (rest > 0) named.push([t.files.noExtension, rest]);
  return named.map(([kind, count]) => t.files.kind(kind, count).replace(' ', '\u00a0')).join(' · ');
}

/** What was read and what was skipped. */
export function ProjectSummary({ paths }: { paths: string[] }) {
  const { id, skipped = 0, originals = [] } = useWorkspace((state) => state.current);
  const leftOut = useOpening((state) =>
    state.leftOut?.id === id ? state.leftOut.paths : undefined,
  );
  const isFollowed = useFolder(({ folder, lost }) => folder?.id === id && !lost);
  return (
    <footer className="project-summary">
      {isFollowed && <p>{t.folder.following}</p>}
      {isFollowed && originals.length > 0 && <p>{t.folder.edited(originals.length)}</p>}
      <details>
        <summary>{t.files.summary(paths.length, skipped)}</summary>
        <h3>{t.files.read}</h3>
        <p>{kindsOf(paths)}</p>
        <h3>{t.files.skipped}</h3>
        <p>{leftOut?.length ? kindsOf(leftOut) : skipped}</p>
        <p>{t.files.unlisted}</p>
      </details>
    </footer>
  );
}
