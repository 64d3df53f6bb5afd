// The room that a node needs at its fullest. The heights are those of graph.css and proxy.css.
import type { ObjectId } from '../../trace/views';
import { beanLabel } from '../model/names';
import { adviceOf } from '../model/proxies';
import type { Run } from '../model/run';
import { t } from '../text/text';
import { NODE_HEIGHT } from './geometry';
import type { GraphNode } from './model';
import type { SceneGroup } from './scene';
import { traitsOf } from './traits';

/** A longer chain shows the part around the advice that is running. */
export const MOST_ADVICE = 2;

const LETTER = 6.4;
const FRAME = { width: 200, sides: 14, height: 28, advice: 21 };
const PRODUCT = { width: 200, height: 38 };

/** A text's width in Latin letters. A Chinese character takes two. */
export function columns(text: string): number {
  return text.length + (text.match(/[\u2E80-\u9FFF\uFF00-\uFF60]/g)?.length ?? 0);
}

export function sizeOf(run: Run, node: GraphNode): { width: number; height: number } {
  const { bean, front, isFactory, proxy, productProxy, lazyProxy } = node;
  const status = [t.states.unread, ...traitsOf(node)].join(' · ');
  let width = Math.max(columns(beanLabel(bean.name)) * 8.6 + 52, columns(status) * LETTER + 40);
  let height = NODE_HEIGHT;

  function frame(id: ObjectId | undefined): void {
    const names = id === undefined ? [] : adviceOf(run, id).map(({ name }) => name);
    const chain = names
      .slice(0, MOST_ADVICE)
      .reduce((sum, name) => sum + name.length * LETTER + 24, 0);
    width = Math.max(
      width + FRAME.sides,
      FRAME.width,
      chain + (names.length > MOST_ADVICE ? 44 : 14),
    );
    height += FRAME.height + (names.length > 0 ? FRAME.advice : 0);
  }

  if (isFactory) [width, height] = [Math.max(width, PRODUCT.width), height + PRODUCT.height];
  if (proxy !== undefined) frame(proxy);
  if (productProxy !== undefined) frame(productProxy);
  if (front !== undefined || lazyProxy) frame(undefined);
  return { width: Math.min(width, height > NODE_HEIGHT ? 320 : 260), height };
}

export function sizeOfGroup({ group }: SceneGroup): { width: number; height: number } {
  const width = columns(group.label) * 9.2 + 20;
  return { width: Math.min(Math.max(width, 150), 210), height: NODE_HEIGHT };
}
