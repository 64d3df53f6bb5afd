import { CGLIB_FACTORY } from '../../../container/aop/api';
import type { JClass } from '../../../reflect/class';
import { allMethods } from '../../../reflect/lookup';
import { JMethod, type Value } from '../../../reflect/members';
import { Modifier } from '../../../reflect/modifiers';
import { isProxyClass } from '../../../reflect/proxy';
import { erase } from '../../../reflect/types';

// A proxy's class overrides the methods that it intercepts. The engine needs no such members, but
// a program's reflection finds them, without the annotations and generics of the originals.

class ProxyMethod extends JMethod {
  readonly name: string;
  readonly modifiers: number;
  readonly annotations = [];
  readonly typeParameters = [];
  readonly defaultValue = undefined;
  readonly isVarArgs = false;
  readonly parameters: JMethod['parameters'];
  readonly exceptionTypes: JMethod['exceptionTypes'];
  readonly returnType: JClass;

  constructor(
    readonly declaringClass: JClass,
    private readonly original: JMethod,
  ) {
    super();
    this.name = original.name;
    this.modifiers = (original.modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) | Modifier.FINAL;
    this.parameters = original.parameterTypes.map((type) => ({
      name: null,
      type,
      annotations: [],
    }));
    this.exceptionTypes = original.exceptionTypes;
    this.returnType = erase(original.returnType);
  }

  invoke(target: Value, args: readonly Value[]): Value {
    return this.original.invoke(target, args);
  }
}

const overrides = new WeakMap<JClass, Map<JMethod, JMethod>>();

/** By the method that each overrides. Empty for a class that is no proxy's. */
function overridesIn(type: JClass): Map<JMethod, JMethod> {
  let found = overrides.get(type);
  if (!found) {
    const isJdk = isProxyClass(type);
    const isProxy = isJdk || (!type.isInterface && !type.at && type.isSubtypeOf(CGLIB_FACTORY));
    const originals = (isProxy ? allMethods(type) : []).filter(
      (each) =>
        !each.isStatic &&
        !each.isFinal &&
        !each.isPrivate &&
        each.name !== 'finalize' &&
        (each.isPublic || !isJdk),
    );
    found = new Map(originals.map((each) => [each, new ProxyMethod(type, each)]));
    overrides.set(type, found);
  }
  return found;
}

/** The methods as reflection on `type` finds them. */
export function asReflected(type: JClass, methods: readonly JMethod[]): JMethod[] {
  return methods.map((method) => overridesIn(type).get(method) ?? method);
}

export function proxyMethodsOf(type: JClass): JMethod[] {
  return [...overridesIn(type).values()];
}
