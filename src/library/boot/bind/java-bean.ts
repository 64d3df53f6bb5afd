import { defaultConstructor } from '../../../container/convert/collections';
import { decapitalized } from '../../../container/convert/introspection';
import { classFact } from '../../../container/errors/facts';
import { newInstance } from '../../../container/factory/creation/instantiator';
import type { JClass } from '../../../reflect/class';
import { IllegalStateException, InvocationTargetException } from '../../../reflect/exceptions';
import { classChain, findField } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { Modifier } from '../../../reflect/modifiers';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { runtime } from '../../../reflect/runtime';
import { caught } from '../../../reflect/throwable';
import { erase } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import { withFault } from '../../../trace/faults';
import { Opaque } from '../../opaque/opaque';
import { dashed, type ConfigurationPropertyName } from '../config/name';
import { Bindable } from './bindable';
import type { Binding } from './binding';
import { isLibraryType } from './converter';

const HIDDEN = Modifier.PRIVATE | Modifier.PROTECTED | Modifier.ABSTRACT | Modifier.STATIC;

interface Accessors {
  getter?: JMethod;
  setter?: JMethod;
}

/** Through setters, and into what getters return. The object is made when a value first needs it. */
export function bindJavaBean(
  binding: Binding,
  name: ConfigurationPropertyName,
  target: Bindable,
): Value {
  if (!binding.hasDescendantOf(name)) return null;
  let instance: Value = target.existing?.() ?? null;
  const type = instance === null ? target.rawClass : classOf(instance);
  if (instance === null && !defaultConstructor(type)) return null;
  const bean = () => (instance ??= createJavaBean(target));
  const owner = type === target.rawClass || target.type.hasGenerics() ? target.type : type;
  let isBound = false;
  for (const [javaName, { getter, setter }] of accessorsOf(type)) {
    const label = dashed(javaName);
    const declared = setter?.parameters[0]!.type ?? getter!.returnType;
    const part = new Bindable(
      ResolvableType.forType(declared, owner),
      findField(type, javaName)?.annotations,
      getter && (() => invoke(getter, bean(), [], `Unable to get value for property ${label}`)),
    );
    const value = binding.bind(name.append(label), part);
    if (value === null) continue;
    isBound = true;
    if (setter) invoke(setter, bean(), [value], `Unable to set value for property ${label}`);
    else if (!runtime().isUnknown(value) && !runtime().equal(value, part.existing!()))
      throw withFault(new IllegalStateException(`No setter found for property: ${label}`), {
        kind: 'noSetter',
        type: classFact(type),
        property: javaName,
        field: findField(type, javaName)?.at,
      });
  }
  return isBound ? bean() : null;
}

export function createJavaBean({ rawClass }: Bindable): Value {
  const constructor = defaultConstructor(rawClass);
  return constructor ? newInstance(rawClass, constructor, []) : null;
}

/** An object whose code we lack accepts whatever is below its name. Undefined for any other. */
export function bindLibraryObject(
  binding: Binding,
  name: ConfigurationPropertyName,
  target: Bindable,
): Value {
  const type = target.rawClass;
  if (type.at) return undefined;
  if (!binding.hasDescendantOf(name)) return isLibraryType(type) ? null : undefined;
  const existing = target.existing?.() ?? null;
  const isUnseen = existing === null ? isLibraryType(type) : existing instanceof Opaque;
  if (!isUnseen) return undefined;
  const object = existing instanceof Opaque ? existing : Opaque.of(type);
  for (const property of binding.descendantsOf(name)) {
    if (binding.used.has(property.name.key)) continue;
    const value = binding.use(property);
    const field = property.name
      .mapKey(name.size)
      .replace(/-(.)/g, (_, next: string) => next.toUpperCase());
    // A getter gives back what is written here, so only text is safe: its type is not known.
    const getter = accessorsOf(classOf(object)).get(field)?.getter;
    if (getter && erase(getter.returnType).name === 'java.lang.String')
      Opaque.write(object, field, runtime().show(value));
  }
  return object;
}

/** In Boot's order: class by class, `is` before `get` before `set`, and each by name. */
function accessorsOf(type: JClass): Map<string, Accessors> {
  const all = new Map<string, Accessors>();
  for (const owner of classChain(type).filter(({ name }) => name !== 'java.lang.Object')) {
    const methods = owner.declaredMethods
      .filter(({ modifiers, name }) => !(modifiers & HIDDEN) && !name.includes('$'))
      .toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
    for (const prefix of ['is', 'get', 'set']) {
      for (const method of methods) {
        const { name, parameters } = method;
        const arity = prefix === 'set' ? 1 : 0;
        if (!name.startsWith(prefix) || name === prefix || parameters.length !== arity) continue;
        const key = decapitalized(name.slice(prefix.length));
        const accessors = all.get(key) ?? {};
        all.set(key, accessors);
        const { getter, setter } = accessors;
        if (arity === 0)
          accessors.getter = !getter || getter.name.startsWith('is') ? method : getter;
        else if (!setter || (getter && erase(getter.returnType) === method.parameterTypes[0]))
          accessors.setter = method;
      }
    }
  }
  return all;
}

function invoke(method: JMethod, bean: Value, args: readonly Value[], failure: string): Value {
  try {
    return method.invoke(bean, args);
  } catch (error) {
    throw new IllegalStateException(failure, new InvocationTargetException(caught(error)));
  }
}
