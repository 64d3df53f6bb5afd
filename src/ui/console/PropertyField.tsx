import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { setProperty } from '../state/properties';
import { t } from '../text/text';

interface Props {
  name: string;
  /** What the user has set it to, if anything. */
  value?: string;
  /** Stands in place of the name. */
  children?: ReactNode;
  onSet?: () => void;
}

export function PropertyField({ name, value, children, onSet }: Props) {
  const [draft, setDraft] = useState<string>();
  function apply(): void {
    setProperty(name, draft ?? value ?? '');
    setDraft(undefined);
    onSet?.();
  }
  return (
    <form
      className="property"
      onSubmit={(event) => {
        event.preventDefault();
        if (name !== '') apply();
      }}
    >
      {children ?? (
        <code className="clip" title={name}>
          {name}
        </code>
      )}
      <input
        className="field"
        aria-label={t.properties.valueOf(children ? '' : name)}
        placeholder={t.properties.value}
        spellCheck={false}
        value={draft ?? value ?? ''}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={() => value !== undefined && draft !== undefined && apply()}
      />
      {value === undefined ? (
        <button className="button small" disabled={name === ''}>
          {t.properties.apply}
        </button>
      ) : (
        <button
          type="button"
          className="button small icon bare"
          title={t.properties.remove(name)}
          onClick={() => setProperty(name, undefined)}
        >
          <X />
        </button>
      )}
    </form>
  );
}
