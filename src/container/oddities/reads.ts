import type { JClass } from '../../reflect/class';
import type { JField, Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { type FieldRead, type Moment, sightings } from '../../reflect/sightings';
import { classOf } from '../../reflect/values';
import type { Oddity } from '../../trace/oddities';
import type { Step, StepOf } from '../../trace/steps';
import { tracer } from '../../trace/tracer';
import type { Injectable } from '../annotation/inject/members';
import { fieldBehind, injectedMembers, markedMembers, memberFact } from './marks';
import { noticed } from './notice';

// Fields that the program read before the container had given them their value.

const NULL_ERRORS = /\b(NullPointerException|TypeError)$/;
const EMPTY = /"text":"(null|undefined|false|0|0\.0)"}$/;
const HOLDERS = /Aware$|\.(BeanFactoryPostProcessor|ApplicationListener|InitializingBean)$/;

/** The first read of the field that came too early, if any did. */
export function earlyRead(field: JField, reads: readonly FieldRead[]): Oddity[] {
  const judge = field.isStatic ? emptyHolder : unsetField;
  const found = reads.flatMap((read) => judge(field, read) ?? []);
  const first = found.findLast(({ crash }) => crash !== undefined) ?? found[0];
  return first ? [first] : [];
}

/** The `throw` step, if the next thing that happened was an exception for this very null. */
export function crashOf(field: JField, { next, at }: FieldRead): number | undefined {
  const { steps } = tracer().trace;
  const step = steps.slice(next, next + 4).find(({ kind }) => kind !== 'output');
  if (step?.kind !== 'throw' || !NULL_ERRORS.test(step.type)) return undefined;
  const message = step.message.toLowerCase();
  const name = field.name.toLowerCase();
  const isSame = message.endsWith('" is null')
    ? [`.${name}" is null`, `.get${name}()" is null`].some((end) => message.endsWith(end))
    : step.at?.file === at?.file && step.at?.line === at?.line;
  return isSame ? step.end - 1 : undefined;
}

/** The last crash that came of reading one of the members, on an object that `isMeant`. */
export function crashAmong(
  members: readonly Injectable[],
  isMeant: (object: Value) => boolean = () => true,
): number | undefined {
  return members
    .flatMap((member) => fieldBehind(member) ?? [])
    .flatMap((field) =>
      (sightings().reads.get(field) ?? [])
        .filter(({ object }) => isMeant(object))
        .flatMap((read) => crashOf(field, read) ?? []),
    )
    .toSorted((a, b) => a - b)
    .at(-1);
}

function unsetField(field: JField, read: FieldRead): Oddity | undefined {
  const around = stepsAround(read);
  const creations = around.filter((step) => step.kind === 'createBean');
  const reader = creations[0];
  if (!reader) return undefined;
  const crash = crashOf(field, read);
  const crashed = crash !== undefined;
  const facts = {
    member: memberFact(field),
    crash,
    at: read.at,
    step: crash ?? Math.max(0, read.next - 1),
  };
  const populated = noticed().populated.get(read.object);
  if (!populated) {
    const isLost = crashed && isUnderConstruction(read, around, reader);
    return isLost && awaitsInjection(field, reader)
      ? { kind: 'readBeforeInjection', bean: reader.bean, ...facts }
      : undefined;
  }
  const { name: bean, step } = populated;
  const own = tracer().trace.steps[tracer().trace.steps[step]!.parent];
  if (own?.kind !== 'createBean' || !creations.includes(own)) return undefined;
  const setBy = nextWriter(field, read, bean);
  if (read.next <= step)
    return setBy === 'injection' ? { kind: 'readBeforeInjection', bean, ...facts } : undefined;
  if (reader === own) return undefined;
  const neverGotIt = crashed && own.failed;
  if (!setBy && !neverGotIt) return undefined;
  const how = setBy ?? (awaitsInjection(field, own) ? 'injection' : 'unknown');
  return { kind: 'readInCycle', bean, reader: reader.bean, setBy: how, ...facts };
}

/** Whether the object that was read is the one that was to become the bean. */
function isUnderConstruction(
  { object }: FieldRead,
  around: Step[],
  creation: StepOf<'createBean'>,
): boolean {
  const making = around.find(({ kind }) => kind === 'instantiate' || kind === 'createBean');
  if (making?.kind !== 'instantiate' || !creation.failed) return false;
  const made = sightings().made.get(classOf(object));
  const finished = made?.find((each) => each.object === object);
  return !finished || (making.how !== 'constructor' && finished.open === making);
}

