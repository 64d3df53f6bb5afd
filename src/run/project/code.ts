import { unseenSources } from '../../container/factory/unseen';
import type { DeferredUnits } from '../../java/model/program';
import { type Assembly, unitsOf } from '../../java/paste/assemble';
import type { CompilationUnit } from '../../java/syntax/ast';
import type { JavaParser, ParsedFile } from '../../java/syntax/parser';
import type { Note } from '../../trace/trace';
import { tracer } from '../../trace/tracer';
import { DEFINES_BEANS, type SourceFile } from './java-text';
import type { Project } from './project';

/** With one of these, a scan may want a class that has no annotation. */
const SCANS_ANYTHING =
  /include-filter\s[^>]*type="(?!annotation)|includeFilters|addIncludeFilter|MetadataReaderFactory|\bTypeFilter\b/;
/** All before a file's first class, and that class's kind and name. */
const HEADER =
  /^([^]*?)^[ \t]*(?:(?:public|final|abstract|sealed)\s+)*(class|enum|record|@?interface)\s+([\w$]+)/m;
const ANNOTATED =
  /^[ \t]*@(?!SuppressWarnings|Deprecated|Generated|(Data|[GS]etter|ToString|EqualsAndHashCode|Accessors|(Super)?Builder|\w+ArgsConstructor|Slf4j)\b)[\w.]/m;
/** Such a class may be the bean that somebody forgot to mark. */
const IMPLEMENTS = /^[^{]*\b(extends|implements\s+(?!(java\.io\.)?Serializable\s*\{))/;
const SECOND_CLASS = /^\}\s*\n[^]*^((final|abstract)\s+)?(class|enum|interface|record)\s/m;

/** Outlives a run, since proving a fix runs the same files again. */
const parsedLater = new WeakMap<SourceFile['file'], ParsedFile>();

/** A project's Java files. Those that no scan could want are parsed when their class is first used. */
export class ProjectCode implements DeferredUnits {
  readonly assembly: Assembly;
  readonly packages: ReadonlySet<string>;
  /** Syntax errors in what start-up cannot do without. */
  readonly problems: Note[] = [];
  private readonly later = new Map<string, SourceFile>();
  /** Syntax errors in other files, by the class that is then assumed. */
  private readonly broken = new Map<string, Note>();

  constructor(
    private readonly project: Project,
    private readonly parser: JavaParser,
  ) {
    const resources = [...project.classpath.values()].filter(({ path }) => path.endsWith('.xml'));
    const needsAll =
      resources.some(({ text }) => SCANS_ANYTHING.test(text)) ||
      project.code.some((each) => each.has(SCANS_ANYTHING));
    const now: SourceFile[] = [];
    for (const source of project.code) {
      if (needsAll || mayBeScanned(source)) now.push(source);
      else this.later.set(source.className, source);
    }
    const parsed = parser.parseAll(now.map(({ file }) => file));
    for (const [index, { problem }] of parsed.entries()) {
      const source = now[index]!;
      if (!problem) continue;
      if (source.has(DEFINES_BEANS) || source.className === project.application?.className)
        this.problems.push(problem);
      else this.broken.set(source.className, problem);
    }
    this.assembly = {
      units: parsed.flatMap(unitsOf),
      wrappers: new Set(),
      assumptions: project.assumptions,
    };
    this.packages = new Set(project.code.map(({ packageName }) => packageName));
  }

  get lombokConfigs(): Project['lombokConfigs'] {
    return this.project.lombokConfigs;
  }

  unitsOf(className: string): readonly CompilationUnit[] {
    const source = this.later.get(className);
    if (!source) return [];
    const { file } = source;
    const parsed = parsedLater.get(file) ?? this.parser.parse(file.path, file.text);
    parsedLater.set(file, parsed);
    if (parsed.problem && !this.broken.has(className)) {
      this.broken.set(className, parsed.problem);
      noteBroken(parsed.problem);
    }
    return unitsOf(parsed);
  }

  owns(className: string): boolean {
    return !this.broken.has(className.split('$', 1)[0]!) && this.project.isComplete(className);
  }

  /** Says what was not read. */
  prepare(): void {
    for (const problem of this.broken.values()) noteBroken(problem);
    for (const name of this.project.facts.missingModules ?? [])
      unseenSources().add({
        description: `the module ${name}`,
        builtOnIt: this.project.filesBuiltOn(name),
      });
  }
}

function noteBroken({ message, at }: Note): void {
  const effect = 'The file is left out, and its class is assumed wherever start-up needs it.';
  tracer().note({ rule: 'syntax', severity: 'warning', message: `${message} ${effect}`, at });
}

/** Errs towards yes. */
function mayBeScanned(source: SourceFile): boolean {
  const { text } = source.file;
  const [start = '', header = '', form = '', name] = HEADER.exec(text) ?? [];
  return (
    !`.${source.className}`.endsWith(`.${name}`) ||
    form.endsWith('interface') ||
    // Spring Data finds a repository's fragments by their names alone.
    /Impl(ementation)?$/.test(source.className) ||
    ANNOTATED.test(header) ||
    IMPLEMENTS.test(text.slice(start.length)) ||
    DEFINES_BEANS.test(text) ||
    // It may be made with `new`, and wait in vain to be injected.
    /@(Autowired|Inject|Resource|Value\()/.test(text) ||
    /\bvoid\s+main\b|Initializer\b|\binterface\s/.test(text) ||
    SECOND_CLASS.test(text)
  );
}
