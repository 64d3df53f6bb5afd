import './bean.css';
import { Pin } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ProxyView } from '../../trace/views';
import { aliasesOf } from '../definitions/definitions';
import { beanLabel, edgeLabel, SCOPED_TARGET } from '../model/names';
import { isFactory, layersOf, productAt, proxyAt, rawObject } from '../model/proxies';
import type { Bean } from '../model/run';
import { statusOf } from '../model/status';
import { SourceLink } from '../parts/SourceLink';
import { StateLabel } from '../parts/StateLabel';
import { useMoment, type Moment } from '../state/moment';
import { focusedBean, goTo, revealSource, selectBean, useSession } from '../state/session';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';
import { BeanFinder } from '../views/BeanFinder';
import { edgesAt } from './edges';
import { WhyBean } from './WhyBean';
import { useWhy } from './why-state';

/** The rest of a longer list of beans is behind a button. */
const MOST_LINKS = 20;

export function BeanPanel() {
  const name = useSession(focusedBean);
  const moment = useMoment(name);
  const pinned = useSession((session) => session.pinned);
  const explains = useWhy((why) => why.open);
  const bean = moment?.run.bean(moment.context, name);
  return (
    <section className="card" data-panel="bean" aria-label={t.bean.title}>
      <div className="card-head">
        <h2 className="clip">{bean ? beanLabel(bean.name) : t.bean.title}</h2>
        <span className="spacer" />
        <SourceLink at={bean?.at} />
        {(bean || explains) && (
          <button
            className="button small"
            title={t.why.toggleHint}
            aria-pressed={explains}
            onClick={() => useWhy.setState({ open: !explains })}
          >
            {t.why.toggle}
          </button>
        )}
        {bean && (
          <button
            className="button small icon bare"
            title={t.bean.pin}
            aria-pressed={pinned}
            onClick={() =>
              useSession.setState({ pinned: !pinned, selected: pinned ? undefined : name })
            }
          >
            <Pin />
          </button>
        )}
      </div>
      <div className="card-body of-run">
        {!moment || !bean ? (
          <p className="empty">{t.bean.none}</p>
        ) : explains ? (
          <WhyBean moment={moment} bean={bean.name} />
        ) : (
          <Details moment={moment} bean={bean} />
        )}
      </div>
    </section>
  );
}

