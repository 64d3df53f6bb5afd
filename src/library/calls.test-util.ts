import { methodsNamed } from '../reflect/lookup';
import type { Executable, Value } from '../reflect/members';
import { isAssignableValue } from '../reflect/primitives';
import { classNamed, classOf } from '../reflect/values';

function fitting<T extends Executable>(members: readonly T[], args: Value[]): T {
  const fits = ({ parameterTypes }: T) =>
    parameterTypes.length === args.length &&
    parameterTypes.every((type, i) => isAssignableValue(type, args[i]));
  const found = members.find(fits);
  if (!found) throw new Error('No overload takes these arguments.');
  return found;
}

const shapeOf = (args: Value[]) => ({ args: args.map(() => ({})) });

export function make(className: string, ...args: Value[]): Value {
  return fitting(classNamed(className).constructorsFor(shapeOf(args)), args).newInstance(args);
}

export function call(target: Value, name: string, ...args: Value[]): Value {
  return fitting(methodsNamed(classOf(target), name, shapeOf(args)), args).invoke(target, args);
}

export function callStatic(className: string, name: string, ...args: Value[]): Value {
  const shape = { ...shapeOf(args), isStatic: true };
  return fitting(methodsNamed(classNamed(className), name, shape), args).invoke(null, args);
}
