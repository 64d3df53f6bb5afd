import type { WorkspaceFile } from '../../../run/workspace';
import type { Service } from './service';

export type Topic = 'problems' | 'hover' | 'completions' | 'details';

/** Each brings the files along, so that page and worker have no state to keep in step. */
export interface Question<T extends Topic = Topic> {
  id: number;
  topic: T;
  about: Parameters<Service[T]>[0];
  files: WorkspaceFile[];
}

export interface Answer<T extends Topic = Topic> {
  id: number;
  result: ReturnType<Service[T]> | undefined;
}
