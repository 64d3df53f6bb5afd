import ts from 'typescript';
import type { Value } from '../../reflect/members';
import { EngineLimit } from '../../trace/limit';
import { CONSOLE_FILE } from '../../trace/position';
import { ScriptClass } from '../model/script-class';
import { parts } from '../parts';
import { compile, parse } from '../syntax/compile';
import { HOOKS } from '../syntax/instrument';
import { walk } from '../syntax/nodes';
import { formatValue } from './format';

/** Runs console lines. Each sees `context`, the variables of those before, and every class. */
export class ConsoleLines {
  private readonly variables = new Map<string | symbol, unknown>();
  private readonly scope = new Proxy(
    {},
    {
      has: (_, name) => this.variables.has(name) || this.classNamed(name) !== undefined,
      get: (_, name) =>
        this.variables.has(name) ? this.variables.get(name) : this.classNamed(name),
      set: (_, name, value) => !!this.variables.set(name, value),
    },
  );

  run(text: string, context: Value): string | undefined {
    const { machine, modules, values } = parts();
    const file = compile({ path: CONSOLE_FILE, text: asModule(text) });
    if (file.problems[0]) throw new EngineLimit(file.problems[0].message);
    this.variables.set('context', values.toScript(context));
    return machine.enter(() => {
      const exports: Record<string, unknown> = {};
      modules.evaluate(file, exports, this.scope);
      const { default: result, ...declared } = exports;
      for (const [name, value] of Object.entries(declared)) this.variables.set(name, value);
      return result === undefined ? undefined : formatValue(result);
    });
  }

  private classNamed(name: string | symbol): unknown {
    if (typeof name !== 'string' || name.startsWith(HOOKS)) return undefined;
    const { program, modules, values } = parts();
    const meaning = program.symbols.anywhere(name);
    if (!meaning) return undefined;
    if (Array.isArray(meaning)) return Reflect.get(modules.spring, name);
    const type = program.classOf(meaning as ts.ClassDeclaration);
    return type instanceof ScriptClass || type.isEnum ? values.toScript(type) : undefined;
  }
}

/** Exports what the line declares, and the value of its last expression as the default. */
function asModule(text: string): string {
  const source = parse(text);
  const names: string[] = [];
  walk(source, (node) => {
    const { name } = node as ts.NamedDeclaration;
    const declares =
      ts.isVariableDeclaration(node) ||
      ts.isBindingElement(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isClassDeclaration(node);
    if (declares && name && ts.isIdentifier(name)) names.push(name.text);
    return (
      ts.isVariableStatement(node) ||
      !(ts.isStatement(node) || ts.isExpression(node) || ts.isBlock(node)) ||
      ts.isSourceFile(node)
    );
  });
  const last = source.statements.at(-1);
  const start = last && ts.isExpressionStatement(last) ? last.getStart() : undefined;
  const body =
    start === undefined ? text : `${text.slice(0, start)}export default ${text.slice(start)}`;
  return `${body}\n;export { ${names.join(', ')} };`;
}
