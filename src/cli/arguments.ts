import { parseArgs } from 'node:util';
import type { ConsoleLine, Settings } from '../run/workspace';
import { WHAT_IFS, type WhatIf } from '../trace/experiment';

export const USAGE = `Usage: beanscope run PATH... [options]
       beanscope serve [PATH] [options]

"run" runs a Spring configuration and says whether it starts. "serve" opens the inspector on it, and
follows it on disk. PATH is a file or a folder.

  --format text|json|trace   what to print (text)
  --entry CLASS_OR_FILE      start from this, instead of what Beanscope would choose
  --profile NAME             activate a profile; may be repeated
  --set KEY=VALUE            set a system property; may be repeated
  --assume BEAN              take it that a file not given defines this bean; may be repeated
  --console TEXT             run a line of Java that sees \`context\`, before that closes; may be repeated
  --why NAME                 explain one bean or class, instead of the report
  --what-if NAME             run with one switch, and say how that differs: no-circular-references,
                             circular-references, no-overriding, overriding, no-tier-2, no-tier-3
  --thorough                 make further runs even of a large project that starts
  --port N                   for serve: the port (4280, or the next that is free)
  --help, --version

Exit status: 0 starts, 1 fails, 2 unknown or bad usage.
`;

const FORMATS = ['text', 'json', 'trace'] as const;
export type Format = (typeof FORMATS)[number];

export interface ServeOptions {
  path?: string | undefined;
  port?: number | undefined;
  settings: Settings;
}

export type Command =
  | { kind: 'help' }
  | { kind: 'version' }
  | ({ kind: 'serve' } & ServeOptions)
  | {
      kind: 'run';
      paths: string[];
      format: Format;
      settings: Settings;
      console: ConsoleLine[];
      why?: string | undefined;
      whatIf?: WhatIf | undefined;
      thorough?: boolean | undefined;
    };

export class UsageError extends Error {}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parse(args);
  if (values.help) return { kind: 'help' };
  if (values.version) return { kind: 'version' };
  const [command, ...paths] = positionals;
  if (command !== 'run' && command !== 'serve')
    throw new UsageError(command ? `There is no command "${command}".` : 'Give a command.');
  const properties = Object.fromEntries((values.set ?? []).map(keyAndValue));
  const settings = {
    entry: values.entry,
    profiles: values.profile,
    properties,
    assumedBeans: values.assume,
  };
  const foreign = (
    command === 'run'
      ? (['port'] as const)
      : (['format', 'console', 'why', 'what-if', 'thorough'] as const)
  ).find((name) => values[name] !== undefined);
  if (foreign) throw new UsageError(`"${command}" takes no --${foreign}.`);
  if (command === 'serve') return serveCommand(paths, values.port, settings);
  if (paths.length === 0) throw new UsageError('Give a file or a folder to run.');
  const format = FORMATS.find((each) => each === (values.format ?? 'text'));
  if (!format) throw new UsageError(`--format takes text, json or trace, not "${values.format}".`);
  if (values.why !== undefined && format !== 'text')
    throw new UsageError('--why prints text only.');
  const console = (values.console ?? []).map((text): ConsoleLine => ({
    context: 0,
    kind: 'code',
    text,
  }));
  const asked = values['what-if'];
  const whatIf = WHAT_IFS.find((each) => each === asked);
  if (asked !== undefined && !whatIf)
    throw new UsageError(`--what-if takes one of ${WHAT_IFS.join(', ')}, not "${asked}".`);
  if (whatIf && values.why !== undefined)
    throw new UsageError('Give --why or --what-if, not both.');
  const { why, thorough } = values;
  return { kind: 'run', paths, format, settings, console, why, whatIf, thorough };
}

function serveCommand(
  [path, ...more]: string[],
  port: string | undefined,
  settings: Settings,
): Command {
  if (more.length > 0) throw new UsageError('Give one file or folder to serve.');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535))
    throw new UsageError(`--port takes a number from 0 to 65535, not "${port}".`);
  const { properties = {}, ...others } = settings;
  if (path === undefined && [...Object.keys(properties), ...Object.values(others)].some(Boolean))
    throw new UsageError('--entry, --profile, --set and --assume need a PATH to serve.');
  return { kind: 'serve', path, port: port === undefined ? undefined : Number(port), settings };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        format: { type: 'string' },
        why: { type: 'string' },
        port: { type: 'string' },
        entry: { type: 'string' },
        profile: { type: 'string', multiple: true },
        set: { type: 'string', multiple: true },
        assume: { type: 'string', multiple: true },
        console: { type: 'string', multiple: true },
        'what-if': { type: 'string' },
        thorough: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean' },
      },
    });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify.*/s, '.'));
  }
}

function keyAndValue(text: string): [string, string] {
  const at = text.indexOf('=');
  if (at < 1) throw new UsageError(`--set takes KEY=VALUE, not "${text}".`);
  return [text.slice(0, at), text.slice(at + 1)];
}
