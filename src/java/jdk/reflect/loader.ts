import { ClassPathResource } from '../../../container/io/resources';
import type { JClass } from '../../../reflect/class';
import {
  platformClassLoader,
  programClassLoader,
  type ProgramClassLoader,
} from '../../../reflect/class-loader';
import { ClassNotFoundException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { CLASS } from '../../../reflect/native';
import { runtime } from '../../../reflect/runtime';
import { classNamed } from '../../../reflect/values';
import { methods, statics, type Adapters } from '../../values/bind';
import { required } from './arguments';
import { isOfJdk, packageNamed, unnamedModule } from './modules';

/** With no class to start from, a name has no leading slash. */
function resource(name: string, base: JClass | null = null): ClassPathResource | null {
  if (required(name).startsWith('/') && !base) return null;
  const found = new ClassPathResource(name, base);
  return found.exists() ? found : null;
}

const url = (name: string, base?: JClass) => resource(name, base)?.getURL();
const stream = (name: string, base?: JClass) => resource(name, base)?.getInputStream();

function urls(name: string): Value {
  const left = resource(name) ? [url(name)] : [];
  return {
    [CLASS]: classNamed('java.util.Enumeration'),
    hasMoreElements: () => left.length > 0,
    nextElement: () => left.shift(),
  };
}

export const adapters: Adapters = {
  'java.lang.ClassLoader': {
    ...statics({
      getSystemClassLoader: programClassLoader,
      getPlatformClassLoader: platformClassLoader,
      getSystemResource: (name: string) => url(name),
      getSystemResources: urls,
      getSystemResourceAsStream: (name: string) => stream(name),
      registerAsParallelCapable: () => true,
    }),
    ...methods<ProgramClassLoader>({
      getName: (self) =>
        self === programClassLoader() ? 'app' : self === platformClassLoader() ? 'platform' : null,
      getParent(self) {
        if (self === platformClassLoader()) return null;
        return self === programClassLoader() ? platformClassLoader() : programClassLoader();
      },
      getResource: (_, name: string) => url(name),
      getResources: (_, name: string) => urls(name),
      getResourceAsStream: (_, name: string) => stream(name),
      findLoadedClass: (_, name: string) => runtime().findClass(name),
      findSystemClass: (_, name: string) => programClassLoader().loadClass(name),
      findClass(_, name: string) {
        throw new ClassNotFoundException(name);
      },
      getDefinedPackage: (_, name: string) =>
        runtime()
          .sourceClasses()
          .some((type) => type.packageName === name)
          ? packageNamed(name)
          : null,
      getUnnamedModule: unnamedModule,
    }),
  },
  'java.lang.Class': methods<JClass>({
    getClassLoader: (self) => (isOfJdk(self) ? null : programClassLoader()),
    getResource: (self, name: string) => url(name, self),
    getResourceAsStream: (self, name: string) => stream(name, self),
  }),
};
