import { Handle, Position, type Node, type NodeProps } from '@xyflow/react';
import { memo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { beanLabel } from '../model/names';
import type { Bean } from '../model/run';
import { statusOf } from '../model/status';
import { StateLabel, toneOf } from '../parts/StateLabel';
import { selectBean, steppedBean, useSession, type Session } from '../state/session';
import { t } from '../text/text';
import { traitsOf } from './traits';

export type BeanNodeType = Node<{ bean: Bean }, 'bean'>;

function lookOf(session: Session, bean: Bean) {
  const { outline, context, cursor, selected } = session;
  const container = outline?.run.replay.contexts[context];
  const object = container?.instances.at(bean.name, cursor);
  return {
    status: container ? statusOf(container, bean, cursor) : 'unread',
    identity: object === undefined ? undefined : outline?.run.identity(object),
    early: container?.tiers.at(bean.name, cursor)?.tier === 2,
    current: steppedBean(session) === bean.name,
    selected: selected === bean.name,
  };
}

/** Reads its own state from the store, so that a step redraws only the nodes that it changes. */
export const BeanNode = memo(function BeanNode({ data: { bean } }: NodeProps<BeanNodeType>) {
  const { status, identity, early, current, selected } = useSession(
    useShallow((session) => lookOf(session, bean)),
  );
  return (
    <>
      <Handle type="target" position={Position.Top} isConnectable={false} />
      <button
        className="bean"
        title={[bean.name, bean.type, bean.assumed && t.traits.assumedHint]
          .filter(Boolean)
          .join('\n')}
        data-name={bean.name}
        data-tone={toneOf(status)}
        data-status={status}
        data-origin={bean.origin}
        data-early={early}
        aria-current={current}
        aria-pressed={selected}
        onClick={() => selectBean(bean.name)}
      >
        <span className="bean-name">
          <b className="clip">{beanLabel(bean.name)}</b> <small>{identity}</small>
        </span>
        <span className="bean-status">
          <StateLabel status={status} />
          {traitsOf(bean).map((trait) => (
            <span key={trait} className="clip">
              {' '}
              · {trait}
            </span>
          ))}
        </span>
        {bean.assumed && (
          <span className="assumed" aria-label={t.traits.assumed}>
            ?
          </span>
        )}
      </button>
      <Handle type="source" position={Position.Bottom} isConnectable={false} />
    </>
  );
});
