import type { RunResult } from '../run/result';
import type { Workspace } from '../run/workspace';
import { explainConfig, explainParent } from './failures/config/explain';
import { remedyOf } from './failures/config/mishap';
import { pathThrough } from './failures/path';
import { explainWiring } from './failures/wiring/explain';
import { type Finding, finding } from './finding';
import { type Explainer, type Finder, Scene } from './scene';
import { PROCESSING_TRAPS } from './traps/processing/finders';
import { explainNull, injectionTraps } from './traps/injection';
import { withoutEchoes } from './traps/echoes';

/** The first that recognises the failure explains it. `explainConfig` takes whatever is left. */
const EXPLAINERS: Explainer[] = [explainNull, explainParent, explainWiring];

const TRAPS: Finder[] = [
  ...PROCESSING_TRAPS,

  // Injection and definitions
  injectionTraps,
];

const SEVERITIES = ['error', 'warning', 'info'];

/** The gravest first. */
export function findingsOf(workspace: Workspace, result: RunResult): Finding[] {
  const scene = new Scene(workspace, result);
  const found = [endingAndNotes, ...TRAPS].flatMap((finder) => finder(scene));
  return withoutEchoes(found).sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity),
  );
}

function endingAndNotes(scene: Scene): Finding[] {
  const { trace, failure, unknown } = scene.result;
  const noted = trace.notes.map(({ mends, ...note }): Finding => ({
    ...note,
    remedies: mends?.map(remedyOf),
    fixes: [],
  }));
  // An error that the engine has put in plain words already is the run's failure.
  const explained = noted.find(({ severity }) => severity === 'error');
  // The notes of a stack overflow have no ring to draw.
  if (explained && scene.fault('cycle'))
    return [failureFinding(scene), ...noted.filter((each) => each !== explained)];
  if (explained) {
    explained.step = failure?.step;
    return noted;
  }
  if (failure) return [...withCause(failureFinding(scene)), ...noted];
  if (!unknown || noted.some(({ message }) => message === unknown.reason)) return noted;
  const { reason: message, at } = unknown;
  return [{ rule: 'limit', severity: 'warning', message, at, fixes: [] }, ...noted];
}

function failureFinding(scene: Scene): Finding {
  const found = explanation(scene);
  const path = found.path ?? pathThrough(scene.ancestors);
  return {
    ...found,
    at: found.at ?? scene.at,
    step: found.step ?? scene.result.failure?.step,
    path: path.length > 0 ? path : undefined,
  };
}

function withCause(failure: Finding): Finding[] {
  const { cause, at, step } = failure;
  if (!cause || (cause.at.file === at?.file && cause.at.line === at.line)) return [failure];
  return [failure, finding('cause', 'info', cause.words, { at: cause.at, step })];
}

function explanation(scene: Scene): Finding {
  for (const explain of EXPLAINERS) {
    const found = explain(scene);
    if (found) return found;
  }
  return explainConfig(scene);
}
