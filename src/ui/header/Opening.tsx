import { FolderOpen } from 'lucide-react';
import { cancelOpening, useOpening } from '../state/opening';
import { t } from '../text/text';

/** Lies over the page while files are dragged in or read. */
export function Opening() {
  const { progress, isDragging } = useOpening();
  if (isDragging)
    return (
      <div className="opening drop">
        <p>
          <FolderOpen />
          {t.opening.drop}
        </p>
      </div>
    );
  if (!progress) return null;
  const { done, total } = progress;
  const text = total === undefined ? t.opening.listing(done) : t.opening.reading(done, total);
  return (
    <div className="opening">
      <p>
        {text}
        <progress aria-label={t.opening.open} max={total} value={total && done} />
        <button
          className="button"
          // oxlint-disable-next-line jsx-a11y/no-autofocus -- nothing else can be used meanwhile
          autoFocus
          onClick={cancelOpening}
          onKeyDown={({ key }) => key === 'Escape' && cancelOpening()}
        >
          {t.opening.cancel}
        </button>
      </p>
    </div>
  );
}
