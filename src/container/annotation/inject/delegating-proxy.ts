import type { JClass } from '../../../reflect/class';
import type { JMethod, Value } from '../../../reflect/members';
import { newProxy } from '../../../reflect/proxy';
import { type Interceptor, runtime } from '../../../reflect/runtime';
import { generatedSubclassName } from '../../factory/creation/method-injection';

/** An object of the type that hands every call on. Its own fields stay empty. */
export function delegatingProxy(
  type: JClass,
  handle: (method: JMethod, args: readonly Value[]) => Value,
): Value {
  const interceptor: Interceptor = (_self, method, args) => handle(method, args);
  if (type.isInterface) return newProxy([type], interceptor);
  const name = generatedSubclassName(type);
  return runtime().allocate(
    runtime().subclass({
      name,
      superclass: type,
      interfaces: [],
      interceptorFor: () => interceptor,
    }),
  );
}
