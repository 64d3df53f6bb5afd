import { declaredAnnotation } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import type { Omission } from '../../trace/reasons';
import { tracer } from '../../trace/tracer';
import { BEAN } from '../annotation/names';
import { perRun } from '../../reflect/runtime';

type Reason = Omit<Omission, 'step'> & { step?: number };

/** Spring never loads what they return, so that is looked at only when the run is over. */
export const omittedMethods = perRun(() => new Map<Omission, JMethod>());

/** Records a definition that is left out. Its step is the latest, unless it says otherwise. */
export function omit(omission: Reason): Omission {
  const { steps, omissions } = tracer().trace;
  omissions.push({ step: steps.length - 1, ...omission });
  return omissions.at(-1)!;
}

/** A class takes its `@Bean` methods with it. */
export function omitClass(type: JClass, reason: Reason): void {
  omit({ ...reason, type: type.name, at: type.at });
  if (!type.at) return;
  for (const method of type.declaredMethods) {
    if (declaredAnnotation(method, BEAN)) omitBeanMethod(method, { ...reason, why: 'owner' });
  }
}

export function omitBeanMethod(method: JMethod, reason: Reason): void {
  const annotation = declaredAnnotation(method, BEAN);
  const names = ['name', 'value'].flatMap((each) => (annotation?.get(each) ?? []) as string[]);
  const omission = omit({
    ...reason,
    bean: names[0] ?? method.name,
    at: method.at,
    by: method.declaringClass.name,
    method: method.name,
  });
  omittedMethods().set(omission, method);
}
