import type { JClass } from '../../reflect/class';
import { ResolvableType } from '../../reflect/resolvable-type';
import { classNamed, classOf, isA, type TypeName } from '../../reflect/values';
import { AopUtils } from '../aop/support/aop-utils';
import type { Parts } from '../factory/parts';
import { ApplicationEvent, ApplicationListener } from './events';

const EVENT = 'org.springframework.context.event.';

/** A listener that says for itself which events it wants. */
interface Choosy<Type> {
  supportsEventType(type: Type): boolean;
  supportsSourceType?(type: JClass | null): boolean;
}
const GenericListener: TypeName<Choosy<ResolvableType>> = `${EVENT}GenericApplicationListener`;
const SmartListener: TypeName<Choosy<JClass>> = `${EVENT}SmartApplicationListener`;

export function supports(listener: object, event: ResolvableType, source: JClass): boolean {
  if (isA(listener, GenericListener))
    return listener.supportsEventType(event) && (listener.supportsSourceType?.(source) ?? true);
  if (isA(listener, SmartListener))
    return (
      listener.supportsEventType(event.toClass()) && (listener.supportsSourceType?.(source) ?? true)
    );
  const declared = eventTypeOf(ResolvableType.forClass(classOf(listener)));
  const isVague =
    declared === ResolvableType.NONE ||
    declared.isAssignableFrom(classNamed(ApplicationEvent.javaName));
  return takes(
    ResolvableType.forClass(isVague ? AopUtils.getTargetClass(listener) : classOf(listener)),
    event,
  );
}

/** Judged without making the bean: by its class, and by its definition, which knows a lambda's generics. */
export function beanMaySupport(
  { matcher, definitions, merged }: Parts,
  name: string,
  event: ResolvableType,
): boolean {
  const type = matcher.getType(name);
  if (!type || type.isSubtypeOf(GenericListener) || type.isSubtypeOf(SmartListener)) return true;
  if (!takes(ResolvableType.forClass(type), event)) return false;
  return !definitions.has(name) || takes(merged.local(name).getResolvableType(), event);
}

function eventTypeOf(listener: ResolvableType): ResolvableType {
  return listener.as(ApplicationListener).getGeneric();
}

function takes(listener: ResolvableType, event: ResolvableType): boolean {
  const declared = eventTypeOf(listener);
  return declared === ResolvableType.NONE || declared.isAssignableFrom(event);
}
