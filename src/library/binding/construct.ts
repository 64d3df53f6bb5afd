import { classChain } from '../../reflect/lookup';
import type { JConstructor, Value } from '../../reflect/members';
import { CLASS, type NativeClass } from '../../reflect/native';
import { runtime } from '../../reflect/runtime';
import { Throwable } from '../../reflect/throwable';
import { constructOpaque } from '../opaque/calls';
import type { Bindings } from './bindings';
import { hostArguments, notImplemented } from './host';

type Constructor = new (...args: unknown[]) => object;

export function construct(bindings: Bindings, member: JConstructor, args: readonly Value[]): Value {
  const made = constructWithCode(bindings, member, args);
  if (made !== undefined) return made;
  if (bindings.isImplemented(member.declaringClass) && !member.declaringClass.isLibrary)
    throw notImplemented(member);
  return constructOpaque(member, args);
}

/**
 * The library's part of an object of the program's own subclass; null if it has no code. A native
 * is made with that prototype, so that its constructor already calls the subclass's overrides.
 */
export function constructBase(
  bindings: Bindings,
  member: JConstructor,
  args: readonly Value[],
  prototype: object,
): object | null {
  function Subclass() {}
  Subclass.prototype = prototype;
  for (const owner of classChain(member.declaringClass)) {
    if (owner.name === 'java.lang.Object') break;
    // A class with no code is taken to hand its arguments, or none, to its superclass.
    const constructors = owner === member.declaringClass ? [member] : owner.declaredConstructors;
    const same = constructors.find((each) => each.hasParameterTypes(member.parameterTypes));
    const chosen = same ?? constructors.find((each) => each.parameters.length === 0);
    const made = chosen && constructWithCode(bindings, chosen, same ? args : [], Subclass);
    if (made) return made as object;
    const native = bindings.nativeOf(owner) as unknown as Constructor | undefined;
    if (native) return Reflect.construct(native, hostArguments(member, args), Subclass) as object;
  }
  return null;
}

function constructWithCode(
  bindings: Bindings,
  member: JConstructor,
  args: readonly Value[],
  newTarget?: Function,
): Value {
  const type = member.declaringClass;
  const adapter = bindings.ownAdapter(member, '<init>');
  if (adapter) return adapter(null, args, member);
  const native = bindings.nativeOf(type);
  if (type.isSubtypeOf(Throwable.javaName) && (!native || takesMessageAndCause(native))) {
    return constructThrowable(bindings, member, args);
  }
  const code = native as unknown as Constructor | undefined;
  return code && Reflect.construct(code, hostArguments(member, args), newTarget ?? code);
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
