import { Modifier } from '../../reflect/modifiers';
import type { SourcePosition } from '../../trace/position';
import type { Assumption } from '../../trace/trace';
import type {
  AnnotationNode,
  MemberNode,
  MethodNode,
  Statement,
  TypeDeclaration,
} from '../syntax/ast';
import type { Section } from '../syntax/read-file';
import { arrayOf, emptyClass } from '../syntax/read-types';
import { lastSegment, walk } from '../syntax/walk';

const CONFIGURATION = 'org.springframework.context.annotation.Configuration';
const COMPONENT = 'org.springframework.stereotype.Component';

export interface Wrapper {
  readonly type: TypeDeclaration;
  readonly assumption: Assumption;
}

/** Newer tutorials have a plain `void main()`. */
export function isMain(member: MemberNode): member is MethodNode {
  if (member.kind !== 'method' || member.name !== 'main' || !member.body) return false;
  const { returnType, parameters, annotations } = member;
  if (returnType.kind !== 'named' || returnType.name !== 'void') return false;
  if (parameters.length === 0) return annotations.length === 0;
  return parameters.length === 1 && parameters[0]!.type.kind === 'array';
}

/** Puts what a paste has outside any class into classes. */
export class Wrapping {
  private readonly taken: Set<string>;

  constructor(private readonly sections: readonly Section[]) {
    this.taken = new Set(sections.flatMap(({ types }) => types.map(({ name }) => name)));
  }

  /** Annotated members make a bean's class. Statements make a main, with other members as its helpers. */
  wrap({ members, statements }: Section): Wrapper[] {
    const own = members.filter((member) => !isMain(member));
    const hasMain = statements.length > 0 || own.length < members.length;
    if (!hasMain) return own.length > 0 ? [this.beanClass(own)] : [];
    if (annotationNames(own).size === 0) return [this.mainClass(members, statements)];
    return [this.beanClass(own), this.mainClass(members.filter(isMain), statements)];
  }

  private beanClass(members: readonly MemberNode[]): Wrapper {
    const { at } = members[0]!;
    const annotations = annotationNames(members);
    const isConfiguration = annotations.has('Bean');
    const name = this.take(
      members.find((member) => member.kind === 'constructor')?.name ??
        (isConfiguration ? (this.missingConfiguration() ?? 'PastedConfig') : 'PastedBean'),
    );
    const stereotype = isConfiguration ? CONFIGURATION : COMPONENT;
    const annotation: AnnotationNode = { kind: 'annotation', name: stereotype, values: [], at };
    return {
      type: {
        ...emptyClass(name, at),
        modifiers: Modifier.PUBLIC,
        annotations: [annotation],
        members,
        omission: at,
      },
      assumption: assumed(
        name,
        `These members are in no class, so they are put in a @${lastSegment(stereotype)} class, ${name}.`,
        at,
      ),
    };
  }

  private mainClass(helpers: readonly MemberNode[], statements: readonly Statement[]): Wrapper {
    const { at } = statements[0] ?? helpers[0]!;
    const name = this.take('PastedMain');
    const members = helpers.map((member) =>
      'modifiers' in member ? { ...member, modifiers: member.modifiers | Modifier.STATIC } : member,
    );
    const message =
      statements.length > 0
        ? `These statements are in no method, so they run as the main method of a class ${name}.`
        : `This main method is in no class, so it is put in a class ${name}.`;
    if (statements.length > 0) members.unshift(mainMethod(statements, at));
    return { type: { ...emptyClass(name, at), members }, assumption: assumed(name, message, at) };
  }

  /** The `AppConfig` of `new AnnotationConfigApplicationContext(AppConfig.class)`, if nothing declares it. */
  private missingConfiguration(): string | undefined {
    let found: string | undefined;
    walk(this.sections, (node) => {
      const makesContext =
        node.kind === 'new' &&
        node.type.kind === 'named' &&
        node.type.name.endsWith('ApplicationContext');
      if (!makesContext && !(node.kind === 'call' && node.name === 'register')) return;
      for (const argument of node.args) {
        const name =
          argument.kind === 'classLiteral' && argument.type.kind === 'named' && argument.type.name;
        if (name && !name.includes('.') && !this.taken.has(name)) found ??= name;
      }
    });
    return found;
  }

  private take(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name); count++) name = `${wanted}${count}`;
    this.taken.add(name);
    return name;
  }
}

function annotationNames(members: readonly MemberNode[]): Set<string> {
  const annotations = members.flatMap((member) =>
    'annotations' in member ? member.annotations : [],
  );
  return new Set(
    annotations.map(({ name }) => lastSegment(name)).filter((name) => name !== 'SuppressWarnings'),
  );
}

function assumed(subject: string, message: string, at: SourcePosition): Assumption {
  return { kind: 'fragment', subject, message, at };
}

function mainMethod(statements: readonly Statement[], at: SourcePosition): MethodNode {
  const type = arrayOf({ kind: 'named', name: 'java.lang.String', args: null, at });
  return {
    kind: 'method',
    name: 'main',
    modifiers: Modifier.PUBLIC | Modifier.STATIC,
    annotations: [],
    typeParameters: [],
    parameters: [{ name: 'args', modifiers: 0, annotations: [], type, isVarArgs: false, at }],
    thrown: [],
    returnType: { kind: 'named', name: 'void', args: null, at },
    body: { kind: 'block', statements, at },
    defaultValue: null,
    at,
  };
}
