import { OrderComparator } from '../../../container/factory/order';
import { AnnotationAwareOrderComparator } from '../../../container/metadata/order';
import type { Value } from '../../../reflect/members';
import { elementsOf, isA } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { type Adapters, methods, statics } from '../../values/bind';
import { lambda } from '../../values/functional';
import { callJava } from '../../values/objects';
import { CORE } from '../tables';

function sorting(comparator: OrderComparator) {
  const sort = (items: Value) => {
    if (items instanceof JArray) items.items.sort((a, b) => comparator.compare(a, b));
    else if (isA(items, 'java.util.List') && elementsOf(items)!.length > 1)
      callJava(items, 'sort', comparator);
  };
  return statics({ sort, sortIfNecessary: sort });
}

function sourcesFrom(provider: Value) {
  return (object: Value) => {
    const source = provider && callJava(provider, 'getOrderSource', object);
    return source instanceof JArray ? (source.items as Value[]) : [source];
  };
}

export const adapters: Adapters = {
  [OrderComparator.javaName]: {
    ...sorting(OrderComparator.INSTANCE),
    ...methods<OrderComparator>({
      withSourceProvider: (self, provider: Value) =>
        lambda('java.util.Comparator', (a: Value, b: Value) =>
          self.compare(a, b, sourcesFrom(provider)),
        ),
      getOrder: (self, object: Value, provider: Value = null) =>
        self.orderOf(object, sourcesFrom(provider)),
    }),
  },
  [`${CORE}annotation.AnnotationAwareOrderComparator`]: sorting(
    AnnotationAwareOrderComparator.INSTANCE,
  ),
};
