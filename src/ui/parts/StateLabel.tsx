import {
  Circle,
  CircleCheck,
  CircleDashed,
  CircleHelp,
  CircleOff,
  CircleX,
  Contrast,
  SquareDashed,
  type LucideIcon,
} from 'lucide-react';
import type { Status } from '../model/status';
import { t } from '../text/text';

const LOOKS: Record<Status, [tone: string, icon: LucideIcon]> = {
  unread: ['plain', CircleDashed],
  pending: ['plain', CircleDashed],
  defined: ['plain', Circle],
  abstract: ['plain', SquareDashed],
  instantiating: ['amber', Contrast],
  populating: ['amber', Contrast],
  initializing: ['amber', Contrast],
  ready: ['green', CircleCheck],
  failed: ['red', CircleX],
  missing: ['red', CircleHelp],
  elsewhere: ['blue', CircleHelp],
  destroyed: ['plain', CircleOff],
};

export function toneOf(status: Status): string {
  return LOOKS[status][0];
}

export function StateLabel({ status }: { status: Status }) {
  const [tone, Icon] = LOOKS[status];
  return (
    <span className="state" data-tone={tone}>
      <Icon />
      {t.states[status]}
    </span>
  );
}
