import type { Finding, Report } from '../../diagnose/finding';
import type { Workspace } from '../../run/workspace';

export type ToEngine =
  | { kind: 'run'; workspace: Workspace; investigates: boolean }
  /** The investigation is no longer wanted. It ends before its next trial. */
  | { kind: 'abandon' }
  | { kind: 'asset'; request: number; bytes: Uint8Array }
  | { kind: 'noAsset'; request: number; message: string };

export type FromEngine =
  | { kind: 'started' }
  | { kind: 'loadAsset'; request: number; name: string }
  | { kind: 'report'; report: Report }
  /** Ends an investigation: with findings to replace the report's, or with none if it came to nothing. */
  | { kind: 'investigated'; findings?: Finding[] | undefined }
  | { kind: 'crash'; message: string };
