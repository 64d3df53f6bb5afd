import './whatif.css';
import { ChevronLeft, ChevronRight, FlaskConical } from 'lucide-react';
import { useMemo, useState } from 'react';
import type { Parting } from '../../diagnose/experiments/parting';
import { definitionOf } from '../../diagnose/experiments/what-if';
import { isSpringSetting, type WhatIf } from '../../trace/experiment';
import { Outline } from '../model/outline';
import type { Run } from '../model/run';
import { goTo, leaveAside, showAside, useSession } from '../state/session';
import { t } from '../text/text';
import { phrase } from '../text/words';
import { Side } from './Side';
import { useCompared, useNormalRun, useWhatIf } from './use-what-if';

export function WhatIfView() {
  const name = useWhatIf((state) => state.name);
  const isStale = useSession((session) => session.stale !== undefined);
  const compared = useCompared();
  const result = compared?.result;
  const waiting = compared || isStale ? t.experiments.notRun : t.experiments.running;
  return (
    <div className="whatif">
      <Switches chosen={name} />
      {!name && <p className="muted">{t.experiments.intro}</p>}
      {name && (
        <>
          <output className="whatif-sentence">
            {result ? phrase(result.comparison.words) : waiting}
          </output>
          {result?.comparison.parting && (
            <Sides
              key={name}
              name={name}
              normal={compared!.normal}
              experiment={result.run}
              parting={result.comparison.parting}
              bean={result.comparison.bean}
            />
          )}
          <p className="muted">{phrase(definitionOf(name))}</p>
        </>
      )}
    </div>
  );
}

/** Each of Spring's two settings is offered the other way round from how the program has it. */
function Switches({ chosen }: { chosen: WhatIf | undefined }) {
  const contexts = useNormalRun()?.report.trace.contexts ?? [];
  const cycles = contexts.some(({ refusesCycles }) => refusesCycles);
  const overriding = contexts.some(({ refusesOverriding }) => refusesOverriding);
  const offered = (on: WhatIf, off: WhatIf, isOff: boolean) =>
    chosen === on || chosen === off ? chosen : isOff ? on : off;
  const groups: [string, WhatIf[]][] = [
    [
      t.experiments.springs,
      [
        offered('circular-references', 'no-circular-references', cycles),
        offered('overriding', 'no-overriding', overriding),
      ],
    ],
    [t.experiments.notSpring, ['no-tier-2', 'no-tier-3']],
  ];
  return (
    <div className="whatif-switches">
      {groups.map(([title, names]) => (
        <fieldset key={title} aria-label={title} title={title}>
          {names.map((name) => (
            <button
              key={name}
              className="button small"
              aria-pressed={name === chosen}
              onClick={() => useWhatIf.setState({ name: name === chosen ? undefined : name })}
            >
              {!isSpringSetting(name) && <FlaskConical />}
              {t.experiments.names[name]}
            </button>
          ))}
        </fieldset>
      ))}
    </div>
  );
}

interface SidesProps {
  name: WhatIf;
  normal: Run;
  experiment: Run;
  parting: Parting;
  bean: string | undefined;
}

function Sides({ name, normal, experiment, parting, bean }: SidesProps) {
  const detail = useSession((session) => session.detail);
  const [offset, setOffset] = useState(0);
  const outlines = useMemo(
    () => [new Outline(normal, detail), new Outline(experiment, detail)] as const,
    [normal, experiment, detail],
  );
  const at = (by: number) =>
    [
      stopFrom(outlines[0], parting.normal, by),
      stopFrom(outlines[1], parting.experiment, by),
    ] as const;
  const [here, there] = at(offset);
  const isEnd = (by: number) => at(offset + by).join() === [here, there].join();
  const label = t.experiments.names[name];
  const banner = t.experiments.banner[isSpringSetting(name) ? 'setting' : 'experiment'](label);
  return (
    <>
      <div className="whatif-sides">
        <Side title={t.experiments.normal} run={normal} index={here} bean={bean}>
          <button
            className="link"
            onClick={() => {
              leaveAside();
              goTo(here);
            }}
          >
            {t.experiments.goThere}
          </button>
        </Side>
        <Side title={label} name={name} run={experiment} index={there} bean={bean}>
          <button className="link" onClick={() => showAside(experiment, banner, there)}>
            {t.experiments.open}
          </button>
        </Side>
      </div>
      <div className="whatif-steps">
        <button
          className="button small icon"
          aria-label={t.experiments.earlier}
          disabled={isEnd(-1)}
          onClick={() => setOffset(offset - 1)}
        >
          <ChevronLeft />
        </button>
        <button className="link" onClick={() => setOffset(0)}>
          {offset === 0
            ? t.experiments.parting
            : t.experiments[offset > 0 ? 'after' : 'before'](Math.abs(offset))}
        </button>
        <button
          className="button small icon"
          aria-label={t.experiments.later}
          disabled={isEnd(1)}
          onClick={() => setOffset(offset + 1)}
        >
          <ChevronRight />
        </button>
      </div>
    </>
  );
}

/** That many stops after a step, or before it. A run that has ended stays at its end. */
function stopFrom(outline: Outline, index: number, offset: number): number {
  let at = index;
  for (let count = Math.abs(offset); count > 0; count--)
    at = offset > 0 ? outline.forward(at) : outline.back(at);
  return at;
}
