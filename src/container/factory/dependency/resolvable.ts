import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { newProxy } from '../../../reflect/proxy';
import { runtime } from '../../../reflect/runtime';
import { isA } from '../../../reflect/values';
import { ObjectFactory } from '../../api/lifecycle';

/** What is injected for a resolvable dependency. A serializable ObjectFactory is asked at each call. */
export function autowiringValue(registered: Value, type: JClass): Value {
  if (!isA(registered, ObjectFactory) || type.isInstance(registered)) return registered;
  const factory: ObjectFactory = registered;
  if (!type.isInterface || !isA(registered, 'java.io.Serializable')) return factory.getObject();
  return newProxy([type], (self, method, args) => {
    if (method.name === 'equals') return self === args[0];
    if (method.name === 'hashCode') return runtime().identityHash(self as object);
    if (method.name === 'toString') return runtime().show(factory);
    return method.invoke(factory.getObject(), args);
  });
}
