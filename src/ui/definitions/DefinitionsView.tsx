import './definitions.css';
import { Search } from 'lucide-react';
import { useMemo, useState } from 'react';
import { absentees } from '../../diagnose/why/absentees';
import type { DefinitionView } from '../../trace/views';
import { matcher } from '../model/search';
import { SourceLink } from '../parts/SourceLink';
import { VirtualList } from '../parts/VirtualList';
import type { Moment } from '../state/moment';
import { focusedBean, selectBean, useSession } from '../state/session';
import { t } from '../text/text';
import {
  aliasesOf,
  attributeName,
  countDefinitions,
  counterpart,
  definitionsOf,
} from './definitions';
import { NotBeans } from './NotBeans';

/** A longer list gets a filter. */
const FEW_DEFINITIONS = 12;

export function DefinitionsView({ moment }: { moment: Moment }) {
  const { trace } = moment.run.report;
  const absent = useMemo(() => absentees(trace), [trace]);
  const [wantsAbsent, setWantsAbsent] = useState(false);
  const showsAbsent = wantsAbsent && absent.length > 0;
  return (
    <div className="definitions">
      {absent.length > 0 && (
        <div className="definition-lists">
          <button
            className="button small"
            aria-pressed={!showsAbsent}
            onClick={() => setWantsAbsent(false)}
          >
            {t.why.defined}
          </button>
          <button
            className="button small"
            aria-pressed={showsAbsent}
            onClick={() => setWantsAbsent(true)}
          >
            {t.why.notBeans}{' '}
            <span className="badge" data-tone={absent[0]!.isNotable ? 'amber' : 'plain'}>
              {absent.length}
            </span>
          </button>
        </div>
      )}
      {showsAbsent ? <NotBeans all={absent} /> : <Defined moment={moment} />}
    </div>
  );
}

function Defined({ moment }: { moment: Moment }) {
  const focused = useSession(focusedBean);
  const [typed, setTyped] = useState('');
  const all = definitionsOf(moment);
  const filters = all.length > FEW_DEFINITIONS;
  const query = filters ? typed : '';
  const matches = useMemo(() => (query ? all.filter(matcher(query)) : all), [all, query]);
  const count = countDefinitions(moment);
  if (count === 0) return <p className="empty">{t.definitions.empty}</p>;

  const { cursor } = moment;
  const shown =
    count === all.length ? matches : matches.filter(({ history }) => history.at(cursor));
  const words = t.explore.find;
  return (
    <>
      {filters && (
        <label className="search">
          <Search />
          <input
            type="search"
            aria-label={words.filter}
            placeholder={words.filter}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            onKeyDown={({ key, currentTarget }) => key === 'Escape' && currentTarget.blur()}
          />
          {query && <small>{words.matches(shown.length, count)}</small>}
        </label>
      )}
      {shown.length === 0 && <p className="empty">{words.none}</p>}
      <VirtualList
        items={shown}
        rowHeight={76}
        current={shown.findIndex(({ name }) => name === focused)}
        follow={`${focused} ${query}`}
      >
        {({ name, history }) => (
          <Definition {...{ moment, name }} view={history.at(cursor)!} focused={name === focused} />
        )}
      </VirtualList>
    </>
  );
}

interface Props {
  moment: Moment;
  name: string;
  view: DefinitionView;
  focused: boolean;
}

function Definition({ moment: { container, cursor, previous }, name, view, focused }: Props) {
  const before = container.definitions.at(name, previous);
  const aliases = aliasesOf(container, name, cursor);
  const removed =
    before?.attributes.filter((attribute) => !counterpart(view.attributes, attribute)) ?? [];
  return (
    <article className="definition" aria-label={name} aria-current={focused}>
      <header>
        <button className="clip" onClick={() => selectBean(name)}>
          <b>{name}</b>
        </button>
        {!before && (
          <span className="badge" data-tone="green">
            {t.definitions.added}
          </span>
        )}
        {before && before !== view && (
          <span className="badge" data-tone="amber">
            {t.definitions.changed}
          </span>
        )}
        <span className="spacer" />
        <span className="muted clip">{view.kind}</span>
        {view.at ? <SourceLink at={view.at} /> : <span className="muted clip">{view.source}</span>}
      </header>
      <dl>
        {aliases.length > 0 && (
          <div>
            <dt>{t.definitions.aliases}</dt>
            <dd>{aliases.join(', ')}</dd>
          </div>
        )}
        {view.attributes.map((attribute, index) => {
          const old = before && counterpart(before.attributes, attribute);
          const changed = before && old?.value !== attribute.value;
          return (
            <div key={index} data-group={attribute.group}>
              <dt>{attributeName(attribute)}</dt>
              <dd>
                {changed ? (
                  <>
                    {old && (
                      <>
                        <del>{old.value}</del> →{' '}
                      </>
                    )}
                    <ins>{attribute.value}</ins>
                  </>
                ) : (
                  attribute.value
                )}
              </dd>
            </div>
          );
        })}
        {removed.map((attribute, index) => (
          <div key={index} data-group={attribute.group}>
            <dt>{attributeName(attribute)}</dt>
            <dd>
              <del>{attribute.value}</del>
            </dd>
          </div>
        ))}
      </dl>
    </article>
  );
}
