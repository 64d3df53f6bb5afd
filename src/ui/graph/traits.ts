import type { Bean } from '../model/run';
import { t } from '../text/text';

/** What sets a bean apart from an ordinary eager singleton. */
export function traitsOf({ origin, scope, lazy, beanMethod }: Bean): string[] {
  if (origin === 'inner') return [t.traits.inner];
  const made = beanMethod === undefined ? [] : [t.traits.beanMethod];
  if (scope !== 'singleton') return [...made, scope];
  return lazy ? [...made, t.traits.lazy] : made;
}
