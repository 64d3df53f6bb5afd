import type { JClass } from '../../../reflect/class';
import { findField } from '../../../reflect/lookup';
import type { JField, Value } from '../../../reflect/members';
import { primitive } from '../../../reflect/primitives';
import { erase } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import { Opaque } from '../../../library/opaque/opaque';
import { tracer } from '../../../trace/tracer';
import { fieldConstant } from '../../model/constants';
import { memberField, memberType } from '../../model/member-lookup';
import { SourceField } from '../../model/source-members';
import type { Expression } from '../../syntax/ast';
import { dottedName } from '../../syntax/walk';
import type { Run } from '../frame';
import {
  boundsOf,
  componentOf,
  isUnknown,
  mentions,
  OBJECT,
  seenFrom,
  substitute,
  UNKNOWN,
  upperOf,
} from '../types/static-types';
import { isOpaque, opaqueOf } from '../unseen';
import { arrayOf } from './arrays';
import type { Context } from './context';
import { converted } from './conversions';
import { byValues } from './dynamic';
import { levelsOf, selfAt } from './enclosing';
import { constant, Refusal, type Expr, type Place, type Variable } from './expr';
import { nullPointer } from './null-messages';
import { sawStaticWrite, sawUnsetRead } from '../../../reflect/sightings';
import { defaultValue } from '../../values/boxes';

type Select = Expression & { kind: 'select' };

/** What stands before a dot: a value, or a class. */
export type Qualifier = Expr | JClass;

export function isValue(qualifier: Qualifier): qualifier is Expr {
  return 'run' in qualifier;
}

export function localVariable({ name, slot, type, isGeneric, constant: value }: Variable): Expr {
  const run: Run = (frame) => frame.locals[slot];
  const place: Place = {
    slot,
    locate: () => null,
    read: run,
    write: (frame, _, given) => void (frame.locals[slot] = given),
  };
  return {
    type,
    run: value === undefined ? run : () => value,
    isGeneric,
    constant: value,
    source: name,
    place,
  };
}

/** A local variable, a field or a captured variable; null if there is none of that name. */
export function variableNamed(cx: Context, name: string, at: SourcePosition): Expr | null {
  const own = cx.variable(name);
  if (own) return localVariable(own);
  for (const level of levelsOf(cx)) {
    const field = memberField(level.type, name);
    if (field?.isStatic) return staticField(cx, field, level.type, at);
    if (field) return instanceField(cx, selfAt(level, `the field ${name}`, at), field, at);
    const outer = cx.vm.sites.get(level.type)?.variable(name);
    const { captured } = level;
    if (outer?.constant !== undefined) return constant(outer.type, outer.constant);
    if (outer && captured) {
      const { type, isGeneric, slot } = outer;
      const source = `${level.self!.source}.val$${name}`;
      return { type, isGeneric, source, run: (frame) => captured(frame).locals[slot] };
    }
  }
  const imported = cx.scope.findField(name);
  return imported && staticField(cx, imported, imported.declaringClass, at);
}

export function compileName(cx: Context, name: string, at: SourcePosition): Expr {
  const found =
    variableNamed(cx, name, at) ?? inheritedFromUnseen(cx, name) ?? omittedField(cx, name, at);
  if (found) return found;
  throw new Refusal(`cannot find the variable ${name}.`, at);
}

