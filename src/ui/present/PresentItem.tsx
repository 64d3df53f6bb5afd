import { Presentation } from 'lucide-react';
import { MenuItem } from '../parts/Menu';
import { startPresenting } from '../state/mode';
import { t } from '../text/text';

export function PresentItem() {
  return (
    <MenuItem onSelect={startPresenting}>
      <Presentation />
      {t.present.start}
      <small>{t.present.startHint}</small>
    </MenuItem>
  );
}
