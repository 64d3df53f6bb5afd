import { Modifier } from '../../reflect/modifiers';
import type {
  ConstructorNode,
  MethodNode,
  TypeDeclaration,
  TypeNode,
  TypeParameterNode,
} from '../syntax/ast';
import { lastSegment } from '../syntax/walk';
import { propertyName } from './accessors';
import { BuilderProperty, type BuilderStyle } from './builder-properties';
import { Draft, Field } from './draft';
import type { Mark } from './marks';
import { type Shown, textOf, toStringMethod } from './object-methods';
import { Writer } from './writer';

const { PUBLIC, PROTECTED, PRIVATE, STATIC, FINAL, ABSTRACT } = Modifier;

/** `@Builder.Default` moves a field's initialiser into a static method, and so out of the user's own constructors. */
export function extractDefaults(draft: Draft): void {
  if (!draft.marks.get('Builder', 'SuperBuilder')) return;
  for (const field of draft.fields) {
    const { write, initializer, type } = field;
    if (!field.marks.get('Builder.Default') || !initializer) continue;
    field.defaultMethod = `$default$${field.name}`;
    field.initializer = null;
    const body = [write.local(type, '$value', initializer), write.give('$value')];
    draft.members.push({
      ...write.method(PRIVATE | STATIC, type, field.defaultMethod, [], body),
      typeParameters: draft.written.typeParameters,
    });
  }
}

export function addBuilders(draft: Draft): void {
  const [plain, inheritable] = [draft.marks.get('Builder'), draft.marks.get('SuperBuilder')];
  for (const member of [...draft.all('constructor'), ...draft.all('method')]) {
    const mark = draft.marksOf(member)?.get('Builder');
    if (mark) addBuilder(draft, mark, propertiesOfParameters(draft, member), member);
  }
  if (plain) addBuilder(draft, plain, propertiesOfFields(draft));
  else if (inheritable) addSuperBuilder(draft, inheritable);
}

function propertiesOfFields(draft: Draft): BuilderProperty[] {
  return draft.fields
    .filter((field) => field.isAssignable)
    .map(
      (field) => new BuilderProperty(field, propertyName(draft, field) ?? field.name, draft.name),
    );
}

function propertiesOfParameters(
  draft: Draft,
  member: ConstructorNode | MethodNode,
): BuilderProperty[] {
  const parameters =
    member.kind === 'constructor' && member.isCompact
      ? draft.written.components
      : member.parameters;
  return parameters.map(
    (each) =>
      new BuilderProperty(
        new Field({ ...each, kind: 'field', initializer: null }, draft.file),
        each.name,
        draft.name,
      ),
  );
}

function addBuilder(
  draft: Draft,
  mark: Mark,
  properties: readonly BuilderProperty[],
  member?: ConstructorNode | MethodNode,
): void {
  const write = new Writer(mark.at);
  const method = member?.kind === 'method' ? member : undefined;
  const built = method?.returnType ?? draft.type;
  const isStatic = method ? method.modifiers & STATIC : STATIC;
  const typeParameters = method?.typeParameters ?? draft.written.typeParameters;
  const name =
    mark.text('builderClassName') ??
    builderName(draft, built.kind === 'named' ? built.name : draft.name);
  const access = mark.access('access') ?? PUBLIC;
  const self = write.type(
    name,
    typeParameters.map((each) => each.name),
  );
  const style = {
    access,
    prefix: mark.text('setterPrefix') ?? '',
    self,
    returnSelf: (at: Writer) => at.give('this'),
  };

  withBuilderClass(
    draft,
    { ...write.emptyClass(access | isStatic, name), typeParameters },
    (builder) => {
      for (const property of properties) property.addTo(builder, style);
      const args = properties.map((property) => property.valueFrom('this'));
      const owner = isStatic
        ? write.value(draft.name)
        : ({ kind: 'this', qualifier: draft.name, at: mark.at } as const);
      const result = method
        ? write.callOn(owner, method.name, ...args)
        : write.create(built, ...args);
      const isVoid = built.kind === 'named' && built.name === 'void';
      builder.offer(
        write.method(
          access,
          built,
          mark.text('buildMethodName') ?? 'build',
          [],
          [isVoid ? write.run(result) : write.give(result)],
        ),
      );
      builder.offer(toStringMethod(write, write.literal(builder.path), shownOf(properties)));
    },
  );
  const factory = mark.text('builderMethodName') ?? 'builder';
  if (factory !== '')
    draft.offer({
      ...write.method(access | isStatic, self, factory, [], [write.give(write.create(self))]),
      typeParameters,
    });
  if (!mark.flag('toBuilder')) return;
  const copies = properties.map((property) => property.copy('builder', 'this', style));
  draft.offer(
    write.method(
      access,
      self,
      'toBuilder',
      [],
      [write.local(self, 'builder', write.create(self)), ...copies, write.give('builder')],
    ),
  );
}

