import './tiers.css';
import { useMoment, type Moment } from '../state/moment';
import { t } from '../text/text';
import { Entries } from './Entries';
import { useFlights } from './flights';
import { holdingsOf } from './holdings';

const TIERS = [
  { tier: 3, field: 'singletonFactories', tone: 'amber' },
  { tier: 2, field: 'earlySingletonObjects', tone: 'violet' },
  { tier: 1, field: 'singletonObjects', tone: 'green' },
] as const;

const MOST_STORES = 8;

export function TiersPanel() {
  const moment = useMoment();
  const panel = useFlights();
  const products = moment !== undefined && usesProducts(moment);
  const scopes = moment !== undefined && moment.container.scoped.size > 0;
  const experiment = moment?.run.report.trace.experiment;
  const whatIf = experiment?.kind === 'whatIf' ? experiment.name : undefined;
  // One height for all contexts, or the graph above would change while stepping.
  const tall = moment?.run.replay.contexts.some(
    ({ scoped }, context) => scoped.size > 0 || usesProducts({ ...moment, context }),
  );
  return (
    <section
      ref={panel}
      className="tiers of-run"
      data-stores={products || scopes}
      data-tall={tall}
      aria-label={t.tiers.title}
    >
      <h2 className="clip">
        {t.tiers.title}
        {moment && moment.run.replay.contexts.length > 1 && t.tiers.of(moment.context + 1)}{' '}
        <span>{t.tiers.hint}</span>
      </h2>
      {TIERS.map(({ tier, field, tone }) => (
        <section
          key={tier}
          className="card tier"
          data-tier={tier}
          data-tone={tone}
          aria-label={t.tiers.name(tier)}
        >
          <h3 title={t.tiers.meaning[tier]}>
            {t.tiers.name(tier)}{' '}
            <code className="clip" title={field}>
              {field}
            </code>
          </h3>
          <p className="muted clip">
            {whatIf === `no-tier-${tier}` ? t.experiments.noTier : t.tiers.meaning[tier]}
          </p>
          {moment && (
            <Entries
              moment={moment}
              place={field}
              holding={holdingsOf(moment.run, moment.context).tiers.get(tier)}
              seatOf={(bean) => ({ seat: `singleton ${moment.context} ${bean}` })}
              factories={tier === 3}
            />
          )}
        </section>
      ))}
      {(products || scopes) && (
        <div className="stores">
          {products && <Products moment={moment} />}
          {scopes && <Scopes moment={moment} />}
        </div>
      )}
    </section>
  );
}

function usesProducts({ run, outline, context }: Moment): boolean {
  const { products } = holdingsOf(run, context);
  return products !== undefined && (outline.detail.internals || products.used);
}

function Products({ moment }: { moment: Moment }) {
  return (
    <section className="card tier" data-tone="blue" aria-label={t.tiers.products}>
      <h3 title={t.tiers.productsHint}>
        {t.tiers.products} <code className="clip">factoryBeanObjectCache</code>
      </h3>
      <Entries
        moment={moment}
        place="products"
        holding={holdingsOf(moment.run, moment.context).products}
        seatOf={(bean) => ({
          seat: `product ${bean}`,
          from: `singleton ${moment.context} ${bean}`,
        })}
      />
    </section>
  );
}

function Scopes({ moment }: { moment: Moment }) {
  const holdings = holdingsOf(moment.run, moment.context).stores;
  const stores = [...holdings]
    .filter(([, { all }]) => all.count(moment.previous) + all.count(moment.cursor) > 0)
    .map(([store]) => store)
    .reverse();
  return (
    <section className="card tier scopes" data-tone="blue" aria-label={t.tiers.scopes}>
      <h3 title={t.tiers.scopesHint}>{t.tiers.scopes}</h3>
      <div>
        {stores.slice(0, MOST_STORES).map((store) => (
          <Entries
            key={store}
            moment={moment}
            place={store}
            holding={holdings.get(store)}
            seatOf={(bean) => ({ seat: `scoped ${store} ${bean}` })}
          >
            <li className="store">{store}</li>
          </Entries>
        ))}
        {stores.length > MOST_STORES && t.more(stores.length - MOST_STORES)}
        {stores.length === 0 && <span className="nothing">{t.tiers.empty}</span>}
      </div>
    </section>
  );
}
