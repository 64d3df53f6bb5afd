import { Keyboard, X } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { t } from '../text/text';
import { SHORTCUTS, useKeyHelp } from './keys';

export function KeyHelp() {
  const open = useKeyHelp((state) => state.open);
  const rows = [
    ...SHORTCUTS.map(({ key, cap = key, description }) => [cap, description()]),
    ['F8, Shift+F8', t.keys.inEditor],
    ['Esc', t.keys.leaveEditor],
  ];
  return (
    <Dialog.Root open={open} onOpenChange={(next) => useKeyHelp.setState({ open: next })}>
      <Dialog.Trigger className="button icon" title={t.keys.title}>
        <Keyboard />
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="key-help-overlay" />
        <Dialog.Content className="key-help">
          <header>
            <Dialog.Title>{t.keys.title}</Dialog.Title>
            <Dialog.Close className="button icon bare" title={t.dismiss}>
              <X />
            </Dialog.Close>
          </header>
          <dl>
            {rows.map(([cap, description]) => (
              <div key={cap}>
                <dt>
                  <kbd>{cap}</kbd>
                </dt>
                <dd>{description}</dd>
              </div>
            ))}
          </dl>
          <Dialog.Description className="muted">{t.keys.lineNumber}</Dialog.Description>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
