import type { ConfigFault } from './config-faults';
import type { WiringFault } from './wiring-faults';

/** What a thrower knew, as plain data. */
export type Fault = ConfigFault | WiringFault;

export type FaultOf<K extends Fault['kind']> = Extract<Fault, { kind: K }>;

type Source = Fault | (() => Fault | undefined);

const sources = new WeakMap<object, Source>();

/**
 * Attaches facts to an exception, for `Failure.faults`. Most exceptions are caught, so pass a function
 * where the facts cost something: it is called only if the exception ends the run, and then at the end.
 */
export function withFault<T extends object>(exception: T, fault: Source): T {
  sources.set(exception, fault);
  return exception;
}

export function faultOf(exception: object): Fault | undefined {
  const source = sources.get(exception);
  return typeof source === 'function' ? source() : source;
}
