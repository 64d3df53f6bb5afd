import { ChevronDown, ChevronRight, CircleHelp } from 'lucide-react';
import { useMemo, useState } from 'react';
import { groupAssumptions, type AssumptionGroup } from '../../diagnose/assumptions';
import type { Assumption } from '../../trace/trace';
import { Rich } from '../parts/Rich';
import { placeName } from '../parts/SourceLink';
import { VirtualList } from '../parts/VirtualList';
import { assumedProperty } from '../state/properties';
import { goTo, revealSource, useSession } from '../state/session';
import { changeSettings, useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { PropertyField } from './PropertyField';

type Row =
  | { kind: 'bean'; name: string }
  | { kind: 'property'; name: string; value: string }
  | { kind: 'group'; group: AssumptionGroup; phrase: string; isOpen: boolean }
  | { kind: 'one'; assumption: Assumption; isMember: boolean };

export function useAssumptionGroups(): AssumptionGroup[] {
  const assumptions = useSession((session) => session.outline?.run.report.trace.assumptions);
  return useMemo(() => groupAssumptions(assumptions ?? []), [assumptions]);
}

function rowsOf(group: AssumptionGroup, open: ReadonlySet<string>): Row[] {
  const { phrase, members } = group;
  const ones = members.map((assumption): Row => ({
    kind: 'one',
    assumption,
    isMember: phrase !== undefined,
  }));
  if (phrase === undefined) return ones;
  const isOpen = open.has(phrase);
  return [{ kind: 'group', group, phrase, isOpen }, ...(isOpen ? ones : [])];
}

export function Assumptions() {
  const hasRun = useSession((session) => session.outline !== undefined);
  const { assumedBeans = [], properties = {} } = useWorkspace((state) => state.current.settings);
  const groups = useAssumptionGroups();
  const [open, setOpen] = useState<ReadonlySet<string>>(new Set());
  const rows = [
    ...assumedBeans.map((name): Row => ({ kind: 'bean', name })),
    ...Object.entries(properties).map(([name, value]): Row => ({ kind: 'property', name, value })),
    ...groups.flatMap((group) => rowsOf(group, open)),
  ];
  if (rows.length === 0)
    return <p className="empty">{hasRun ? t.console.noAssumptions : t.run.nothing}</p>;

  function toggle(phrase: string): void {
    const next = new Set(open);
    if (!next.delete(phrase)) next.add(phrase);
    setOpen(next);
  }

  function draw(row: Row) {
    switch (row.kind) {
      case 'bean':
        return <AssumedBean name={row.name} all={assumedBeans} />;
      case 'property':
        return (
          <div className="message" title={t.properties.set}>
            <PropertyField key={row.name} name={row.name} value={row.value} />
          </div>
        );
      case 'group':
        return (
          <button
            className="message"
            data-tone="plain"
            aria-expanded={row.isOpen}
            onClick={() => toggle(row.phrase)}
          >
            {row.isOpen ? <ChevronDown /> : <ChevronRight />}
            <span>
              {row.isOpen
                ? t.engine.openGroup(row.group.members.length, row.phrase)
                : t.engine.group(row.group)}
            </span>
          </button>
        );
      case 'one':
        return <One {...row} />;
    }
  }

  return (
    <VirtualList items={rows} rowHeight={44} current={-1} follow={undefined}>
      {draw}
    </VirtualList>
  );
}

function show(assumption: Assumption): void {
  const run = useSession.getState().outline?.run;
  const number = run?.report.trace.assumptions.indexOf(assumption);
  goTo(run?.steps.findIndex((step) => step.kind === 'assume' && step.assumption === number) ?? -1);
  revealSource(assumption.at);
}

function One({ assumption, isMember }: { assumption: Assumption; isMember: boolean }) {
  const { message, at } = assumption;
  const key = assumedProperty(assumption);
  return (
    <div className="assumption" data-member={isMember}>
      <button className="message" data-tone="plain" onClick={() => show(assumption)}>
        {!isMember && <CircleHelp />}
        <span>
          {t.engine.message(message)} {at && <span className="link">{placeName(at)}</span>}
        </span>
      </button>
      {key !== undefined && (
        <div className="actions">
          <PropertyField key={key} name={key} />
        </div>
      )}
    </div>
  );
}

function AssumedBean({ name, all }: { name: string; all: string[] }) {
  return (
    <p className="message">
      <span>
        <Rich text={t.console.assumedBean(name)} />
      </span>
      <button
        className="button small"
        onClick={() => changeSettings({ assumedBeans: all.filter((each) => each !== name) })}
      >
        {t.console.stopAssuming}
      </button>
    </p>
  );
}
