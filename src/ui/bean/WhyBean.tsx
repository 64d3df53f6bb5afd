import { useMemo } from 'react';
import { whyBean } from '../../diagnose/why/bean';
import type { Moment } from '../state/moment';
import { useSession } from '../state/session';
import { Answers } from './Answers';

/** It speaks of the whole run. Of a bean with several instances, it shows the one at the cursor. */
export function WhyBean({
  moment: { run, context, cursor },
  bean,
}: {
  moment: Moment;
  bean: string;
}) {
  const creation = run.creation(context, bean, cursor);
  const answers = useMemo(
    () => whyBean(run.report.trace, { context, bean }, creation),
    [run, context, bean, creation],
  );
  // A step in the explanation may be about another bean, and the reader is not done with this one.
  return (
    <Answers answers={answers} onStep={() => useSession.setState({ selected: bean, context })} />
  );
}
