import { PRIMITIVE_CODES, type JClass } from '../../../reflect/class';
import { programClassLoader } from '../../../reflect/class-loader';
import { ClassCastException } from '../../../reflect/exceptions';
import { JConstructor, JMethod, type Value } from '../../../reflect/members';
import { Modifier, modifierText } from '../../../reflect/modifiers';
import { findPrimitive } from '../../../reflect/primitives';
import { runtime } from '../../../reflect/runtime';
import { classOf } from '../../../reflect/values';
import { JArray } from '../../values/array';
import { methods, statics, type Adapters } from '../../values/bind';
import { nestHost } from './access';
import { fitted, required } from './arguments';
import { typeArray, variableArray, variablesText } from './generics';
import { classArray } from './members';
import { elementType, moduleOf, packageNamed } from './modules';
import { enclosingExecutable, initialise, permittedSubclasses } from './source';

const isLambda = (type: JClass) => type.name.includes('$$Lambda');
const isAnonymous = (type: JClass) => type.simpleName === '';
/** The compiler numbers the classes that are declared in code. */
const isInCode = ({ name, enclosingClass: outer }: JClass) =>
  outer !== null && /^\$\d/.test(name.slice(outer.name.length));

function forName(name: string, initialises = true): JClass {
  const type = programClassLoader().loadClass(required(name));
  if (initialises) initialise(type);
  return type;
}

function canonicalName(type: JClass): string | null {
  if (isInCode(type) || isLambda(type)) return null;
  const base = type.componentType ?? type.enclosingClass;
  if (!base) return type.name;
  const prefix = canonicalName(base);
  return prefix && prefix + (type.componentType ? '[]' : `.${type.simpleName}`);
}

function genericText(type: JClass): string {
  if (type.isPrimitive) return type.name;
  const element = elementType(type);
  const name = element.name + variablesText(element.typeParameters);
  if (type.componentType) return name + type.typeName.slice(element.name.length);
  const kind = type.isInterface
    ? `${type.isAnnotation ? '@' : ''}interface`
    : type.isEnum
      ? 'enum'
      : type.isRecord
        ? 'record'
        : 'class';
  return `${modifierText(type.modifiers & ~Modifier.INTERFACE)} ${kind} ${name}`.trimStart();
}

function descriptor(type: JClass): string {
  if (type.isPrimitive) return PRIMITIVE_CODES[type.name]!;
  return (type.componentType ? type.name : `L${type.name};`).replaceAll('.', '/');
}

export const adapters: Adapters = {
  'java.lang.Class': {
    ...statics({
      'forName(java.lang.String)': forName,
      'forName(java.lang.String,boolean,java.lang.ClassLoader)': forName,
      forName: (_: Value, name: string) => runtime().findClass(name),
      forPrimitiveName: findPrimitive,
    }),
    ...methods<JClass>({
      toString: (self: JClass) => self.toString(),
      toGenericString: genericText,
      descriptorString: descriptor,
      getName: (self) => self.name,
      getSimpleName: (self) => self.simpleName,
      getCanonicalName: canonicalName,
      getPackageName: (self) =>
        elementType(self).isPrimitive ? 'java.lang' : elementType(self).packageName,
      getPackage: (self) =>
        self.isPrimitive || self.componentType ? null : packageNamed(self.packageName),
      getModule: moduleOf,
      getModifiers: (self) => self.modifiers,
      getSuperclass: (self) => self.superclass,
      getGenericSuperclass: (self) => self.genericSuperclass,
      getInterfaces: (self) => classArray(self.interfaces),
      getGenericInterfaces: (self) => typeArray(self.genericInterfaces),
      getTypeParameters: (self) => variableArray(self.typeParameters),
      getComponentType: (self) => self.componentType,
      componentType: (self) => self.componentType,
      arrayType: (self) => self.arrayType,
      getEnclosingClass: (self) => self.enclosingClass,
      getEnclosingMethod: (self) => [enclosingExecutable(self)].find((it) => it instanceof JMethod),
      getEnclosingConstructor: (self) =>
        [enclosingExecutable(self)].find((it) => it instanceof JConstructor),
      getDeclaringClass: (self) => (isInCode(self) ? null : self.enclosingClass),
      getEnumConstants: (self) => (self.isEnum ? new JArray(self, [...self.enumConstants!]) : null),
      getNestHost: nestHost,
      isNestmateOf: (self, other: JClass) => nestHost(self) === nestHost(other),
      getNestMembers(self) {
        const host = nestHost(self);
        const mates = runtime()
          .sourceClasses()
          .filter((type) => type !== host && nestHost(type) === host);
        return classArray([host, ...mates.reverse()]);
      },
      isSealed: (self) => permittedSubclasses(self) !== null,
      getPermittedSubclasses(self) {
        const permitted = permittedSubclasses(self);
        return permitted && classArray(permitted);
      },
      isInterface: (self) => self.isInterface,
      isAnnotation: (self) => self.isAnnotation,
      isArray: (self) => self.componentType !== null,
      isPrimitive: (self) => self.isPrimitive,
      isEnum: (self) => self.isEnum,
      isRecord: (self) => self.isRecord,
      isSynthetic: isLambda,
      isHidden: isLambda,
      isAnonymousClass: isAnonymous,
      isLocalClass: (self) => isInCode(self) && !isAnonymous(self),
      isMemberClass: (self) => self.enclosingClass !== null && !isInCode(self),
      isInstance: (self, value: Value) => self.isInstance(value),
      isAssignableFrom: (self, other: JClass) => self.isAssignableFrom(required(other)),
      desiredAssertionStatus: () => false,
      cast(self, value: Value) {
        if (value == null || (!self.isPrimitive && fitted(value, self) !== undefined)) return value;
        throw new ClassCastException(`Cannot cast ${classOf(value).name} to ${self.name}`);
      },
      asSubclass(self, parent: JClass) {
        if (parent.isAssignableFrom(self) || self.hasUnknownAncestry) return self;
        throw new ClassCastException(self.toString());
      },
    }),
  },
};
