import { Modifier } from '../../reflect/modifiers';
import type { Note } from '../../trace/trace';
import type {
  AnnotationNode,
  Expression,
  FieldNode,
  MemberNode,
  MethodNode,
  Statement,
  TypeDeclaration,
  TypeNode,
} from '../syntax/ast';
import { lastSegment } from '../syntax/walk';
import type { LombokConfig } from './config';
import { type LombokNames, Marks } from './marks';
import { primitiveName, Writer } from './writer';

/** What holds for a whole source file. */
export interface LombokFile {
  readonly names: LombokNames;
  readonly config: LombokConfig;
  readonly notes: Note[];
}

const ALWAYS_COPIED = /^(Nullable|NonNull|Nonnull|CheckForNull)$/;

/** A field, or a record's component, as Lombok sees it. */
export class Field {
  readonly marks: Marks;
  readonly write: Writer;
  readonly name: string;
  modifiers: number;
  type: TypeNode;
  initializer: Expression | null;
  /** The static method that has taken over its initialiser, for `@Builder.Default`. */
  defaultMethod: string | undefined;
  /** Its getter has taken over its initialiser. */
  isLazy = false;

  constructor(
    private readonly written: FieldNode,
    private readonly file: LombokFile,
  ) {
    this.marks = new Marks(written.annotations, file.names);
    this.write = new Writer(written.at);
    ({
      name: this.name,
      modifiers: this.modifiers,
      type: this.type,
      initializer: this.initializer,
    } = written);
  }

  get isStatic(): boolean {
    return (this.modifiers & Modifier.STATIC) !== 0;
  }

  get isFinal(): boolean {
    return (this.modifiers & Modifier.FINAL) !== 0;
  }

  /** Whether an annotation on the class applies to it. */
  get isOrdinary(): boolean {
    return !this.isStatic && !this.name.startsWith('$');
  }

  /** Whether a constructor may give it a value. */
  get isAssignable(): boolean {
    return this.isOrdinary && !this.isLazy && !(this.isFinal && this.initializer);
  }

  get isNonNull(): boolean {
    const says = ({ name }: AnnotationNode) =>
      /^Non[Nn]ull$/.test(lastSegment(name)) ||
      this.file.names.imported(name) === 'org.jetbrains.annotations.NotNull';
    return this.marks.get('NonNull') !== undefined || this.marks.others.some(says);
  }

  /** Those of its annotations that go on to parameters and getters. */
  get copied(): AnnotationNode[] {
    const { names, config } = this.file;
    return this.marks.others.filter(({ name }) => {
      const full = names.imported(name);
      const isListed = config
        .list('copyableAnnotations')
        .some((each) => `.${each}`.endsWith(`.${full}`));
      return isListed || ALWAYS_COPIED.test(lastSegment(name));
    });
  }

  get node(): FieldNode {
    const { modifiers, type, initializer } = this;
    return { ...this.written, modifiers, type, initializer, annotations: this.marks.others };
  }

  nullCheck(variable = this.name): Statement[] {
    return this.isNonNull && !primitiveName(this.type)
      ? [nullCheck(this.write, variable, this.file)]
      : [];
  }
}

export function nullCheck(write: Writer, variable: string, { config }: LombokFile): Statement {
  const isArgument =
    config.text('nonNull.exceptionType')?.toLowerCase() === 'illegalargumentexception';
  const exception = isArgument
    ? 'java.lang.IllegalArgumentException'
    : 'java.lang.NullPointerException';
  return write.when(
    write.isNull(variable),
    write.fail(exception, `${variable} is marked non-null but is null`),
  );
}

/** A class while members are being added to it. */
export class Draft {
  readonly marks: Marks;
  readonly write: Writer;
  readonly fields: readonly Field[];
  modifiers: number;
  /** In source order, with what is generated at the end. */
  members: (Field | Exclude<MemberNode, FieldNode>)[];
  private readonly memberMarks = new Map<object, Marks>();

  constructor(
    readonly written: TypeDeclaration,
    /** Its name with those of the classes around it. */
    readonly path: string,
    readonly file: LombokFile,
  ) {
    this.marks = new Marks(written.annotations, file.names, true);
    this.write = new Writer(written.at);
    this.modifiers = written.modifiers;
    this.members = written.members.map((member) => {
      if (member.kind === 'field') return new Field(member, file);
      if (member.kind === 'type' || member.kind === 'initializer') return member;
      const marks = new Marks(member.annotations, file.names);
      const stripped = marks.isEmpty ? member : { ...member, annotations: marks.others };
      this.memberMarks.set(stripped, marks);
      return stripped;
    });
    const components = written.components.map(
      (each) =>
        new Field(
          {
            ...each,
            kind: 'field',
            modifiers: Modifier.PRIVATE | Modifier.FINAL,
            initializer: null,
          },
          file,
        ),
    );
    this.fields = [...components, ...this.members.filter((each) => each instanceof Field)];
  }

  get name(): string {
    return this.written.name;
  }

  /** The class's own type, with its type variables. */
  get type(): TypeNode {
    return this.write.type(
      this.name,
      this.written.typeParameters.map(({ name }) => name),
    );
  }

  get hasConstructor(): boolean {
    return this.all('constructor').some((each) => !this.marksOf(each)?.get('Tolerate'));
  }

  all<Kind extends 'method' | 'constructor' | 'type'>(
    kind: Kind,
  ): Extract<MemberNode, { kind: Kind }>[] {
    return this.members.filter((each) => !(each instanceof Field) && each.kind === kind) as Extract<
      MemberNode,
      { kind: Kind }
    >[];
  }

  /** Of a method or constructor that was written. */
  marksOf(member: object): Marks | undefined {
    return this.memberMarks.get(member);
  }

  /** Lombok goes by the name, in any case, and the number of parameters. */
  methodLike(name: string, count: number): MethodNode | undefined {
    const wanted = name.toLowerCase();
    return this.all('method').find(
      (each) =>
        each.parameters.length === count &&
        each.name.toLowerCase() === wanted &&
        !this.marksOf(each)?.get('Tolerate'),
    );
  }

  /** Does nothing if the class has such a method already. */
  offer(method: MethodNode): void {
    if (!this.methodLike(method.name, method.parameters.length)) this.members.push(method);
  }

  /** It goes first, so that the user's own initialisers can use them. */
  addField(node: FieldNode): void {
    if (!this.members.some((each) => each instanceof Field && each.name === node.name))
      this.members.unshift(new Field(node, this.file));
  }

  replace(member: Exclude<MemberNode, FieldNode>, next: Exclude<MemberNode, FieldNode>): void {
    this.members[this.members.indexOf(member)] = next;
    const marks = this.marksOf(member);
    if (marks) this.memberMarks.set(next, marks);
  }

  finish(): TypeDeclaration {
    const { written, modifiers } = this;
    return {
      ...written,
      modifiers,
      annotations: this.marks.others,
      components: written.components.map((each, index) => ({
        ...each,
        annotations: this.fields[index]!.marks.others,
      })),
      members: this.members.map((each) => (each instanceof Field ? each.node : each)),
    };
  }
}
