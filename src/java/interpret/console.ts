import type { Value } from '../../reflect/members';
import { classNamed, classOf, elementsOf } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { CONSOLE_FILE } from '../../trace/position';
import { consoleStreams } from '../jdk/io/console';
import { FileScope } from '../model/file-scope';
import type { Program } from '../model/program';
import { Scope } from '../model/scope';
import { SourceClass } from '../model/source-class';
import type { Expression, Import, Statement } from '../syntax/ast';
import type { JavaParser } from '../syntax/parser';
import type { Section } from '../syntax/read-file';
import { emptyClass } from '../syntax/read-types';
import { tokensOf } from '../syntax/tokens';
import { JArray } from '../values/array';
import { ProgramExit } from '../values/call-stack';
import { stringOf } from '../values/objects';
import { Context } from './compile/context';
import { COMPILER } from './compile/routines';
import type { Exec } from './frame';
import type { Interpreter } from './interpreter';
import { machine } from './machine';
import { OBJECT } from './types/static-types';
import { isOpaque, joinedText } from './unseen';

const AT = { file: CONSOLE_FILE, line: 1 };
const LINE_BUDGET = 20_000_000;

export function runApart<T>(body: () => T): T {
  try {
    return machine().withBudget(LINE_BUDGET, body);
  } catch (error) {
    throw error instanceof ProgramExit
      ? new EngineLimit('A console line cannot end the program.')
      : error;
  } finally {
    for (const stream of Object.values(consoleStreams())) stream.endLine();
  }
}

/** Runs lines of Java one after another, as if they were the statements of one method. */
export class JavaConsole {
  private cx: Context;
  private readonly locals: Value[] = [];
  private readonly imports: Import[] = [];
  private readonly lastCall = { wasVoid: false };

  constructor(
    program: Program,
    private readonly parser: JavaParser,
  ) {
    const unit = { file: CONSOLE_FILE, packageName: '', imports: this.imports, types: [] };
    const outside = new Scope(new FileScope(unit, program));
    const owner = new SourceClass(emptyClass('$Console', AT), '$Console', outside, 'topLevel');
    this.cx = new Context(
      COMPILER,
      program.executor as Interpreter,
      owner,
      owner.scope,
      'line',
      true,
    );
    this.cx.console = this.lastCall;
  }

  /** The text of the value that the line ends with, if it has one. A line that fails declares nothing. */
  run(text: string, context: Value): string | undefined {
    const { imports, types, statements } = this.parse(text);
    this.imports.unshift(...imports);
    const cx = this.cx.fork();
    this.locals[cx.declare({}, { name: 'context', type: classOf(context) }).slot] = context;
    let result: string | undefined;
    const show = (value: Value) => void (result = shown(value));
    const all = [...types, ...statements];
    const compile = () =>
      all.map((each, index) =>
        index < all.length - 1 ? cx.statement(each) : this.ending(cx, each, show),
      );
    const routine = {
      className: cx.owner.name,
      methodName: 'line',
      at: AT,
      returnType: classNamed(OBJECT),
      compile,
    };
    try {
      machine().invoker(routine)(null, this.locals);
    } catch (error) {
      this.imports.splice(0, imports.length);
      throw error;
    }
    this.cx = cx;
    return result;
  }

  private ending(cx: Context, node: Statement, show: (value: Value) => undefined): Exec {
    if (node.kind === 'variable') {
      const declare = cx.statement(node);
      const { slot } = cx.variable(node.name)!;
      return (frame) => declare(frame) ?? show(frame.locals[slot]);
    }
    let value: Expression | null = null;
    if (node.kind === 'expression') value = node.expression;
    else if (node.kind === 'return') value = node.value;
    if (!value) return cx.statement(node);
    const { run } = cx.expression(value);
    const isCall = value.kind === 'call';
    return (frame) => {
      const result = run(frame);
      return isCall && this.lastCall.wasVoid ? undefined : show(result);
    };
  }

  /** The last semicolon may be left out, and the last statement may be any expression. */
  private parse(text: string): Pick<Section, 'imports' | 'types' | 'statements'> {
    // The empty block keeps a line of nothing but imports from being dropped.
    const read = (code: string) => this.parser.parse(CONSOLE_FILE, `${code}\n;{}`);
    let parsed = read(text);
    if (parsed.problem) {
      const start = lastStatementStart(text);
      const returned = read(`${text.slice(0, start)} return ${text.slice(start)}`);
      if (!returned.problem) parsed = returned;
    }
    if (parsed.problem) throw new EngineLimit(parsed.problem.message);
    const { sections } = parsed;
    if (sections.some(({ members }) => members.length > 0))
      throw new EngineLimit('A console line cannot declare a method or a field.');
    return {
      imports: sections.flatMap(({ imports }) => imports),
      types: sections.flatMap(({ types }) => types),
      statements: sections.flatMap(({ statements }) => statements).slice(0, -1),
    };
  }
}

function lastStatementStart(text: string): number {
  const tokens = tokensOf(text);
  let [depth, start] = [0, 0];
  for (const [index, { text: token, end }] of tokens.entries()) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    const next = tokens[index + 1]?.text ?? ';';
    if (depth === 0 && ';}'.includes(token) && !';.['.includes(next)) start = end;
  }
  return start;
}

function shown(value: Value): string {
  if (isOpaque(value))
    return (
      joinedText(value) ??
      `(not known: ${classOf(value).isAssumed ? 'it comes from code that was not run' : classOf(value).simpleName})`
    );
  return value instanceof JArray
    ? `[${elementsOf(value)!.map(shown).join(', ')}]`
    : stringOf(value);
}
