import picocolors from 'picocolors';
import type { Report } from '../diagnose/finding';
import { type BeanSummary, summarise } from '../diagnose/summary';
import type { WorkspaceFile } from '../run/workspace';
import type { Step } from '../trace/steps';
import { printable } from './printable';
import { findingLines } from './text-findings';

/** A report to read, or to paste to a colleague. */
export function textReport(
  report: Report,
  colour: boolean,
  files: readonly WorkspaceFile[] = [],
): string {
  const colours = picocolors.createColors(colour);
  const { bold, dim, green, red, yellow } = colours;
  const summary = summarise(report);
  const beans = summary.beans.filter((bean) => !bean.internal && !bean.abstract);
  const place = ({ file, line }: { file?: string; line?: number }) =>
    file ? dim(`${printable(file)}:${line} `) : '';
  const section = (title: string, lines: string[]) =>
    lines.length > 0
      ? ['', bold(title), ...lines.map((line) => `  ${line.replaceAll('\n', '\n    ')}`)]
      : [];
  const assumed =
    summary.assumptions.length > 0 ? `, on ${count(summary.assumptions.length, 'assumption')}` : '';
  const headline = {
    starts: green(`Starts: ${count(beans.length, 'bean')}${assumed}`),
    fails: red(`Fails ${report.failure?.duringRefresh ? 'during' : 'outside'} refresh()${assumed}`),
    unknown: yellow('Unknown: Beanscope cannot tell whether this starts'),
  }[summary.verdict];
  const { steps } = report.trace;
  const lineSteps = steps.flatMap((step, index) =>
    step.kind === 'console' ? [{ step, inside: steps.slice(index + 1, step.end) }] : [],
  );
  const ofConsole = new Set(lineSteps.flatMap(({ inside }) => inside));
  const output = printedBy(steps.filter((step) => !ofConsole.has(step)));
  const consoleLines = lineSteps.flatMap(({ step: { text, result, error }, inside }) => [
    bold(`> ${printable(text)}`),
    ...printedBy(inside).map(printable),
    ...(result === undefined ? [] : [`= ${printable(result)}`]),
    ...(error === undefined ? [] : [red(`! ${printable(error)}`)]),
  ]);
  const located = (item: { message: string; file?: string; line?: number }) =>
    place(item) + printable(item.message);
  const lines = [
    bold(headline) +
      (summary.entry.length > 0 ? dim(` (${printable(firstFew(summary.entry))})`) : ''),
    ...section(
      'Problems',
      report.findings.flatMap((finding) => findingLines(finding, files, colours)),
    ),
    ...section(
      'Exception',
      report.errors.map(({ text }, index) => `${index > 0 ? 'Caused by: ' : ''}${printable(text)}`),
    ),
    ...section('Output', output.map(printable)),
    ...section('Console', consoleLines),
    ...section('Beans', beanTable(beans).map(printable)),
    ...section('Assumptions', summary.assumptions.map(located)),
    ...(summary.cursory
      ? [
          '',
          dim(
            'This project is large, so lazy beans, other orders and fixes were not tried. --thorough tries them.',
          ),
        ]
      : []),
    ...(summary.skipped > 0
      ? ['', dim(`Skipped: ${count(summary.skipped, 'binary or unrelated file')}.`)]
      : []),
  ];
  return `${lines.join('\n')}\n`;
}

function printedBy(steps: readonly Step[]): string[] {
  return steps.flatMap((step) =>
    step.kind === 'output' && step.stream !== 'log' ? [step.text] : [],
  );
}

function beanTable(beans: BeanSummary[]): string[] {
  const width = beans.reduce((widest, { name }) => Math.max(widest, Math.min(name.length, 32)), 0);
  return beans.map(({ name, type, scope, assumed, dependencies }) => {
    const notes = [scope !== 'singleton' && scope, assumed && 'assumed'].filter(Boolean).join(', ');
    const needs = dependencies.length > 0 ? `  needs ${dependencies.join(', ')}` : '';
    return `${name.padEnd(width)}  ${type ?? '?'}${notes && ` (${notes})`}${needs}`;
  });
}

function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

function firstFew(names: readonly string[]): string {
  const shown = names.slice(0, 5);
  const more = names.length - shown.length;
  return shown.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
