import type { CandidateFacts, Decision, Objection, Rule } from '../../trace/reasons';
import type { StepOf } from '../../trace/steps';
import { tracer } from '../../trace/tracer';
import type { DependencyDescriptor } from '../factory/dependency/descriptor';
import type { Parts } from '../factory/parts';

/** Keeps the trace linear when many beans share a type. */
const MAX_CANDIDATES = 24;

/** Gathers what one search by type saw, and gives it to its `resolve` step. */
export class DecisionRecord {
  private readonly seen = new Map<string, Objection | null>();
  private readonly priorities = new Map<string, number>();
  private readonly steps: StepOf<'resolve'>[] = [];
  /** A collection is searched for by the type of its elements. */
  elementType: string | undefined;

  constructor(
    private readonly parts: Parts,
    private readonly descriptor: DependencyDescriptor,
  ) {
    const { step } = descriptor;
    if (!step) return;
    if (!step.decision) this.steps.push(step);
    // A lazy proxy's lookup has a step of its own.
    const { current } = tracer();
    const isLookup =
      current !== step &&
      current?.kind === 'resolve' &&
      current.bean === step.bean &&
      current.point.name === step.point.name;
    if (isLookup && !current.decision) this.steps.push(current);
  }

  saw(name: string, objection: Objection | null): void {
    this.seen.set(name, objection);
  }

  ranked(name: string, priority: number): void {
    this.priorities.set(name, priority);
  }

  /** A later call replaces an earlier one, so a failure can be noted before what may still mend it. */
  settle(rule: Rule, chosen: readonly string[] = [], text?: string): void {
    if (this.steps.length === 0) return;
    const taken = new Set(chosen);
    const others = [...this.seen.keys()].filter((name) => !taken.has(name));
    const names = [
      ...chosen,
      ...others.filter((name) => !this.seen.get(name)),
      ...others.filter((name) => this.seen.get(name)),
    ];
    const { descriptor } = this;
    const decision: Decision = {
      rule,
      type: this.elementType ?? descriptor.dependencyType.name,
      candidates: names.slice(0, MAX_CANDIDATES).map((name) => this.facts(name, taken.has(name))),
    };
    if (names.length > MAX_CANDIDATES) decision.more = names.length - MAX_CANDIDATES;
    if (text !== undefined) decision.text = text;
    const resolver = this.parts.dependencies.candidateResolver;
    const qualifiers = resolver.qualifiersAt(descriptor);
    if (qualifiers.length > 0) decision.qualifiers = qualifiers;
    if (rule === 'none' && !resolver.isRequired(descriptor)) decision.optional = true;
    for (const step of this.steps) step.decision = decision;
  }

  private facts(bean: string, isChosen: boolean): CandidateFacts {
    const facts: CandidateFacts = { bean };
    const objection = this.seen.get(bean);
    if (isChosen) facts.chosen = true;
    else if (objection) facts.objection = objection;
    // The definition as written: merging it would be a step that Spring does not take.
    let owner: Parts | null = this.parts;
    while (owner && !owner.definitions.has(bean)) owner = owner.parent;
    const definition = owner?.definitions.get(bean);
    if (definition?.primary) facts.primary = true;
    if (definition?.fallback) facts.fallback = true;
    const priority = this.priorities.get(bean);
    if (priority !== undefined) facts.priority = priority;
    return facts;
  }
}
