import { Shuffle } from 'lucide-react';
import { useState } from 'react';
import type { Finding } from '../../diagnose/finding';
import { Run } from '../model/run';
import { notify } from '../state/notice';
import { showAside, useSession } from '../state/session';
import { t } from '../text/text';
import { phrase } from '../text/words';
import { runExperiment } from './other-run';

/** Opens the run that a finding of the order check speaks of. */
export function OtherOrder({ problem: { otherOrder } }: { problem: Finding }) {
  const [isBusy, setBusy] = useState(false);
  const ran = useSession((session) => session.ran);
  if (!otherOrder || !ran) return null;
  const open = async () => {
    setBusy(true);
    const report = await runExperiment(ran, { kind: 'order', ...otherOrder.order });
    setBusy(false);
    if (useSession.getState().ran !== ran) return;
    if (!report) return notify({ message: t.experiments.notRun });
    showAside(
      new Run(report),
      t.experiments.banner.order(phrase(otherOrder.when)),
      otherOrder.step,
    );
  };
  return (
    <p>
      <button className="button small" disabled={isBusy} onClick={() => void open()}>
        <Shuffle />
        {t.experiments.openOrder}
      </button>
    </p>
  );
}
