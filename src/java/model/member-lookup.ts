import type { JClass } from '../../reflect/class';
import type { JField } from '../../reflect/members';

/** Safe to call while the class's own header is being resolved, when it has none yet. */
function parentsOf(type: JClass): readonly JClass[] {
  if ('directSupertypes' in type) return type.directSupertypes as readonly JClass[];
  return type.superclass ? [type.superclass, ...type.interfaces] : type.interfaces;
}

function declaredOrInherited<T extends { isPrivate: boolean }>(
  type: JClass,
  declared: (owner: JClass) => T | undefined,
): T | null {
  const own = declared(type);
  if (own) return own;
  for (const parent of parentsOf(type)) {
    const inherited = declaredOrInherited(parent, declared);
    if (inherited && !inherited.isPrivate) return inherited;
  }
  return null;
}

/** A member class that the type declares or inherits. */
export function memberType(type: JClass, name: string): JClass | null {
  return declaredOrInherited(type, (owner) =>
    owner.memberClasses.find((member) => member.name === `${owner.name}$${name}`),
  );
}

/** A field that the type declares or inherits. */
export function memberField(type: JClass, name: string): JField | null {
  return declaredOrInherited(type, (owner) =>
    owner.declaredFields.find((field) => field.name === name),
  );
}
