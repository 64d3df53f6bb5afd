import {
  AtSign,
  Coffee,
  Download,
  Ellipsis,
  FileCode,
  FileText,
  FolderOpen,
  PanelLeftOpen,
  Pencil,
  Plus,
  Trash2,
  Undo2,
  X,
} from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { scrollWithin } from '../parts/manners';
import { Menu, MenuItem } from '../parts/Menu';
import { downloadFile } from '../state/download';
import { addFiles, closeFile, deleteFile, openFile, renameFile, showFile } from '../state/files';
import { folderOf } from '../state/folder';
import { notify } from '../state/notice';
import { addToWorkspace, pick } from '../state/opening';
import { takeFromDisk } from '../state/served';
import { showTree, useIsTreeShown } from '../state/tree';
import { isProject, useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { FileMark } from './FileMark';
import { useMarks } from './marks';
import { fileName } from './tree-rows';

const EMPTY_BEANS = `<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

</beans>
`;

export function FileTabs({ children }: { children: ReactNode }) {
  const current = useWorkspace((state) => state.current);
  const active = useWorkspace((state) => state.activeFile);
  const opened = useWorkspace((state) => state.openFiles);
  const hasTree = useIsTreeShown();
  const marks = useMarks();
  const [renaming, setRenaming] = useState(false);
  const list = useRef<HTMLDivElement>(null);
  const { files } = current;
  const project = isProject(current);
  const tabs = project ? [...new Set([...opened, active])] : files.map(({ path }) => path);
  const isEdited = folderOf(current.id) && current.originals?.some(({ path }) => path === active);
  // A new file in a project goes beside the open one, where its build would find it.
  const add = (name: string, text = '') =>
    addFiles([{ path: active.slice(0, -fileName(active).length) + name, text }]);

  useEffect(() => {
    scrollWithin('.tabs', list.current?.querySelector('.file-tab:has([aria-selected=true])'), 'x');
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
        {project && !hasTree && (
          <button
            className="button small icon bare show-tree"
            title={t.files.show}
            onClick={() => showTree(true)}
          >
            <PanelLeftOpen />
          </button>
        )}
        {renaming ? (
          <RenameField path={active} onDone={() => setRenaming(false)} />
        ) : (
          <Tabs.List
            ref={list}
            className="tabs"
            aria-label={t.editor.files}
            onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
          >
            {tabs.map((path) => {
              const isPassing = project && !opened.includes(path);
              const isClosable = project && tabs.length > 1;
              return (
                <div key={path} className="file-tab" role="presentation" data-passing={isPassing}>
                  <Tabs.Trigger
                    className="tab"
                    title={path}
                    value={encodeURIComponent(path)}
                    onDoubleClick={() => (isPassing ? openFile(path) : setRenaming(true))}
                    onKeyDown={({ key }) => key === 'Delete' && isClosable && closeFile(path)}
                  >
                    {fileName(path)}
                    <FileMark mark={marks.get(path)} />
                  </Tabs.Trigger>
                  {isClosable && (
                    <button
                      className="close"
                      tabIndex={-1}
                      title={t.files.close(path)}
                      onClick={() => closeFile(path)}
                    >
                      <X />
                    </button>
                  )}
                </div>
              );
            })}
          </Tabs.List>
        )}
        <Menu className="small icon bare" label={t.editor.add} icon={<Plus />}>
          <MenuItem onSelect={() => add('More.java')}>
            <Coffee />
            {t.editor.newJava}
          </MenuItem>
          <MenuItem onSelect={() => add('more.ts')}>
            <AtSign />
            {t.editor.newTypeScript}
          </MenuItem>
          <MenuItem onSelect={() => add('more.xml', EMPTY_BEANS)}>
            <FileCode />
            {t.editor.newXml}
          </MenuItem>
          <MenuItem onSelect={() => add('app.properties')}>
            <FileText />
            {t.editor.newProperties}
          </MenuItem>
          <MenuItem onSelect={() => pick('files', addToWorkspace)}>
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
          <MenuItem onSelect={() => downloadFile(files.find(({ path }) => path === active)!)}>
            <Download />
            {t.editor.download}
          </MenuItem>
          {isEdited && (
            <MenuItem onSelect={() => takeFromDisk([active])}>
              <Undo2 />
              {t.folder.revert}
            </MenuItem>
          )}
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
