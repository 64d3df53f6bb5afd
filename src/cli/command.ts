import { version } from '../../package.json';
import type { Report, Trial } from '../diagnose/finding';
import { inspect } from '../diagnose/inspect';
import { investigate } from '../diagnose/investigate';
import { summarise } from '../diagnose/summary';
import { IntakeError } from '../run/intake';
import type { Workspace } from '../run/workspace';
import { traceLines } from '../trace/lines';
import { type Format, parseCommand, USAGE, UsageError } from './arguments';
import { readPaths } from './files';
import { diskHost, LANGUAGES } from './host';
import { textReport } from './text-report';
import { unknownName, whyReport } from './why-report';
import { runWhatIf, type WhatIfSummary, whatIfText } from './what-if';

export interface Printed {
  status: number;
  out: string;
  err: string;
}

const EXIT_STATUS = { starts: 0, fails: 1, unknown: 2 };

/** In characters. Past this, each further run adds a second or more. */
const LARGE_PROJECT = 750_000;

const trial: Trial = (workspace) => inspect(workspace, diskHost, LANGUAGES);

export async function runCommand(args: string[], isTerminal = false): Promise<Printed> {
  try {
    const command = parseCommand(args);
    if (command.kind === 'serve') {
      const { serve, openBrowser } = await import('./serve');
      const { url } = await serve(command);
      if (isTerminal) openBrowser(url);
      return { status: 0, out: `Beanscope is at ${url}\nPress Ctrl+C to stop.\n`, err: '' };
    }
    if (command.kind !== 'run')
      return { status: 0, out: command.kind === 'help' ? USAGE : `${version}\n`, err: '' };
    const { paths, settings } = command;
    const workspace = { ...(await readPaths(paths)), settings, console: command.console };
    const investigates = command.format !== 'trace';
    const [report, whatIf] = command.whatIf
      ? await runWhatIf(workspace, command.whatIf, trial, investigates)
      : [await trial(workspace)];
    const colour = isTerminal && !process.env.NO_COLOR;
    if (command.why !== undefined) {
      const out = whyReport(report.trace, command.why, colour);
      if (out) return { status: EXIT_STATUS[report.verdict], out, err: '' };
      const cutShort = report.unknown ? textReport(report, false) : '';
      return { status: 2, out: '', err: cutShort + unknownName(report.trace, command.why) };
    }
    if (investigates && !whatIf) {
      report.isCursory = !command.thorough && report.verdict === 'starts' && isLarge(workspace);
      if (!report.isCursory) report.findings = await investigate(workspace, report, trial);
    }
    const err = command.format === 'trace' && report.unknown ? textReport(report, false) : '';
    return {
      status: EXIT_STATUS[report.verdict],
      out: format(report, command.format, colour, workspace, whatIf),
      err,
    };
  } catch (error) {
    if (error instanceof IntakeError)
      return { status: 2, out: '', err: `beanscope: ${error.message}\n` };
    if (!(error instanceof UsageError)) throw error;
    return { status: 2, out: '', err: `beanscope: ${error.message}\nSee beanscope --help.\n` };
  }
}

function isLarge({ files }: Workspace): boolean {
  return files.reduce((sum, { text }) => sum + text.length, 0) > LARGE_PROJECT;
}

function format(
  report: Report,
  kind: Format,
  colour: boolean,
  { files }: Workspace,
  whatIf?: WhatIfSummary,
): string {
  if (kind === 'text')
    return (whatIf ? whatIfText(whatIf) : '') + textReport(report, colour, files);
  if (kind === 'json') return `${JSON.stringify({ ...summarise(report), whatIf }, null, 2)}\n`;
  return traceLines(report.trace, report.errors)
    .map((line) => `${line}\n`)
    .join('');
}
