import { FOLDER_MARK } from '../../run/served';
import { followLessons } from '../course/entry';
import { followLinks } from '../share/follow-links';
import { followExamples } from './linked-example';
import { isEmbedded } from './mode';
import { keepForOffline } from './offline';
import { followFolder } from './served';
import { reopenLast, startStorage } from './workspace';

/** A browser may never answer a request for its storage. */
const PATIENCE_MS = 4000;

/** Resolves when there is a workspace to show first. */
export async function openFirstWorkspace(): Promise<void> {
  const isServed = document.querySelector(`meta[name=${FOLDER_MARK}]`) !== null;
  if (!isServed && !isEmbedded) keepForOffline();
  const opened = startStorage()
    .then(followLessons)
    .then(() => (isServed ? followFolder() : reopenLast()));
  await Promise.race([opened, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
  followExamples();
  await followLinks();
}
