import { ExternalLink } from 'lucide-react';
import { useState } from 'react';
import { embedOption } from '../state/mode';
import { t } from '../text/text';
import { fullAddress } from './full-address';
import { parsePanes, USUAL_PANES } from './panels';
import { Stage } from './Stage';
import { useWindow } from './use-window';

const ASKED = parsePanes(embedOption('panels'));
const IN_A_LOW_FRAME = USUAL_PANES.filter((pane) => pane !== 'tiers');
const LOW = 480;

function OpenLink() {
  const [href, setHref] = useState(fullAddress);
  // Only when it is about to be used: packing the files at every step would slow the stepping.
  const update = () => setHref(fullAddress());
  return (
    <a
      className="button"
      href={href}
      target="_blank"
      rel="noopener"
      onPointerDown={update}
      onFocus={update}
      onClick={update}
    >
      {t.present.open}
      <ExternalLink />
    </a>
  );
}

export function Embed() {
  const { height } = useWindow();
  return (
    <Stage
      mode="embed"
      panes={ASKED ?? (height < LOW ? IN_A_LOW_FRAME : USUAL_PANES)}
      tools={<OpenLink />}
    />
  );
}
