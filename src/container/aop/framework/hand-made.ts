import { objectId } from '../../../reflect/inspect';
import type { Value } from '../../../reflect/members';
import { isProxyClass } from '../../../reflect/proxy';
import { classOf } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import { CGLIB_FACTORY } from '../api';

/** A JDK or CGLIB proxy that a post-processor returns for a bean is drawn around that bean. */
export function noteHandMadeProxy(replacement: Value, bean: Value, processor: string): void {
  const type = classOf(replacement);
  const isJdk = isProxyClass(type);
  if (!isJdk && !type.isSubtypeOf(CGLIB_FACTORY)) return;
  const view = tracer().trace.objects[objectId(replacement)]!;
  if (view.proxy) return;
  view.target = objectId(bean);
  view.proxy = {
    kind: isJdk ? 'jdk' : 'class',
    purpose: 'advice',
    interfaces: type.interfaces
      .filter(({ name }) => name !== CGLIB_FACTORY)
      .map((each) => each.simpleName),
    advice: [{ name: processor, role: 'interceptor', at: tracer().current?.at }],
  };
}
