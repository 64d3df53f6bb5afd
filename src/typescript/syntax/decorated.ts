import ts from 'typescript';
import type { ProgramFile } from '../../reflect/runtime';
import type { Note } from '../../trace/trace';
import { decoratorsOf, lastName, SPRING_MODULE, walk } from './nodes';
import type { Project } from './project';

// What can be told of decorators without running anything.

const SPRING_DECORATOR = /^[ \t]*@(Component|Service|Repository|Configuration|Bean|Autowired)\b/m;

/** The classes that have the decorator of that name, or any. */
export function classesWith({ types }: Project, name?: string): string[] {
  return [...types]
    .filter(([, node]) => decoratorsOf(node).some((each) => !name || decoratorName(each) === name))
    .map(([className]) => className);
}

/** The strings written in every use of a decorator. */
export function stringsOf({ files }: Project, name: string): string[] {
  const found: string[] = [];
  for (const { source } of files.values()) {
    walk(source, (node) => {
      if (ts.isDecorator(node) && decoratorName(node) === name)
        walk(node, (part) => {
          if (ts.isStringLiteralLike(part)) found.push(part.text);
        });
    });
  }
  return found;
}

/** For files of which none is run, though one looks as if it was meant to be. */
export function missingImport(files: readonly ProgramFile[]): Note[] {
  for (const { path, text } of files) {
    const match = SPRING_DECORATOR.exec(text);
    if (!match) continue;
    const message = `TypeScript is run only if it imports '${SPRING_MODULE}'. Begin with: import { ${match[1]} } from '${SPRING_MODULE}';`;
    const at = { file: path, line: text.slice(0, match.index).split('\n').length };
    return [{ rule: 'import', severity: 'error', message, at }];
  }
  return [];
}

function decoratorName({ expression }: ts.Decorator): string | undefined {
  return lastName(ts.isCallExpression(expression) ? expression.expression : expression);
}
