import type { SourceFile } from './java-text';
import type { ModuleFiles } from './layout';
import type { Reactor } from './reactor';

/** Something in a project that can be started. */
export interface Application {
  readonly kind: (typeof KINDS)[number];
  readonly home: ModuleFiles;
  /** The class with the main, or the initializer. */
  readonly className?: string;
  readonly path: string;
}

/** The likeliest first. `main` starts Spring, and `utility` shows no sign of it. */
const KINDS = ['boot', 'web', 'main', 'utility'] as const;

const MAIN = /\bvoid\s+main\s*\(/;
const STARTS_BOOT = /\bSpringApplication(Builder)?\s*[.(]|@Spring(Boot|Cloud)Application\b/;
const STARTS_SPRING = /\bnew\s+[\w.]*(ApplicationContext|BeanFactory)\s*\(/;
const INITIALIZER =
  /\b(implements\s[^{]*\bWebApplicationInitializer|extends\s+(Abstract\w*(DispatcherServlet|ContextLoader)Initializer|SpringBootServletInitializer))\b/;
/** What stands beside the application that a project is about. */
const SIDELINE =
  /demo|sample|example|test|benchmark|generator|gateway|eureka|discovery|registry|config-?server|monitor/i;

/** The likeliest first: by kind, then what is no sideline, then the one with the most classes. */
export function applicationsOf(reactor: Reactor): Application[] {
  const all = reactor.modules.flatMap(applicationsIn);
  if (all.length < 2) return all;
  const ranked = all.map((application) => {
    const { kind, home, className = '' } = application;
    const simpleName = className.slice(className.lastIndexOf('.') + 1);
    const rank = [
      // A Boot demo or tool does not outrank the web application that it lies beside.
      kind === 'boot' || kind === 'web' ? 0 : KINDS.indexOf(kind),
      Number(SIDELINE.test(home.module.name)),
      KINDS.indexOf(kind),
      // Not the number of beans: a forgotten stereotype must not hand the run to another application.
      -reactor.closureOf(home).reduce((sum, { sources }) => sum + sources.length, 0),
      Number(className !== home.module.mainClass),
      Number(SIDELINE.test(simpleName)),
      Number(simpleName !== 'Main'),
      Number(!/Main|App/.test(simpleName)),
      className.split('.').length,
    ];
    return { application, rank };
  });
  return ranked
    .sort(
      (a, b) =>
        a.rank.map((value, index) => value - b.rank[index]!).find(Boolean) ??
        (a.application.path < b.application.path ? -1 : 1),
    )
    .map(({ application }) => application);
}

function applicationsIn(home: ModuleFiles): Application[] {
  const java = home.sources.filter(({ isJava }) => isJava);
  const of = (kind: Application['kind'], { className, file }: SourceFile) => ({
    kind,
    home,
    className,
    path: file.path,
  });
  const mains = java
    .filter((each) => each.has(MAIN))
    .map((each) => of(kindOfMain(each, java), each));
  if (mains.some(({ kind }) => kind === 'boot')) return mains;
  const descriptors = home.files.filter(({ path }) =>
    home.module.webFolders.some((folder) => path === `${folder}WEB-INF/web.xml`),
  );
  return [
    ...descriptors
      .filter(({ text }) => /springframework|contextConfigLocation/.test(text))
      .map(({ path }) => ({ kind: 'web' as const, home, path })),
    ...java
      .filter((each) => each.has(INITIALIZER) && !each.has(/\babstract\s+class\b/))
      .map((each) => of('web', each)),
    ...mains,
  ];
}

function kindOfMain(source: SourceFile, beside: readonly SourceFile[]): Application['kind'] {
  if (source.has(STARTS_BOOT)) return 'boot';
  if (source.has(STARTS_SPRING)) return 'main';
  const callsStarter = beside.some(
    (other) =>
      other.has(STARTS_SPRING) && source.file.text.includes(other.className.split('.').at(-1)!),
  );
  return callsStarter ? 'main' : 'utility';
}
