import './console.css';
import { TabbedCard } from '../parts/TabbedCard';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { Assumptions, useAssumptionGroups } from './Assumptions';
import { Output } from './Output';
import { Problems } from './Problems';

export function ConsolePanel() {
  const tab = useSession((session) => session.consoleTab);
  const problems = useSession((session) => session.problems);
  const assumptions = useAssumptionGroups().length;
  const tone =
    problems[0] && { error: 'red', warning: 'amber', info: 'blue' }[problems[0].severity];
  return (
    <TabbedCard
      title={t.console.title}
      active={tab}
      onChange={(consoleTab) => useSession.setState({ consoleTab })}
      tabs={[
        { id: 'output', label: t.console.output },
        {
          id: 'problems',
          label: (
            <>
              {t.console.problems}{' '}
              <span className="badge" data-tone={tone ?? 'plain'}>
                {problems.length}
              </span>
            </>
          ),
        },
        {
          id: 'assumptions',
          label: (
            <>
              {t.console.assumptions}{' '}
              <span className="badge" data-tone="plain">
                {assumptions}
              </span>
            </>
          ),
        },
      ]}
    >
      {tab === 'output' && <Output />}
      {tab === 'problems' && <Problems />}
      {tab === 'assumptions' && <Assumptions />}
    </TabbedCard>
  );
}
