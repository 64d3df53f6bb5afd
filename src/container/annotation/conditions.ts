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

type Metadata = AnnotationMetadata | MethodMetadata;
export type ConfigurationPhase = 'PARSE_CONFIGURATION' | 'REGISTER_BEAN';

interface Condition {
  matches(context: Surroundings, metadata: Metadata): boolean;
}

const Phased: TypeName<{ getConfigurationPhase(): { name(): string } }> =
  `${ANNOTATION_PACKAGE}ConfigurationCondition`;

export class ProfileCondition implements Condition {
  static readonly javaName: string = `${ANNOTATION_PACKAGE}ProfileCondition`;

  matches({ environment }: Surroundings, metadata: Metadata): boolean {
    const profiles = metadata.getAnnotations().all(PROFILE);
    return (
      profiles.length === 0 ||
      profiles.some((each) => environment.matchesProfiles([...each.getStringArray('value')]))
    );
  }
}

/** New instances of the element's conditions, in the order they are asked. */
export function conditionsOf(metadata: Metadata): Map<Condition, MergedAnnotation> {
  const conditions = new Map<Condition, MergedAnnotation>();
  const seen = new Set<JClass>();
  for (const annotation of metadata.getAnnotations().all(CONDITIONAL)) {
    for (const type of annotation.getClassArray('value')) {
      if (!type.isAssumed) conditions.set(instantiate(type), annotation);
      else if (!seen.has(type)) assumeMatch(type, annotation);
      seen.add(type);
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
  if (!metadata.getAnnotations().isPresent(CONDITIONAL)) return false;
  const isClass = metadata instanceof AnnotationMetadata;
  const now =
    phase ??
    (isClass && isConfigurationCandidate(metadata) ? 'PARSE_CONFIGURATION' : 'REGISTER_BEAN');
  const subject = isClass ? metadata.type.simpleName : `${metadata.method.name}()`;
  for (const [condition, { at, root }] of conditionsOf(metadata)) {
    if ((phaseOf(condition) ?? now) !== now) continue;
    const name =
      root.type.name === CONDITIONAL ? classOf(condition).simpleName : `@${root.type.simpleName}`;
    const step: StepDetail = { kind: 'condition', subject, condition: name, matched: false };
    tracer().span(
      Object.assign(step, around.place(at)),
      () => (step.matched = condition.matches(around, metadata)),
    );
    if (!step.matched) return true;
  }
  return false;
}

function assumeMatch({ name }: JClass, { at }: MergedAnnotation): void {
  tracer().assume({
    kind: 'call',
    subject: name,
    message: `The condition ${name} has no source here, so it is taken to match.`,
    at,
  });
}