function Details({ moment, bean }: { moment: Moment; bean: Bean }) {
  const { run, container, context, cursor, previous } = moment;
  const { name } = bean;
  const object = container.instances.at(name, cursor);
  const tier = container.tiers.at(name, cursor)?.tier;
  const creation = run.creation(context, name, cursor);
  const dependents = [
    ...new Set(edgesAt(container, 'target', name, cursor).map((edge) => edge.bean)),
  ];
  const raw = object === undefined ? undefined : rawObject(run, object);
  const factory = isFactory(run, context, name);
  const product = productAt(run, context, name, cursor);
  const proxy = proxyAt(run, context, name, cursor);
  const scopedTarget = run.bean(context, SCOPED_TARGET + name)?.name;
  const stores = container.scoped.entriesAt(cursor).filter(([, entry]) => entry.bean === name);
  const histories = raw === undefined ? undefined : run.replay.fields.get(raw);
  const fields = histories?.entriesAt(cursor) ?? [];
  const own = edgesAt(container, 'bean', name, cursor);
  const needs = own.filter(
    ({ label }) => !fields.some(([field]) => label === field || label === `arg ${field}`),
  );
  const definition = container.definitions.get(name);
  const defined = definition?.at(cursor) ? run.registration(context, name, cursor) : undefined;
  const exists = bean.origin !== 'missing';
  return (
    <dl className="facts">
      <Fact label={t.bean.state}>
        <StateLabel status={statusOf(container, bean, cursor)} />
        {tier && ` · ${t.tiers.name(tier)}`}
      </Fact>
      <Fact label={t.bean.context}>{run.replay.contexts.length > 1 && context + 1}</Fact>
      <Fact label={factory ? t.product.factory(beanLabel(name)) : t.bean.object}>
        {object !== undefined && run.object(proxy ?? object)}
      </Fact>
      <Fact label={t.product.label}>
        {factory &&
          (product === undefined
            ? t.product.none
            : t.product.made(run.object(product), container.products.at(name, cursor) != null))}
      </Fact>
      {[...layersOf(run, proxy), ...layersOf(run, product)].map((layer) => (
        <ProxyFacts key={layer} proxy={run.view(layer)!.proxy!} />
      ))}
      <Fact label={t.proxy.target}>{scopedTarget && <BeanLink name={scopedTarget} />}</Fact>
      <Fact label={t.bean.keptIn}>
        {stores.map(([, entry]) => `${entry.store}: ${run.identity(entry.object)}`).join(', ')}
      </Fact>
      {fields.map(([field, value]) => {
        const text = run.value(value) || '""';
        const before = histories?.at(field, previous);
        const waits = own.some(({ label, state }) => label === field && state === 'resolving');
        return (
          <Fact key={field} label={<code>{field}</code>}>
            {before && run.value(before) !== text ? (
              <>
                <del>{run.value(before)}</del> <ins title={t.definitions.changed}>{text}</ins>
              </>
            ) : (
              text
            )}
            {waits && <span className="muted"> · {t.bean.resolving}</span>}
          </Fact>
        );
      })}
      {needs.slice(0, MOST_LINKS).map(({ label, target, state }) => (
        <Fact key={`${label} ${target}`} label={<code>{edgeLabel(label)}</code>}>
          <BeanLink name={target} /> · {t.graph.edges[state]}
        </Fact>
      ))}
      <Fact label={t.explore.needs}>
        {needs.length > MOST_LINKS && (
          <Rest moment={moment} names={needs.map(({ target }) => target)} />
        )}
      </Fact>
      <Fact label={t.bean.type}>
        {bean.type !== null && (
          <>
            {bean.type}{' '}
            {bean.assumed && (
              <span className="badge" data-tone="plain" title={t.traits.assumedHint}>
                {t.traits.assumed}
              </span>
            )}
          </>
        )}
      </Fact>
      <Fact label={t.bean.scope}>
        {exists &&
          [bean.scope, bean.lazy && t.traits.lazy, bean.origin === 'inner' && t.traits.inner]
            .filter(Boolean)
            .join(' · ')}
      </Fact>
      <Fact label={t.bean.defined}>
        {defined !== undefined && (
          <button className="link" onClick={() => goTo(defined)}>
            {describeStep(t.steps, run, defined).note ?? run.position(defined)?.file}
          </button>
        )}
      </Fact>
      <Fact label={t.bean.created}>
        {creation === undefined ? (
          bean.origin === 'definition' && t.bean.never
        ) : (
          <button className="link" onClick={() => goTo(creation)}>
            {describeStep(t.steps, run, creation).note}
          </button>
        )}
      </Fact>
      <Fact label={t.bean.neededBy}>
        {dependents.length > 0 && (
          <>
            {dependents.slice(0, MOST_LINKS).map((each, index) => (
              <span key={each}>
                {index > 0 && ', '}
                <BeanLink name={each} />
              </span>
            ))}{' '}
            {dependents.length > MOST_LINKS && <Rest moment={moment} names={dependents} />}
          </>
        )}
      </Fact>
      <Fact label={t.bean.definition}>{definition?.at(cursor)?.kind}</Fact>
      <Fact label={t.bean.aliases}>{aliasesOf(container, name, cursor).join(', ')}</Fact>
    </dl>
  );
}

function ProxyFacts({ proxy }: { proxy: ProxyView }) {
  return (
    <>
      <Fact label={t.proxy.label}>{t.proxy.explain(proxy)}</Fact>
      <Fact label={t.proxy.advice}>
        {proxy.advice.length > 0 && (
          <ol>
            {proxy.advice.map(({ name, role, at }, index) => (
              <li key={index}>
                {at ? (
                  <button className="link" onClick={() => revealSource(at)}>
                    {name}
                  </button>
                ) : (
                  name
                )}{' '}
                <span className="muted">{t.proxy.roles[role]}</span>
              </li>
            ))}
          </ol>
        )}
      </Fact>
    </>
  );
}

/** Left out when there is nothing to say. */
function Fact({ label, children }: { label: ReactNode; children: ReactNode }) {
  return children ? (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  ) : null;
}

function BeanLink({ name }: { name: string }) {
  return (
    <button className="link" onClick={() => selectBean(name)}>
      {beanLabel(name)}
    </button>
  );
}

function Rest({ moment: { run, context }, names }: { moment: Moment; names: string[] }) {
  return (
    <BeanFinder
      list={() =>
        names.map((name) => ({
          name,
          type: run.bean(run.owner(context, name), name)?.type ?? null,
        }))
      }
      onPick={({ name }) => selectBean(name)}
    >
      <button className="link">{t.more(names.length - MOST_LINKS)}</button>
    </BeanFinder>
  );
}
