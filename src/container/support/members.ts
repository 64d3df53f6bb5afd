import type { JClass } from '../../reflect/class';
import { methodsNamed } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';

/** `a.B.c` as `a.B` and `c`; null if there is no dot. */
export function splitMember(qualified: string): [className: string, member: string] | null {
  const dot = qualified.lastIndexOf('.');
  return dot < 0 ? null : [qualified.slice(0, dot), qualified.slice(dot + 1)];
}

/** Without the `#1` that makes a generated name unique. */
export function originalBeanName(name: string): string {
  return name.split('#')[0]!;
}

/** Stands for a static member's value in a class that nobody has seen, as a call of it would. */
export function unseenValue(owner: JClass, name: string): Value {
  const [getter] = methodsNamed(owner, name, { args: [], isStatic: true, returnsValue: true });
  return getter!.invoke(null, []);
}
