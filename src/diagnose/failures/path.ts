import type { SourcePosition } from '../../trace/position';
import type { Step, StepOf } from '../../trace/steps';
import type { Link } from '../finding';

export interface Wait extends Link {
  /** The waiting bean has no object yet. */
  isBeforeBirth: boolean;
  /** Absent where the bean's own code asked. */
  asking: StepOf<'resolve'> | undefined;
}

/** Who was waiting for whom inside these nested steps. `last` is the bean that the innermost one asked for in vain. */
export function waitsIn(steps: Step[], last?: string): Wait[] {
  const waits: Wait[] = [];
  let holder: { context: number; bean: string } | undefined;
  let asking: StepOf<'resolve'> | undefined;
  let isBeforeBirth = false;
  let place: SourcePosition | undefined;
  const reach = (target: string) => {
    if (holder) {
      const through = asking?.point.kind === 'dependsOn' ? 'depends-on' : asking?.point.name;
      waits.push({ ...holder, target, through, at: asking?.at ?? place, isBeforeBirth, asking });
    }
    asking = undefined;
    isBeforeBirth = false;
  };
  for (const step of steps) {
    if (step.kind === 'createBean' || step.kind === 'resolve' || step.kind === 'factoryProduct') {
      // depends-on is followed before the bean's own creation begins.
      const isSame = step.bean === holder?.bean && !asking && step.kind !== 'createBean';
      if (!isSame) reach(step.bean);
      holder = { context: step.context, bean: step.bean };
      if (step.kind === 'resolve') asking = step;
    }
    if (step.kind === 'createBeanInstance' || asking?.point.kind === 'dependsOn')
      isBeforeBirth = true;
    place = step.at ?? place;
  }
  if (last !== undefined) reach(last);
  return waits;
}

export function linkOf({ context, bean, target, through, at }: Link): Link {
  return { context, bean, target, through, at };
}

/** From the first bean to the one that these nested steps end in. */
export function pathThrough(steps: Step[], last?: string): Link[] {
  return waitsIn(steps, last).map(linkOf);
}
