import type { Need, Wiring } from '../../../trace/wiring-faults';
import { say } from '../../../trace/words';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { type Cut, Cuts, type Cutter } from './cuts';
import { blockedRing, tangleOf } from './rings';

const MAX_CUTS = 12;
const MAX_TANGLE = 400;

/**
 * Plans edits after which the beans around `ring` start in any order. Cycles overlap, and cutting only
 * the one that was met would often just lead to the next.
 */
export class Untangler {
  private readonly cuts: Cuts;
  private readonly tangle: Need[];

  /** `ring` has the need to cut first at its front. `wrapped` is a bean whose early reference will not do. */
  constructor(
    scene: Scene,
    private readonly wiring: Wiring,
    private readonly ring: Need[],
    private readonly wrapped?: string,
  ) {
    const needs = [...new Set([...ring, ...wiring.needs])];
    this.cuts = new Cuts(scene, wiring.beans, wiring.needs);
    const tangle = tangleOf(needs, ring[0]!.bean);
    this.tangle = tangle.length > MAX_TANGLE ? ring : tangle;
  }

  /** The plainest first. Empty if nothing blocks, or nothing can be cut. */
  remedies(): Remedy[] {
    const { staticMethod, toProperty, lazy, dropDependsOn } = this.cuts;
    const reshape = this.wiring.allowsCycles && !this.wrapped ? [toProperty] : [];
    const otherLazy: Cutter = (need) => (need === this.ring[0] ? undefined : lazy(need));
    const plans = [
      this.plan([staticMethod, ...reshape, lazy, dropDependsOn]),
      this.plan([lazy, staticMethod, dropDependsOn]),
      this.plan([dropDependsOn, otherLazy]),
    ];
    const remedies = plans.flatMap((cuts) => (cuts.length > 0 ? remedyOf(cuts) : []));
    return [...new Map(remedies.map((each) => [JSON.stringify(each.changes), each])).values()];
  }

  private plan(cutters: Cutter[]): Cut[] {
    let chosen: Cut[] = [];
    for (let ring = this.ringLeft(chosen); ring; ring = this.ringLeft(chosen)) {
      const open = ring.filter((need) => !chosen.some((cut) => cut.need === need));
      const [cut] = cutters.flatMap((cutter) => open.flatMap((need) => cutter(need) ?? []));
      // What is left may well start in the order that it has. A run will tell.
      if (!cut || chosen.length === MAX_CUTS) return chosen;
      chosen.push(cut);
    }
    // A later cut may have made an earlier one needless.
    for (const cut of chosen) {
      const without = chosen.filter((other) => other !== cut);
      if (!this.ringLeft(without)) chosen = without;
    }
    return chosen;
  }

  private ringLeft(cuts: Cut[]): Need[] | undefined {
    const cutOf = new Map(cuts.map((cut) => [cut.need, cut]));
    const left = this.tangle.filter((need) => !cutOf.has(need) || cutOf.get(need)!.isKept);
    const blocks = (need: Need) =>
      (need.isBeforeBirth && !cutOf.has(need)) ||
      !this.wiring.allowsCycles ||
      !this.cuts.isSingleton(need.target) ||
      need.target === this.wrapped;
    const isWhole = this.ring.length > 1 && this.ring.every((need) => !cutOf.has(need));
    return isWhole && this.ring.some(blocks) ? this.ring : blockedRing(left, blocks);
  }
}

function remedyOf(cuts: Cut[]): Remedy {
  const title =
    cuts.length === 1
      ? cuts[0]!.title
      : say('{first}, and mend the other links that could still block start-up', {
          first: cuts[0]!.title,
        });
  // Two cuts may share one proxy, or one inherited reference.
  const changes = cuts.flatMap((cut) => cut.changes);
  const keyOf = (change: (typeof changes)[number]) =>
    change.kind === 'addElement' ? change.xml : JSON.stringify(change);
  return { title, changes: [...new Map(changes.map((each) => [keyOf(each), each])).values()] };
}
