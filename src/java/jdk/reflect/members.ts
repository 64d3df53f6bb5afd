import { Annotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import {
  IllegalArgumentException,
  InstantiationException,
  InvocationTargetException,
} from '../../../reflect/exceptions';
import {
  JMethod,
  type Executable,
  type JConstructor,
  type JField,
  type Member,
  type Value,
} from '../../../reflect/members';
import { Modifier, modifierText } from '../../../reflect/modifiers';
import { stringHash } from '../../../reflect/string-hash';
import { caught } from '../../../reflect/throwable';
import { erase, typeName } from '../../../reflect/types';
import { JArray } from '../../values/array';
import { methods, statics, type Adapters } from '../../values/bind';
import { checkAccess, isOpened, mayAccess, mayOpen, setAccessible } from './access';
import { annotationArray, annotationMember, attributeValue } from './annotations';
import { fitted, fittedArguments, receiver } from './arguments';
import { typeArray, variableArray, variablesText } from './generics';
import { parametersOf } from './parts';

const BRIDGE = 0x40;
const VARARGS = 0x80;
const SYNTHETIC = 0x1000;

export function classArray(types: readonly JClass[]): JArray<JClass> {
  return JArray.of('java.lang.Class', [...types]);
}

function wrapping(body: () => Value): Value {
  try {
    return body();
  } catch (error) {
    throw new InvocationTargetException(caught(error));
  }
}

function invoke(method: JMethod, target: Value, given: JArray | null): Value {
  if (!method.isStatic) receiver(target);
  checkAccess(method);
  if (!method.isStatic && fitted(target, method.declaringClass) === undefined)
    throw new IllegalArgumentException('object is not an instance of declaring class');
  const args = fittedArguments(method, given);
  if (target instanceof Annotation) return annotationMember(target, method, args);
  return wrapping(() => method.invoke(method.isStatic ? null : target, args));
}

function newInstance(member: JConstructor, given: JArray | null): Value {
  checkAccess(member);
  if (member.declaringClass.isEnum)
    throw new IllegalArgumentException('Cannot reflectively create enum objects');
  if (member.declaringClass.isAbstract) throw new InstantiationException();
  const args = fittedArguments(member, given);
  return wrapping(() => member.newInstance(args));
}

function genericText(member: Executable): string {
  const owner = member.declaringClass.typeName;
  const types = member.parameters.map((parameter) => typeName(parameter.type)).join(',');
  const list = `(${member.isVarArgs ? types.replace(/\[\]$/, '...') : types})`;
  const thrown = member.exceptionTypes.map(typeName).join(',');
  const isMethod = member instanceof JMethod;
  return [
    modifierText(member.modifiers),
    isMethod && member.isDefault ? 'default' : '',
    variablesText(member.typeParameters),
    isMethod ? `${typeName(member.returnType)} ${owner}.${member.name}${list}` : owner + list,
    thrown && `throws ${thrown}`,
  ]
    .filter((part) => part !== '')
    .join(' ');
}

const modifierTests = Object.entries({ ...Modifier, STRICT: 0x800 }).map(
  ([name, bit]) =>
    [`is${name[0]}${name.slice(1).toLowerCase()}`, (flags: number) => (flags & bit) !== 0] as const,
);

export const adapters: Adapters = {
  'java.lang.reflect.Modifier': statics({
    ...Object.fromEntries(modifierTests),
    'toString(int)': modifierText,
    classModifiers: () => 0xc1f,
    interfaceModifiers: () => 0xc0f,
    constructorModifiers: () => 0x7,
    methodModifiers: () => 0xd3f,
    fieldModifiers: () => 0xdf,
    parameterModifiers: () => Modifier.FINAL,
  }),
  'java.lang.reflect.AccessibleObject': {
    ...statics({
      'setAccessible(java.lang.reflect.AccessibleObject[],boolean)': (
        all: JArray<Member>,
        flag: boolean,
      ) => all.items.forEach((member) => setAccessible(member, flag)),
    }),
    ...methods<Member>({
      setAccessible,
      trySetAccessible(self) {
        if (mayOpen(self)) setAccessible(self);
        return mayOpen(self);
      },
      isAccessible: isOpened,
      canAccess: mayAccess,
      getName: (self) => self.name,
      getDeclaringClass: (self) => self.declaringClass,
      getModifiers: (self) => self.modifiers,
      isSynthetic: (self) => (self.modifiers & SYNTHETIC) !== 0,
      toString: (self: Member) => (self as JMethod | JConstructor | JField).toString(),
      hashCode: (self) => stringHash(self.declaringClass.name) ^ stringHash(self.name),
    }),
  },
  'java.lang.reflect.Executable': methods<Executable>({
    getModifiers: (self) => self.modifiers | (self.isVarArgs ? VARARGS : 0),
    getTypeParameters: (self) => variableArray(self.typeParameters),
    getParameterCount: (self) => self.parameters.length,
    getParameterTypes: (self) => classArray(self.parameterTypes),
    getGenericParameterTypes: (self) => typeArray(self.parameters.map(({ type }) => type)),
    getParameters: (self) => JArray.of('java.lang.reflect.Parameter', [...parametersOf(self)]),
    getParameterAnnotations: (self) =>
      JArray.of(
        'java.lang.annotation.Annotation[]',
        self.parameters.map(({ annotations }) => annotationArray(annotations)),
      ),
    getExceptionTypes: (self) => classArray(self.exceptionTypes),
    getGenericExceptionTypes: (self) => typeArray(self.exceptionTypes),
    isVarArgs: (self) => self.isVarArgs,
    toGenericString: genericText,
  }),
  'java.lang.reflect.Method': methods<JMethod>({
    invoke,
    getReturnType: (self) => erase(self.returnType),
    getGenericReturnType: (self) => self.returnType,
    getDefaultValue: ({ defaultValue, returnType }) =>
      defaultValue === undefined ? null : attributeValue(defaultValue, erase(returnType)),
    isDefault: (self) => self.isDefault,
    isBridge: (self) => (self.modifiers & BRIDGE) !== 0,
  }),
  'java.lang.reflect.Constructor': methods<JConstructor>({
    newInstance,
    getName: (self) => self.declaringClass.name,
    hashCode: (self) => stringHash(self.declaringClass.name),
  }),
  'java.lang.reflect.InvocationTargetException': methods<InvocationTargetException>({
    getTargetException: (self) => self.getCause(),
  }),
};
