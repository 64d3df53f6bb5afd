import type { Step, StepOf } from '../../trace/steps';
import type { Link } from '../finding';

/** Who was waiting for whom inside these nested steps, from the first bean on. */
export function pathThrough(steps: Step[]): Link[] {
  const links: Link[] = [];
  let holder: StepOf<'createBean'> | undefined;
  let asking: StepOf<'resolve'> | undefined;
  for (const step of steps) {
    if (step.kind === 'resolve') asking = step;
    if (step.kind !== 'createBean') continue;
    const from = asking ?? holder;
    if (from) {
      const { context, bean, at } = from;
      links.push({ context, bean, target: step.bean, through: asking?.point.name, at });
    }
    holder = step;
    asking = undefined;
  }
  return links;
}
