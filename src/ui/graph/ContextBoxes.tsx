import { ViewportPortal } from '@xyflow/react';
import { useSession } from '../state/session';
import { t } from '../text/text';
import type { Box } from './geometry';
import type { BeanGraph } from './model';

/** A labelled box behind the beans of each context in a hierarchy. */
export function ContextBoxes({ groups, boxes }: { groups: BeanGraph['groups']; boxes: Box[] }) {
  const shown = useSession((session) => session.context);
  return (
    <ViewportPortal>
      {boxes.map(({ group, ...place }) => {
        const { context, type, parent } = groups[group]!;
        return (
          <div key={context} className="context-box" data-shown={context === shown} style={place}>
            <p className="clip" title={type}>
              <b>{t.graph.context(context + 1)}</b> ·{' '}
              {parent === null ? t.graph.parentContext : t.graph.childContext(parent + 1)}
            </p>
          </div>
        );
      })}
    </ViewportPortal>
  );
}
