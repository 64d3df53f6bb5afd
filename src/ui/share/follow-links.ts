import { notify } from '../state/notice';
import { t } from '../text/text';
import { LINK_MARK } from './link-mark';

async function openAddress(): Promise<void> {
  const { hash } = location;
  if (!hash.startsWith(LINK_MARK)) return;
  try {
    await (await import('./receive')).openLink(hash);
  } catch (error) {
    notify({ message: t.opening.failed(String(error)) });
  }
}

/** Opens the link in the address bar, and any that is pasted there later. */
export function followLinks(): Promise<void> {
  addEventListener('hashchange', () => void openAddress());
  return openAddress();
}