function awaitsInjection(field: JField, { context, bean }: StepOf<'createBean'>): boolean {
  if (injectedMembers(field.declaringClass).some((member) => fieldBehind(member) === field))
    return true;
  const merged = tracer().trace.changes.findLast(
    (change) =>
      change.kind === 'merged' && change.context === context && change.bean === bean && change.view,
  );
  const attributes = (merged?.kind === 'merged' && merged.view?.attributes) || [];
  return attributes.some(({ group, name }) => group === 'property' && name === field.name);
}

/** The steps at which the fields of objects were given a value, by `object name`. */
const writes = perRun(() => {
  const byField = new Map<string, { step: number; value: string }[]>();
  const watched = new Set([...sightings().reads.keys()].map(({ name }) => name));
  for (const change of tracer().trace.changes) {
    if (change.kind !== 'field' || !watched.has(change.name)) continue;
    const key = `${change.object} ${change.name}`;
    if (!byField.has(key)) byField.set(key, []);
    byField.get(key)!.push({ step: change.step, value: JSON.stringify(change.value) });
  }
  return byField;
});

/** Whether the field's next value came from the bean's injection, or from its init callback. */
function nextWriter(
  field: JField,
  read: FieldRead,
  bean: string,
): 'injection' | 'init' | undefined {
  const all = writes().get(`${tracer().knownId(read.object)} ${field.name}`) ?? [];
  // The first entry is the value that the constructor left.
  // If that is not what was read, the code has filled the field for itself.
  if (!read.hasDefault && !EMPTY.test(all[0]?.value ?? '')) return undefined;
  const write = all.find(({ value }) => value !== all[0]!.value);
  if (!write || write.step < read.next) return undefined;
  const around = stepsAround({ next: 0, open: tracer().trace.steps[write.step] });
  const by = around.find((step) => step.kind === 'inject' || step.kind === 'callback');
  if (by?.bean !== bean) return undefined;
  return by.kind === 'inject' || by.role === 'aware' ? 'injection' : 'init';
}

function emptyHolder(field: JField, read: FieldRead): Oddity | undefined {
  const type = field.declaringClass;
  const crash = crashOf(field, read);
  const crashed = crash !== undefined;
  const write = sightings().staticWrites.get(field);
  const creation = stepsAround(read).find((step) => step.kind === 'createBean');
  const filler =
    write && write.next > read.next
      ? stepsAround(write).find((step) => step.kind === 'createBean')
      : undefined;
  if (!(filler && creation) && !crashed) return undefined;
  if (!isFilledByItsBean(field, type)) return undefined;
  const { contexts, steps } = tracer().trace;
  const context = read.open?.context ?? -1;
  const holder = (context < 0 ? contexts : [contexts[context]!])
    .flatMap(({ beans }) => beans)
    .find((bean) => bean.type?.split('$$')[0] === type.name)?.name;
  if (filler && filler.bean !== holder) return undefined;
  const hasBegun = steps.some(
    (step, index) =>
      index < read.next &&
      step.kind === 'initializeBean' &&
      step.bean === holder &&
      (context < 0 || step.context === context),
  );
  if (hasBegun || (creation && creation.bean === holder)) return undefined;
  return {
    kind: 'emptyHolder',
    holder: holder ?? null,
    reader: creation?.bean ?? null,
    context,
    member: memberFact(field),
    crash,
    at: read.at,
    step: crash ?? Math.max(0, read.next - 1),
  };
}

/** A static field with an annotation of its own is a trap of another kind. */
function isFilledByItsBean(field: JField, type: JClass): boolean {
  if (memberFact(field).annotation) return false;
  return (
    [...type.supertypes.keys()].some((name) => HOLDERS.test(name)) ||
    markedMembers(type).length > 0 ||
    type.declaredMethods.some((method) => !method.isStatic && fieldBehind(method) === field) ||
    type.declaredConstructors.some(({ parameters }) =>
      parameters.some(({ name }) => name === field.name),
    )
  );
}

/** Innermost first. */
function stepsAround({ open }: Moment): Step[] {
  const { steps } = tracer().trace;
  const around: Step[] = [];
  for (let step = open; step; step = steps[step.parent]) around.push(step);
  return around;
}
