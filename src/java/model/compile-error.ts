import { project } from '../../container/io/project';
import { EngineLimit } from '../../trace/limit';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';

/** Code that javac would refuse. It never reaches Spring, so the verdict is unknown. */
export function compileError(problem: string, at: SourcePosition): EngineLimit {
  const message = `This does not compile: ${problem}`;
  tracer().note({
    rule: 'compile',
    severity: project().isWhole ? 'warning' : 'error',
    message,
    at,
  });
  return new EngineLimit(message, at);
}
