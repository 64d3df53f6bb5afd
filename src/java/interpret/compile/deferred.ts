import { project } from '../../../container/io/project';
import { EngineLimit } from '../../../trace/limit';
import { compileError } from '../../model/compile-error';
import { Refusal } from './expr';

/** Code that cannot be compiled becomes code that ends the run, which matters only if it is reached. */
export function deferringRefusal<Code extends (...args: never[]) => unknown>(
  compile: () => Code,
): Code | (() => never) {
  try {
    return compile();
  } catch (error) {
    if (!(error instanceof EngineLimit)) throw error;
    return () => {
      // In a real project, it is likelier that a library's version or generated code differs from ours.
      throw error instanceof Refusal && !project().isWhole
        ? compileError(error.problem, error.at)
        : error;
    };
  }
}
