import { classChain } from '../../reflect/lookup';
import type { JConstructor, Value } from '../../reflect/members';
import { CLASS, type NativeClass } from '../../reflect/native';
import { runtime } from '../../reflect/runtime';
import { Throwable } from '../../reflect/throwable';
import { constructOpaque } from '../opaque/calls';
import type { Bindings } from './bindings';
import { hostArguments } from './host';

type Constructor = new (...args: unknown[]) => object;

export function construct(bindings: Bindings, member: JConstructor, args: readonly Value[]): Value {
  const type = member.declaringClass;
  const adapter = bindings.adapterIn(type, member, '<init>');
  if (adapter) return adapter(null, args, member);
  const native = bindings.nativeOf(type);
  if (type.isSubtypeOf(Throwable.javaName) && (!native || takesMessageAndCause(native))) {
    return constructThrowable(bindings, member, args);
  }
  if (native) return new (native as unknown as Constructor)(...hostArguments(member, args));
  return constructOpaque(member, args);
}

/** Whether it has no constructor of its own, all the way up to Throwable. */
function takesMessageAndCause(native: NativeClass): boolean {
  const { length } = native as unknown as Constructor;
  return (
    native === Throwable ||
    (length === 0 && takesMessageAndCause(Object.getPrototypeOf(native) as NativeClass))
  );
}

function constructThrowable(
  bindings: Bindings,
  member: JConstructor,
  args: readonly Value[],
): object {
  const type = member.declaringClass;
  const natives = classChain(type).flatMap((each) => bindings.nativeOf(each) ?? []);
  const cause = args.find((arg) => arg instanceof Throwable) ?? null;
  const textAt = member.parameterTypes.findIndex((each) => each.name === 'java.lang.String');
  // With one argument that is not text, as in `new RuntimeException(cause)`, that is the message.
  const shown = args.length === 1 && args[0] != null ? runtime().show(args[0]) : null;
  // An ancestor with a constructor of its own lends its type only: we cannot know its arguments.
  const base = natives.find(takesMessageAndCause) as unknown as Constructor;
  const nearest = natives[0] as unknown as Constructor;
  const exception = Reflect.construct(base, [textAt >= 0 ? args[textAt] : shown, cause], nearest);
  return Object.assign(exception, { [CLASS]: type });
}
