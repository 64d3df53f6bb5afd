import type { Explainer } from '../../scene';
import { explainSeveral, explainWrongType } from './choice';
import { explainConstructor } from './constructors';
import { explainCycle } from './cycle';
import { explainMissingName } from './missing-name';
import { explainMissingType } from './missing-type';

/** Failures to find a bean, to choose one or a constructor, or to break a cycle. */
export const explainWiring: Explainer = (scene) => {
  const faults = scene.result.failure?.faults ?? [];
  // A missing parent is a fault of the definition, whatever lookup showed it.
  if (faults.some(({ kind }) => kind === 'missingParent')) return undefined;
  const [fault] = faults;
  switch (fault?.kind) {
    case 'noSuchName':
      return explainMissingName(scene, fault);
    case 'noSuchType':
      return explainMissingType(scene, fault);
    case 'severalBeans':
      return explainSeveral(scene, fault);
    case 'wrongType':
      return explainWrongType(scene, fault);
    case 'cycle':
      return explainCycle(scene, fault);
    case 'constructor':
      return explainConstructor(scene, fault);
    default:
      return undefined;
  }
};
