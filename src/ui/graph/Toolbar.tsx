import { ArrowLeft, Crosshair, EyeOff, Maximize2, Minimize2, Search } from 'lucide-react';
import { beanLabel } from '../model/names';
import { Menu, MenuChoice } from '../parts/Menu';
import { useSession } from '../state/session';
import { t } from '../text/text';
import { BeanFinder } from '../views/BeanFinder';
import { focusedNode } from './focus';
import type { Scene } from './scene';
import { suits, type View } from './view';
import {
  adjustView,
  goBack,
  showAround,
  showAroundFocus,
  showView,
  useGraphView,
} from './view-state';

const CHOICES = {
  package: { kind: 'groups', by: 'package', open: [] },
  file: { kind: 'groups', by: 'file', open: [] },
  all: { kind: 'all' },
  failure: { kind: 'failure' },
} satisfies Record<string, View>;
const DEPTHS = [1, 2, 3, 4];

export function Toolbar({ view, scene }: { view: View; scene: Scene }) {
  const { history, finding, large } = useGraphView();
  const { graph } = scene;
  const words = t.explore;
  const chosen = view.kind === 'groups' ? view.by : view.kind;
  return (
    <nav className="graph-tools" aria-label={words.toolbar}>
      {history.length > 0 && (
        <button className="button small icon" title={words.back} onClick={goBack}>
          <ArrowLeft />
        </button>
      )}
      <Menu className="small view" label={words.views[chosen]}>
        {(['package', 'file', 'all', 'failure'] as const)
          .filter((choice) => suits(graph, CHOICES[choice]))
          .map((choice) => (
            <MenuChoice
              key={choice}
              checked={choice === chosen}
              onSelect={() => showView(CHOICES[choice])}
            >
              {words.views[choice]}
            </MenuChoice>
          ))}
      </Menu>
      <Place view={view} scene={scene} />
      <span className="spacer" />
      <Focus view={view} scene={scene} />
      <BeanFinder
        open={finding}
        onOpenChange={(open) => useGraphView.setState({ finding: open })}
        list={() =>
          graph.nodes.map(({ context, bean, front = bean.name }) => ({
            context,
            name: front,
            type: bean.type,
          }))
        }
        noteOf={({ context }) =>
          graph.groups.length > 1 ? t.graph.context(context + 1) : undefined
        }
        onPick={({ context, name }) => showAround({ context, name })}
      >
        <button className="button small" title={`${words.find.title} (g)`}>
          <Search />
          {words.find.button}
        </button>
      </BeanFinder>
      <button
        className="button small icon"
        title={words.enlarge}
        aria-pressed={large}
        onClick={() => useGraphView.setState({ large: !large })}
      >
        {large ? <Minimize2 /> : <Maximize2 />}
      </button>
    </nav>
  );
}

/** Which part of the graph is on show. */
function Place({ view, scene: { graph, opened, seats } }: { view: View; scene: Scene }) {
  const words = t.explore;
  const all = graph.nodes.length;
  if (view.kind === 'groups' && opened.length > 0) {
    return (
      <ol className="trail" aria-label={words.trail}>
        {[words.top(all), ...opened.map(({ label }) => label)].map((label, depth) => (
          <li key={depth} className="clip">
            {depth === opened.length ? (
              <b>{label}</b>
            ) : (
              <button
                className="link"
                onClick={() => showView({ ...view, open: view.open.slice(0, depth) })}
              >
                {label}
              </button>
            )}
          </li>
        ))}
      </ol>
    );
  }
  return (
    <>
      {view.kind === 'around' && (
        <Menu className="small" label={`${words.depth} ${view.depth}`}>
          {DEPTHS.map((depth) => (
            <MenuChoice
              key={depth}
              checked={depth === view.depth}
              onSelect={() => adjustView({ kind: 'around', bean: view.bean, depth })}
            >
              {words.depth} {depth}
            </MenuChoice>
          ))}
        </Menu>
      )}
      <span className="muted clip">
        {seats.size < all ? words.shown(seats.size, all) : words.beans(all)}
      </span>
    </>
  );
}

/** Names the bean in focus, even if the view leaves it out, and leads to its neighbourhood. */
function Focus({ view, scene: { graph, seats } }: { view: View; scene: Scene }) {
  const node = useSession((session) => focusedNode(session, graph));
  if (node === undefined) return null;
  const shown = seats.has(node);
  if (view.kind === 'around' && seats.get(node) === 0) return null;
  const name = beanLabel(graph.nodes[node]!.bean.name);
  return (
    <button
      className="button small focus"
      data-shown={shown}
      title={t.explore.showAround(name)}
      onClick={showAroundFocus}
    >
      {shown ? <Crosshair /> : <EyeOff aria-label={t.explore.notShown} />}
      <span className="clip">{name}</span>
    </button>
  );
}
