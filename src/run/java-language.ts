import { packageOf } from '../library/catalogue/catalogue';
import { runAsBootApplication } from '../library/boot/entry';
import type { RuntimeOptions } from '../library/library-runtime';
import { JavaConsole, runApart } from '../java/interpret/console';
import { JavaRuntime } from '../java/java-runtime';
import { assemble, type Assembly } from '../java/paste/assemble';
import { stringsIn } from '../java/paste/strings';
import { isMain } from '../java/paste/wrap';
import type { CompilationUnit, TypeDeclaration } from '../java/syntax/ast';
import { type JavaParser, loadParser } from '../java/syntax/parser';
import { lastSegment, walk } from '../java/syntax/walk';
import { runtime } from '../reflect/runtime';
import { classNamed } from '../reflect/values';
import type { Note } from '../trace/trace';
import { tracer } from '../trace/tracer';
import { rootClasses, runClasses } from './annotated-classes';
import { ProjectCode } from './project/code';
import { readBuild, readProject } from './project/read-project';
import type { Evaluate, Main, SourceLanguage, Sources } from './sources';
import { installGenerators } from '../library/generated/generators';

export const javaLanguage: SourceLanguage = {
  catalogueParts: ['jdk', 'spring'],
  async read(files, xmlFiles, host) {
    const parser = await loadParser(host);
    const parsed = parser.parseAll(files);
    const problems = parsed.flatMap(({ problem }) => problem ?? []);
    return new JavaSources(problems, assemble(parsed, xmlFiles), parser);
  },
  findProject: readProject,
  readBuild,
  async readProject(project, host) {
    const parser = await loadParser(host);
    const code = new ProjectCode(project, parser);
    return new JavaSources(code.problems, code.assembly, parser, code);
  },
};

interface Declared {
  /** The binary name. */
  readonly name: string;
  readonly type: TypeDeclaration;
  readonly unit: CompilationUnit;
}

class JavaSources implements Sources {
  readonly mains: readonly Main[];
  readonly configurations: readonly string[];
  readonly webInitializers: readonly string[];
  readonly importedResources: readonly string[];
  readonly profiles: readonly string[];
  private readonly classes: readonly Declared[];
  private readonly packages: ReadonlySet<string>;

  constructor(
    readonly problems: readonly Note[],
    private readonly assembly: Assembly,
    private readonly parser: JavaParser,
    private readonly projectCode?: ProjectCode,
  ) {
    this.packages = new Set(assembly.units.map(({ packageName }) => packageName));
    this.classes = assembly.units.flatMap((unit) =>
      unit.types.flatMap((type) =>
        withMembers(unit.packageName && `${unit.packageName}.`, type, unit),
      ),
    );
    this.mains = this.classes
      .filter(({ type }) => type.members.some(isMain))
      .map((each) => ({ each, rank: mainRank(each) }))
      .sort((a, b) => b.rank - a.rank)
      .map(({ each }) => ({
        name: each.name,
        isComplete: !assembly.wrappers.has(each.type) && !isBootExcerpt(each),
        run: () => runMain(each),
      }));
    this.configurations = this.classes
      .filter(
        ({ type }) =>
          type.form === 'class' &&
          type.annotations.some(({ name }) => lastSegment(name) === 'Configuration'),
      )
      .map(({ name }) => name);
    this.webInitializers = this.classes
      .filter(({ type }) => isWebInitializer(type))
      .map(({ name }) => name);
    this.importedResources = this.stringsOf('ImportResource');
    this.profiles = this.stringsOf('Profile').flatMap((text) => text.match(/[^\s!&|(),]+/g) ?? []);
  }

  classesNamed(entry: string): string[] {
    const meanings = [
      ({ name }: Declared) => name === entry || name.replaceAll('$', '.') === entry,
      ({ type }: Declared) => type.name === entry,
      ({ type, unit }: Declared) =>
        unit.file === entry &&
        (type.members.some(isMain) ||
          (unit.types.includes(type) && type.form === 'class' && type.annotations.length > 0)),
      ({ type, unit }: Declared) => unit.file === entry && unit.types[0] === type,
    ];
    const found = meanings
      .map((means) => this.classes.filter(means))
      .find((list) => list.length > 0);
    return (found ?? []).map(({ name }) => name);
  }

  owns(className: string): boolean {
    if (this.projectCode) return this.projectCode.owns(className);
    const packageName = packageOf(className);
    for (let above = packageName; above !== ''; above = packageOf(above))
      if (this.packages.has(above)) return true;
    return this.packages.has(packageName);
  }

  createRuntime(options: RuntimeOptions): JavaRuntime {
    return new JavaRuntime(options, this.assembly.units, this.projectCode);
  }

  prepare(isComplete: boolean): void {
    for (const assumption of this.assembly.assumptions) tracer().assume({ ...assumption });
    installGenerators();
    const { program, lombok } = runtime() as JavaRuntime;
    lombok.report();
    program.checkNames(this.projectCode !== undefined);
    if (this.projectCode) return this.projectCode.prepare();
    if (isComplete) program.checkSignatures();
  }

  runToExit(body: () => void): void {
    (runtime() as JavaRuntime).runToExit(body);
  }

  rootClasses(): string[] {
    return rootClasses(runtime().sourceClasses()).map(({ name }) => name);
  }

  runClasses(names: readonly string[]): void {
    if (!runAsBootApplication(names.map(classNamed))) runClasses(names);
  }

  console(): Evaluate {
    const lines = new JavaConsole((runtime() as JavaRuntime).program, this.parser);
    return (text, context) => lines.run(text, context);
  }

  runApart<T>(body: () => T): T {
    return runApart(body);
  }

  /** The strings written in every use of an annotation on a class or a member. */
  private stringsOf(annotation: string): string[] {
    return this.classes
      .flatMap(({ type }) => [type, ...type.members.filter((member) => member.kind === 'method')])
      .flatMap(({ annotations }) =>
        annotations.filter(({ name }) => lastSegment(name) === annotation),
      )
      .flatMap(stringsIn);
  }
}

function withMembers(prefix: string, type: TypeDeclaration, unit: CompilationUnit): Declared[] {
  const name = prefix + type.name;
  const members = type.members.flatMap((member) =>
    member.kind === 'type' ? withMembers(`${name}$`, member, unit) : [],
  );
  return [{ name, type, unit }, ...members];
}

/** Of several mains, one that starts Spring is likelier, and then one that is named for the job. */
function mainRank({ type }: Declared): number {
  let startsSpring = false;
  walk(type, (node) => {
    if (node.kind === 'named' || node.kind === 'name')
      startsSpring ||= /ApplicationContext|BeanFactory|SpringApplication/.test(node.name);
  });
  return (type.name === 'Main' ? 3 : /Main|App/.test(type.name) ? 1 : 0) + (startsSpring ? 2 : 0);
}

/** A Boot class cannot do without imports, so one that has none was cut out of something larger. */
function isBootExcerpt({ type, unit }: Declared): boolean {
  return (
    unit.imports.length === 0 &&
    type.annotations.some(({ name }) => name === 'SpringBootApplication')
  );
}

function runMain({ name }: Declared): void {
  (runtime() as JavaRuntime).runMain(classNamed(name));
}

function isWebInitializer({ superclass, interfaces }: TypeDeclaration): boolean {
  const base = /^(WebApplication|Abstract\w*(DispatcherServlet|ContextLoader))Initializer$/;
  return [superclass, ...interfaces].some(
    (each) => each?.kind === 'named' && base.test(lastSegment(each.name)),
  );
}
