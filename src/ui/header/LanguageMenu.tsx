import { Languages } from 'lucide-react';
import { Menu, MenuChoice, MenuRule } from '../parts/Menu';
import { chooseLanguage, useLanguageChoice } from '../state/language';
import { t } from '../text/text';

export function LanguageMenu() {
  const chosen = useLanguageChoice((state) => state.choice);
  const choices = [
    ['browser', t.language.browser],
    ['en', 'English'],
    ['zh', '简体中文'],
  ] as const;
  return (
    <Menu label={t.language.title} icon={<Languages />} className="icon">
      {choices.map(([choice, label]) => (
        <MenuChoice
          key={choice}
          checked={choice === chosen}
          onSelect={() => chooseLanguage(choice)}
        >
          <span lang={choice === 'browser' ? undefined : choice}>{label}</span>
        </MenuChoice>
      ))}
      <MenuRule />
      <p className="menu-note">{t.language.modelMade}</p>
    </Menu>
  );
}
