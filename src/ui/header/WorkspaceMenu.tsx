import { Download, Trash2, Undo2 } from 'lucide-react';
import { EXAMPLE_GROUPS, isExample, titleOf } from '../examples/examples';
import { Menu, MenuChoice, MenuItem, MenuLabel, MenuRule } from '../parts/Menu';
import { downloadWorkspace } from '../state/download';
import { useFolder } from '../state/folder';
import { takeFromDisk } from '../state/served';
import { deleteWorkspace, openSaved, openWorkspace, useWorkspace } from '../state/workspace';
import { t } from '../text/text';

export function WorkspaceMenu() {
  const current = useWorkspace((state) => state.current);
  const folder = useFolder((state) => state.folder);
  const saved = useWorkspace((state) => state.saved).filter(({ id }) => id !== folder?.id);
  const isServed = current.id === folder?.id;
  const edited = isServed ? (current.originals ?? []).map(({ path }) => path) : [];
  return (
    <Menu
      className="picker"
      label={isExample(current) ? t.workspace.example(titleOf(current)) : current.title}
    >
      <div className="menu-columns">
        {EXAMPLE_GROUPS.map(({ group, examples }) => (
          <div key={group}>
            <MenuLabel>{t.workspace.examples[group]}</MenuLabel>
            {examples.map((example) => (
              <MenuChoice
                key={example.id}
                checked={example.id === current.id}
                onSelect={() => openWorkspace(example)}
              >
                {example.title}
                <small>{example.summary}</small>
              </MenuChoice>
            ))}
          </div>
        ))}
      </div>
      {folder && (
        <>
          <MenuRule />
          <MenuChoice checked={isServed} onSelect={() => void openSaved(folder.id)}>
            {folder.title}
            <small>{t.folder.served}</small>
          </MenuChoice>
        </>
      )}
      {saved.length > 0 && (
        <>
          <MenuRule />
          <MenuLabel>{t.workspace.yours}</MenuLabel>
        </>
      )}
      {saved.map((workspace) => (
        <MenuChoice
          key={workspace.id}
          checked={workspace.id === current.id}
          onSelect={() => void openSaved(workspace.id)}
        >
          {workspace.title}
          <small className="clip">{t.files.contents(workspace.paths)}</small>
        </MenuChoice>
      ))}
      {!isExample(current) && (
        <MenuItem onSelect={() => downloadWorkspace(current)}>
          <Download />
          {t.files.download}
        </MenuItem>
      )}
      {edited.length > 0 && (
        <MenuItem onSelect={() => takeFromDisk(edited)}>
          <Undo2 />
          {t.folder.revertAll}
        </MenuItem>
      )}
      {!isExample(current) && !isServed && (
        <MenuItem onSelect={() => void deleteWorkspace()}>
          <Trash2 />
          {t.workspace.remove}
        </MenuItem>
      )}
    </Menu>
  );
}
