import type { BeanInfo } from '../../trace/trace';
import { t } from '../text/text';

/** What sets a bean apart from an ordinary eager singleton. */
export function traitsOf({ origin, scope, lazy }: BeanInfo): string[] {
  if (origin === 'inner') return [t.traits.inner];
  if (scope !== 'singleton') return [scope];
  return lazy ? [t.traits.lazy] : [];
}
