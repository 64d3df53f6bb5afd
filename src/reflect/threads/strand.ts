import type { Value } from '../members';

/** A thread-local variable whose value a new thread takes from the one that creates it. */
interface Inheritable {
  childValue(parentValue: Value): Value;
}

/** A thread, as the scheduler knows it. */
export class Strand {
  daemon = false;
  interrupted = false;
  /** The values of thread-local variables, by variable. */
  readonly locals = new Map<object, Value>();
  /** The program's `Thread` object for it, once there is one. */
  peer: Value;

  constructor(public name: string) {}

  /** A new thread, with what it inherits from this one. */
  child(name: string, inheritsLocals = true): Strand {
    const child = new Strand(name);
    child.daemon = this.daemon;
    for (const [variable, value] of inheritsLocals ? this.locals : []) {
      if ('childValue' in variable)
        child.locals.set(variable, (variable as Inheritable).childValue(value));
    }
    return child;
  }
}
