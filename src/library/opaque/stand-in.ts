import type { JClass } from '../../reflect/class';
import { unboxed } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { isContainerClass } from '../plain/collections';
import { hostScalar } from '../plain/scalars';
import type { Opaque } from './opaque';
import { doubt } from '../../container/factory/undecided';

/** The engine's own code needs a real value, so it gets the emptiest one of the type. */
export function standIn(value: Opaque, declared: JClass): unknown {
  const { name, isPrimitive } = unboxed(declared);
  if (isPrimitive || name === 'java.lang.String')
    doubt('it needs a value from code that was not run');
  if (isPrimitive)
    return name === 'boolean' ? false : name === 'char' ? '\0' : hostScalar(0, declared);
  if (name === 'java.lang.String') return runtime().show(value);
  if (declared.isSubtypeOf('java.util.Map')) return new Map();
  if (declared.isSubtypeOf('java.util.Set')) return new Set();
  return isContainerClass(declared) ? [] : value;
}