export function compileQualifier(cx: Context, node: Expression): Qualifier {
  if (node.kind === 'typeExpression') return cx.scope.resolveClass(node.type);
  const dotted = dottedName(node);
  if (dotted === null) return cx.expression(node);
  if (node.kind === 'name') {
    const found = variableNamed(cx, dotted, node.at) ?? cx.scope.findType(dotted, node.at);
    if (found) return 'run' in found ? found : erase(found);
    const isClassName = /^\p{Lu}.*\p{Ll}/u.test(dotted);
    const inherited = isClassName ? null : inheritedFromUnseen(cx, dotted);
    if (inherited) return inherited;
    if (/^\p{Lu}/u.test(dotted)) return erase(cx.scope.resolveName(dotted, node.at));
    return compileName(cx, dotted, node.at);
  }
  const select = node as Select;
  if (isPackage(cx, select.target)) {
    const known = cx.scope.findQualified(dotted, node.at);
    if (known) return known;
    if (/^\p{Lu}.*\p{Ll}/u.test(select.name)) return erase(cx.scope.resolveName(dotted, node.at));
  }
  const target = compileQualifier(cx, select.target);
  if (isValue(target) || memberField(target, select.name)) return selectFrom(cx, target, select);
  return memberType(target, select.name) ?? selectFrom(cx, target, select);
}

export function compileSelect(cx: Context, node: Select): Expr {
  return selectFrom(cx, compileQualifier(cx, node.target), node);
}

function isPackage(cx: Context, node: Expression): boolean {
  const parts = dottedName(node)!.split('.');
  return (
    parts.every((part) => !/^\p{Lu}/u.test(part)) &&
    !variableNamed(cx, parts[0]!, node.at) &&
    !cx.scope.findType(parts[0]!, node.at)
  );
}

function selectFrom(cx: Context, target: Qualifier, node: Select, isFinal = false): Expr {
  const { name, at } = node;
  if (!isValue(target)) {
    const field = memberField(target, name);
    if (field?.isStatic) return staticField(cx, field, target, at);
    if (target.mayHaveOtherMembers) return unseenField(() => holderOf(target), name);
    throw new Refusal(`cannot find the static field ${name} in ${target.typeName}.`, at);
  }
  if (name === 'length' && componentOf(target.type)) {
    const array = converted(target, target.type);
    const run: Run = (frame) => arrayOf(array(frame), 'read the array length', target).items.length;
    return { type: primitive('int'), run };
  }
  const bounds = boundsOf(target.type);
  const [field] = bounds.flatMap((type) => memberField(type, name) ?? findField(type, name) ?? []);
  if (field?.isStatic) return afterEvaluating(target, staticField(cx, field, bounds[0]!, at));
  if (field) return instanceField(cx, target, field, at);
  const isUnseen = bounds.some((type) => type.mayHaveOtherMembers) || isUnknown(target.type);
  if (!isFinal && (isUnseen || target.isGeneric || cx.console))
    return byValues(cx, node, [target], true, (later, [typed]) =>
      selectFrom(later, typed as Expr, node, true),
    );
  if (!isUnseen) throw new Refusal(`cannot find the field ${name} in ${bounds[0]!.typeName}.`, at);
  return unseenField((frame) => {
    const value = target.run(frame);
    if (value === null) throw nullPointer(`read field "${name}"`, target);
    return holderOf(value as object);
  }, name);
}

function staticField(cx: Context, field: JField, through: JClass, at: SourcePosition): Expr {
  const { type, name } = field;
  const value = fieldConstant(field);
  if (value !== undefined) return constant(type, value);
  const source = `${through.name}.${name}`;
  let run: Run = () => field.get(null) ?? null;
  let write: Place['write'] = (_, __, given) => field.set(null, given);
  if (field instanceof SourceField) {
    const cell = cx.vm.statics.cellOf(field);
    const initialize = cx.vm.statics.initializerOf(field.declaringClass);
    run = () => {
      initialize();
      if (cell.value === null) sawUnsetRead(null, field, at);
      return cell.value;
    };
    write = (_, __, given) => {
      initialize();
      if (cell.value === null) sawStaticWrite(field);
      cell.value = given;
    };
  }
  return { type, run, source, place: { locate: () => null, read: run, write } };
}

