import type { MethodParameter } from '../../../container/factory/dependency/descriptor';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Executable, JField, JMethod, Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { stringHash } from '../../../reflect/string-hash';
import { type JType, typeName } from '../../../reflect/types';
import { classNamed, classOf, isA } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { CORE, hostMethods, hostStatics } from '../tables';

/** Its type is what an anonymous subclass gives as the type argument. */
export class ParameterizedTypeReference {
  static readonly javaName: string = `${CORE}ParameterizedTypeReference`;

  constructor(private readonly given: JType | null = null) {}

  static forType(type: JType): ParameterizedTypeReference {
    return new ParameterizedTypeReference(type);
  }

  getType(): JType {
    const own = ResolvableType.forClass(classOf(this)).as(ParameterizedTypeReference.javaName);
    return this.given ?? own.getGeneric().type!;
  }

  equals(other: Value): boolean {
    return other instanceof ParameterizedTypeReference && other.toString() === this.toString();
  }

  hashCode(): number {
    return stringHash(this.toString());
  }

  toString(): string {
    return `ParameterizedTypeReference<${typeName(this.getType())}>`;
  }
}

type Owner = JClass | ResolvableType | null;

const object = () => classNamed('java.lang.Object');

function generic(type: ResolvableType, indexes: number[] | null): ResolvableType {
  return (indexes?.length ? indexes : [0]).reduce((outer, index) => outer.getGeneric(index), type);
}

function parameter(executable: Executable, index: number, owner: Owner = null): ResolvableType {
  return ResolvableType.forType(executable.parameters[index]!.type, owner);
}

function nestedField(field: JField, level: number, owner: Owner = null): ResolvableType {
  return ResolvableType.forType(field.type, owner).getNested(level);
}

function onlyArgument(type: ResolvableType): JClass | null {
  const count = type.getGenerics().length;
  if (count <= 1) return type.getGeneric().resolve();
  throw new IllegalArgumentException(
    `Expected 1 type argument on generic interface [${type.toString()}] but found ${count}`,
  );
}

/** With every variable that `owner` fixes replaced. */
function substituted(type: ResolvableType): JType {
  const written = type.type!;
  if (written.kind !== 'parameterized' && written.kind !== 'variable') return written;
  const raw = type.resolve();
  if (!raw) return written;
  const args = type.getGenerics().map(substituted);
  return args.length > 0 ? { kind: 'parameterized', raw, args } : raw;
}

export const adapters: Adapters = {
  [`${CORE}ResolvableType`]: {
    ...hostStatics({
      'forClass(Class)': (type: JClass | null) => ResolvableType.forClass(type ?? object()),
      forClass: (base: JClass, type: JClass) => {
        const seen = ResolvableType.forClass(type).as(base);
        return seen === ResolvableType.NONE ? ResolvableType.forClass(base) : seen;
      },
      forClassWithGenerics: (type: JClass, generics: (JClass | ResolvableType | null)[] | null) => {
        if (generics && generics.length !== type.typeParameters.length) {
          throw new IllegalArgumentException(
            `Mismatched number of generics specified for ${String(callJava(type, 'toGenericString'))}`,
          );
        }
        const given = type.typeParameters.map(
          (variable, index) => generics?.[index] ?? ResolvableType.forType(variable),
        );
        return ResolvableType.forClassWithGenerics(type, given);
      },
      forInstance: (value: Value) => {
        if (value == null) return ResolvableType.NONE;
        const says = isA<{ getResolvableType(): Owner }>(value, `${CORE}ResolvableTypeProvider`);
        return (says && value.getResolvableType()) || ResolvableType.forClass(classOf(value));
      },
      forField: (field: JField, owner: Owner = null) => ResolvableType.forType(field.type, owner),
      'forField(Field,int)': nestedField,
      'forField(Field,int,Class)': nestedField,
      forConstructorParameter: parameter,
      'forMethodParameter(Method,int)': parameter,
      'forMethodParameter(Method,int,Class)': parameter,
      'forMethodParameter(MethodParameter)': (given: MethodParameter) => given.resolvableType,
      forMethodReturnType: (method: JMethod, owner: Owner = null) =>
        ResolvableType.forType(method.returnType, owner),
      forArrayComponent: (component: ResolvableType) => {
        const type = component.toType()!;
        return ResolvableType.forType(
          type.kind === 'class' ? type.arrayType : { kind: 'genericArray', component: type },
        );
      },
      forType: (type: JType | ParameterizedTypeReference | null, owner: Owner = null) => {
        if (type === null) return ResolvableType.NONE;
        const written = type instanceof ParameterizedTypeReference ? type.getType() : type;
        return ResolvableType.forType(written, owner);
      },
      clearCache: () => null,
    }),
    ...hostMethods<ResolvableType>({
      getType: (self) => self.toType(),
      getSource: (self) => self.toType(),
      resolve: (self, fallback: JClass | null = null) => self.resolve() ?? fallback,
      asCollection: (self) => self.as('java.util.Collection'),
      asMap: (self) => self.as('java.util.Map'),
      getGeneric: generic,
      resolveGeneric: (self, indexes: number[]) => generic(self, indexes).resolve(),
      resolveGenerics: (self, fallback: JClass | null = null) =>
        self.getGenerics().map((each) => each.resolve() ?? fallback),
      equalsType: (self, other: ResolvableType) => self.equals(other),
      hashCode: (self) => stringHash(self.toString()),
    }),
  },
  [`${CORE}GenericTypeResolver`]: hostStatics({
    resolveReturnType: (method: JMethod, owner: JClass) =>
      ResolvableType.forType(method.returnType, owner).toClass(),
    resolveReturnTypeArgument: (method: JMethod, generic: JClass) =>
      onlyArgument(ResolvableType.forType(method.returnType).as(generic)),
    resolveTypeArgument: (type: JClass, generic: JClass) =>
      onlyArgument(ResolvableType.forClass(type).as(generic)),
    resolveTypeArguments: (type: JClass, generic: JClass) => {
      const seen = ResolvableType.forClass(type).as(generic);
      return seen.hasResolvableGenerics() ? seen.getGenerics().map((each) => each.toClass()) : null;
    },
    'resolveType(Type,Class)': (type: JType, owner: JClass | null) =>
      substituted(ResolvableType.forType(type, owner)),
  }),
};
