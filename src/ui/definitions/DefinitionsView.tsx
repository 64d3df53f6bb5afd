import './definitions.css';
import type { DefinitionView } from '../../trace/views';
import { SourceLink } from '../parts/SourceLink';
import { VirtualList } from '../parts/VirtualList';
import type { Moment } from '../state/moment';
import { focusedBean, selectBean, useSession } from '../state/session';
import { t } from '../text/text';
import { aliasesOf, attributeName, counterpart, definitionsAt } from './definitions';

export function DefinitionsView({ moment }: { moment: Moment }) {
  const focused = useSession(focusedBean);
  const definitions = definitionsAt(moment);
  if (definitions.length === 0) return <p className="empty">{t.definitions.empty}</p>;
  return (
    <VirtualList
      items={definitions}
      rowHeight={76}
      current={definitions.findIndex(([name]) => name === focused)}
      follow={focused}
    >
      {([name, view]) => <Definition {...{ moment, name, view }} focused={name === focused} />}
    </VirtualList>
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
