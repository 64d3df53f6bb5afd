import { X } from 'lucide-react';
import { downloadHandout } from '../state/download';
import { useFolder } from '../state/folder';
import { notify, useNotice } from '../state/notice';
import { clashesOf } from '../state/overlay';
import { keepPageEdits, takeFromDisk } from '../state/served';
import { shelf, useWorkspace } from '../state/workspace';
import { t } from '../text/text';

export function Notices() {
  const notice = useNotice((state) => state.notice);
  const act = () => {
    notify(undefined);
    notice?.action?.run();
  };
  return (
    <div className="notices">
      <StorageNotice />
      <FolderNotices />
      {notice && (
        <p role="alert">
          {notice.message}
          {notice.action && (
            <button className="button small" onClick={act}>
              {notice.action.label}
            </button>
          )}
          <button
            className="button small icon bare"
            title={t.dismiss}
            onClick={() => notify(undefined)}
          >
            <X />
          </button>
        </p>
      )}
    </div>
  );
}

function downloadUnsaved(): void {
  const { current } = useWorkspace.getState();
  // Of a served folder the shelf has only the edits, and the page has the whole.
  const unsaved = shelf.unsaved
    .map((each) => (each.id === current.id ? current : each))
    .filter(({ files }) => files.length > 0);
  for (const workspace of unsaved.length > 0 ? unsaved : [current]) downloadHandout({ workspace });
}

function StorageNotice() {
  const trouble = useWorkspace((state) => state.trouble);
  if (!trouble) return null;
  return (
    <p role="alert">
      {t.storage.trouble[trouble]}
      <button className="button small" onClick={downloadUnsaved}>
        {t.storage.download}
      </button>
      <button className="button small" onClick={() => void shelf.flush()}>
        {t.storage.retry}
      </button>
    </p>
  );
}

function FolderNotices() {
  const { folder, lost } = useFolder();
  const current = useWorkspace((state) => state.current);
  if (folder && folder.id !== current.id) return null;
  const clashes = folder ? clashesOf(current, folder.disk) : [];
  return (
    <>
      {lost && <p role="alert">{lost}</p>}
      {clashes.length > 0 && (
        <p role="alert">
          {t.folder.clash(clashes)}
          <button className="button small" onClick={keepPageEdits}>
            {t.folder.keep}
          </button>
          <button className="button small" onClick={() => takeFromDisk(clashes)}>
            {t.folder.take}
          </button>
        </p>
      )}
    </>
  );
}
