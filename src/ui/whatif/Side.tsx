import { Check, CircleHelp, X } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { breakdownsOf } from '../../diagnose/experiments/breakdown';
import { handOutsOf } from '../../diagnose/experiments/what-if';
import { isSpringSetting, type WhatIf } from '../../trace/experiment';
import type { Tier } from '../../trace/steps';
import { beanLabel } from '../model/names';
import type { Run } from '../model/run';
import { Rich } from '../parts/Rich';
import { describeStep } from '../text/step-text';
import { t } from '../text/text';

const TONES = { 3: 'amber', 2: 'violet', 1: 'green' } as const;
const MOST_SHOWN = 4;

interface Props {
  title: string;
  /** Absent for the normal run. */
  name?: WhatIf;
  run: Run;
  index: number;
  bean: string | undefined;
  children: ReactNode;
}

/** One of the two runs: how it ends, one of its steps, and the tiers at that step. */
export function Side({ title, name, run, index, bean, children }: Props) {
  return (
    <section
      className="whatif-side"
      aria-label={title}
      data-experiment={name && !isSpringSetting(name)}
    >
      <h3>
        {title} {name && !isSpringSetting(name) && <small>{t.experiments.marked}</small>}
      </h3>
      <Outcome run={run} />
      <p className="whatif-step">
        <Rich text={describeStep(t.steps, run, index).what} />
      </p>
      <dl>
        {([3, 2, 1] as const).map((tier) => (
          <div key={tier} data-tone={TONES[tier]}>
            <dt>{t.tiers.name(tier)}</dt>
            <dd>
              {name === `no-tier-${tier}` ? <i>{t.experiments.noTier}</i> : held(run, index, tier)}
            </dd>
          </div>
        ))}
      </dl>
      <Holders run={run} bean={bean} />
      {children}
    </section>
  );
}

function Outcome({ run }: { run: Run }) {
  const [breakdown] = useMemo(() => breakdownsOf(run.report), [run]);
  const [tone, Icon, text] =
    run.report.verdict === 'unknown'
      ? ['amber', CircleHelp, t.experiments.unknown]
      : breakdown
        ? ['red', X, t.experiments.fails(breakdown.exception)]
        : ['green', Check, t.experiments.starts];
  return (
    <p className="state" data-tone={tone} title={text}>
      <Icon />
      <span className="clip">{text}</span>
    </p>
  );
}

/** The user's beans in a tier, the latest last. */
function held(run: Run, index: number, tier: Tier): string {
  const context = run.contextAt(index);
  const entries = [...(run.replay.contexts[context]?.tiers.entriesAt(index) ?? [])].filter(
    ([bean, entry]) => entry.tier === tier && !run.isInternal(context, bean),
  );
  const shown = entries
    .slice(-MOST_SHOWN)
    .map(([bean, { object }]) =>
      tier === 2 ? `${beanLabel(bean)} (${run.identity(object)})` : beanLabel(bean),
    );
  const more = entries.length - shown.length;
  return [...shown, ...(more > 0 ? [t.more(more)] : [])].join(', ') || t.tiers.empty;
}

/** Over the whole run: who was given which object for the unfinished bean. */
function Holders({ run, bean }: { run: Run; bean: string | undefined }) {
  const handOuts = useMemo(
    () => handOutsOf(run.report.trace).filter((step) => step.bean === bean),
    [run, bean],
  );
  return (
    <ul className="whatif-holders">
      {handOuts.slice(0, MOST_SHOWN).map(({ requester, object }, index) => (
        <li key={index}>
          <Rich text={t.experiments.gets(requester, run.object(object))} />
        </li>
      ))}
    </ul>
  );
}
