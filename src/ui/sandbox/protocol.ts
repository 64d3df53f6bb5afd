import type { Report } from '../../diagnose/finding';
import type { Workspace } from '../../run/workspace';

export type ToEngine =
  | { kind: 'run'; workspace: Workspace }
  | { kind: 'asset'; request: number; bytes: Uint8Array }
  | { kind: 'noAsset'; request: number; message: string };

export type FromEngine =
  | { kind: 'started' }
  | { kind: 'loadAsset'; request: number; name: string }
  | { kind: 'report'; report: Report }
  | { kind: 'crash'; message: string };
