import { Trash2 } from 'lucide-react';
import { EXAMPLE_GROUPS, isExample } from '../examples/examples';
import { Menu, MenuChoice, MenuItem, MenuLabel, MenuRule } from '../parts/Menu';
import { deleteWorkspace, openWorkspace, useWorkspace } from '../state/workspace';
import { t } from '../text/text';

export function WorkspaceMenu() {
  const current = useWorkspace((state) => state.current);
  const saved = useWorkspace((state) => state.saved);
  return (
    <Menu
      className="picker"
      label={isExample(current) ? t.workspace.example(current.title) : current.title}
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
          onSelect={() => openWorkspace(workspace)}
        >
          {workspace.title}
          <small className="clip">{workspace.files.map(({ path }) => path).join(', ')}</small>
        </MenuChoice>
      ))}
      {!isExample(current) && (
        <MenuItem onSelect={deleteWorkspace}>
          <Trash2 />
          {t.workspace.remove}
        </MenuItem>
      )}
    </Menu>
  );
}
