import type { JClass } from './class';
import { ClassNotFoundException } from './exceptions';
import { perRun, runtime } from './runtime';
import { identityHex, identityString } from './values';

/** The one class loader that a program has. Any that it makes itself finds the same classes. */
export class ProgramClassLoader {
  static readonly javaName: string = 'java.lang.ClassLoader';

  /** Takes binary names only, unlike the runtime. */
  loadClass(name: string): JClass {
    const type = runtime().loadClass(name);
    if (type.name !== name || type.isPrimitive) throw new ClassNotFoundException(name);
    return type;
  }

  toString(): string {
    if (this !== programClassLoader() && this !== platformClassLoader())
      return identityString(this);
    const kind = this === programClassLoader() ? 'App' : 'Platform';
    return `jdk.internal.loader.ClassLoaders$${kind}ClassLoader@${identityHex(this)}`;
  }
}

export const programClassLoader = perRun(() => new ProgramClassLoader());
export const platformClassLoader = perRun(() => new ProgramClassLoader());
