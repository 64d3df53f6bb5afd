import type { Workspace } from '../../run/workspace';
import type { Order } from '../../trace/experiment';
import type { Finding, Report, Trial } from '../finding';
import { type Breakdown, breakdownsOf, extraBreakdown } from './breakdown';
import { Registrations } from './names';
import { type Attempt, breakdownFinding, differenceFinding } from './order-findings';
import { affordableRuns, type Plan, plansFor } from './orders';
import { withExperiment } from './what-if';
import { differences } from './wiring';

const MOST_FINDINGS = 4;

function inOrder(workspace: Workspace, order: Order): Workspace {
  return withExperiment(workspace, { kind: 'order', ...order });
}

/** Runs the program with its definitions in other orders, and reports those that change the outcome. */
export async function checkOrder(
  workspace: Workspace,
  report: Report,
  trial: Trial,
): Promise<Finding[]> {
  if (report.verdict === 'unknown' || workspace.settings.experiment) return [];
  const runs = affordableRuns(workspace, report);
  return runs > 0 ? new OrderCheck(workspace, report, trial, runs).findings() : [];
}

class OrderCheck {
  private readonly defined: Registrations;
  /** By subject. */
  private readonly found = new Map<string | undefined, Finding>();

  constructor(
    private readonly workspace: Workspace,
    private readonly report: Report,
    private readonly trial: Trial,
    private runsLeft: number,
  ) {
    this.defined = new Registrations(report.trace);
  }

  async findings(): Promise<Finding[]> {
    for (const plan of plansFor(this.report, this.defined)) {
      if (this.runsLeft === 0 || this.found.size >= MOST_FINDINGS) break;
      const attempt = await this.attempt(plan);
      if (!attempt) continue;
      const cured = extraBreakdown(this.report, attempt.other);
      if (cured) {
        const needed = await this.hiddenNeed(cured, attempt.other, plan.order);
        return [breakdownFinding(this.report, attempt, cured, 'here', needed)];
      }
      await this.compare(attempt);
    }
    return [...this.found.values()].slice(0, MOST_FINDINGS);
  }

  private async attempt(plan: Plan): Promise<Attempt | undefined> {
    if (this.runsLeft === 0) return undefined;
    this.runsLeft--;
    const other = await this.trial(inOrder(this.workspace, plan.order));
    return other.verdict === 'unknown' ? undefined : { ...plan, other };
  }

  private async compare(attempt: Attempt): Promise<void> {
    const { report } = this;
    const broken = extraBreakdown(attempt.other, report);
    const changed = differences(report.trace, attempt.other.trace);
    // Where the wiring differs, that is the cause of whatever the program then trips over.
    if (report.verdict === attempt.other.verdict || report.verdict === 'starts')
      for (const each of changed) this.add(differenceFinding(report, attempt, each));
    if (!broken || changed.length > 0) return;
    if (this.found.has(breakdownFinding(report, attempt, broken, 'there').subject)) return;
    const [simplest, breakdown] = await this.narrowed(attempt, broken);
    const needed = await this.hiddenNeed(breakdown, report, attempt.order);
    this.add(breakdownFinding(report, simplest, breakdown, 'there', needed));
  }

  private add(finding: Finding): void {
    if (!this.found.has(finding.subject)) this.found.set(finding.subject, finding);
  }

  /** One bean moved to the front is easier to follow than a shuffle that fails alike. */
  private async narrowed(attempt: Attempt, broken: Breakdown): Promise<[Attempt, Breakdown]> {
    const culprit = this.defined.of(broken.context, broken.beans[0] ?? '');
    if (attempt.bean !== undefined || !culprit) return [attempt, broken];
    const order = { lists: attempt.order.lists, first: this.defined.namesOf(culprit) };
    const simpler = await this.attempt({ order, bean: culprit.bean });
    const again = simpler && extraBreakdown(simpler.other, this.report);
    const isAlike = again?.exception === broken.exception && again.at?.line === broken.at?.line;
    return simpler && again && isAlike ? [simpler, again] : [attempt, broken];
  }

  /**
   * The program's own code threw, so it may rely on what another bean leaves in a static field.
   * Finds that bean by halving the list of those that the `good` run had finished by then.
   */
  private async hiddenNeed(
    { context, beans, isSprings }: Breakdown,
    good: Report,
    { lists }: Order,
  ): Promise<string | undefined> {
    const defined = new Registrations(good.trace);
    const victim = defined.of(context, beans.at(-1) ?? '');
    if (isSprings || !victim) return undefined;
    const finished = good.trace.steps.flatMap((step) =>
      step.kind === 'addSingleton' && step.context === context
        ? (defined.of(context, step.bean) ?? [])
        : [],
    );
    const before = finished.slice(0, Math.max(0, finished.indexOf(victim)));
    const failures = breakdownsOf(good).length;
    const passes = async (count: number) => {
      const first = [...before.slice(0, count), victim].flatMap((each) => defined.namesOf(each));
      const attempt = await this.attempt({ order: { lists, first } });
      return attempt && breakdownsOf(attempt.other).length === failures;
    };
    let [failing, passing] = [0, before.length];
    while (passing - failing > 1) {
      const middle = (failing + passing) >>> 1;
      const passed = await passes(middle);
      if (passed === undefined) return undefined;
      if (passed) passing = middle;
      else failing = middle;
    }
    const needed = before[passing - 1];
    if (!needed) return undefined;
    // It is that bean only if it is enough by itself.
    const first = [needed, victim].flatMap((each) => defined.namesOf(each));
    const proof = await this.attempt({ order: { lists, first } });
    return proof && breakdownsOf(proof.other).length === failures ? needed.bean : undefined;
  }
}
