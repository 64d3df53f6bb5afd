import type { SourcePosition } from './position';

/**
 * The engine cannot go on: it lacks a feature or has passed a limit. This is ours and not the
 * program's, so nothing in the program or the container may catch it. The verdict is "unknown".
 */
export class EngineLimit extends Error {
  constructor(
    message: string,
    readonly at?: SourcePosition,
  ) {
    super(message);
  }
}
