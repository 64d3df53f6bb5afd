import { Download, Share2 } from 'lucide-react';
import { Menu, MenuItem } from '../parts/Menu';
import { downloadWorkspace } from '../state/download';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';

export function ShareMenu() {
  const face = (
    <>
      <Share2 />
      <span className="unless-crowded">{t.share.menu}</span>
    </>
  );
  return (
    <Menu label={t.share.menu} icon={face}>
      <MenuItem onSelect={() => downloadWorkspace(useWorkspace.getState().current)}>
        <Download />
        {t.files.download}
      </MenuItem>
    </Menu>
  );
}
