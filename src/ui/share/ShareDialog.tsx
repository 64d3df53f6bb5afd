import './share.css';
import { Check, Copy, Download, TriangleAlert, X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { useMemo, useRef, useState } from 'react';
import { downloadHandout } from '../state/download';
import type { Handout } from '../state/handout';
import { revealSource, useSession } from '../state/session';
import { useWorkspace } from '../state/workspace';
import { t } from '../text/text';
import { anchorAt } from './anchor';
import { writeFragment } from './link';
import { findSecrets, type Secret } from './secrets';
import { useSharing } from './state';

/** Chat programs begin to cut messages at about this length. */
const LONG_LINK = 4000;
const MOST_SECRETS_SHOWN = 50;
const LOCAL_HOST = /^(localhost|127\.[\d.]+|\[::1\])$/;

const close = () => useSharing.setState({ showsDialog: false });

/** The step is that of the normal run, since an experiment is no part of a workspace. */
function currentStep(): Handout['step'] {
  const session = useSession.getState();
  const { outline, cursor } = session.aside?.normal ?? session;
  return outline && anchorAt(outline.run.report, cursor);
}

export default function ShareDialog() {
  const workspace = useWorkspace((state) => state.current);
  const [step] = useState(currentStep);
  const fragment = useMemo(() => writeFragment({ workspace, step }), [workspace, step]);
  const secrets = useMemo(() => findSecrets(workspace), [workspace]);
  const site = location.origin + location.pathname;
  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className="key-help-overlay" />
        <Dialog.Content className="key-help share-dialog">
          <header>
            <Dialog.Title className="clip">{t.share.title(workspace.title)}</Dialog.Title>
            <Dialog.Close className="button icon bare" title={t.dismiss}>
              <X />
            </Dialog.Close>
          </header>
          <Dialog.Description>
            <b>{t.share.holdsSource[fragment ? 'link' : 'file']}</b>{' '}
            {t.share.contents(workspace.files.length, workspace.notes?.length ?? 0)}
          </Dialog.Description>
          {secrets.length > 0 && <Secrets secrets={secrets} />}
          {fragment ? (
            <>
              <Copyable
                label={t.share.link}
                action={t.share.copyLink}
                text={site + fragment}
                isMain
              />
              {fragment.length > LONG_LINK && (
                <p className="muted">{t.share.long(fragment.length)}</p>
              )}
              {LOCAL_HOST.test(location.hostname) && <p className="muted">{t.share.local}</p>}
              <Copyable
                label={t.share.embed}
                action={t.share.copyEmbed}
                text={embedding(`${site}?embed${fragment}`, workspace.title)}
              />
            </>
          ) : (
            <p className="share-warning">{t.share.tooLarge}</p>
          )}
          <footer>
            <p className="muted">{t.share.fileHint}</p>
            <button
              className={fragment ? 'button' : 'button primary'}
              onClick={() => downloadHandout({ workspace, step })}
            >
              <Download />
              {t.share.download}
            </button>
          </footer>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function embedding(address: string, title: string): string {
  const quoted = (text: string) => `"${text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`)}"`;
  return `<iframe title=${quoted(title)} width="100%" height="600" loading="lazy" src=${quoted(address)}></iframe>`;
}

function Secrets({ secrets }: { secrets: Secret[] }) {
  const show = (file: string, line: number) => {
    close();
    revealSource({ file, line });
  };
  return (
    <div className="share-warning" role="alert">
      <p>
        <TriangleAlert /> {t.share.secrets(secrets.length)}
      </p>
      <ul>
        {secrets.slice(0, MOST_SECRETS_SHOWN).map(({ in: place, file, line = 1, name }, index) => (
          <li key={index}>
            {place === 'file' ? (
              <button className="link" onClick={() => show(file!, line)}>
                {file}:{line}
              </button>
            ) : (
              t.share.secretIn[place](line)
            )}{' '}
            <code>{name}</code>
          </li>
        ))}
        {secrets.length > MOST_SECRETS_SHOWN && <li>…</li>}
      </ul>
    </div>
  );
}

interface CopyableProps {
  label: string;
  action: string;
  text: string;
  isMain?: boolean;
}

function Copyable({ label, action, text, isMain }: CopyableProps) {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      // There is no clipboard over plain HTTP, as on a classroom's network.
      field.current?.select();
      setOutcome('refused');
    }
  }
  return (
    <div className="copyable">
      <label>
        {label}
        <input ref={field} readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <button className={isMain ? 'button primary' : 'button'} onClick={() => void copy()}>
        {outcome === 'copied' ? <Check /> : <Copy />}
        {action}
      </button>
      <output>{outcome && t.share[outcome]}</output>
    </div>
  );
}
