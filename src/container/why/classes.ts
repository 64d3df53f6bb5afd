import type { JClass } from '../../reflect/class';
import { perRun, runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import type { ClassInfo, Sighting } from '../../trace/reasons';
import { tracer } from '../../trace/tracer';
import { BEAN, COMPONENT, NAMED } from '../annotation/names';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { omittedMethods } from './omissions';

const sightings = perRun(() => new Map<JClass, Sighting[]>());

/** Notes what the component scan in progress makes of a class. A later word replaces an earlier one. */
export function sighted(type: JClass, outcome: Sighting['outcome'], detail?: string): void {
  const { current, currentIndex: step } = tracer();
  if (current?.kind !== 'scan' || !current.components) return;
  const all = sightings().get(type) ?? [];
  if (all.at(-1)?.step === step) all.pop();
  all.push(detail === undefined ? { step, outcome } : { step, outcome, detail });
  sightings().set(type, all);
}

/**
 * Describes the program's classes once the run is over. Looking at a class that the run never
 * needed must add nothing to what the run says, and cannot make it fail.
 */
export function surveyClasses(): void {
  const { trace } = tracer();
  const [assumptions, notes] = [trace.assumptions.length, trace.notes.length];
  tracer().unrecorded(() => {
    for (const type of attempt(() => runtime().sourceClasses()) ?? []) {
      const info = attempt(() => describe(type));
      if (info) trace.classes.push(info);
    }
    for (const [omission, method] of omittedMethods())
      omission.type = attempt(() => erase(method.returnType).name);
    const known = new Set<string | null>([null, ...trace.classes.map(({ name }) => name)]);
    const beans = trace.contexts
      .flatMap((context) => context.beans)
      .filter(({ internal }) => !internal);
    for (const { type: name = null } of [...beans, ...trace.omissions]) {
      if (known.has(name)) continue;
      known.add(name);
      const type = attempt(() => runtime().findClass(name!));
      const supertypes = type && attempt(() => supertypesOf(type));
      if (supertypes) trace.libraryClasses.push({ name: name!, supertypes });
    }
  });
  trace.assumptions.length = assumptions;
  trace.notes.length = notes;
}

function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

function describe(type: JClass): ClassInfo | undefined {
  const { name, simpleName, at } = type;
  const isLocal = /\$\d/.test(name);
  if (isLocal || /^(package|module)-info$/.test(simpleName)) return undefined;
  const info: ClassInfo = {
    name,
    simpleName,
    kind: kindOf(type),
    at,
    supertypes: attempt(() => supertypesOf(type)) ?? [],
    sightings: sightings().get(type) ?? [],
  };
  if (info.kind === 'annotation') return info;
  const stereotype = stereotypeOf(type);
  if (stereotype) {
    info.stereotype = stereotype;
  } else {
    const parent = attempt(() =>
      [...type.supertypes.values()].find((each) => each.at && stereotypeOf(each)),
    );
    if (parent) info.stereotypeOn = parent.simpleName;
  }
  const hasBeanMethods = attempt(() =>
    type.declaredMethods.some(({ annotations }) =>
      annotations.some((each) => each.type.name === BEAN),
    ),
  );
  if (hasBeanMethods) info.hasBeanMethods = true;
  return info;
}

function supertypesOf(type: JClass): string[] {
  return [...type.supertypes.keys()].filter(
    (name) => name !== type.name && name !== 'java.lang.Object',
  );
}

function stereotypeOf(type: JClass): string | undefined {
  if (type.annotations.length === 0) return undefined;
  const annotations = MergedAnnotations.from(type);
  const found = [COMPONENT, NAMED]
    .map((name) => annotations.get(name))
    .find((each) => each.isPresent());
  return found?.root.type.simpleName;
}

function kindOf(type: JClass): ClassInfo['kind'] {
  if (type.isAnnotation) return 'annotation';
  if (type.isInterface) return 'interface';
  if (attempt(() => type.isEnum)) return 'enum';
  if (type.isAbstract) return 'abstract';
  return type.enclosingClass && !type.isStatic ? 'inner' : 'class';
}
