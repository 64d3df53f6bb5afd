import { Modifier } from '../../reflect/modifiers';
import type { SourcePosition } from '../../trace/position';
import type { AnnotationNode, CompilationUnit, ElementValue, Expression } from '../syntax/ast';
import { dottedName, lastSegment } from '../syntax/walk';

const PACKAGES: [packageName: string, names: string][] = [
  [
    'lombok',
    'Getter Setter Data Value NoArgsConstructor RequiredArgsConstructor AllArgsConstructor Builder Singular ToString EqualsAndHashCode With NonNull SneakyThrows Cleanup Synchronized Locked Generated CustomLog val var',
  ],
  [
    'lombok.experimental',
    'Accessors SuperBuilder FieldDefaults NonFinal PackagePrivate UtilityClass FieldNameConstants StandardException Tolerate Wither WithBy Delegate ExtensionMethod Helper',
  ],
  ['lombok.extern.slf4j', 'Slf4j XSlf4j'],
  ['lombok.extern.java', 'Log'],
  ['lombok.extern.log4j', 'Log4j Log4j2'],
  ['lombok.extern.apachecommons', 'CommonsLog'],
  ['lombok.extern.jbosslog', 'JBossLog'],
  ['lombok.extern.flogger', 'Flogger'],
  ['lombok.extern.jackson', 'Jacksonized'],
];

const PACKAGE_OF = new Map(
  PACKAGES.flatMap(([name, all]) => all.split(' ').map((each) => [each, name] as const)),
);

/** Other libraries have these too, so they are not taken for Lombok's without an import. */
const NEVER_GUESSED = new Set(['Generated', 'Delegate', 'Helper', 'Locked', 'var']);

const ACCESS = new Map([
  ['PUBLIC', Modifier.PUBLIC],
  ['PROTECTED', Modifier.PROTECTED],
  ['PRIVATE', Modifier.PRIVATE],
  ['PACKAGE', 0],
  ['MODULE', 0],
]);

/** One use of a Lombok annotation. */
export class Mark {
  constructor(private readonly node: AnnotationNode) {}

  get at(): SourcePosition {
    return this.node.at;
  }

  values(name: string): readonly ElementValue[] {
    const [, value] = this.node.values.find(([each]) => each === name) ?? [];
    return value ? elementsOf(value) : [];
  }

  has(name: string): boolean {
    return this.node.values.some(([each]) => each === name);
  }

  texts(name: string): string[] {
    return this.values(name).flatMap((each) =>
      each.kind === 'literal' && each.type === 'string' ? [each.value] : [],
    );
  }

  text(name: string): string | undefined {
    return this.texts(name)[0];
  }

  flag(name: string): boolean | undefined {
    const [value] = this.values(name);
    return value?.kind === 'literal' && value.type === 'boolean' ? value.value : undefined;
  }

  number(name: string): number | undefined {
    const [value] = this.values(name);
    const operand = value?.kind === 'unary' ? value.operand : value;
    if (operand?.kind !== 'literal' || operand.type !== 'int') return undefined;
    return operand === value ? operand.value : -operand.value;
  }

  /** An `AccessLevel` as modifiers. Null for `NONE`. */
  access(name: string): number | null {
    const [value] = this.values(name);
    return value
      ? (ACCESS.get(lastSegment(dottedName(value as Expression) ?? '')) ?? null)
      : Modifier.PUBLIC;
  }

  /** Of `onMethod_ = @A` and of `onMethod = @__(@A)`. */
  annotations(name: string): AnnotationNode[] {
    return [...this.values(name), ...this.values(`${name}_`)]
      .flatMap((each) =>
        each.kind === 'annotation' && /^[_X]+$/i.test(each.name)
          ? new Mark(each).values('value')
          : [each],
      )
      .filter((each) => each.kind === 'annotation');
  }
}

function elementsOf(value: ElementValue): readonly ElementValue[] {
  return value.kind === 'elements' ? value.elements : [value];
}

export function isLombokName(name: string): boolean {
  return name === 'lombok' || name.startsWith('lombok.');
}

/** Tells which of one file's names are Lombok's. */
export class LombokNames {
  /** Those that the file does not import. */
  readonly guessed = new Map<string, SourcePosition>();

  constructor(
    private readonly unit: CompilationUnit,
    private readonly isUsers: (simpleName: string) => boolean,
    private readonly mayGuess: boolean,
  ) {}

  /** Such as `Getter` or `Builder.Default`; null if it is not Lombok's. */
  nameOf(written: string, at: SourcePosition): string | null {
    const full = this.imported(written);
    if (full.includes('.') && !/^\p{Lu}/u.test(full))
      return isLombokName(full) ? full.replace(/^([a-z][a-z\d]*\.)+/, '') : null;
    const first = written.split('.', 1)[0]!;
    const home = PACKAGE_OF.get(first);
    if (!home || this.isUsers(first)) return null;
    if (this.unit.imports.some(({ name, isWildcard }) => isWildcard && name === home))
      return written;
    if (!this.mayGuess || NEVER_GUESSED.has(first)) return null;
    if (!this.guessed.has(`${home}.${first}`)) this.guessed.set(`${home}.${first}`, at);
    return written;
  }

  /** The full name, where a single import gives it. */
  imported(written: string): string {
    const first = written.split('.', 1)[0]!;
    const found = this.unit.imports.find(
      ({ name, isWildcard }) => !isWildcard && name.endsWith(`.${first}`),
    );
    return found ? found.name + written.slice(first.length) : written;
  }
}

/** The annotations of one declaration, parted into Lombok's and the rest. */
export class Marks {
  readonly others: AnnotationNode[] = [];
  private readonly byName = new Map<string, Mark>();

  constructor(annotations: readonly AnnotationNode[], names: LombokNames, isOnType = false) {
    for (const node of annotations) {
      // On anything but a class, `@Value` is Spring's and `@Log` is somebody's own.
      const isMisplaced = !isOnType && /^(Value|Log|Data)$/.test(lastSegment(node.name));
      const name = isMisplaced ? null : names.nameOf(node.name, node.at);
      if (name === null) this.others.push(node);
      else this.byName.set(name, new Mark(node));
    }
  }

  get isEmpty(): boolean {
    return this.byName.size === 0;
  }

  /** The first of these that is there. */
  get(...names: string[]): Mark | undefined {
    return names.map((name) => this.byName.get(name)).find(Boolean);
  }
}
