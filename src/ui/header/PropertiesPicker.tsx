import { SlidersHorizontal } from 'lucide-react';
import { useMemo, useState } from 'react';
import { PropertyField } from '../console/PropertyField';
import { missingProperties } from '../state/properties';
import { useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { Popover } from './Popover';

export function PropertiesPicker() {
  const given = new Map(
    Object.entries(useWorkspace((state) => state.current.settings.properties) ?? {}),
  );
  const report = useSession((session) => session.latest);
  const missing = useMemo(() => missingProperties(report), [report]).filter(
    (key) => !given.has(key),
  );
  const count = missing.length || given.size;
  const face = (
    <>
      <SlidersHorizontal />
      {count > 0 && (
        <span className="badge" data-tone={missing.length > 0 ? 'amber' : 'blue'}>
          {missing.length > 0 ? `${count}?` : count}
        </span>
      )}
    </>
  );
  return (
    <Popover
      label={t.properties.button(given.size, missing.length)}
      face={face}
      className={count > 0 ? 'counted' : 'icon'}
    >
      {() => (
        <div className="properties">
          <h2>{t.properties.title}</h2>
          <p className="muted">{t.properties.hint}</p>
          {given.size > 0 && <h3>{t.properties.set}</h3>}
          {[...given].map(([key, value]) => (
            <PropertyField key={key} name={key} value={value} />
          ))}
          {missing.length > 0 && <h3>{t.properties.missing}</h3>}
          {missing.map((key) => (
            <PropertyField key={key} name={key} />
          ))}
          <h3>{t.properties.another}</h3>
          <NewProperty />
        </div>
      )}
    </Popover>
  );
}

function NewProperty() {
  const [key, setKey] = useState('');
  return (
    <PropertyField name={key.trim()} onSet={() => setKey('')}>
      <input
        className="field"
        aria-label={t.properties.newKey}
        placeholder={t.properties.key}
        spellCheck={false}
        value={key}
        onChange={(event) => setKey(event.target.value)}
      />
    </PropertyField>
  );
}
