// A workspace as it is handed to someone else, in a link or a file.
import type { StepMoment } from '../../lessons/moment';
import {
  FORMAT_VERSION,
  parseJson,
  readDocument,
  type Unreadable,
  type WorkspaceDocument,
} from './format';
import { readAnchor } from './note';

export interface Handout {
  workspace: WorkspaceDocument;
  /** Where it opens. */
  step?: StepMoment | undefined;
}

const FORMAT = 'beanscope-workspace';
export const FILE_ENDING = '.beanscope.json';

/** Only what is named here leaves the browser: no id, and none of a served folder's earlier texts. */
export function writeHandout({ workspace, step }: Handout, indent?: number): string {
  const { title, files, console, skipped, notes } = workspace;
  const { entry, profiles, assumedBeans, properties } = workspace.settings;
  const settings = { entry, profiles, assumedBeans, properties };
  const version = FORMAT_VERSION;
  const data = { format: FORMAT, version, title, files, settings, console, skipped, notes, step };
  return JSON.stringify(data, undefined, indent);
}

export function readHandout(json: string): Handout | Unreadable {
  const data = parseJson(json);
  if (typeof data !== 'object' || data === null) return 'damaged';
  const workspace = readDocument({ ...data, originals: undefined });
  if (typeof workspace === 'string') return workspace;
  if (!('format' in data) || data.format !== FORMAT) return 'damaged';
  if (!('step' in data)) return { workspace };
  const step = readAnchor(data.step);
  return step ? { workspace, step } : 'damaged';
}

/** A browser numbers a second download, as `a.beanscope (1).json`, and people rename files. */
export function isWorkspaceFile(name: string, text: string): boolean {
  return /\.beanscope\b[^/]*\.json$/i.test(name) || text.slice(0, 100).includes(`"${FORMAT}"`);
}
