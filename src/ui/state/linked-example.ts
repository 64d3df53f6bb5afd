import { EXAMPLES } from '../examples/examples';
import { t } from '../text/text';
import { isEmbedded } from './mode';
import { notify } from './notice';
import { openWorkspace, useWorkspace } from './workspace';

function openLinked(): void {
  const { hash } = location;
  const name = new URLSearchParams(hash.slice(1)).get('example');
  if (name === null) return;
  const example = EXAMPLES.find(({ id }) => id === `example:${name}`);
  if (!example) return notify({ message: t.present.noExample(name) });
  openWorkspace(example);
  // Once the page shows something else, a reload must not go back to the example.
  const stop = useWorkspace.subscribe(({ current }) => {
    if (current.id === example.id) return;
    stop();
    if (location.hash === hash && !isEmbedded)
      history.replaceState(null, '', location.pathname + location.search);
  });
}

/** Opens the example that `#example=NAME` names, now and when the address changes. */
export function followExamples(): void {
  addEventListener('hashchange', openLinked);
  openLinked();
}
