import { Modifier } from '../../reflect/modifiers';
import type { Expression, Statement } from '../syntax/ast';
import type { Draft, Field } from './draft';
import type { Mark } from './marks';
import { capitalized, primitiveName } from './writer';

// @Getter, @Setter and @With, as @Accessors has them named.

const { STATIC, FINAL, ABSTRACT } = Modifier;

export function addAccessors(draft: Draft): void {
  const { marks } = draft;
  for (const field of draft.fields) {
    const ofClass = (name: string, ...implying: string[]) =>
      field.isOrdinary ? marks.get(name, ...implying) : undefined;
    if (propertyName(draft, field) === undefined) continue;
    const getter = field.marks.get('Getter') ?? ofClass('Getter', 'Data', 'Value');
    const setter = field.marks.get('Setter') ?? ofClass('Setter', 'Data');
    const wither = field.marks.get('With', 'Wither') ?? ofClass('With', 'Wither');
    if (getter) addGetter(draft, field, getter);
    if (setter && !field.isFinal) addSetter(draft, field, setter);
    if (wither && field.isAssignable) addWither(draft, field, wither);
  }
}

/** The field's name without its prefix. Undefined if there are prefixes and it has none of them. */
export function propertyName(draft: Draft, field: Field): string | undefined {
  const stated = [field.marks, draft.marks]
    .map((each) => each.get('Accessors'))
    .find((each) => each?.has('prefix'));
  const prefixes = stated?.texts('prefix') ?? draft.file.config.list('accessors.prefix');
  if (prefixes.length === 0) return field.name;
  for (const prefix of prefixes) {
    const rest = field.name.slice(prefix.length);
    if (
      !field.name.startsWith(prefix) ||
      rest === '' ||
      (/\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest))
    )
      continue;
    return prefix === '' ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
  }
  return undefined;
}

/** `owner.getX()` if the class has that getter, and else `owner.x`. */
export function readOf(draft: Draft, field: Field, owner: string, usesGetter: boolean): Expression {
  const getter = usesGetter || field.isLazy ? existingGetter(draft, field) : undefined;
  return getter
    ? field.write.call(`${owner}.${getter}`)
    : field.write.value(`${owner}.${field.name}`);
}

function existingGetter(draft: Draft, field: Field): string | undefined {
  if (propertyName(draft, field) === undefined) return undefined;
  const names = [getterName(draft, field), accessorName(draft, field, 'get')];
  return names.map((name) => draft.methodLike(name, 0)).find(Boolean)?.name;
}

function option(draft: Draft, field: Field, name: string): boolean | undefined {
  return (
    field.marks.get('Accessors')?.flag(name) ??
    draft.marks.get('Accessors')?.flag(name) ??
    draft.file.config.flag(`accessors.${name}`)
  );
}

function hasIsPrefix(draft: Draft, field: Field): boolean {
  return primitiveName(field.type) === 'boolean' && !draft.file.config.flag('getter.noIsPrefix');
}

function getterName(draft: Draft, field: Field): string {
  return accessorName(draft, field, hasIsPrefix(draft, field) ? 'is' : 'get');
}

function accessorName(draft: Draft, field: Field, verb: string): string {
  const property = propertyName(draft, field)!;
  if (verb !== 'with' && option(draft, field, 'fluent')) return property;
  const stem = hasIsPrefix(draft, field) ? property.replace(/^is(?=[^\p{Ll}])/u, '') : property;
  const keepsCase =
    draft.file.config.text('accessors.capitalization')?.toLowerCase() === 'beanspec' &&
    /^.\p{Lu}/u.test(stem);
  return verb + (keepsCase ? stem : capitalized(stem));
}

function modifiersOf(draft: Draft, field: Field, access: number): number {
  return access | (field.modifiers & STATIC) | (option(draft, field, 'makeFinal') ? FINAL : 0);
}

function placeOf(draft: Draft, field: Field): string {
  return `${field.isStatic ? draft.name : 'this'}.${field.name}`;
}

function addGetter(draft: Draft, field: Field, mark: Mark): void {
  const access = mark.access('value');
  if (access === null || existingGetter(draft, field)) return;
  const { write, type } = field;
  const body = mark.flag('lazy') && field.initializer ? lazily(draft, field) : [];
  const getter = write.method(
    modifiersOf(draft, field, access),
    type,
    getterName(draft, field),
    [],
    [...body, write.give(placeOf(draft, field))],
  );
  draft.offer({ ...getter, annotations: [...mark.annotations('onMethod'), ...field.copied] });
}

/** The initialiser moves into the getter. The field stays out of constructors. */
function lazily(draft: Draft, field: Field): Statement[] {
  const { write } = field;
  const flag = `$${field.name}$isSet`;
  const value = field.initializer!;
  draft.addField(write.field(Modifier.PRIVATE | (field.modifiers & STATIC), 'boolean', flag));
  Object.assign(field, { initializer: null, modifiers: field.modifiers & ~FINAL, isLazy: true });
  return [
    write.when(
      write.not(flag),
      write.assign(placeOf(draft, field), value),
      write.assign(flag, write.literal(true)),
    ),
  ];
}

function addSetter(draft: Draft, field: Field, mark: Mark): void {
  const access = mark.access('value');
  if (access === null || field.isLazy) return;
  const { write, name } = field;
  const chains =
    !field.isStatic && (option(draft, field, 'chain') ?? option(draft, field, 'fluent') ?? false);
  const parameter = write.parameter(field.type, name, [
    ...mark.annotations('onParam'),
    ...field.copied,
  ]);
  const setter = write.method(
    modifiersOf(draft, field, access),
    chains ? draft.type : 'void',
    accessorName(draft, field, 'set'),
    [parameter],
    [
      ...field.nullCheck(),
      write.assign(placeOf(draft, field), name),
      ...(chains ? [write.give('this')] : []),
    ],
  );
  draft.offer({ ...setter, annotations: mark.annotations('onMethod') });
}

function addWither(draft: Draft, field: Field, mark: Mark): void {
  const access = mark.access('value');
  if (access === null) return;
  const { write, name } = field;
  const args = draft.fields
    .filter((each) => each.isAssignable)
    .map((each) => (each === field ? name : `this.${each.name}`));
  const copy = write.choose(
    write.binary(`this.${name}`, '==', name),
    'this',
    write.create(draft.type, ...args),
  );
  const isAbstract = draft.modifiers & ABSTRACT;
  const body = isAbstract ? null : [...field.nullCheck(), write.give(copy)];
  draft.offer(
    write.method(
      access | isAbstract,
      draft.type,
      accessorName(draft, field, 'with'),
      [write.parameter(field.type, name)],
      body,
    ),
  );
}
