import type { Step } from '../../trace/steps';
import { say } from '../../trace/words';
import { finding } from '../finding';
import type { Explainer } from '../scene';

export const explainWiring: Explainer = (scene) => {
  const name = scene.result.failure?.missingBean;
  const bean = scene.innermost('resolve')?.bean;
  if (name !== undefined && bean !== undefined) {
    const words = say("'{bean}' needs a bean named '{name}', and nothing here defines one.", {
      bean,
      name,
    });
    return finding('missing-bean', 'error', words);
  }
  const message = cycleMessage(scene.ancestors, scene.result.errors.at(-1)!.message);
  return message === undefined
    ? undefined
    : { rule: 'cycle', severity: 'error', message, fixes: [] };
};

function cycleMessage(path: Step[], rootMessage: string): string | undefined {
  const wanted =
    /^Error creating bean with name '(.*)': Requested bean is currently in creation/.exec(
      rootMessage,
    )?.[1];
  const creations = path.filter((step) => step.kind === 'createBean');
  const start = creations.findIndex((step) => step.bean === wanted);
  const first = creations[start];
  if (!first) return undefined;
  const ring = [...creations.slice(start), first].map((step) => step.bean).join(' → ');
  const unborn = path.some((step) => step.kind === 'createBeanInstance' && step.bean === wanted);
  const why =
    first.scope !== 'singleton'
      ? `'${wanted}' is not a singleton, so Spring keeps no early reference to it`
      : unborn
        ? `'${wanted}' is needed before it has been constructed, so there is no object to hand out early`
        : `circular references are switched off, so '${wanted}' is not handed out early`;
  return `These beans need each other: ${ring}. Spring cannot break the cycle: ${why}.`;
}
