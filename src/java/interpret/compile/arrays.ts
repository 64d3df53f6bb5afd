import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { erase, type JType } from '../../../reflect/types';
import { classNamed, classOf } from '../../../reflect/values';
import { EngineLimit } from '../../../trace/limit';
import type { ArrayInitializer, Expression } from '../../syntax/ast';
import { JArray } from '../../values/array';
import { defaultValue } from '../../values/boxes';
import { castFailure, exception } from '../../values/objects';
import { reflected } from '../casts';
import type { Run } from '../frame';
import { machine } from '../machine';
import { componentOf, isUnknown, OBJECT, UNKNOWN } from '../types/static-types';
import { isOpaque, NeedsValue } from '../unseen';
import type { Context } from './context';
import { intOf, valueFor } from './conversions';
import { Refusal, type Expr, type Place } from './expr';
import { arrayText, nullPointer } from './null-messages';

const MAX_LENGTH = 30_000_000;

/** A value of `expr` on which the code is about to do `action`. */
export function arrayOf(
  value: Value,
  action: string,
  expr: Pick<Expr, 'source' | 'isCall'>,
): JArray {
  if (value instanceof JArray) return value;
  if (value === null) throw nullPointer(action, expr);
  throw isOpaque(value) ? new NeedsValue() : castFailure(value, '[Ljava.lang.Object;');
}

export function compileIndex(cx: Context, node: Expression & { kind: 'index' }): Expr {
  const array = cx.expression(node.array);
  const position = cx.expression(node.index);
  const type = componentOf(array.type) ?? UNKNOWN;
  const kind = arrayText(erase(type));
  const [load, store] = [`load from ${kind}`, `store to ${kind}`];
  const [holder, index] = [array.run, intOf(position)];
  const read = (value: Value, at: number) => {
    const { items } = arrayOf(value, load, array);
    return items[checked(at, items)] ?? null;
  };
  type Location = [array: Value, index: number];
  const place: Place = {
    locate: (frame): Location => [holder(frame), index(frame)],
    read: (_, location) => read((location as Location)[0], (location as Location)[1]),
    write(_, location, value) {
      const { items, componentType } = arrayOf((location as Location)[0], store, array);
      const at = checked((location as Location)[1], items);
      items[at] =
        type === componentType && type.isPrimitive ? value : storable(value, componentType);
    },
  };
  return {
    type,
    run: (frame) => read(holder(frame), index(frame)),
    isGeneric: array.isGeneric,
    source: `${array.source ?? '...'}[${position.source ?? '...'}]`,
    place,
  };
}

export function compileNewArray(cx: Context, node: Expression & { kind: 'newArray' }): Expr {
  const type = cx.scope.resolveType(node.type);
  if (node.initializer) return compileInitializer(cx, node.initializer, type);
  return sizedArray(
    type,
    node.sizes.map((size) => cx.expression(size)),
  );
}

export function sizedArray(type: JType, sizes: readonly Expr[]): Expr {
  const runs = sizes.map(intOf);
  const run: Run = (frame) => {
    const lengths = runs.map((size) => size(frame));
    const negative = lengths.find((length) => length < 0);
    if (negative !== undefined)
      throw exception('java.lang.NegativeArraySizeException', `${negative}`);
    const total = lengths.reduce((product, length) => product * length);
    if (total > MAX_LENGTH)
      throw new EngineLimit(
        `An array of ${total} elements is more than Beanscope can hold.`,
        frame.at,
      );
    machine().spend(total);
    return filled(erase(type).componentType!, lengths);
  };
  return { type, run };
}

export function compileInitializer(cx: Context, node: ArrayInitializer, type: JType): Expr {
  const component = componentOf(type) ?? (isUnknown(type) ? classNamed(OBJECT) : null);
  if (!component) throw new Refusal(`${erase(type).typeName} is not an array.`, node.at);
  return {
    type,
    run: arrayFrom(
      erase(component),
      node.elements.map((each) => valueFor(cx, each, component)),
    ),
  };
}

export function arrayFrom(component: JClass, elements: readonly Run[]): Run {
  return (frame) =>
    new JArray(
      component,
      elements.map((element) => element(frame)),
    );
}

function filled(component: JClass, [length, ...rest]: readonly number[]): JArray {
  const zero = defaultValue(component);
  const element = () => (rest.length > 0 ? filled(component.componentType!, rest) : zero);
  return new JArray(component, Array.from({ length: length! }, element));
}

function checked(index: number, { length }: readonly Value[]): number {
  if (index >= 0 && index < length) return index;
  const message = `Index ${index} out of bounds for length ${length}`;
  throw exception('java.lang.ArrayIndexOutOfBoundsException', message);
}

function storable(value: Value, component: JClass): Value {
  if (component.isPrimitive) return reflected(value, component);
  if (value === null || component.isInstance(value)) return value;
  if (isOpaque(value) || component.isAssumed || classOf(value).hasUnknownAncestry) return value;
  throw exception('java.lang.ArrayStoreException', classOf(value).name);
}
