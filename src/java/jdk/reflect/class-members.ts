import type { JClass } from '../../../reflect/class';
import {
  InstantiationException,
  NoSuchFieldException,
  NoSuchMethodException,
} from '../../../reflect/exceptions';
import { allMethods, classChain, methodsNamed } from '../../../reflect/lookup';
import type { Executable, JField, Member } from '../../../reflect/members';
import { NeedsValue } from '../../interpret/unseen';
import { JArray } from '../../values/array';
import { methods, type Adapters } from '../../values/bind';
import { checkAccess } from './access';
import { required } from './arguments';
import { classArray } from './members';
import { JRecordComponent } from './parts';
import { asReflected, proxyMethodsOf } from './proxy-methods';

type Types = JArray<JClass> | null;

const visible = <T extends Member | JClass>(all: readonly T[]) =>
  all.filter((each) => each.isPublic);
const arrayOf = (kind: string, members: readonly unknown[]) =>
  JArray.of(`java.lang.reflect.${kind}`, [...members]);
/** What an assumed class makes a member of. */
const shape = (types: Types) => ({
  args: (types?.items ?? []).map((type) => ({ type: type?.name })),
  returnsValue: true,
});

function pick<T extends Executable>(
  all: readonly T[],
  owner: JClass,
  name: string,
  types: Types,
): T {
  const wanted = types?.items ?? [];
  const found =
    all.find((each) => each.hasParameterTypes(wanted)) ??
    all.find((each) => each.declaringClass.isAssumed && each.parameters.length === wanted.length);
  if (found) return found;
  const list = wanted.map((type) => type?.name ?? 'null').join(',');
  throw new NoSuchMethodException(`${owner.name}.${name}(${list})`);
}

function pickField(owner: JClass, all: readonly JField[], name: string): JField {
  const found = all.find((field) => field.name === required(name));
  if (found) return found;
  if (owner.isAssumed) throw new NeedsValue();
  throw new NoSuchFieldException(name);
}

/** Its own, then its interfaces', then its superclass's. */
function publicFields(type: JClass): JField[] {
  const parents = [...type.interfaces, ...(type.superclass ? [type.superclass] : [])];
  return [...new Set([...visible(type.declaredFields), ...parents.flatMap(publicFields)])];
}

export const adapters: Adapters = {
  'java.lang.Class': methods<JClass>({
    getDeclaredFields: (self) => arrayOf('Field', self.declaredFields),
    getDeclaredMethods: (self) =>
      arrayOf('Method', [...self.declaredMethods, ...proxyMethodsOf(self)]),
    getDeclaredConstructors: (self) => arrayOf('Constructor', self.declaredConstructors),
    getDeclaredClasses: (self) => classArray(self.listedMemberClasses),
    getFields: (self) => arrayOf('Field', publicFields(self)),
    getMethods: (self) => arrayOf('Method', asReflected(self, visible(allMethods(self)))),
    getConstructors: (self) => arrayOf('Constructor', visible(self.declaredConstructors)),
    getClasses: (self) =>
      classArray(classChain(self).flatMap((type) => visible(type.listedMemberClasses))),
    getDeclaredField: (self, name: string) => pickField(self, self.declaredFields, name),
    getField: (self, name: string) => pickField(self, publicFields(self), name),
    getDeclaredMethod: (self, name: string, types: Types) =>
      pick(
        [
          ...self.declaredMethodsNamed(required(name), shape(types)),
          ...proxyMethodsOf(self).filter((each) => each.name === name),
        ],
        self,
        name,
        types,
      ),
    getMethod: (self, name: string, types: Types) =>
      pick(
        asReflected(self, visible(methodsNamed(self, required(name), shape(types)))),
        self,
        name,
        types,
      ),
    getDeclaredConstructor: (self, types: Types) =>
      pick(self.constructorsFor(shape(types)), self, '<init>', types),
    getConstructor: (self, types: Types) =>
      pick(visible(self.constructorsFor(shape(types))), self, '<init>', types),
    getRecordComponents(self) {
      if (!self.isRecord) return null;
      const fields = self.declaredFields.filter((field) => !field.isStatic);
      return arrayOf(
        'RecordComponent',
        fields.map((field) => new JRecordComponent(field)),
      );
    },
    newInstance(self) {
      const found = self.constructorsFor({ args: [] }).find((each) => each.parameters.length === 0);
      if (!found) {
        const cause = new NoSuchMethodException(`${self.name}.<init>()`);
        throw new InstantiationException(self.name, cause);
      }
      checkAccess(found);
      if (self.isAbstract) throw new InstantiationException();
      return found.newInstance([]);
    },
  }),
};
