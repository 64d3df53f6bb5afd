import { JAVA_EXTENSIONS } from '../java/extension';
import { fromHost, toHost } from '../java/interpret/host-values';
import { ROOT_ADAPTERS } from '../java/interpret/objects/root-adapters';
import { systemProperties } from '../java/jdk/lang/system-properties';
import { annotationMember } from '../java/jdk/reflect/annotations';
import { primitiveNameOf } from '../java/values/boxes';
import { ProgramExit } from '../java/values/call-stack';
import { equal, stringOf } from '../java/values/objects';
import { packageOf } from '../library/catalogue/catalogue';
import type { RuntimeOptions } from '../library/library-runtime';
import { runtime } from '../reflect/runtime';
import type { Note } from '../trace/trace';
import { type JavaValues, parts } from '../typescript/parts';
import { ConsoleLines } from '../typescript/running/console-lines';
import { classesWith, missingImport, stringsOf } from '../typescript/syntax/decorated';
import { pathOf } from '../typescript/syntax/nodes';
import { Project } from '../typescript/syntax/project';
import { TypeScriptRuntime } from '../typescript/typescript-runtime';
import { rootClasses, runClasses } from './annotated-classes';
import type { Evaluate, Main, SourceLanguage, Sources } from './sources';

/** TypeScript calls the very JDK and Spring API that Java does. */
const JAVA_VALUES: JavaValues = {
  extensions: [
    { adapters: ROOT_ADAPTERS },
    ...JAVA_EXTENSIONS.map((extension) => ({ ...extension, isWhole: true })),
  ],
  primitiveNameOf,
  toHost,
  fromHost,
  show: stringOf,
  equal,
  systemProperties,
  annotationMember,
  isExit: (error) => error instanceof ProgramExit,
};

export const typescriptLanguage: SourceLanguage = {
  catalogueParts: ['jdk', 'spring'],
  read(files, xmlFiles) {
    const project = new Project(files, xmlFiles);
    const isEmpty = project.files.size === 0 && xmlFiles.length === 0;
    const problems = isEmpty ? missingImport(files) : project.problems;
    return Promise.resolve(new TypeScriptSources(project, problems, xmlFiles.length > 0));
  },
};

class TypeScriptSources implements Sources {
  readonly mains: readonly Main[];
  readonly configurations: readonly string[];
  readonly importedResources: readonly string[];
  readonly profiles: readonly string[];

  constructor(
    private readonly project: Project,
    readonly problems: readonly Note[],
    hasXml: boolean,
  ) {
    this.mains = project.mains(hasXml).map(({ path }) => ({
      name: path,
      isComplete: true,
      run: () => this.runToExit(() => parts().modules.load(path)),
    }));
    this.configurations = classesWith(project, 'Configuration');
    this.importedResources = stringsOf(project, 'ImportResource');
    this.profiles = stringsOf(project, 'Profile').flatMap(
      (text) => text.match(/[^\s!&|(),]+/g) ?? [],
    );
  }

  classesNamed(entry: string): string[] {
    if (this.mains.some(({ name }) => name === entry)) return [entry];
    const { types } = this.project;
    if (types.has(entry)) return [entry];
    const named = [...types.keys()].filter((name) => name.endsWith(`.${entry}`));
    if (named.length > 0) return named;
    return classesWith(this.project).filter((name) => pathOf(types.get(name)!) === entry);
  }

  owns(className: string): boolean {
    const wanted = packageOf(className);
    return [...this.project.types.keys()]
      .map(packageOf)
      .some((own) => own === wanted || (own !== '' && wanted.startsWith(`${own}.`)));
  }

  createRuntime(options: RuntimeOptions): TypeScriptRuntime {
    const mains = new Set(this.mains.map(({ name }) => name));
    return new TypeScriptRuntime(options, this.project, mains, JAVA_VALUES);
  }

  prepare(): void {
    parts().modules.checkImports();
  }

  runToExit(body: () => void): void {
    (runtime() as TypeScriptRuntime).runToExit(body);
  }

  rootClasses(): string[] {
    return rootClasses(runtime().sourceClasses()).map(({ name }) => name);
  }

  runClasses(names: readonly string[]): void {
    runClasses(names);
  }

  console(): Evaluate {
    const lines = new ConsoleLines();
    return (text, context) => lines.run(text, context);
  }

  runApart<T>(body: () => T): T {
    return parts().machine.apart(body);
  }
}
