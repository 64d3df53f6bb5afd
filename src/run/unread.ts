import { unseenSources } from '../container/factory/unseen';
import type { ProgramFile } from '../reflect/runtime';
import { tracer } from '../trace/tracer';

/** Names the Kotlin, Groovy and Scala files, any of which may define a bean that seems to be missing. */
export function assumeUnread(files: readonly ProgramFile[]): void {
  for (const { path } of files) {
    const at = { file: path, line: 1 };
    const message = `${path} is not read, since it is not Java. It may define beans that are not shown.`;
    const group = 'Kotlin, Groovy or Scala files that are not read';
    tracer().assume({ kind: 'file', subject: path, message, at, group });
    unseenSources().add({ description: path, at, isOwnCode: true });
  }
}
