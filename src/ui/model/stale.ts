import type { Report } from '../../diagnose/finding';
import type { SourcePosition } from '../../trace/position';

export interface Stale {
  message: string;
  at?: SourcePosition | undefined;
}

/** Why a report has no picture worth showing in place of the last one, if it has none. */
export function whyUnusable(report: Report): Stale | undefined {
  const syntax = report.findings.find(({ rule }) => rule === 'syntax');
  if (syntax) return syntax;
  if (report.trace.steps.length > 0) return undefined;
  if (report.unknown) return { message: report.unknown.reason, at: report.unknown.at };
  return report.findings[0] ?? { message: report.errors.at(-1)?.text ?? '' };
}
