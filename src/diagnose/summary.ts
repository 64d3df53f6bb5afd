import type { Verdict } from '../run/result';
import type { SourcePosition } from '../trace/position';
import { type ContextReplay, Replay } from '../trace/replay';
import type { BeanInfo } from '../trace/trace';
import { render } from '../trace/words';
import { groupAssumptions } from './assumptions';
import type { Edit, Finding, Link, Report } from './finding';

interface Located {
  message: string;
  file?: string;
  line?: number;
}

export interface BeanSummary {
  name: string;
  context: number;
  type: string | null;
  scope: string;
  dependencies: string[];
  assumed: boolean;
  abstract: boolean;
  /** One of Spring's own. */
  internal: boolean;
}

type LinkSummary = Omit<Link, 'at'> & Omit<Located, 'message'>;

export interface FindingSummary extends Located {
  rule: string;
  severity: string;
  details: string[];
  /** From the first bean to the fault. */
  path: LinkSummary[];
  cycle?: LinkSummary[];
  /** Spring stops before it gets here. */
  beyond: boolean;
  fixes: { title: string; edits: Edit[] }[];
}

/** What `--format json` prints. Fields may be added; none is removed or changes its meaning. */
export interface Summary {
  version: 1;
  verdict: Verdict;
  /** Why the verdict is unknown. */
  reason?: Located;
  /** If it fails: whether it does so during a refresh. */
  duringRefresh?: boolean;
  entry: string[];
  beans: BeanSummary[];
  errors: { type: string; message: string }[];
  /** Alike ones are one entry, which lists them in `members`. */
  assumptions: (Located & { members?: Located[] })[];
  /** How many binary and unrelated files were not read. */
  skipped: number;
  /** Present if lazy beans, other orders and fixes were not tried. */
  cursory?: true;
  findings: FindingSummary[];
}

export function summarise(report: Report): Summary {
  const { verdict, unknown, trace } = report;
  const replay = new Replay(trace);
  return {
    version: 1,
    verdict,
    ...(unknown && { reason: located({ message: unknown.reason, at: unknown.at }) }),
    ...(report.failure && { duringRefresh: report.failure.duringRefresh }),
    entry: report.entry.chosen,
    beans: trace.contexts.flatMap(({ beans }, context) =>
      beansOf(beans, context, replay.contexts[context]!),
    ),
    errors: report.errors.map(({ type, message }) => ({ type, message })),
    assumptions: groupAssumptions(trace.assumptions).map((group) => ({
      ...located(group),
      ...(group.phrase !== undefined && { members: group.members.map(located) }),
    })),
    skipped: report.skipped ?? 0,
    ...(report.isCursory && { cursory: true }),
    findings: report.findings.map(findingSummary),
  };
}

function findingSummary(finding: Finding): FindingSummary {
  const { rule, severity, details = [], path = [], cycle, isBeyond = false, fixes } = finding;
  return {
    rule,
    severity,
    ...located(finding),
    details: details.map((words) => render(words)),
    path: path.map(linkSummary),
    ...(cycle && { cycle: cycle.map(linkSummary) }),
    beyond: isBeyond,
    fixes: fixes.map(({ title, edits }) => ({ title, edits })),
  };
}

function linkSummary({ at, ...link }: Link): LinkSummary {
  return at ? { ...link, file: at.file, line: at.line } : link;
}

function located({ message, at }: { message: string; at?: SourcePosition | undefined }): Located {
  return at ? { message, file: at.file, line: at.line } : { message };
}

function beansOf(beans: BeanInfo[], context: number, replay: ContextReplay): BeanSummary[] {
  const needs = needsOf(replay);
  const inner = new Set(beans.filter(({ origin }) => origin === 'inner').map(({ name }) => name));
  // An inner bean is part of the bean around it, and so are its needs.
  const dependenciesOf = (name: string) => {
    const reached = new Set(needs.get(name));
    for (const each of reached)
      if (inner.has(each)) needs.get(each)?.forEach((next) => reached.add(next));
    return [...reached].filter((each) => !inner.has(each));
  };
  const isListed = ({ name, origin, internal }: BeanInfo) =>
    origin === 'definition'
      ? replay.definitions.at(name, Infinity) !== null
      : origin === 'singleton' && !internal;
  return beans.filter(isListed).map(({ name, type, scope, assumed, abstract, internal }) => ({
    name,
    context,
    type,
    scope,
    dependencies: dependenciesOf(name),
    assumed,
    abstract,
    internal,
  }));
}

/** What each bean was given, and what its definition names even if the run never got there. */
function needsOf(replay: ContextReplay): Map<string, Set<string>> {
  const needs = new Map<string, Set<string>>();
  const add = (bean: string, target: string) =>
    needs.set(bean, (needs.get(bean) ?? new Set()).add(target));
  for (const [, { bean, target }] of replay.edges.entriesAt(Infinity)) add(bean, target);
  for (const [name, own] of replay.definitions.entriesAt(Infinity)) {
    for (const { bean } of (replay.merged.at(name, Infinity) ?? own).references) {
      let target = bean.replace(/^&+/, '');
      for (let next; (next = replay.aliases.at(target, Infinity));) target = next;
      add(name, target);
    }
  }
  return needs;
}
