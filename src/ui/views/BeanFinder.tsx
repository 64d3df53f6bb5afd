import './finder.css';
import { Popover } from 'radix-ui';
import { useId, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { beanLabel, typeLabel } from '../model/names';
import { searchBeans, type Findable } from '../model/search';
import { VirtualList } from '../parts/VirtualList';
import { t } from '../text/text';

const ROW_HEIGHT = 26;
const ROWS = 10;
const MOVES = new Map([
  ['ArrowDown', 1],
  ['ArrowUp', -1],
  ['PageDown', ROWS],
  ['PageUp', -ROWS],
]);

interface ListProps<T> {
  /** Called only when the list opens. */
  list: () => T[];
  noteOf?: (bean: T) => string | undefined;
  onPick: (bean: T) => void;
}

interface Props<T> extends ListProps<T> {
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  /** The button that opens it. */
  children: ReactElement;
}

/** Picks one of any number of beans, by name or type. */
export function BeanFinder<T extends Findable>({
  open,
  onOpenChange,
  onPick,
  children,
  ...rest
}: Props<T>) {
  const [ownOpen, setOwnOpen] = useState(false);
  const setOpen = onOpenChange ?? setOwnOpen;
  function pick(bean: T) {
    onPick(bean);
    setOpen(false);
  }
  return (
    <Popover.Root open={open ?? ownOpen} onOpenChange={setOpen}>
      <Popover.Trigger asChild>{children}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="menu finder"
          aria-label={t.explore.find.title}
          sideOffset={4}
          collisionPadding={8}
          // Focus on the button would swallow Space.
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <Matches {...rest} onPick={pick} />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Matches<T extends Findable>({ list, noteOf, onPick }: ListProps<T>) {
  const id = useId();
  const [beans] = useState(list);
  const [{ query, active }, setState] = useState({ query: '', active: 0 });
  const matches = useMemo(() => searchBeans(beans, query), [beans, query]);
  const words = t.explore.find;

  function onKeyDown(event: KeyboardEvent) {
    const by = MOVES.get(event.key);
    if (by === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (by) setState({ query, active: Math.max(Math.min(active + by, matches.length - 1), 0) });
    else if (matches[active]) onPick(matches[active]);
  }

  return (
    <>
      <label className="search">
        <input
          type="search"
          aria-label={words.title}
          aria-describedby={id}
          placeholder={words.title}
          value={query}
          onChange={(event) => setState({ query: event.target.value, active: 0 })}
          onKeyDown={onKeyDown}
        />
        <small>{words.matches(matches.length, beans.length)}</small>
      </label>
      <output id={id} className="announced">
        {matches[active]?.name}
      </output>
      {matches.length === 0 && <p className="empty">{words.none}</p>}
      <div style={{ height: Math.min(matches.length, ROWS) * ROW_HEIGHT + 8 }}>
        <VirtualList
          items={matches}
          rowHeight={ROW_HEIGHT}
          current={active}
          follow={`${active} ${query}`}
        >
          {(bean, index) => (
            <button
              className="match"
              tabIndex={-1}
              title={bean.type ?? undefined}
              aria-current={index === active}
              onClick={() => onPick(bean)}
            >
              <b className="clip">{beanLabel(bean.name)}</b>
              <small className="clip">
                {[bean.type && typeLabel(bean.type), noteOf?.(bean)].filter(Boolean).join(' · ')}
              </small>
            </button>
          )}
        </VirtualList>
      </div>
    </>
  );
}
