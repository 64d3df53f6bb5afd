import { useSession } from '../state/session';
import { t } from '../text/text';
import type { Box } from './geometry';
import type { Frame } from './scene';

/** A labelled box behind the beans of each context in a hierarchy, or of the open group. */
export function Frames({ frames, boxes }: { frames: Frame[]; boxes: Box[] }) {
  const shown = useSession((session) => session.context);
  return boxes.map(({ group, ...place }) => {
    const frame = frames[group]!;
    if (frame.kind === 'group') {
      return (
        <div key={group} className="context-box" style={place}>
          <p className="clip">
            <b>{frame.group.title.includes('\n') ? frame.group.label : frame.group.title}</b>
          </p>
        </div>
      );
    }
    const { context, type, parent } = frame;
    return (
      <div key={group} className="context-box" data-shown={context === shown} style={place}>
        <p className="clip" title={type}>
          <b>{t.graph.context(context + 1)}</b> ·{' '}
          {parent === null ? t.graph.parentContext : t.graph.childContext(parent + 1)}
        </p>
      </div>
    );
  });
}
