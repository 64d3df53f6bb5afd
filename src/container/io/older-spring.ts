import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { project } from './project';

/**
 * Whether the project's Spring accepts `what`, which is refused from version `since` on. If it
 * does, or if no build file names a version, that is an assumption.
 */
export function olderSpringAccepts(
  what: string,
  since: string,
  at: SourcePosition | undefined,
): boolean {
  const { isWhole, springVersion = '' } = project();
  const version = /^\d+(\.\d+)?/.exec(springVersion)?.[0];
  if (!isWhole || (version !== undefined && Number(version) >= Number(since))) return false;
  const why = version
    ? `The project uses ${version}, which accepts it.`
    : 'An older version is assumed.';
  tracer().assume({
    kind: 'legacy',
    subject: what,
    message: `Since ${since}, Spring refuses ${what}. ${why}`,
    at,
  });
  return true;
}
