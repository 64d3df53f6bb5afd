import type { Report } from '../diagnose/finding';
import type { WorkspaceFile } from '../run/workspace';
import { type Check, type Exercise, forVariant, type Variant } from './lesson';
import { findAll } from './moment';

/** For each goal, whether the run meets it. */
export function goalsMet({ goals }: Exercise, variant: Variant, report: Report): boolean[] {
  return goals.map(({ check }) => {
    const own = forVariant(check, variant);
    return report.verdict !== 'unknown' && (own === undefined || holds(own, report));
  });
}

function holds(check: Check, report: Report): boolean {
  if ('verdict' in check) return report.verdict === check.verdict;
  if ('all' in check) return check.all.every((each) => holds(each, report));
  if ('noFinding' in check) return report.findings.every(({ rule }) => rule !== check.noFinding);
  if ('happens' in check) {
    const { length } = findAll(check.happens, report);
    return check.times === undefined ? length > 0 : length === check.times;
  }
  let last = -1;
  return check.inOrder.every((moment) => {
    const next = findAll(moment, report).find((index) => index > last);
    last = next ?? last;
    return next !== undefined;
  });
}

/** The program as given, with the model answer written in. */
export function withAnswer(
  { answer }: Exercise,
  variant: Variant,
  files: readonly WorkspaceFile[],
): WorkspaceFile[] {
  return files.map(({ path, text }) => ({
    path,
    text: (answer[variant] ?? [])
      .filter(({ file }) => file === path)
      .reduce((edited, { from, to }) => edited.replace(from, () => to), text),
  }));
}
