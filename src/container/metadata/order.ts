import { JClass } from '../../reflect/class';
import { Declaration, type Annotated } from '../../reflect/declaration';
import type { Value } from '../../reflect/members';
import { classOf, isA } from '../../reflect/values';
import { OrderComparator } from '../factory/order';
import { MergedAnnotations } from './merged-annotations';

const ORDER = 'org.springframework.core.annotation.Order';
const PRIORITIES = ['jakarta.annotation.Priority', 'javax.annotation.Priority'];
const DECORATING_PROXY = 'org.springframework.core.DecoratingProxy';

export class OrderUtils {
  static readonly javaName: string = 'org.springframework.core.annotation.OrderUtils';

  /** The value of `@Order`, or else of `@Priority`, anywhere in the element's hierarchy. */
  static getOrder(element: Annotated, fallback: number | null = null): number | null {
    return orderIn(MergedAnnotations.from(element, 'TYPE_HIERARCHY')) ?? fallback;
  }

  static getPriority(element: Annotated): number | null {
    return priorityIn(MergedAnnotations.from(element, 'TYPE_HIERARCHY'));
  }
}

export function orderIn(annotations: MergedAnnotations): number | null {
  const order = annotations.get(ORDER);
  return order.isPresent() ? order.getInt('value') : priorityIn(annotations);
}

function priorityIn(annotations: MergedAnnotations): number | null {
  const name = PRIORITIES.find((each) => annotations.isPresent(each));
  return name ? annotations.get(name).getInt('value') : null;
}

/** Orders by `Ordered`, and failing that by `@Order` or `@Priority`. */
export class AnnotationAwareOrderComparator extends OrderComparator {
  static override readonly javaName: string =
    'org.springframework.core.annotation.AnnotationAwareOrderComparator';
  static override readonly INSTANCE: AnnotationAwareOrderComparator =
    new AnnotationAwareOrderComparator();

  override getPriority(object: Value): number | null {
    if (object == null) return null;
    const own = OrderUtils.getPriority(object instanceof JClass ? object : classOf(object));
    return own ?? this.getPriority(decoratedClass(object));
  }

  protected override findOrder(object: Value): number | null {
    if (object == null) return null;
    return (
      super.findOrder(object) ??
      OrderUtils.getOrder(object instanceof Declaration ? object : classOf(object)) ??
      this.findOrder(decoratedClass(object))
    );
  }
}

function decoratedClass(object: Value): JClass | null {
  const isProxy = isA<{ getDecoratedClass(): JClass }>(object, DECORATING_PROXY);
  return isProxy ? object.getDecoratedClass() : null;
}
