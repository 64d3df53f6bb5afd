import type { Finding, Report } from '../../diagnose/finding';
import type { SourcePosition } from '../../trace/position';
import { simpleName } from './run';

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

/** The findings, worst first, with the verdict's own reason added unless an error among them gives it. */
export function problemsOf(report: Report): Finding[] {
  const problems = [...report.findings];
  const cause = report.errors.at(-1);
  const { failure, unknown } = report;
  if (!problems.some(({ severity }) => severity === 'error')) {
    if (cause) {
      const message = `${simpleName(cause.type)}: ${cause.message}`;
      const at = failure && report.trace.steps[failure.step]?.at;
      problems.push({
        rule: 'failure',
        severity: 'error',
        message,
        at,
        step: failure?.step,
        fixes: [],
      });
    } else if (unknown && !problems.some(({ message }) => message === unknown.reason)) {
      problems.push({
        rule: 'unknown',
        severity: 'warning',
        message: unknown.reason,
        at: unknown.at,
        fixes: [],
      });
    }
  }
  const order = ['error', 'warning', 'info'];
  return problems.sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
}
