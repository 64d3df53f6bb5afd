import { t } from '../text/text';
import type { GraphNode } from './model';

/** What sets a bean apart from an ordinary eager singleton. */
export function traitsOf({ bean, isFactory, supplied }: GraphNode): string[] {
  const { origin, scope, lazy, beanMethod } = bean;
  if (origin === 'inner') return [t.traits.inner];
  if (supplied !== undefined && origin !== 'missing') return [t.traits.assumed];
  const made = isFactory
    ? [t.traits.factory]
    : beanMethod === undefined
      ? []
      : [t.traits.beanMethod];
  if (scope !== 'singleton') return [...made, scope];
  return lazy ? [...made, t.traits.lazy] : made;
}
