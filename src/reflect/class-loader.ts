import type { JClass } from './class';
import { perRun, runtime } from './runtime';

/** The one class loader that a program has. */
export class ProgramClassLoader {
  static readonly javaName: string = 'java.lang.ClassLoader';

  loadClass(name: string): JClass {
    return runtime().loadClass(name);
  }
}

export const programClassLoader = perRun(() => new ProgramClassLoader());
