import type { Explainer } from '../../scene';
import { BOOT } from './boot';
import * as classes from './classes';
import * as declarations from './declarations';
import * as definitions from './definitions';
import { Mishap, type Reading } from './mishap';
import { placeholder, requiredProperties } from './placeholders';
import { setterThrew, thrown } from './thrown';
import * as usage from './usage';
import { conversion, expression } from './values';

/** One failure can carry several facts. The one that names what a person would change comes first. */
const READINGS: Reading[] = [
  placeholder,
  requiredProperties,
  classes.missingClass,
  definitions.missingFile,
  ...BOOT,
  classes.classless,
  classes.notConcrete,
  classes.missingProperty,
  classes.nullInPath,
  classes.missingMethod,
  declarations.finalConfiguration,
  declarations.notSubclassable,
  declarations.importCycle,
  declarations.badMethod,
  declarations.badPointcut,
  declarations.badSchedule,
  definitions.abstractBean,
  definitions.nameClash,
  definitions.badAlias,
  definitions.unknownScope,
  definitions.inactiveScope,
  definitions.fileCycle,
  definitions.refused,
  expression,
  conversion,
  setterThrew,
  usage.contextState,
  usage.noRequest,
  usage.missingMessage,
  usage.proxyNotExposed,
  usage.missingCache,
  usage.transaction,
];

/** Its root cause is that no bean has some name, so it must be asked before the wiring is. */
export const explainParent: Explainer = (scene) => definitions.missingParent(new Mishap(scene));

/** Explains any failure, if only by saying what was running when it came. */
export const explainConfig = ((scene) => {
  const mishap = new Mishap(scene);
  for (const read of READINGS) {
    const found = read(mishap);
    if (found) return found;
  }
  return thrown(mishap);
}) satisfies Explainer;
