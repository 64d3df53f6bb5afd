import type { WorkspaceFile } from '../../run/workspace';
// Not fetched on demand: a download is the last resort, and must work when the server is gone too.
import { strToU8, zipSync } from 'fflate';
import type { NamedWorkspace } from './format';
import { FILE_ENDING, writeHandout, type Handout } from './handout';

export function downloadFile({ path, text }: WorkspaceFile): void {
  download(path.slice(path.lastIndexOf('/') + 1), new Blob([text], { type: 'text/plain' }));
}

/** A zip that opens again as the same files. A lone file stays as it is. */
export function downloadWorkspace({ title, files }: NamedWorkspace): void {
  if (files.length === 1) return downloadFile(files[0]!);
  const name = fileName(title);
  // A path from someone's link must not lead out of the folder that the zip is unpacked in.
  const inside = (path: string) => path.replace(/(?<=^|[\\/])\.\.(?=$|[\\/])/g, '__');
  const zip = zipSync(
    Object.fromEntries(files.map(({ path, text }) => [`${name}/${inside(path)}`, strToU8(text)])),
  );
  download(`${name}.zip`, new Blob([zip as Uint8Array<ArrayBuffer>], { type: 'application/zip' }));
}

/** The workspace file, which also has the settings, console lines and notes. */
export function downloadHandout(handout: Handout): void {
  const content = new Blob([writeHandout(handout, 2)], { type: 'application/json' });
  download(fileName(handout.workspace.title) + FILE_ENDING, content);
}

export function fileName(title: string): string {
  return title.replace(/[\\/:*?"<>|]|^\./g, '_');
}

export function download(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
