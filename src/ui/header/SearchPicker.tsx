/* oxlint-disable jsx-a11y/prefer-tag-over-role -- a native list cannot be searched, or show two lines */
import { Check, ChevronDown } from 'lucide-react';
import { useEffect, useId, useState, type KeyboardEvent } from 'react';
import { t } from '../text/text';
import { Popover } from './Popover';

export interface Choice {
  label: string;
  hint?: string | undefined;
  checked: boolean;
  choose(): void;
}

interface ListProps {
  placeholder: string;
  choices: Choice[];
  /** A choice for a text that no other has as its label. */
  invent?: (text: string) => Choice;
  /** What to say if there are no choices at all. */
  empty?: string;
}

/** The rest are found by typing. */
const MOST_SHOWN = 100;

export function SearchPicker({ label, ...list }: ListProps & { label: string }) {
  const face = (
    <>
      <span className="clip">{label}</span>
      <ChevronDown />
    </>
  );
  return (
    <Popover label={label} face={face} className="picker">
      {(close) => <ChoiceList {...list} close={close} />}
    </Popover>
  );
}

function ChoiceList({
  placeholder,
  choices,
  invent,
  empty,
  close,
}: ListProps & { close: () => void }) {
  const id = useId();
  const [query, setQuery] = useState('');
  const [at, setAt] = useState(0);
  const typed = query.trim();
  const words = typed.toLowerCase().split(/\s+/);
  const found = choices.filter(({ label, hint = '' }) =>
    words.every((word) => `${hint}.${label}`.toLowerCase().includes(word)),
  );
  const shown = found.slice(0, MOST_SHOWN);
  if (invent && typed !== '' && !choices.some(({ label }) => label === typed))
    shown.push(invent(typed));

  useEffect(() => {
    document.getElementById(`${id}-${at}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, at]);

  function choose(choice: Choice | undefined): void {
    if (!choice) return;
    choice.choose();
    close();
  }

  function onKey(event: KeyboardEvent): void {
    if (event.key === 'ArrowDown') setAt(at + 1 < shown.length ? at + 1 : 0);
    else if (event.key === 'ArrowUp') setAt(at > 0 ? at - 1 : shown.length - 1);
    else if (event.key === 'Enter') choose(shown[at]);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <input
        className="field"
        role="combobox"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={shown[at] && `${id}-${at}`}
        aria-label={placeholder}
        placeholder={placeholder}
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setAt(0);
        }}
        onKeyDown={onKey}
      />
      <div id={id} className="choices" role="listbox" aria-label={placeholder}>
        {shown.map((choice, index) => (
          <button
            key={index}
            id={`${id}-${index}`}
            className="menu-item"
            role="option"
            tabIndex={-1}
            aria-selected={choice.checked}
            data-highlighted={index === at ? '' : undefined}
            onPointerMove={() => setAt(index)}
            onClick={() => choose(choice)}
          >
            {choice.checked && <Check />}
            {choice.label}
            {choice.hint && <small>{choice.hint}</small>}
          </button>
        ))}
      </div>
      {shown.length === 0 && (
        <p className="menu-label">{typed === '' ? empty : t.pickers.noMatch}</p>
      )}
      {found.length > MOST_SHOWN && (
        <p className="menu-label">{t.more(found.length - MOST_SHOWN)}</p>
      )}
    </>
  );
}
