import type { JClass } from '../../reflect/class';
import {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
} from '../../reflect/exceptions';
import { findField } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';
import { isAssignableValue, unboxed } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import {
  classNamed,
  classOf,
  collectionOf,
  elementsOf,
  entriesOf,
  isA,
} from '../../reflect/values';
import { callStatic } from '../io/jdk';
import { canCreate, COLLECTION, MAP, newCollection, newMap, similarKind } from './collections';
import type { EditorRegistry } from './editor-registry';
import { ConversionFailedException, descriptiveType } from './errors';
import { convertNumber } from './numbers';
import type { PropertyEditor } from './property-editor';
import { callable, editorName } from './text-editor';
import { commaList } from './text-values';
import { TypeDescriptor } from './type-descriptor';
import { standInFor, takenOnTrust } from './unseen';

const STRING = 'java.lang.String';

/** What is converted to, and the property path that it is for, if any. */
export interface Target {
  readonly type: TypeDescriptor | null;
  readonly path: string | null;
}

/**
 * Converts as a bean factory does. A custom editor comes first, then the conversion service, then
 * Spring's own editors, and last the rules for containers, enums and String constructors.
 */
export function convertValue(editors: EditorRegistry, value: Value, target: Target): Value {
  const { type, path } = target;
  const custom = editors.findCustomEditor(type?.type ?? null, path);
  if (!type) return custom ? edit(custom, value, null) : value;
  if (!custom && takenOnTrust(value, type.type)) return value;
  try {
    return convertKnown(editors, value, type, path, custom);
  } catch (error) {
    const standIn = error instanceof Exception && standInFor(value, type.type);
    if (!standIn) throw error;
    return standIn.value;
  }
}

function convertKnown(
  editors: EditorRegistry,
  value: Value,
  target: TypeDescriptor,
  path: string | null,
  custom: PropertyEditor | null,
): Value {
  const { type } = target;
  const service = editors.getConversionService();
  const source = service && TypeDescriptor.forObject(value);
  let serviceFailure: ConversionFailedException | undefined;
  if (!custom && source && service.canConvert(source, target)) {
    try {
      return service.convert(value, source, target);
    } catch (error) {
      if (!(error instanceof ConversionFailedException)) throw error;
      serviceFailure = error;
    }
  }

  let converted = value;
  let editor = custom;
  if (custom || !isAssignableValue(type, value)) {
    const element = target.isCollection() ? target.getElementTypeDescriptor()?.type : undefined;
    if (element && typeof value === 'string') {
      if (element.name === 'java.lang.Class' || element.isEnum) converted = stringArray(value);
      if (element.name !== STRING) editor ??= editors.getDefaultEditor(element.arrayType);
    }
    editor ??= editors.getDefaultEditor(type);
    converted = edit(editor, converted, type);
  }

  converted = applyRules(editors, converted, target, path);
  if (isAssignableValue(type, converted) || takenOnTrust(converted, type)) return converted;
  if (serviceFailure) throw serviceFailure;
  if (service?.canConvert(source, target)) return service.convert(value, source, target);
  const property = path === null ? '' : ` for property '${path}'`;
  const problem = `Cannot convert value of type '${descriptiveType(value)}' to required type '${type.typeName}'${property}`;
  if (!editor) {
    throw new IllegalStateException(`${problem}: no matching editors or conversion strategy found`);
  }
  throw new IllegalArgumentException(
    `${problem}: PropertyEditor [${editorName(editor)}] returned inappropriate value of type '${descriptiveType(converted)}'`,
  );
}

function edit(given: PropertyEditor | null, value: Value, type: JClass | null): Value {
  const editor = given && callable(given);
  if (editor && typeof value !== 'string') {
    const adapted = attempt(value, () => (editor.setValue(value), editor.getValue()));
    if (adapted !== value) return adapted;
  }
  const joins =
    type && !type.componentType && value != null && classOf(value).typeName === `${STRING}[]`;
  const text = joins ? elementsOf(value)!.map(String).join(',') : value;
  if (typeof text !== 'string') return value;
  if (!editor) return type?.name === STRING ? text : value;
  attempt(null, () => editor.setValue(null));
  editor.setAsText(text);
  return editor.getValue();
}