/** An abstract builder that extends the superclass's, and a concrete one if the class is concrete. */
function addSuperBuilder(draft: Draft, mark: Mark): void {
  const write = new Writer(mark.at);
  const properties = propertiesOfFields(draft);
  const { typeParameters, superclass } = draft.written;
  const own = typeParameters.map((each) => each.name);
  const name = builderName(draft, draft.name);
  const builderOf = (...args: (TypeNode | string)[]) => write.type(name, [...own, ...args]);
  const anyBuilder = builderOf(write.wildcard(), write.wildcard());
  const style: BuilderStyle = {
    access: PUBLIC,
    prefix: mark.text('setterPrefix') ?? '',
    self: write.type('B$'),
    returnSelf: (at) => at.give(at.call('self')),
  };
  const variables: TypeParameterNode[] = [
    { name: 'C$', bounds: [draft.type], at: mark.at },
    { name: 'B$', bounds: [builderOf('C$', 'B$')], at: mark.at },
  ];
  const parent =
    superclass?.kind === 'named'
      ? write.type(`${superclass.name}.${builderName(draft, superclass.name)}`, [
          ...(superclass.args ?? []),
          'C$',
          'B$',
        ])
      : null;
  const build = mark.text('buildMethodName') ?? 'build';
  const base = {
    ...write.emptyClass(PUBLIC | STATIC | ABSTRACT, name),
    typeParameters: [...typeParameters, ...variables],
    superclass: parent,
  };

  withBuilderClass(draft, base, (builder) => {
    for (const property of properties) property.addTo(builder, style);
    builder.offer(write.method(PROTECTED | ABSTRACT, 'B$', 'self', [], null));
    builder.offer(write.method(PUBLIC | ABSTRACT, 'C$', build, [], null));
    const inherited: Shown[] = parent ? [['super=', write.call('super.toString')]] : [];
    builder.offer(
      toStringMethod(write, write.literal(builder.path), [...inherited, ...shownOf(properties)]),
    );
    if (!mark.flag('toBuilder')) return;
    builder.offer(
      write.method(
        PROTECTED,
        'B$',
        '$fillValuesFrom',
        [write.parameter('C$', 'instance')],
        [
          ...(parent ? [write.run(write.call('super.$fillValuesFrom', 'instance'))] : []),
          write.local(draft.type, 'source', 'instance'),
          ...properties.map((property) => property.copy('this', 'source', style)),
          style.returnSelf(write),
        ],
      ),
    );
  });
  const takesBuilder = ({ parameters: [only, other] }: ConstructorNode) =>
    !other && only?.type.kind === 'named' && lastSegment(only.type.name) === name;
  if (!draft.all('constructor').some(takesBuilder)) {
    const assignments = properties.flatMap(({ field }, index) => [
      field.write.assign(`this.${field.name}`, properties[index]!.valueFrom('b$')),
      ...field.nullCheck(),
    ]);
    draft.members.push(
      write.constructorOf(
        PROTECTED,
        draft.name,
        [write.parameter(anyBuilder, 'b$')],
        [...(parent ? [write.delegate('super', 'b$')] : []), ...assignments],
      ),
    );
  }
  if (draft.modifiers & ABSTRACT) return;

  const concrete = write.type(`${name}Impl`, own);
  const shell = {
    ...write.emptyClass(PRIVATE | STATIC | FINAL, `${name}Impl`),
    typeParameters,
    superclass: builderOf(draft.type, concrete),
  };
  withBuilderClass(draft, shell, (builder) => {
    builder.offer(write.method(PROTECTED, concrete, 'self', [], [write.give('this')]));
    builder.offer(
      write.method(PUBLIC, draft.type, build, [], [write.give(write.create(draft.type, 'this'))]),
    );
  });
  // The concrete type stands where Lombok has wildcards, which would need capture conversion.
  const factory = mark.text('builderMethodName') ?? 'builder';
  if (factory !== '')
    draft.offer({
      ...write.method(PUBLIC | STATIC, concrete, factory, [], [write.give(write.create(concrete))]),
      typeParameters,
    });
  if (mark.flag('toBuilder'))
    draft.offer(
      write.method(
        PUBLIC,
        anyBuilder,
        'toBuilder',
        [],
        [write.give(write.callOn(write.create(concrete), '$fillValuesFrom', 'this'))],
      ),
    );
}

function builderName({ file }: Draft, built: string): string {
  const simple = lastSegment(built);
  return (file.config.text('builder.className') ?? '*Builder').replace(
    '*',
    () => simple.charAt(0).toUpperCase() + simple.slice(1),
  );
}

/** The user may have written part of the class. */
function withBuilderClass(
  draft: Draft,
  shell: TypeDeclaration,
  fill: (builder: Draft) => void,
): void {
  const written = draft.all('type').find(({ name }) => name === shell.name);
  const builder = new Draft(written ?? shell, `${draft.path}.${shell.name}`, draft.file);
  fill(builder);
  if (written) draft.replace(written, builder.finish());
  else draft.members.push(builder.finish());
}

function shownOf(properties: readonly BuilderProperty[]): Shown[] {
  return properties.map(({ slot, field: { write, type } }) => [
    `${slot}=`,
    textOf(write, write.value(`this.${slot}`), type),
  ]);
}
