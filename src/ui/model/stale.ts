import type { Report } from '../../diagnose/finding';
import type { SourcePosition } from '../../trace/position';
import type { Words } from '../../trace/words';

export interface Stale {
  message: string;
  words?: Words | undefined;
  at?: SourcePosition | undefined;
}

/** Why a report has no picture worth showing in place of the last one, if it has none. */
export function whyUnusable(report: Report): Stale | undefined {
  const syntax = report.findings.find(({ rule }) => rule === 'syntax');
  if (syntax) return syntax;
  // What was assumed of a paste is recorded before it is known whether that runs at all.
  if (report.trace.steps.some(({ kind }) => kind !== 'assume')) return undefined;
  if (report.verdict === 'starts') return undefined;
  if (report.unknown) return { message: report.unknown.reason, at: report.unknown.at };
  return report.findings[0] ?? { message: report.errors.at(-1)?.text ?? '' };
}
