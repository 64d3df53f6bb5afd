import { useSession } from '../state/session';
import type { Box } from './geometry';
import { titleOfFrame } from './look';
import type { Frame } from './scene';

/** A labelled box behind the beans of each context in a hierarchy, or of the open group. */
export function Frames({ frames, boxes }: { frames: Frame[]; boxes: Box[] }) {
  const shown = useSession((session) => session.context);
  return boxes.map(({ group, ...place }) => {
    const frame = frames[group]!;
    const [name, note] = titleOfFrame(frame);
    const own = frame.kind === 'context' ? frame : undefined;
    return (
      <div
        key={group}
        className="context-box"
        data-shown={own && own.context === shown}
        style={place}
      >
        <p className="clip" title={own?.type}>
          <b>{name}</b>
          {note && ` · ${note}`}
        </p>
      </div>
    );
  });
}
