import { JClass } from '../../reflect/class';
import { Exception } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed, classOf, elementsOf, isA } from '../../reflect/values';
import type { TypeDescriptor } from '../convert/type-descriptor';
import { construct } from '../io/jdk';
import { type EvaluationContext, type Place, TypedValue } from './api';
import type { SpelParserConfiguration } from './configuration';
import { isProblem, SpelEvaluationException } from './errors';
import { accessorsFor, newElement, PropertyPlace } from './properties';
import { call, convert, narrowed } from './values';

/** What `target[index]` stands for. Neither is null or unknown, but for a null key. */
export function indexedPlace(
  context: EvaluationContext,
  configuration: SpelParserConfiguration,
  typed: TypedValue,
  index: Value,
): Place {
  const target = typed.value;
  const type = typed.typeDescriptor!;
  const fit = (value: Value, wanted: TypeDescriptor | null) =>
    wanted ? convert(context, value, wanted) : value;
  const position = () => convert(context, index, 'java.lang.Integer') as number;
  const unsupported = (): never => {
    throw new SpelEvaluationException('INDEXING_NOT_SUPPORTED_FOR_TYPE', type.toString());
  };
  const place = (
    get: () => Value,
    declared: TypeDescriptor | null,
    set?: (value: Value) => void,
  ): Place => ({
    get: () => narrowed(get(), declared),
    set: (value) => (set ? set(fit(value, declared)) : unsupported()),
    isWritable: () => set !== undefined,
  });

  if (classOf(target).componentType) {
    const [at, items] = [position(), elementsOf(target)!];
    checkIndex('ARRAY', items.length, at);
    return place(
      () => elementsOf(target)![at],
      type.getElementTypeDescriptor(),
      (value) => setElement(target, at, value),
    );
  }
  if (isA(target, 'java.util.Map')) {
    const key = fit(index, type.getMapKeyTypeDescriptor());
    return place(
      () => call(target, 'get', key),
      type.getMapValueTypeDescriptor(),
      (value) => call(target, 'put', key, value),
    );
  }
  if (typeof target === 'string') {
    const at = position();
    checkIndex('STRING', target.length, at);
    return place(() => target[at], null);
  }
  const custom = isA(target, 'java.util.List') ? undefined : customPlace(context, typed, index);
  if (custom) return custom;
  if (isA(target, 'java.util.Collection')) {
    const at = position();
    const element = type.getElementTypeDescriptor();
    grow(configuration, target, at, element);
    if (!isA(target, 'java.util.List')) return place(() => elementsOf(target)![at], element);
    return place(
      () => call(target, 'get', at),
      element,
      (value) => call(target, 'set', at, value),
    );
  }
  if (typeof index !== 'string') return unsupported();
  const property = new PropertyPlace(context, target, index);
  const asIndex = <T>(body: () => T): T => {
    try {
      return body();
    } catch (error) {
      const isMissing =
        isProblem(error, 'PROPERTY_OR_FIELD_NOT_READABLE') ||
        isProblem(error, 'PROPERTY_OR_FIELD_NOT_WRITABLE');
      if (isMissing) unsupported();
      throw error;
    }
  };
  return {
    get: () => asIndex(() => property.get()),
    set: (value) => asIndex(() => property.set(value)),
    isWritable: () => true,
  };
}

function checkIndex(kind: 'ARRAY' | 'STRING', length: number, index: number): void {
  if (index < 0) {
    const type = `java.lang.${kind === 'ARRAY' ? 'Array' : 'String'}IndexOutOfBoundsException`;
    throw construct(
      classNamed(type),
      'String',
      `Index ${index} out of bounds for length ${length}`,
    );
  }
  if (index >= length)
    throw new SpelEvaluationException(`${kind}_INDEX_OUT_OF_BOUNDS`, length, index);
}

function setElement(array: Value, index: number, value: Value): void {
  // A runtime with no Java has JavaScript's own arrays.
  if (Array.isArray(array)) array[index] = value;
  else call(classNamed('java.lang.reflect.Array'), 'set', array, index, value);
}

function grow(
  configuration: SpelParserConfiguration,
  collection: Value,
  index: number,
  element: TypeDescriptor | null,
): void {
  const size = call(collection, 'size') as number;
  if (index < size) return;
  if (!configuration.autoGrowCollections)
    throw new SpelEvaluationException('COLLECTION_INDEX_OUT_OF_BOUNDS', size, index);
  if (index >= configuration.maximumAutoGrowSize)
    throw new SpelEvaluationException('UNABLE_TO_GROW_COLLECTION');
  if (!element) throw new SpelEvaluationException('UNABLE_TO_GROW_COLLECTION_UNKNOWN_ELEMENT_TYPE');
  for (let i = size; i <= index; i++) call(collection, 'add', newElement(element));
}

function customPlace(
  context: EvaluationContext,
  { value: target }: TypedValue,
  index: Value,
): Place | undefined {
  const accessors = accessorsFor(target, context.getIndexAccessors());
  const reader = accessors.find((each) => each.canRead(context, target, index));
  const writer = accessors.find((each) => each.canWrite(context, target, index));
  if (!reader && !writer) return undefined;
  const name = (target instanceof JClass ? target : classOf(target)).typeName;
  const guarded = <T>(use: 'READ' | 'WRITE', body: (() => T) | undefined): T => {
    if (!body) throw new SpelEvaluationException('INDEXING_NOT_SUPPORTED_FOR_TYPE', name);
    try {
      return body();
    } catch (error) {
      if (!(error instanceof Exception)) throw error;
      throw new SpelEvaluationException(
        `EXCEPTION_DURING_INDEX_${use}`,
        runtime().show(index),
        name,
      ).initCause(error);
    }
  };
  return {
    get: () => guarded('READ', reader && (() => reader.read(context, target, index))),
    set: (value) => guarded('WRITE', writer && (() => writer.write(context, target, index, value))),
    isWritable: () => writer !== undefined,
  };
}
