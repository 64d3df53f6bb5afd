import type { JClass } from '../../reflect/class';
import { classOf, isA, type TypeName } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import type { StepDetail } from '../../trace/steps';
import type { MergedAnnotation } from '../metadata/merged-annotation';
import { AnnotationMetadata, type MethodMetadata } from '../metadata/metadata';
import { AnnotationAwareOrderComparator } from '../metadata/order';
import { isConfigurationCandidate } from './config/candidates';
import { ANNOTATION_PACKAGE, CONDITIONAL, PROFILE } from './names';
import { instantiate, type Surroundings } from './surroundings';
import { decide, doubt, markUndecided } from '../factory/undecided';
import { runtime } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { omitBeanMethod, omitClass } from '../why/omissions';

export type Metadata = AnnotationMetadata | MethodMetadata;
export type ConfigurationPhase = 'PARSE_CONFIGURATION' | 'REGISTER_BEAN';

export interface Condition {
  matches(context: Surroundings, metadata: Metadata): boolean;
}

const Phased: TypeName<{ getConfigurationPhase(): { name(): string } }> =
  `${ANNOTATION_PACKAGE}ConfigurationCondition`;

export class ProfileCondition implements Condition {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}ProfileCondition`;

  matches({ environment }: Surroundings, metadata: Metadata): boolean {
    const profiles = metadata.getAnnotations().all(PROFILE);
    const unseen = profiles.flatMap((each) => each.getStringArray('value')).find(isUnseenConstant);
    if (unseen) doubt(`the value of ${unseen} is not known`);
    return (
      profiles.length === 0 ||
      profiles.some((each) => environment.matchesProfiles([...each.getStringArray('value')]))
    );
  }
}

/** A constant of an unseen class stands for itself in an annotation, and an assumption says so. */
export function isUnseenConstant(text: string): boolean {
  return tracer().trace.assumptions.some(
    ({ kind, subject }) =>
      kind === 'value' && /^[A-Z][A-Z\d_]*$/.test(text) && `.${subject}`.endsWith(`.${text}`),
  );
}

/** New instances of the element's conditions, in the order they are asked. */
export function conditionsOf(metadata: Metadata): Map<Condition, MergedAnnotation> {
  const conditions = new Map<Condition, MergedAnnotation>();
  for (const annotation of metadata.getAnnotations().all(CONDITIONAL)) {
    for (const type of annotation.getClassArray('value')) {
      if (hasCode(type)) conditions.set(instantiate(type), annotation);
    }
  }
  const sorted = AnnotationAwareOrderComparator.INSTANCE.sorted([...conditions.keys()]);
  return new Map(sorted.map((condition) => [condition, conditions.get(condition)!]));
}

export function phaseOf(condition: Condition): string | null {
  return isA(condition, Phased) ? condition.getConfigurationPhase().name() : null;
}

/** Whether a condition rules the class or method out. Without a phase, the kind of element decides it. */
export function shouldSkip(
  around: Surroundings,
  metadata: Metadata,
  phase?: ConfigurationPhase,
): boolean {
  const unseen = unseenCondition(metadata);
  if (!unseen && !metadata.getAnnotations().isPresent(CONDITIONAL)) return false;
  const isClass = metadata instanceof AnnotationMetadata;
  const now =
    phase ??
    (isClass && isConfigurationCandidate(metadata) ? 'PARSE_CONFIGURATION' : 'REGISTER_BEAN');
  const subject = isClass ? metadata.type.simpleName : `${metadata.method.name}()`;
  const doubts = unseen ? [unseen] : [];
  for (const [condition, { at, root }] of conditionsOf(metadata)) {
    if ((phaseOf(condition) ?? now) !== now) continue;
    const name =
      root.type.name === CONDITIONAL ? classOf(condition).simpleName : `@${root.type.simpleName}`;
    const step: StepDetail = { kind: 'condition', subject, condition: name, matched: false };
    const index = tracer().trace.steps.length;
    tracer().span(Object.assign(step, around.place(at)), () => {
      const answer = decide(() => condition.matches(around, metadata));
      step.matched = answer !== false;
      if (condition instanceof ProfileCondition) step.profiles = profilesOf(around, metadata);
      if (typeof answer !== 'string') return;
      step.undecided = true;
      doubts.push({ condition: name, reason: answer, at });
    });
    if (step.matched) continue;
    const failure = { context: around.place(at).context, step: index, why: 'condition' } as const;
    if (isClass) omitClass(metadata.type, failure);
    else omitBeanMethod(metadata.method, failure);
    return true;
  }
  if (doubts[0]) keepUndecided(metadata, subject, doubts[0]);
  return false;
}

function profilesOf({ environment }: Surroundings, metadata: Metadata) {
  const wanted = metadata
    .getAnnotations()
    .all(PROFILE)
    .flatMap((each) => each.getStringArray('value'));
  return { wanted, active: tracer().unrecorded(() => [...environment.getActiveProfiles()]) };
}

interface Doubt {
  condition: string;
  reason: string;
  at: SourcePosition | undefined;
}

function hasCode(type: JClass): boolean {
  return type.at !== undefined || runtime().hasCodeFor(type.name);
}

/** A condition of a library, or an unseen annotation that is named like one. */
export function unseenCondition(metadata: Metadata): Doubt | undefined {
  for (const annotation of metadata.getAnnotations().all(CONDITIONAL)) {
    const type = annotation.getClassArray('value').find((each) => !hasCode(each));
    const { root, at } = annotation;
    const condition = root.type.name === CONDITIONAL ? type?.name : `@${root.type.simpleName}`;
    if (type) return { condition: condition!, reason: 'it has no source here', at };
  }
  const named = elementOf(metadata).annotations.find(
    ({ type }) => type.isAssumed && type.simpleName.startsWith('Conditional'),
  );
  return (
    named && {
      condition: `@${named.type.simpleName}`,
      reason: 'it has no source here',
      at: named.at,
    }
  );
}

function elementOf(metadata: Metadata) {
  return metadata instanceof AnnotationMetadata ? metadata.type : metadata.method;
}

function keepUndecided(metadata: Metadata, name: string, { condition, reason, at }: Doubt): void {
  markUndecided(elementOf(metadata));
  tracer().assume({
    kind: 'call',
    subject: `${condition} on ${elementOf(metadata).toString()}`,
    message: `${condition} on ${name} cannot be evaluated: ${reason}. It is kept, but may not exist.`,
    at,
    group: 'conditions that cannot be evaluated',
  });
}
