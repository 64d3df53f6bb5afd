import { FileArchive, Files, FolderOpen } from 'lucide-react';
import { Menu, MenuItem, MenuRule } from '../parts/Menu';
import { pick } from '../state/opening';
import { t } from '../text/text';

const WAYS = [
  ['folder', FolderOpen],
  ['zip', FileArchive],
  ['files', Files],
] as const;

export function OpenMenu() {
  const face = (
    <>
      <FolderOpen />
      <span className="unless-crowded">{t.opening.open}</span>
    </>
  );
  return (
    <Menu label={t.opening.open} icon={face}>
      {WAYS.map(([way, Icon]) => (
        <MenuItem key={way} onSelect={() => pick(way)}>
          <Icon />
          {t.opening[way]}
          <small>{t.opening[`${way}Hint`]}</small>
        </MenuItem>
      ))}
      <MenuRule />
      <p className="menu-note">{t.opening.hint}</p>
    </Menu>
  );
}
