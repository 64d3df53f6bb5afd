import { ExternalLink } from 'lucide-react';
import { embedOption } from '../state/mode';
import { t } from '../text/text';
import { parsePanes, USUAL_PANES } from './panels';
import { Stage } from './Stage';
import { useWindow } from './use-window';

const ASKED = parsePanes(embedOption('panels'));
const IN_A_LOW_FRAME = USUAL_PANES.filter((pane) => pane !== 'tiers');
const LOW = 480;

function fullAddress(): string {
  const address = new URL(location.href);
  for (const name of ['embed', 'panels', 'theme']) address.searchParams.delete(name);
  return address.href;
}

export function Embed() {
  const { height } = useWindow();
  const open = (
    <a className="button" href={fullAddress()} target="_blank" rel="noopener">
      {t.present.open}
      <ExternalLink />
    </a>
  );
  return <Stage mode="embed" panes={ASKED ?? (height < LOW ? IN_A_LOW_FRAME : USUAL_PANES)} tools={open} />;
}
