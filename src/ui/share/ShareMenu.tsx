import { Link, Share2, StickyNote } from 'lucide-react';
import { ExportItems } from '../export/ExportItems';
import { Menu, MenuItem, MenuRule } from '../parts/Menu';
import { PresentItem } from '../present/PresentItem';
import { t } from '../text/text';
import { useSharing } from './state';

export function ShareMenu() {
  const face = (
    <>
      <Share2 />
      <span className="unless-crowded if-wide">{t.share.menu}</span>
    </>
  );
  return (
    <Menu label={t.share.menu} icon={face}>
      <MenuItem onSelect={() => useSharing.setState({ showsDialog: true })}>
        <Link />
        {t.share.open}
        <small>{t.share.openHint}</small>
      </MenuItem>
      <MenuItem onSelect={() => useSharing.setState({ showsNotes: true })}>
        <StickyNote />
        {t.share.notes.title}
        <small>{t.share.notes.hint}</small>
      </MenuItem>
      <PresentItem />
      <MenuRule />
      <ExportItems />
    </Menu>
  );
}
