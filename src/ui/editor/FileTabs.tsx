import {
  AtSign,
  Coffee,
  Download,
  Ellipsis,
  FileCode,
  FileText,
  FolderOpen,
  Pencil,
  Plus,
  Trash2,
} from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Menu, MenuItem } from '../parts/Menu';
import { addToWorkspace, pickFiles, saveToDisk } from '../state/disk';
import { notify } from '../state/notice';
import { useSession } from '../state/session';
import { addFiles, deleteFile, renameFile, showFile, useWorkspace } from '../state/workspace';
import { t } from '../text/text';

const EMPTY_BEANS = `<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

</beans>
`;

export function FileTabs({ children }: { children: ReactNode }) {
  const files = useWorkspace((state) => state.current.files);
  const active = useWorkspace((state) => state.activeFile);
  const problems = useSession((session) => session.problems);
  const [renaming, setRenaming] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  const broken = new Set(
    problems.filter(({ severity }) => severity === 'error').map(({ at }) => at?.file),
  );

  useEffect(() => {
    list.current
      ?.querySelector('[aria-selected=true]')
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [active]);

  // Radix builds element ids from a tab's value, and an id cannot hold every file name.
  const value = encodeURIComponent(active);
  return (
    <Tabs.Root
      className="file-tabs"
      value={value}
      onValueChange={(next) => showFile(decodeURIComponent(next))}
    >
      <div className="card-head">
        {renaming ? (
          <RenameField path={active} onDone={() => setRenaming(false)} />
        ) : (
          <Tabs.List ref={list} className="tabs" aria-label={t.editor.files}>
            {files.map(({ path }) => (
              <Tabs.Trigger
                key={path}
                className="tab"
                value={encodeURIComponent(path)}
                onDoubleClick={() => setRenaming(true)}
              >
                {path}
                {broken.has(path) && (
                  <span className="badge" data-tone="red" title={t.console.severity.error}>
                    !
                  </span>
                )}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
        )}
        <Menu className="small icon bare" label={t.editor.add} icon={<Plus />}>
          <MenuItem onSelect={() => addFiles([{ path: 'More.java', text: '' }])}>
            <Coffee />
            {t.editor.newJava}
          </MenuItem>
          <MenuItem onSelect={() => addFiles([{ path: 'more.ts', text: '' }])}>
            <AtSign />
            {t.editor.newTypeScript}
          </MenuItem>
          <MenuItem onSelect={() => addFiles([{ path: 'more.xml', text: EMPTY_BEANS }])}>
            <FileCode />
            {t.editor.newXml}
          </MenuItem>
          <MenuItem onSelect={() => addFiles([{ path: 'app.properties', text: '' }])}>
            <FileText />
            {t.editor.newProperties}
          </MenuItem>
          <MenuItem onSelect={() => pickFiles(addToWorkspace)}>
            <FolderOpen />
            {t.editor.fromDisk}
          </MenuItem>
        </Menu>
        <span className="spacer" />
        <Menu className="small icon bare" label={t.editor.actions} icon={<Ellipsis />}>
          <MenuItem onSelect={() => setRenaming(true)}>
            <Pencil />
            {t.editor.rename}
          </MenuItem>
          <MenuItem onSelect={() => saveToDisk(files.find(({ path }) => path === active)!)}>
            <Download />
            {t.editor.download}
          </MenuItem>
          <MenuItem disabled={files.length === 1} onSelect={() => deleteFile(active)}>
            <Trash2 />
            {t.editor.remove}
          </MenuItem>
        </Menu>
      </div>
      <Tabs.Content className="editor" value={value} tabIndex={-1}>
        {children}
      </Tabs.Content>
    </Tabs.Root>
  );
}

function RenameField({ path, onDone }: { path: string; onDone: () => void }) {
  const field = useRef<HTMLInputElement>(null);
  // Later than the menu that asked for it, which takes the focus once more as it closes.
  useEffect(() => {
    const timer = setTimeout(() => field.current?.select());
    return () => clearTimeout(timer);
  }, []);

  function commit(typed: string) {
    const name = typed
      .trim()
      .replaceAll('\\', '/')
      .replace(/^(\.?\/)+/, '');
    if (name !== '' && !renameFile(path, name)) notify({ message: t.editor.nameTaken(name) });
    onDone();
  }

  return (
    <input
      ref={field}
      className="rename"
      aria-label={t.editor.newName}
      defaultValue={path}
      onBlur={(event) => commit(event.target.value)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = path;
        if (key === 'Enter' || key === 'Escape') currentTarget.blur();
      }}
    />
  );
}
