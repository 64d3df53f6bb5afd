import type { Oddity } from '../../trace/oddities';
import type { Finding } from '../finding';
import type { Scene } from '../scene';
import { ownBeansLeftOut, primaryOverName } from './choices';
import { emptyHolder, readBeforeInjection, readInCycle } from './early-reads';
import { foldAlike } from './fold';
import { heldPrototypes } from './held-prototypes';
import { staticMember, unmanaged, unread } from './ignored-annotations';
import { sameName } from './same-name';
import { placeholder, propertyExpression, shadowedProperty } from './values';

/** A NullPointerException, where the null is a field that Spring had not filled. */
export function explainNull(scene: Scene): Finding | undefined {
  const cause = causeOfFailure(scene);
  const found = cause && findingFor(cause, scene);
  return found && { ...found, severity: 'error', step: cause.crash };
}

/** The traps of injection and of definitions. */
export function injectionTraps(scene: Scene): Finding[] {
  const cause = causeOfFailure(scene);
  const found = (scene.trace.oddities ?? [])
    .filter((oddity) => oddity !== cause && !followsFrom(oddity, cause))
    .flatMap((oddity) => findingFor(oddity, scene) ?? []);
  return foldAlike([...found, ...heldPrototypes(scene)]);
}

function causeOfFailure({ trace, result }: Scene): Oddity | undefined {
  const step = result.failure?.step;
  const causes = trace.oddities?.filter(({ crash }) => crash !== undefined && crash === step) ?? [];
  // If nothing would ever fill the field, it is beside the point that it was read early.
  return causes.find(({ kind }) => kind === 'unread' || kind === 'staticMember') ?? causes[0];
}

function followsFrom(oddity: Oddity, cause: Oddity | undefined): boolean {
  return cause !== undefined && oddity.crash === cause.crash;
}

function findingFor(oddity: Oddity, scene: Scene): Finding | undefined {
  const found = worded(oddity, scene);
  return found && { at: oddity.at, step: oddity.step, ...found };
}

function worded(oddity: Oddity, scene: Scene): Finding | undefined {
  switch (oddity.kind) {
    case 'staticMember':
      return staticMember(oddity);
    case 'unmanaged':
      return unmanaged(oddity, scene);
    case 'unread':
      return unread(oddity, scene);
    case 'readBeforeInjection':
      return readBeforeInjection(oddity);
    case 'readInCycle':
      return readInCycle(oddity, scene);
    case 'emptyHolder':
      return emptyHolder(oddity, scene);
    case 'sameName':
      return sameName(oddity);
    case 'primaryOverName':
      return primaryOverName(oddity);
    case 'ownBeansLeftOut':
      return ownBeansLeftOut(oddity);
    case 'placeholder':
      return placeholder(oddity, scene);
    case 'propertyExpression':
      return propertyExpression(oddity, scene);
    case 'shadowedProperty':
      return shadowedProperty(oddity, scene);
  }
}
