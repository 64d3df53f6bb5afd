import { Modifier } from '../../reflect/modifiers';
import type { Block, ConstructorNode, MethodNode, Statement, TypeNode } from '../syntax/ast';
import { type Draft, type LombokFile, nullCheck } from './draft';
import { Marks } from './marks';
import { primitiveName, Writer } from './writer';

// What Lombok changes in code that the user wrote. @SneakyThrows needs nothing: no exception is checked here.

const { PRIVATE, STATIC, FINAL } = Modifier;

/** `@NonNull` on parameters, and `@Synchronized`. */
export function rewriteCallables(draft: Draft): void {
  for (const member of [...draft.all('constructor'), ...draft.all('method')]) {
    if (!draft.marksOf(member)) continue;
    const checked = withNullChecks(member, draft.file);
    const next =
      checked.kind === 'method' ? withLock(checked, draft.marksOf(member)!, draft) : checked;
    if (next !== member) draft.replace(member, next);
  }
  const checks = draft.fields
    .filter(({ marks }) => marks.get('NonNull'))
    .flatMap((field) => field.nullCheck());
  if (draft.written.form !== 'record' || checks.length === 0) return;
  const compact = draft.all('constructor').find(({ isCompact }) => isCompact);
  const { write, written } = draft;
  if (compact)
    draft.replace(compact, {
      ...compact,
      body: write.block([...checks, ...compact.body.statements]),
    });
  else if (
    draft
      .all('constructor')
      .every(({ parameters }) => parameters.length !== written.components.length)
  )
    draft.members.push({
      ...write.constructorOf(Modifier.PUBLIC, draft.name, [], checks),
      isCompact: true,
    });
}

function withNullChecks<T extends ConstructorNode | MethodNode>(member: T, file: LombokFile): T {
  const marks = member.parameters.map(({ annotations }) => new Marks(annotations, file.names));
  if (marks.every(({ isEmpty }) => isEmpty)) return member;
  const parameters = member.parameters.map((each, index) => ({
    ...each,
    annotations: marks[index]!.others,
  }));
  const checks = parameters
    .filter(({ type }, index) => marks[index]!.get('NonNull') && !primitiveName(type))
    .map(({ name, at }) => nullCheck(new Writer(at), name, file));
  const statements = member.body?.statements ?? [];
  const start = statements.findIndex(({ kind }) => kind === 'constructorCall') + 1;
  return {
    ...member,
    parameters,
    body: member.body && { ...member.body, statements: statements.toSpliced(start, 0, ...checks) },
  };
}

function withLock(method: MethodNode, marks: Marks, draft: Draft): MethodNode {
  const mark = marks.get('Synchronized');
  if (!mark || !method.body) return method;
  const write = new Writer(mark.at);
  const isStatic = method.modifiers & STATIC;
  const lock = mark.text('value') ?? (isStatic ? '$LOCK' : '$lock');
  if (!mark.has('value'))
    draft.addField(
      write.field(
        PRIVATE | FINAL | isStatic,
        'java.lang.Object',
        lock,
        write.create('java.lang.Object'),
      ),
    );
  return {
    ...method,
    body: write.block([
      { kind: 'synchronized', lock: write.value(lock), body: method.body, at: mark.at },
    ]),
  };
}

/** `val` is `var`, which Java has by now. */
export function withoutVal(type: TypeNode & { kind: 'named' }, { names }: LombokFile): TypeNode {
  return /^(lombok\.)?(val|var)$/.test(type.name) &&
    type.name !== 'var' &&
    names.nameOf(type.name, type.at)
    ? { ...type, name: 'var' }
    : type;
}

/** All that follows a `@Cleanup` variable goes into a `try`. */
export function withCleanups(block: Block, file: LombokFile): Block {
  const { statements } = block;
  for (const [index, variable] of statements.entries()) {
    if (variable.kind !== 'variable' || !variable.annotations) continue;
    const mark = new Marks(variable.annotations, file.names).get('Cleanup');
    if (!mark) continue;
    const write = new Writer(mark.at);
    const close = write.run(write.call(`${variable.name}.${mark.text('value') ?? 'close'}`));
    const guarded: Statement = {
      kind: 'try',
      resources: [],
      body: withCleanups({ ...block, statements: statements.slice(index + 1) }, file),
      catches: [],
      finalizer: write.block([write.when(write.not(write.isNull(variable.name)), close)]),
      at: mark.at,
    };
    return { ...block, statements: [...statements.slice(0, index + 1), guarded] };
  }
  return block;
}
