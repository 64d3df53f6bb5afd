import type { YAMLError } from 'yaml';
import { RuntimeException } from '../../../reflect/exceptions';
import { CLASS } from '../../../reflect/native';
import type { ProgramFile } from '../../../reflect/runtime';
import { classNamed } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import { thrownAt, tracer } from '../../../trace/tracer';

// SnakeYAML's exceptions for what the parser that we use reports.

type Mark = SourcePosition & { column: number };
/** A sentence, and the place that it is about. */
type Remark = readonly [text: string, at?: Mark];

const SCANNER = 'scanner.ScannerException';

export function syntaxFailure(file: ProgramFile, error: YAMLError, at: Mark): RuntimeException {
  const line = lineOf(file, at);
  const tab = /^ *\t/.exec(line)?.[0].length;
  if (error.code === 'TAB_AS_INDENT' || tab)
    return tabFailure(file, { ...at, column: tab ?? at.column });
  const sign = line[at.column - 1] ?? '';
  if (error.code === 'BAD_SCALAR_START' && '@`%'.includes(sign))
    return badStart(file, sign, at, `A YAML value cannot start with ${sign}. Put it in quotes.`);
  const problem = error.message.replace(/\.$/, '');
  const advice = `This is not valid YAML: ${problem[0]!.toLowerCase()}${problem.slice(1)}.`;
  const isLayout = error.code === 'BAD_INDENT' || error.code === 'UNEXPECTED_TOKEN';
  return failure(file, isLayout ? 'parser.ParserException' : SCANNER, advice, [[problem, at]]);
}

export function tabFailure(file: ProgramFile, at: Mark): RuntimeException {
  return badStart(file, '\\t(TAB)', at, 'YAML does not allow a tab here. Use spaces.');
}

export function unknownTag(file: ProgramFile, tag: string, at: Mark): RuntimeException {
  const advice = `In YAML, ! starts a tag, and ${tag} is none. Put the value in quotes.`;
  return failure(file, 'constructor.ConstructorException', advice, [
    [`could not determine a constructor for the tag ${tag}`, at],
  ]);
}

export function duplicateKey(file: ProgramFile, key: string, mapping: Mark, at: Mark) {
  const advice = `The key ${key} is here twice in one mapping. Merge the two.`;
  return failure(file, 'constructor.DuplicateKeyException', advice, [
    ['while constructing a mapping', mapping],
    [`found duplicate key ${key}`, at],
  ]);
}

export function undefinedAlias(file: ProgramFile, name: string, at: Mark): RuntimeException {
  const advice = `In YAML, * refers to an anchor, and there is no &${name}. Put the value in quotes.`;
  return failure(file, 'composer.ComposerException', advice, [
    [`found undefined alias ${name}`, at],
  ]);
}

function badStart(file: ProgramFile, sign: string, at: Mark, advice: string): RuntimeException {
  return failure(file, SCANNER, advice, [
    ['while scanning for the next token'],
    [
      `found character '${sign}' that cannot start any token. (Do not use ${sign} for indentation)`,
      at,
    ],
  ]);
}

function failure(file: ProgramFile, type: string, advice: string, remarks: readonly Remark[]) {
  const at = remarks.at(-1)![1];
  tracer().note({ rule: 'yaml', severity: 'error', message: advice, at });
  const message = remarks.map(([text, mark]) => `${text}\n${mark ? snippet(file, mark) : ''}`);
  const exception = new RuntimeException(message.join(''));
  const thrown = classNamed(`org.yaml.snakeyaml.${type}`);
  return thrownAt(Object.assign(exception, { [CLASS]: thrown }), at);
}

function snippet(file: ProgramFile, at: Mark): string {
  const pointer = `${' '.repeat(at.column - 1)}^`;
  return ` in 'reader', line ${at.line}, column ${at.column}:\n    ${lineOf(file, at)}\n    ${pointer}\n`;
}

function lineOf({ text }: ProgramFile, { line }: Mark): string {
  return text.split(/\r?\n/)[line - 1] ?? '';
}
