import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { runtime } from '../../reflect/runtime';

/** A Java array. Its items are program values: a `double[]` holds `JDouble`s. */
export class JArray<T = Value> {
  readonly [CLASS]: JClass;

  constructor(
    readonly componentType: JClass,
    readonly items: T[],
  ) {
    this[CLASS] = componentType.arrayType;
  }

  /** `component` is a class's binary name, or a primitive's. */
  static of<T>(component: string, items: T[]): JArray<T> {
    return new JArray(runtime().loadClass(component), items);
  }
}
