import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import { classChain, methodsNamed } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import { assumeNotRun, callOpaque } from './calls';
import { Opaque } from './opaque';

const DAO_SUPPORT = 'org.springframework.dao.support.DaoSupport';
/** Base classes that refuse to start without one of two properties. */
const REQUIRED = new Map([
  ['JdbcDaoSupport', ['dataSource', 'jdbcTemplate']],
  ['HibernateDaoSupport', ['sessionFactory', 'hibernateTemplate']],
]);

const parts = new WeakMap<object, Opaque>();

/** The nearest library class that the program's own class extends. */
export function libraryBaseOf(type: JClass): JClass | undefined {
  return classChain(type).find((each) => each.isLibrary);
}

/**
 * A method that the program's own class inherits from a library class. The inherited part acts
 * as an opaque object does: it keeps its properties, and answers the container harmlessly.
 */
export function callLibraryPart(
  base: JClass,
  method: JMethod,
  target: object,
  args: readonly Value[],
): Value {
  let part = parts.get(target);
  if (!part) parts.set(target, (part = Opaque.of(classOf(target))));
  assumeNotRun(base);
  if (base.isSubtypeOf(DAO_SUPPORT)) {
    if (method.name === 'checkDaoConfig') checkDaoConfig(base, part);
    if (method.name === 'afterPropertiesSet') {
      for (const step of ['checkDaoConfig', 'initDao'])
        methodsNamed(classOf(target), step)[0]!.invoke(target, []);
    }
  }
  const result = callOpaque(method, part, args);
  return result === part ? target : result;
}

function checkDaoConfig(base: JClass, part: Opaque): void {
  const properties = classChain(base).flatMap(({ simpleName }) => REQUIRED.get(simpleName) ?? []);
  if (properties.length > 0 && properties.every((each) => Opaque.state(part).get(each) == null))
    throw new IllegalArgumentException(`'${properties.join("' or '")}' is required`);
}
