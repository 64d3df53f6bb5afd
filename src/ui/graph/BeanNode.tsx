import type { Node, NodeProps } from '@xyflow/react';
import { Ear, EarOff } from 'lucide-react';
import { memo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { beanLabel, typeLabel } from '../model/names';
import { productAt, rawObject } from '../model/proxies';
import { StateLabel, toneOf } from '../parts/StateLabel';
import { selectBean, useSession } from '../state/session';
import { t } from '../text/text';
import { useActions } from './actions';
import { lookOf } from './look';
import type { GraphNode } from './model';
import { ProxyFrame } from './ProxyFrame';
import { traitsOf } from './traits';
import { showAround } from './view-state';

export type BeanNodeType = Node<{ node: GraphNode; hidden: number }, 'bean'>;

/** Reads its own state from the store, so that a step redraws only the nodes that it changes. */
export const BeanNode = memo(function BeanNode({
  data: { node, hidden },
}: NodeProps<BeanNodeType>) {
  const look = useSession(useShallow((session) => lookOf(session, node)));
  const { showMore } = useActions();
  if (!look) return null;
  const { context, bean, front = bean.name, isFactory, supplied } = node;
  const { status, hearing } = look;
  return (
    <div className="node">
      <ProxyFrame proxy={look.outerProxy} context={context} bean={front}>
        <ProxyFrame proxy={look.proxy} context={context} bean={bean.name}>
          <button
            className="bean"
            title={[
              bean.name,
              bean.type,
              bean.assumed && (supplied ? t.explore.suppliedHint : t.traits.assumedHint),
            ]
              .filter(Boolean)
              .join('\n')}
            data-name={bean.name}
            data-context={context}
            data-tone={toneOf(status)}
            data-status={status}
            data-origin={bean.origin}
            data-supplied={supplied !== undefined}
            data-early={look.early}
            aria-current={look.current}
            aria-pressed={look.selected}
            onClick={() => selectBean(bean.name, context)}
            onDoubleClick={() => showAround({ context, name: bean.name })}
          >
            <span className="bean-name">
              <b className="clip">
                {isFactory && '&'}
                {beanLabel(bean.name)}
              </b>{' '}
              <small>{look.identity}</small>
            </span>
            <span className="bean-status">
              <StateLabel status={status} />
              {traitsOf(node).map((trait) => (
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
        </ProxyFrame>
        {isFactory && <Product node={node} />}
      </ProxyFrame>
      {hidden > 0 && (
        <button
          className="more-neighbours"
          title={t.explore.moreHint(hidden, beanLabel(bean.name))}
          data-of={bean.name}
          onClick={() => showMore({ context, name: bean.name })}
        >
          {t.explore.more(hidden)}
        </button>
      )}
      {hearing && (
        <span
          className="heard"
          data-heard={bean.name}
          data-tone={hearing.skipped ? 'plain' : 'blue'}
          title={typeLabel(hearing.event)}
        >
          {hearing.skipped ? <EarOff /> : <Ear />}
          {hearing.skipped ? t.events.skipped : t.events.hears}
        </span>
      )}
    </div>
  );
});

/** Hangs below its FactoryBean, and goes by the bean's plain name. */
function Product({ node: { context, bean } }: { node: GraphNode }) {
  const run = useSession(({ outline }) => outline?.run);
  const product = useSession(({ cursor }) => run && productAt(run, context, bean.name, cursor));
  return (
    <>
      <span className="makes" />
      <ProxyFrame proxy={product} context={context} bean={bean.name}>
        <button
          className="product"
          title={t.product.hint(bean.name)}
          data-product={bean.name}
          data-made={product !== undefined}
          onClick={() => selectBean(bean.name, context)}
        >
          <b className="clip">{beanLabel(bean.name)}</b>{' '}
          <small className="clip">
            {run && product !== undefined ? run.object(rawObject(run, product)) : t.product.none}
          </small>
        </button>
      </ProxyFrame>
    </>
  );
}
