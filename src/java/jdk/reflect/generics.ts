import { stringHash } from '../../../reflect/string-hash';
import {
  typeName,
  type GenericArrayType,
  type JType,
  type ParameterizedType,
  type TypeVariable,
  type WildcardType,
} from '../../../reflect/types';
import type { Value } from '../../../reflect/members';
import { classOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { methods, type Adapters } from '../../values/bind';
import { stringOf } from '../../values/objects';

export function typeArray(types: readonly JType[]): JArray<JType> {
  return JArray.of('java.lang.reflect.Type', [...types]);
}

export function variableArray(variables: readonly TypeVariable[]): JArray<JType> {
  return JArray.of('java.lang.reflect.TypeVariable', [...variables]);
}

/** `<K,V extends Comparable<V>>`, or nothing. */
export function variablesText(variables: readonly TypeVariable[]): string {
  const each = variables.map(({ name, bounds }) => {
    const text = bounds.map(typeName).join(' & ');
    return text === 'java.lang.Object' ? name : `${name} extends ${text}`;
  });
  return each.length === 0 ? '' : `<${each.join(',')}>`;
}

function partsOf(type: JType): readonly (JType | null)[] | null {
  if (type.kind === 'parameterized') return [type.raw, ...type.args];
  if (type.kind === 'wildcard') return [type.upper, type.lower];
  return type.kind === 'genericArray' ? [type.component] : null;
}

function isSameType(a: JType | null, b: JType | null): boolean {
  if (a === b) return true;
  if (!a || !b || a.kind !== b.kind) return false;
  const [own, other] = [partsOf(a), partsOf(b)];
  return (
    own !== null &&
    own.length === other!.length &&
    own.every((part, index) => isSameType(part, other![index]!))
  );
}

const common = methods<JType>({
  toString: typeName,
  hashCode: (self) => stringHash(typeName(self)),
  equals: (self, other: Value) =>
    other != null && classOf(other) === classOf(self) && isSameType(self, other as JType),
});

export const adapters: Adapters = {
  'java.lang.reflect.Type': methods<JType>({
    getTypeName: (self) => (self.kind ? typeName(self) : stringOf(self)),
  }),
  'java.lang.reflect.ParameterizedType': {
    ...common,
    ...methods<ParameterizedType>({
      getRawType: (self) => self.raw,
      getOwnerType: (self) => self.raw.enclosingClass,
      getActualTypeArguments: (self) => typeArray(self.args),
    }),
  },
  'java.lang.reflect.TypeVariable': {
    ...common,
    ...methods<TypeVariable>({
      getName: (self) => self.name,
      getBounds: (self) => typeArray(self.bounds),
      getGenericDeclaration: (self) => self.owner,
    }),
  },
  'java.lang.reflect.WildcardType': {
    ...common,
    ...methods<WildcardType>({
      getUpperBounds: (self) => typeArray([self.upper]),
      getLowerBounds: (self) => typeArray(self.lower ? [self.lower] : []),
    }),
  },
  'java.lang.reflect.GenericArrayType': {
    ...common,
    ...methods<GenericArrayType>({ getGenericComponentType: (self) => self.component }),
  },
};
