import type { ContextReplay } from '../../trace/replay';
import type { BeanInfo } from '../../trace/trace';
import type { BeanState } from '../../trace/views';

/** A bean's state, or why it has none at this step. */
export type Status = BeanState | 'unread' | 'missing' | 'abstract' | 'pending' | 'elsewhere';

export function statusOf(container: ContextReplay, bean: BeanInfo, cursor: number): Status {
  if (bean.origin === 'missing') return bean.assumed ? 'elsewhere' : 'missing';
  const state = container.states.at(bean.name, cursor);
  if (state && state !== 'defined') return state;
  if (bean.origin !== 'definition') return 'pending';
  if (!container.definitions.at(bean.name, cursor)) return 'unread';
  return bean.abstract ? 'abstract' : 'defined';
}
