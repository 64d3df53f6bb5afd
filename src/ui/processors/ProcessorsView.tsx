import './processors.css';
import type { ChainKind } from '../../trace/trace';
import type { Moment } from '../state/moment';
import { selectBean } from '../state/session';
import { t } from '../text/text';

export function ProcessorsView({ moment }: { moment: Moment }) {
  return (
    <>
      <Chain moment={moment} kind="factory" />
      <Chain moment={moment} kind="bean" />
    </>
  );
}

function Chain({
  moment: { run, container, cursor, previous },
  kind,
}: {
  moment: Moment;
  kind: ChainKind;
}) {
  const chain = container.chains.at(kind, cursor) ?? [];
  const before = new Set(container.chains.at(kind, previous)?.map(({ name }) => name));
  const step = run.step(cursor);
  const call = step.kind === 'processor' ? step : run.enclosing(cursor, 'processor');
  const words = t.processors;
  return (
    <section className="chain" aria-label={words[kind]}>
      <h3>
        {words[kind]} <span>{words[`${kind}Hint`]}</span>
      </h3>
      {chain.length === 0 && <p className="muted">{words.none}</p>}
      <ol>
        {chain.map(({ name, bean, reason, order, interfaces }, index) => (
          <li key={index} aria-current={name === call?.processor}>
            <span className="rank">{index + 1}</span>
            <div>
              <p>
                <b title={interfaces.join(', ')}>{name}</b>
                {bean !== undefined && !run.isInternal(step.context, bean) && (
                  <button className="link clip" onClick={() => selectBean(bean)}>
                    {bean}
                  </button>
                )}
                {name === call?.processor && (
                  <span className="badge" data-tone="amber">
                    {call.callback}
                  </span>
                )}
                {!before.has(name) && (
                  <span className="badge" data-tone="green">
                    {t.definitions.added}
                  </span>
                )}
              </p>
              <small>
                {words.reasons[reason]}
                {order !== undefined && ` · ${words.order(order)}`}
              </small>
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
