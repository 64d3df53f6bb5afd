import type { Node, NodeProps } from '@xyflow/react';
import { Boxes } from 'lucide-react';
import { memo, useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { beanLabel } from '../model/names';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { useActions } from './actions';
import { toneOfGroup } from './look';
import { findNode } from './model';
import { progressOf } from './progress';
import type { Scene, SceneGroup } from './scene';

export type GroupNodeType = Node<{ part: SceneGroup; scene: Scene }, 'beans'>;

export const GroupNode = memo(function GroupNode({
  data: { part, scene },
}: NodeProps<GroupNodeType>) {
  const { group, nodes, assumed } = part;
  const { open } = useActions();
  const run = useSession(({ outline }) => outline?.run);
  const progressAt = useMemo(() => run && progressOf(run, nodes), [run, nodes]);
  const {
    made = 0,
    busy,
    failed,
    current,
    selected,
  } = useSession(
    useShallow(({ cursor, context, selected: picked }) => {
      const held = (name: string | undefined, owner: number | undefined) => {
        const node =
          name === undefined || owner === undefined
            ? undefined
            : findNode(scene.graph, { context: owner, name });
        return node !== undefined && scene.nodes[scene.seats.get(node) ?? -1] === part
          ? name
          : undefined;
      };
      const step = run?.steps[cursor];
      return {
        ...progressAt?.(cursor),
        current: step && held(run.subject(cursor), step.context),
        selected: held(picked, context),
      };
    }),
  );
  const words = t.explore.group;
  const named = current ?? selected;
  return (
    <button
      className="bean group"
      title={words.open(group.title, nodes.length)}
      data-group-name={group.label}
      data-tone={toneOfGroup({ made, busy, failed }, nodes.length)}
      data-supplied={assumed}
      aria-current={current !== undefined}
      aria-pressed={selected !== undefined}
      onClick={() => open(part)}
    >
      <span className="bean-name">
        <b className="clip">{group.label}</b>
      </span>
      <span className="bean-status">
        <Boxes />
        <span className="clip">
          {named !== undefined ? (
            <b>▸ {beanLabel(named)}</b>
          ) : failed ? (
            `✕ ${words.failed(failed)}`
          ) : (
            words.progress(made, nodes.length)
          )}
        </span>
      </span>
      <span className="done" style={{ width: `${(made / nodes.length) * 100}%` }} />
      {assumed && (
        <span className="assumed" aria-label={t.traits.assumed}>
          ?
        </span>
      )}
    </button>
  );
});
