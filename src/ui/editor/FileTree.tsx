import './tree.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { ChevronDown, ChevronRight, PanelLeftClose } from 'lucide-react';
import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { openFile } from '../state/files';
import { showTree } from '../state/tree';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { FileMark } from './FileMark';
import { useMarks } from './marks';
import { ProjectSummary } from './ProjectSummary';
import { foldersOf, matchingRows, shortened, treeRows, type TreeRow } from './tree-rows';

const ROW_HEIGHT = 22;
/** A match has its folder on a second line. */
const MATCH_HEIGHT = 38;
const INDENT = 8;
const JUMPS = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', 15],
  ['PageUp', -15],
]);

export function FileTree() {
  const visit = useWorkspace((state) => state.visit);
  return <Tree key={visit} />;
}

function Tree() {
  const paths = useWorkspace(useShallow((state) => state.current.files.map(({ path }) => path)));
  const active = useWorkspace((state) => state.activeFile);
  const marks = useMarks();
  const id = useId();
  const [query, setQuery] = useState('');
  /** The folders that the user opened or closed. Any other is open while it holds the active file. */
  const [toggled, setToggled] = useState(new Map<string, boolean>());
  const [focused, setFocused] = useState(active);
  const [followed, setFollowed] = useState(active);
  if (followed !== active) {
    setFollowed(active);
    setFocused(active);
    setToggled(
      new Map([...toggled].filter(([folder, isOpen]) => isOpen || !active.startsWith(folder))),
    );
  }

  const isSearch = query.trim() !== '';
  const rows = useMemo(
    () =>
      isSearch
        ? matchingRows(paths, query)
        : treeRows(paths, (folder) => toggled.get(folder) ?? active.startsWith(folder)),
    [paths, query, isSearch, toggled, active],
  );
  const at = Math.max(
    rows.findIndex(({ path }) => path === focused),
    0,
  );

  const scroller = useRef<HTMLDivElement>(null);
  // oxlint-disable-next-line react/incompatible-library -- nothing of it is memoized
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => (isSearch ? MATCH_HEIGHT : ROW_HEIGHT),
    overscan: 10,
    useFlushSync: false,
  });
  useEffect(() => list.measure(), [list, isSearch]);
  useEffect(() => list.scrollToIndex(at), [list, at, isSearch]);

  function choose({ path, isOpen }: TreeRow): void {
    setFocused(path);
    if (isOpen !== undefined) return setToggled(new Map(toggled).set(path, !isOpen));
    // Nothing may fold away under the pointer.
    const staying = [
      ...(isSearch ? [] : foldersOf(active).filter((folder) => !toggled.has(folder))),
      ...foldersOf(path),
    ];
    setToggled(new Map([...toggled, ...staying.map((folder) => [folder, true] as const)]));
    openFile(path);
  }

  function focus(index: number): void {
    const row = rows[Math.min(Math.max(index, 0), rows.length - 1)];
    if (row) setFocused(row.path);
  }

  function search(text: string): void {
    setQuery(text);
    setFocused(text.trim() === '' ? active : '');
  }

  /** The keys that work from the search field too. */
  function onListKey(event: KeyboardEvent): void {
    const jump = JUMPS.get(event.key);
    if (jump !== undefined) focus(at + jump);
    else if (event.key === 'Enter' && rows[at]) choose(rows[at]);
    else if (event.key === 'Escape') search('');
    else return;
    event.preventDefault();
  }

  function onTreeKey(event: KeyboardEvent): void {
    const row = rows[at];
    const { key } = event;
    if (!row) return;
    if (key === 'Home' || key === 'End') focus(key === 'Home' ? 0 : rows.length);
    else if (
      key === ' ' ||
      (key === 'ArrowRight' && row.isOpen === false) ||
      (key === 'ArrowLeft' && row.isOpen)
    )
      choose(row);
    else if (key === 'ArrowRight') focus(row.isOpen ? at + 1 : at);
    else if (key === 'ArrowLeft')
      focus(
        row.depth === 0
          ? at
          : rows.findLastIndex(({ depth }, index) => index < at && depth < row.depth),
      );
    else return onListKey(event);
    event.preventDefault();
  }

  const focusedId = rows.length > 0 ? `${id}-${at}` : undefined;
  return (
    <section className="card file-tree" aria-label={t.files.tree}>
      <div className="card-head">
        <input
          type="search"
          className="field"
          aria-label={t.files.search}
          aria-controls={id}
          aria-activedescendant={focusedId}
          placeholder={t.files.search}
          value={query}
          onChange={(event) => search(event.target.value)}
          onKeyDown={onListKey}
        />
        <button
          className="button small icon bare"
          title={t.files.hide}
          onClick={() => showTree(false)}
        >
          <PanelLeftClose />
        </button>
      </div>
      <div
        ref={scroller}
        id={id}
        className="card-body"
        role="tree"
        tabIndex={0}
        aria-label={t.files.tree}
        aria-activedescendant={focusedId}
        onKeyDown={onTreeKey}
        // After a click the arrow keys should still step.
        onMouseDown={(event) => event.target !== event.currentTarget && event.preventDefault()}
      >
        {rows.length === 0 && <p className="empty">{t.files.noMatch}</p>}
        <div style={{ height: list.getTotalSize() }}>
          {list.getVirtualItems().map(({ index, start, size }) => {
            const row = rows[index]!;
            const { path, name, depth, isOpen } = row;
            return (
              // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- the tree takes the keys
              <div
                key={path}
                id={`${id}-${index}`}
                role="treeitem"
                aria-level={depth + 1}
                aria-expanded={isOpen}
                aria-selected={path === active}
                data-focused={index === at}
                title={path}
                style={{ top: start, height: size, paddingLeft: 4 + depth * INDENT }}
                onClick={() => choose(row)}
              >
                {isOpen !== undefined && (isOpen ? <ChevronDown /> : <ChevronRight />)}
                <span className="name">
                  <span className="clip">{shortened(name)}</span>
                  {isSearch && (
                    <small className="clip from-left">
                      <bdi>{path.slice(0, -name.length - 1)}</bdi>
                    </small>
                  )}
                </span>
                {!isOpen && <FileMark mark={marks.get(path)} />}
              </div>
            );
          })}
        </div>
      </div>
      <ProjectSummary paths={paths} />
    </section>
  );
}
