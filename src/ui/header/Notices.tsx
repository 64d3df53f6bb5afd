import { X } from 'lucide-react';
import { saveToDisk } from '../state/disk';
import { notify, useNotice } from '../state/notice';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';

export function Notices() {
  const notice = useNotice((state) => state.notice);
  const unsaved = useWorkspace((state) => state.unsaved);
  const act = () => {
    notify(undefined);
    notice?.action?.run();
  };
  return (
    <div className="notices">
      {unsaved && (
        <p role="alert">
          {t.workspace.unsaved}
          <button
            className="button small"
            onClick={() => useWorkspace.getState().current.files.forEach(saveToDisk)}
          >
            {t.workspace.download}
          </button>
        </p>
      )}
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
