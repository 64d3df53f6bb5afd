import { MenuItem, MenuLabel } from '../parts/Menu';
import { notify } from '../state/notice';
import { useSession } from '../state/session';
import { t } from '../text/text';
import type { ExportKind } from './exports';

const KINDS: ExportKind[] = ['svg', 'png', 'mermaid', 'copyMermaid', 'trace'];

async function start(kind: ExportKind): Promise<void> {
  try {
    await (await import('./exports')).exportAs(kind);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    notify({ message: t.present.exports.failed(reason) });
  }
}

export function ExportItems() {
  const run = useSession((session) => session.outline?.run);
  const hasGraph = run !== undefined && run.replay.contexts.length > 0;
  const words = t.present.exports;
  return (
    <>
      <MenuLabel>{words.title}</MenuLabel>
      {KINDS.map((kind) => (
        <MenuItem
          key={kind}
          disabled={kind === 'trace' ? !run : !hasGraph}
          onSelect={() => void start(kind)}
        >
          {words[kind]}
        </MenuItem>
      ))}
    </>
  );
}