function instanceField(cx: Context, target: Expr, field: JField, at: SourcePosition): Expr {
  const { name } = field;
  const value = fieldConstant(field);
  if (value !== undefined) return afterEvaluating(target, constant(field.type, value));
  const { heap } = cx.vm;
  const isOwn = field instanceof SourceField;
  const get = isOwn
    ? watched(field, heap.reader(field), at)
    : (object: Value) => field.get(object) ?? null;
  const set = isOwn
    ? heap.writer(field)
    : (object: Value, given: Value) => field.set(object, given);
  const locate = converted(target, field.declaringClass);
  const place: Place = {
    locate,
    read(frame, object) {
      if (object !== null) return get(object);
      frame.at = at;
      throw nullPointer(`read field "${name}"`, target);
    },
    write(_, object, given) {
      if (object === null) throw nullPointer(`assign field "${name}"`, target);
      set(object, given);
    },
  };
  return {
    type: cx.known(upperOf(substitute(field.type, seenFrom(target.type, field.declaringClass)))),
    run: (frame) => place.read(frame, locate(frame)),
    isGeneric: mentions(field.type, () => true),
    source: target.source === undefined ? name : `${target.source}.${name}`,
    place,
  };
}

/** Tells of reads that may come before the field is injected. */
function watched(field: SourceField, read: (object: Value) => Value, at: SourcePosition) {
  if (field.isFinal) return read;
  const { declaration } = field;
  const unset = defaultValue(erase(field.type));
  const hasDefault =
    declaration.annotations.length > 0 && 'initializer' in declaration && !!declaration.initializer;
  let last: Value;
  let lastStep = -1;
  const { steps } = tracer().trace;
  return (object: Value): Value => {
    const value = read(object);
    if ((value === unset || hasDefault) && (object !== last || steps.length !== lastStep)) {
      last = object;
      lastStep = steps.length;
      sawUnsetRead(object, field, at, value !== unset);
    }
    return value;
  };
}

function afterEvaluating(target: Expr, expr: Expr): Expr {
  if (target.place?.slot !== undefined || target.source === 'this') return expr;
  const run: Run = (frame) => {
    target.run(frame);
    return expr.run(frame);
  };
  return { ...expr, constant: undefined, run };
}

/** A superclass or a statically imported class that nobody has seen may have any field. */
function inheritedFromUnseen(cx: Context, name: string): Expr | null {
  const level = levelsOf(cx).find(({ type }) => type.mayHaveOtherMembers);
  const owner =
    level?.type ?? cx.scope.staticImports(name).find((type) => type.mayHaveOtherMembers);
  if (!owner) return null;
  return unseenField(
    (frame) => holderOf((level?.self?.run(frame) as object | undefined) ?? owner),
    name,
  );
}

function omittedField(cx: Context, name: string, at: SourcePosition): Expr | null {
  const partial = levelsOf(cx).find(({ type }) => type.declaration.omission);
  return partial ? leftOut(partial.type, name, at) : null;
}

/** The unknown value of a member that a pasted class leaves out. */
export function leftOut(owner: JClass, member: string, at: SourcePosition): Expr {
  const subject = `${owner.simpleName}.${member}`;
  const message = `${subject} is taken to be among the members that are left out, so its value is not known.`;
  const field = unseenField(() => holderOf(owner), member);
  const run: Run = (frame) => {
    tracer().assume({ kind: 'fragment', subject, message, at });
    return field.run(frame);
  };
  return { ...field, run };
}

const holders = new WeakMap<object, Opaque>();

/** What keeps the fields that an object or a class has from unseen code. */
function holderOf(owner: object): Opaque {
  if (isOpaque(owner)) return owner;
  if (!holders.has(owner)) holders.set(owner, opaqueOf(UNKNOWN) as Opaque);
  return holders.get(owner)!;
}

function unseenField(locate: Run, name: string): Expr {
  const place: Place = {
    locate,
    read: (_, holder) => Opaque.read(holder as Opaque, name, classNamed(OBJECT)),
    write: (_, holder, value) => Opaque.write(holder as Opaque, name, value),
  };
  return { type: UNKNOWN, run: (frame) => place.read(frame, locate(frame)), source: name, place };
}
