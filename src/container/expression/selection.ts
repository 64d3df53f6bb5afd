import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { boxed } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import {
  classNamed,
  classOf,
  collectionOf,
  elementsOf,
  entriesOf,
  isA,
  mapOf,
} from '../../reflect/values';
import type { NodeOf } from './ast';
import { SpelEvaluationException } from './errors';
import { call, className, isUnknown } from './values';

const LIST = 'java.util.ArrayList';

/** An entry of a map, for a runtime whose maps have none of their own. */
class Entry {
  static readonly javaName: string = 'java.util.AbstractMap$SimpleImmutableEntry';

  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {}
}

export function project(target: Value, evaluate: (element: Value) => Value): Value {
  const elements = partsOf(target);
  if (!elements)
    throw new SpelEvaluationException('PROJECTION_NOT_SUPPORTED_ON_TYPE', className(target));
  const results = elements.map(evaluate);
  return collectionOf(
    classOf(target).componentType ? commonType(results).arrayType : LIST,
    results,
  );
}

export function select(
  target: Value,
  opener: NodeOf<'selection'>['opener'],
  evaluate: (element: Value) => Value,
): Value {
  const elements = partsOf(target);
  if (!elements) throw new SpelEvaluationException('INVALID_TYPE_FOR_SELECTION', className(target));
  let kept: Value[] = [];
  for (const element of elements) {
    const verdict = evaluate(element);
    if (isUnknown(verdict)) return runtime().unknownValue();
    if (typeof verdict !== 'boolean')
      throw new SpelEvaluationException('RESULT_OF_SELECTION_CRITERIA_IS_NOT_BOOLEAN');
    if (verdict) kept.push(element);
    if (verdict && opener === '^[') break;
  }
  if (opener !== '?[') {
    if (kept.length === 0) return null;
    kept = kept.slice(-1);
  }
  if (isA(target, 'java.util.Map')) {
    return mapOf(
      'java.util.HashMap',
      kept.map((entry) => [call(entry, 'getKey'), call(entry, 'getValue')]),
    );
  }
  if (opener !== '?[') return kept[0];
  const { componentType } = classOf(target);
  return collectionOf(componentType ? boxed(componentType).arrayType : LIST, kept);
}

function partsOf(target: Value): Value[] | null {
  if (target instanceof Map) return entriesOf(target)!.map(([key, value]) => new Entry(key, value));
  if (isA(target, 'java.util.Map')) return elementsOf(call(target, 'entrySet'));
  const elements = elementsOf(target);
  if (elements || !isA(target, 'java.lang.Iterable')) return elements;
  const parts: Value[] = [];
  const iterator = call(target, 'iterator');
  while (call(iterator, 'hasNext') === true) parts.push(call(iterator, 'next'));
  return parts;
}

function commonType(values: readonly Value[]): JClass {
  const present = values.filter((value) => value != null);
  let type = present.length > 0 ? classOf(present[0]) : null;
  while (type && !present.every((value) => type!.isInstance(value))) type = type.superclass;
  return type ?? classNamed('java.lang.Object');
}
