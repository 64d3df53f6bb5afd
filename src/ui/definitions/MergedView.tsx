import './definitions.css';
import { Search } from 'lucide-react';
import type { DefinitionView, MergedView as Merged } from '../../trace/views';
import { Menu, MenuChoice } from '../parts/Menu';
import type { Moment } from '../state/moment';
import { focusedBean, goTo, selectBean, useSession } from '../state/session';
import { t } from '../text/text';
import { BeanFinder } from '../views/BeanFinder';
import { attributeName, counterpart, definitionsAt } from './definitions';

/** More definitions than this are searched, not listed in a menu. */
const MOST_CHOICES = 20;

const hasParent = ({ attributes }: DefinitionView) =>
  attributes.some(({ name, group }) => group === 'attribute' && name === 'parentName');

export function MergedView({ moment }: { moment: Moment }) {
  const { run, container, context, cursor } = moment;
  const focused = useSession(focusedBean);
  const definitions = definitionsAt(moment);
  const shown =
    definitions.find(({ name }) => name === focused) ??
    definitions.findLast(({ history }) => hasParent(history.at(cursor)!)) ??
    definitions[0];
  if (!shown) return <p className="empty">{t.merged.empty}</p>;

  const { name } = shown;
  const own = shown.history.at(cursor)!;
  const merged = container.merged.at(name, cursor);
  const nextMerge = merged ? -1 : (run.nextMerge(context, name, cursor) ?? -1);
  return (
    <div className="merged">
      <header>
        {definitions.length > MOST_CHOICES ? (
          <BeanFinder list={() => definitions} onPick={(picked) => selectBean(picked.name)}>
            <button className="button small picker" title={t.explore.find.title}>
              <span className="clip">{name}</span>
              <Search />
            </button>
          </BeanFinder>
        ) : (
          <Menu className="small picker" label={name}>
            {definitions.map(({ name: each }) => (
              <MenuChoice key={each} checked={each === name} onSelect={() => selectBean(each)}>
                {each}
              </MenuChoice>
            ))}
          </Menu>
        )}
        {merged && (
          <ol aria-label={t.merged.chain}>
            {merged.chain.length === 1 && <li className="muted">{t.merged.noParent}</li>}
            {merged.chain.slice(1).map((parent) => (
              <li key={parent}>
                <span className="muted">{t.merged.inherits}</span>{' '}
                <button className="link" onClick={() => selectBean(parent)}>
                  {parent}
                </button>
              </li>
            ))}
          </ol>
        )}
        {merged?.stale && (
          <span className="badge" data-tone="amber">
            {t.merged.stale}
          </span>
        )}
      </header>
      {merged ? (
        <Values name={name} own={own} merged={merged} />
      ) : (
        <p className="empty">
          {t.merged.notYet}{' '}
          {nextMerge >= 0 && (
            <button className="link" onClick={() => goTo(nextMerge)}>
              {t.merged.goToMerge}
            </button>
          )}
        </p>
      )}
    </div>
  );
}

function Values({ name, own, merged }: { name: string; own: DefinitionView; merged: Merged }) {
  const onlyOwn = own.attributes.filter(
    (attribute) => attribute.group === 'attribute' && !counterpart(merged.attributes, attribute),
  );
  // An unnamed argument's index shifts when a parent's come first, so match those by where they were written.
  const ownValue = (attribute: Merged['attributes'][number]) =>
    attribute.group === 'argument' && attribute.at
      ? own.attributes.find(
          ({ group, at }) =>
            group === 'argument' &&
            at?.start === attribute.at?.start &&
            at?.line === attribute.at?.line,
        )
      : counterpart(own.attributes, attribute);
  return (
    <table>
      <thead>
        <tr>
          {t.merged.columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {onlyOwn.map((attribute) => (
          <tr key={attribute.name} data-group={attribute.group}>
            <th scope="row">{attribute.name}</th>
            <td>{attribute.value}</td>
            <td colSpan={2}>–</td>
          </tr>
        ))}
        {merged.attributes.map((attribute, index) => (
          <tr key={index} data-group={attribute.group}>
            <th scope="row">{attributeName(attribute)}</th>
            <td>{ownValue(attribute)?.value ?? '–'}</td>
            <td>{attribute.value}</td>
            <td className="origins">
              {attribute.from.length === 0 && <span className="muted">{t.merged.byDefault}</span>}
              {attribute.from.toReversed().map((origin) => (
                <span
                  key={origin}
                  className="badge"
                  data-tone={origin === name ? 'green' : 'violet'}
                >
                  {origin}
                </span>
              ))}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
