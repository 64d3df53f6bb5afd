import './header.css';
import { ClipboardPaste, FolderOpen, Moon, Sun } from 'lucide-react';
import { openAsWorkspace, pickFiles } from '../state/disk';
import { toggleTheme, useTheme } from '../state/theme';
import { openBlankWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { KeyHelp } from '../transport/KeyHelp';
import { ContextPicker, EntryPicker, ProfilePicker } from './Pickers';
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
      <button className="button" onClick={openBlankWorkspace}>
        <ClipboardPaste />
        {t.workspace.paste}
      </button>
      <button className="button" title={t.workspace.open} onClick={() => pickFiles(openAsWorkspace)}>
        <FolderOpen />
        <span className="if-roomy">{t.workspace.open}</span>
      </button>
      <Verdict />
      <span className="spacer" />
      <ContextPicker />
      <EntryPicker />
      <ProfilePicker />
      <KeyHelp />
      <button className="button icon" title={t.settings.theme[theme]} onClick={toggleTheme}>
        {theme === 'dark' ? <Sun /> : <Moon />}
      </button>
    </header>
  );
}
