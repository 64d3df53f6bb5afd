import type { SourcePosition } from '../../trace/position';
import { revealSource } from '../state/session';

export function placeName({ file, line }: SourcePosition): string {
  return `${file.slice(file.lastIndexOf('/') + 1)}:${line}`;
}

export function SourceLink({ at }: { at: SourcePosition | undefined }) {
  if (!at) return null;
  return (
    <button className="link clip" title={at.file} onClick={() => revealSource(at)}>
      {placeName(at)}
    </button>
  );
}
