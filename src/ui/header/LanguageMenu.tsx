import { Languages } from 'lucide-react';
import { Menu, MenuChoice, MenuRule } from '../parts/Menu';
import { chooseLanguage, useLanguageChoice } from '../state/language';
import { t } from '../text/text';

export function LanguageMenu() {
  const chosen = useLanguageChoice((state) => state.choice);
  const choices = [
    ['browser', t.language.browser],
    ['en', <span lang="en">English</span>],
    ['zh', <span lang="zh-Hans">简体中文</span>],
  ] as const;
  return (
    <Menu label={t.language.title} icon={<Languages />} className="icon">
      {choices.map(([choice, label]) => (
        <MenuChoice
          key={choice}
          checked={choice === chosen}
          onSelect={() => chooseLanguage(choice)}
        >
          {label}
        </MenuChoice>
      ))}
      <MenuRule />
      <p className="menu-note">{t.language.modelMade}</p>
    </Menu>
  );
}
