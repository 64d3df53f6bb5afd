import { Modifier } from '../../reflect/modifiers';
import type { ParameterNode } from '../syntax/ast';
import { lastSegment } from '../syntax/walk';
import { propertyName } from './accessors';
import type { Draft, Field } from './draft';
import type { Mark } from './marks';
import { Writer } from './writer';

const { PUBLIC, PRIVATE, STATIC } = Modifier;

/** Annotations that steer injection, and do so only from the constructor's parameter. */
const STEERS = /^(Qualifier|Lazy|Value|Named)$/;

export function addConstructors(draft: Draft): void {
  const { marks } = draft;
  const all = draft.fields.filter((field) => field.isAssignable);
  const required = all.filter(
    (field) => (field.isFinal || field.isNonNull) && !field.initializer && !field.defaultMethod,
  );
  const [none, some, every] = ['No', 'Required', 'All'].map((kind) =>
    marks.get(`${kind}ArgsConstructor`),
  );
  const hasNone =
    !draft.hasConstructor && !none && !some && !every && draft.written.form !== 'record';
  if (none) add(draft, [], none);
  if (some) add(draft, required, some);
  if (every) add(draft, all, every);
  if (!hasNone || marks.get('SuperBuilder')) return;
  const [builder, value, data] = [marks.get('Builder'), marks.get('Value'), marks.get('Data')];
  if (builder) draft.members.push(constructorOf(draft, all, 0, builder));
  else if (value) add(draft, all, value);
  else if (data) add(draft, required, data);
  const isWanted =
    draft.file.config.flag('noArgsConstructor.extraPrivate') &&
    (value ?? data) &&
    !draft.written.superclass;
  if (isWanted && draft.all('constructor').every(({ parameters }) => parameters.length > 0))
    draft.members.push(constructorOf(draft, [], PRIVATE, (value ?? data)!));
}

/** `@StandardException` */
export function addExceptionConstructors(draft: Draft): void {
  const mark = draft.marks.get('StandardException');
  if (!mark) return;
  const write = new Writer(mark.at);
  const message = write.parameter('java.lang.String', 'message');
  const cause = write.parameter('java.lang.Throwable', 'cause');
  const typesOf = (parameters: readonly ParameterNode[]) =>
    parameters.map(({ type }) => (type.kind === 'named' ? lastSegment(type.name) : '')).join();
  const written = new Set(draft.all('constructor').map(({ parameters }) => typesOf(parameters)));
  const messageOfCause = write.choose(
    write.isNull('cause'),
    write.literal(null),
    write.call('cause.getMessage'),
  );
  const keepCause = write.when(
    write.not(write.isNull('cause')),
    write.run(write.call('super.initCause', 'cause')),
  );
  const forms = [
    [[], [write.delegate('this', write.literal(null), write.literal(null))]],
    [[message], [write.delegate('this', 'message', write.literal(null))]],
    [[cause], [write.delegate('this', messageOfCause, 'cause')]],
    [
      [message, cause],
      [write.delegate('super', 'message'), keepCause],
    ],
  ] as const;
  for (const [parameters, body] of forms) {
    if (!written.has(typesOf(parameters)))
      draft.members.push(
        write.constructorOf(mark.access('access') ?? PUBLIC, draft.name, parameters, body),
      );
  }
}

function add(draft: Draft, fields: readonly Field[], mark: Mark): void {
  const access = mark.access('access');
  if (access === null) return;
  const factory = mark.text('staticName') ?? mark.text('staticConstructor');
  const constructor = constructorOf(draft, fields, factory ? PRIVATE : access, mark);
  draft.members.push(constructor);
  noteUncopied(draft, fields);
  if (!factory) return;
  const write = new Writer(mark.at);
  const parameters = fields.map((field) => parameterOf(draft, field));
  const made = write.create(draft.type, ...parameters.map(({ name }) => name));
  const { typeParameters } = draft.written;
  draft.members.push({
    ...write.method(access | STATIC, draft.type, factory, parameters, [write.give(made)]),
    typeParameters,
  });
}

function constructorOf(draft: Draft, fields: readonly Field[], access: number, mark: Mark) {
  const parameters = fields.map((field) => parameterOf(draft, field));
  const defaulted = draft.fields.filter((field) => field.defaultMethod && !fields.includes(field));
  const body = [
    ...fields.flatMap((field, index) => field.nullCheck(parameters[index]!.name)),
    ...fields.map((field, index) =>
      field.write.assign(`this.${field.name}`, parameters[index]!.name),
    ),
    ...defaulted.map(({ write, name, defaultMethod }) =>
      write.assign(`this.${name}`, write.call(defaultMethod!)),
    ),
  ];
  const constructor = new Writer(mark.at).constructorOf(access, draft.name, parameters, body);
  return { ...constructor, annotations: mark.annotations('onConstructor') };
}

/** It points at its field, so that a failure to inject it names that line. */
function parameterOf(draft: Draft, field: Field): ParameterNode {
  return field.write.parameter(field.type, propertyName(draft, field) ?? field.name, field.copied);
}

function noteUncopied({ file }: Draft, fields: readonly Field[]): void {
  for (const field of fields) {
    for (const mark of field.marks.others) {
      if (!STEERS.test(lastSegment(mark.name)) || field.copied.includes(mark)) continue;
      const message = `Lombok does not copy @${mark.name} from the field ${field.name} to the constructor, so it has no say in what is passed there. To have it copied, add "lombok.copyableAnnotations += ${file.names.imported(mark.name)}" to lombok.config.`;
      if (field.isFinal)
        file.notes.push({
          rule: 'lombok-annotation-not-copied',
          severity: 'warning',
          message,
          at: mark.at,
        });
    }
  }
}
