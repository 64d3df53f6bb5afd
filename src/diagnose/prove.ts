import type { Workspace } from '../run/workspace';
import { render, say, type Words } from '../trace/words';
import { applyEdits } from './edits/apply';
import { editsBetween } from './edits/between';
import { editsFor } from './edits/edits';
import type { Edit, Finding, Fix, Report, Trial } from './finding';
import { type Examined, judge } from './judge';
import type { Remedy } from './remedy';

/** Runs a changed workspace, and looks in it for faults such as `fault` and for failures. */
export type Examine = (workspace: Workspace, trial: Trial, fault: Finding) => Promise<Examined>;

const MAX_FIXES = 3;
/** A fix may go on to mend this many failures that its first change uncovers. */
const MAX_FOLLOW_UPS = 3;
/** Work is counted and not timed, so that every machine offers the same fixes. This is about 2 s. */
const BUDGET = 64_000;
/** Costs are in steps of the trace. */
const COST_OF_A_RUN = 200;
const CHARACTERS_A_STEP = 60;

/** Gives each finding those of its remedies that a run agrees with. */
export async function proveFixes(
  workspace: Workspace,
  before: Examined,
  trial: Trial,
  examine: Examine,
): Promise<Finding[]> {
  const prover = new Prover(workspace, before, trial, examine);
  const open = before.findings.map((finding) => ({
    finding,
    remedies: [...(finding.remedies ?? [])],
    fixes: [...finding.fixes],
  }));
  // Every finding gets its first fix before any gets a second.
  for (let wanted = 1; wanted <= MAX_FIXES; wanted++) {
    for (const { finding, remedies, fixes } of open) {
      while (fixes.length < wanted && remedies.length > 0 && !prover.isSpent) {
        const fix = await prover.prove(finding, remedies.shift()!);
        if (fix && !fixes.some((each) => isSame(each, fix))) fixes.push(fix);
      }
    }
  }
  // One that does the job alone comes before one that needs further changes.
  for (const { fixes } of open)
    fixes.sort((a, b) => Number(prover.chained.has(a)) - Number(prover.chained.has(b)));
  return open.map(({ finding, fixes }) => ({ ...finding, fixes }));
}

class Prover {
  readonly chained = new Set<Fix>();
  private spent = 0;
  private readonly fixedCost: number;

  constructor(
    private readonly workspace: Workspace,
    private readonly before: Examined,
    private readonly trial: Trial,
    private readonly examine: Examine,
  ) {
    const characters = workspace.files.reduce((sum, { text }) => sum + text.length, 0);
    this.fixedCost = COST_OF_A_RUN + characters / CHARACTERS_A_STEP;
  }

  get isSpent(): boolean {
    return this.spent >= BUDGET;
  }

  prove(fault: Finding, remedy: Remedy): Promise<Fix | undefined> {
    return this.attempt(fault, remedy, this.workspace, []);
  }

  /** `from` is the workspace after the remedies named in `done`. */
  private async attempt(
    fault: Finding,
    remedy: Remedy,
    from: Workspace,
    done: readonly Words[],
  ): Promise<Fix | undefined> {
    const step = editsFor(from.files, remedy.changes);
    if (!step) return undefined;
    const edited = { ...from, files: applyEdits(from.files, step) };
    const edits = done.length === 0 ? step : editsBetween(this.workspace.files, edited.files);
    const after = await this.examine(edited, (each) => this.run(each), fault);
    const isEdited = editedLines(edited, edits);
    const judgement = judge(fault, edits, this.before, after, isEdited);
    const titles = [...done, remedy.title];
    if (judgement.kind === 'mended') {
      const words = titles.reduce((first, next) => say('{first}; {next}', { first, next }));
      const fix = { title: render(words), words, edits };
      if (done.length > 0) this.chained.add(fix);
      return fix;
    }
    if (judgement.kind === 'refused' || done.length >= MAX_FOLLOW_UPS) return undefined;
    for (const next of judgement.failure.remedies?.slice(0, 2) ?? []) {
      const fix = this.isSpent ? undefined : await this.attempt(fault, next, edited, titles);
      if (fix) return fix;
    }
    return undefined;
  }

  private async run(workspace: Workspace): Promise<Report> {
    const report = await this.trial(workspace);
    this.spent += this.fixedCost + report.trace.steps.length;
    return report;
  }
}

/** `edits` are in order, and have made `edited`. */
function editedLines(
  edited: Workspace,
  edits: readonly Edit[],
): (place: Pick<Finding, 'at'>) => boolean {
  return ({ at }) => {
    const text = edited.files.find(({ path }) => path === at?.file)?.text;
    if (!at || text === undefined) return false;
    const lineOf = (offset: number) => text.slice(0, offset).split(/\r\n?|\n/).length;
    let shift = 0;
    return edits
      .filter(({ file }) => file === at.file)
      .some(({ start, end, text: written }) => {
        const from = start + shift;
        shift += written.length - (end - start);
        return lineOf(from) <= at.line && at.line <= lineOf(from + written.length);
      });
  };
}

function isSame(a: Fix, b: Fix): boolean {
  return JSON.stringify(a.edits) === JSON.stringify(b.edits);
}