/** For a way of converting that is only worth a try. */
function attempt(otherwise: Value, body: () => Value): Value {
  try {
    return body();
  } catch (error) {
    if (error instanceof Exception) return otherwise;
    throw error;
  }
}

function applyRules(
  editors: EditorRegistry,
  value: Value,
  target: TypeDescriptor,
  path: string | null,
): Value {
  const { type } = target;
  if (value == null) return type.name === 'java.util.Optional' ? callStatic(type, 'empty()') : null;
  if (type.name === 'java.lang.Object') return value;
  const part = (item: Value, key: Value, partType: TypeDescriptor | null) =>
    convertValue(editors, item, { type: partType, path: path && `${path}[${keyText(key)}]` });
  const items = typeof value === 'string' ? null : elementsOf(value);

  if (type.componentType) {
    const isNames = typeof value === 'string' && type.componentType.isEnum;
    const given = isNames ? commaList(value) : (items ?? [value]);
    const element = TypeDescriptor.valueOf(type.componentType);
    if (classOf(value) === type && !editors.findCustomEditor(element.type, path)) return value;
    return collectionOf(
      type,
      given.map((item, index) => part(item, String(index), element)),
    );
  }
  if (items && target.isCollection() && canCopy(type)) {
    const element = target.getElementTypeDescriptor();
    const converted = items.map((item, index) => part(item, String(index), element));
    if (type.isInstance(value) && converted.every((item, i) => item === items[i])) return value;
    return newCollection(copyType(value, type), converted, element?.type);
  }
  if (target.isMap() && isA(value, MAP) && canCopy(type)) {
    const keyType = target.getMapKeyTypeDescriptor();
    const given = entriesOf(value)!;
    const entries = given.map(([key, item]): [Value, Value] => [
      part(key, key, keyType),
      part(item, key, target.getMapValueTypeDescriptor()),
    ]);
    const same = entries.every(([key, item], i) => key === given[i]![0] && item === given[i]![1]);
    if (same && type.isInstance(value)) return value;
    return newMap(copyType(value, type), entries, keyType?.type);
  }
  const single = items?.length === 1 && !isA(value, COLLECTION) && !type.isInstance(value);
  return scalar(single ? items[0] : value, type);
}

/** Only a conversion service makes an EnumSet or an EnumMap. */
function canCopy(type: JClass): boolean {
  return canCreate(type) && !/^java\.util\.Enum(Set|Map)$/.test(type.name);
}

/** Only text and numbers are shown: another key's `toString` is the program's code. */
function keyText(key: Value): string {
  return key == null ||
    typeof key === 'string' ||
    classOf(key).name.startsWith('java.') ||
    classOf(key).isEnum
    ? runtime().show(key)
    : classOf(key).name;
}

function copyType(original: Value, required: JClass): JClass {
  return required.isInterface && required.isInstance(original)
    ? classNamed(similarKind(original))
    : required;
}

function scalar(value: Value, type: JClass): Value {
  if (value == null || type.isInstance(value)) return value;
  if (type.name === STRING && unboxed(classOf(value)).isPrimitive) return runtime().show(value);
  if (typeof value === 'string') return fromText(value, type);
  const numbers = isA(value, 'java.lang.Number') && type.isSubtypeOf('java.lang.Number');
  return numbers ? convertNumber(value, type) : value;
}

/** By a constructor that takes a String, or as the name of a constant. */
function fromText(text: string, type: JClass): Value {
  const constructor = type.isEnum
    ? undefined
    : type.declaredConstructors.find(
        (each) => each.isPublic && each.hasParameterTypes([classOf(text)]),
      );
  const made = constructor && attempt(null, () => constructor.newInstance([text]));
  if (made != null) return made;
  const name = text.trim();
  if (type.isEnum && name === '') return null;
  const dot = type.name === 'java.lang.Enum' ? name.lastIndexOf('.') : -1;
  const owner = dot < 0 ? type : runtime().findClass(name.slice(0, dot));
  const field = owner && findField(owner, name.slice(dot + 1));
  return field?.isPublic && field.isStatic ? field.get(null) : text;
}

function stringArray(text: string): Value {
  return collectionOf(classNamed(STRING).arrayType, commaList(text));
}
