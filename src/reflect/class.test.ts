import { expect, test } from 'vitest';
import { withPlainRun } from '../library/plain-run.test-util';
import { valueView } from './inspect';
import { findField, methodsNamed } from './lookup';
import { isAssignable, isAssignableValue, primitive } from './primitives';
import { classNamed, collectionOf } from './values';

const run = (body) => () => withPlainRun({}, body);

test(
  'arrays are covariant, except in primitives',
  run(() => {
    const objects = classNamed('java.lang.Object[]');
    expect(objects.isAssignableFrom(classNamed('[Ljava.lang.String;'))).toBe(true);
    expect(objects.isAssignableFrom(classNamed('[[I'))).toBe(true);
    expect(objects.isAssignableFrom(classNamed('int[]'))).toBe(false);
    expect(classNamed('java.io.Serializable').isAssignableFrom(classNamed('int[]'))).toBe(true);
  }),
);

test('an array of a primitive has the supertypes of the run in progress', () => {
  const hasOwnObject = () =>
    primitive('int').arrayType.supertypes.get('java.lang.Object') ===
    classNamed('java.lang.Object');
  expect([withPlainRun({}, hasOwnObject), withPlainRun({}, hasOwnObject)]).toEqual([true, true]);
});

test(
  'a primitive and its wrapper stand for each other, with no widening',
  run(() => {
    expect(isAssignable(classNamed('java.lang.Number'), primitive('int'))).toBe(true);
    expect(isAssignableValue(primitive('int'), 1)).toBe(true);
    expect(isAssignableValue(primitive('long'), 1)).toBe(false);
    expect(isAssignableValue(primitive('int'), null)).toBe(false);
  }),
);

test(
  'lookups leave out overridden methods and the static ones of interfaces',
  run(() => {
    const list = classNamed('java.util.ArrayList');
    expect(methodsNamed(list, 'size').map(String)).toEqual([
      'public int java.util.ArrayList.size()',
    ]);
    expect(methodsNamed(list, 'of')).toEqual([]);
    expect(findField(list, 'modCount').toString()).toBe(
      'protected transient int java.util.AbstractList.modCount',
    );
  }),
);

test(
  'a view of a long list is cut short and says by how much',
  run(() => {
    const view = valueView(
      collectionOf(
        'long[]',
        Array.from({ length: 10 }, (_, i) => i),
      ),
    );
    expect(view).toMatchObject({ kind: 'list', more: 2 });
    expect(view.items[7]).toEqual({ kind: 'text', text: '7' });
  }),
);
