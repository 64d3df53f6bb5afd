import './header.css';
import { ClipboardPaste, Moon, Sun } from 'lucide-react';
import { LearnButton } from '../course/LearnButton';
import { ShareMenu } from '../share/ShareMenu';
import { toggleTheme, useTheme } from '../state/theme';
import { openBlankWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { KeyHelp } from '../transport/KeyHelp';
import { LanguageMenu } from './LanguageMenu';
import { OpenMenu } from './OpenMenu';
import { ContextPicker, EntryPicker, ProfilePicker } from './Pickers';
import { ProblemCount } from './ProblemCount';
import { PropertiesPicker } from './PropertiesPicker';
import { Verdict } from './Verdict';
import { WorkspaceMenu } from './WorkspaceMenu';

export function Header() {
  const theme = useTheme((state) => state.theme);
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" />
        Beanscope
      </h1>
      <WorkspaceMenu />
      <OpenMenu />
      <button className="button" title={t.workspace.paste} onClick={openBlankWorkspace}>
        <ClipboardPaste />
        <span className="if-roomy">{t.workspace.paste}</span>
      </button>
      <Verdict />
      <ProblemCount />
      <span className="spacer" />
      <ContextPicker />
      <EntryPicker />
      <ProfilePicker />
      <PropertiesPicker />
      <LearnButton />
      <ShareMenu />
      <KeyHelp />
      <LanguageMenu />
      <button className="button icon" title={t.settings.theme[theme]} onClick={toggleTheme}>
        {theme === 'dark' ? <Sun /> : <Moon />}
      </button>
    </header>
  );
}
