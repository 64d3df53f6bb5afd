import { CircleX, Pencil, TriangleAlert } from 'lucide-react';
import { t } from '../text/text';
import type { Mark } from './marks';

const LOOKS = {
  error: ['red', CircleX],
  warning: ['amber', TriangleAlert],
  edited: ['blue', Pencil],
} as const;

export function FileMark({ mark }: { mark: Mark | undefined }) {
  if (!mark) return null;
  const [tone, Icon] = LOOKS[mark];
  return (
    <span className="file-mark" data-tone={tone} title={t.files.marks[mark]}>
      <Icon aria-label={t.files.marks[mark]} />
    </span>
  );
}
