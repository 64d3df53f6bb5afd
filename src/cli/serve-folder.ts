// The folder that is served. No request names a file: the page gets what a run would read, or nothing.
import { createHash, randomUUID } from 'node:crypto';
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { type Intake, isWanted, takeFiles } from '../run/intake';
import type { FolderUpdate } from '../run/served';
import type { Settings, WorkspaceFile } from '../run/workspace';
import { isZip } from '../run/zip';
import { UsageError } from './arguments';
import { listFolder, readPaths } from './files';

export class ServedFolder {
  private readonly path: string;
  private readonly server = randomUUID();
  private revision = 0;
  private files = new Map<string, { file: WorkspaceFile; revision: number }>();
  private skipped = 0;
  private stamp: string | undefined;
  private scan: Promise<void> | undefined;

  constructor(
    path: string,
    private readonly settings: Settings,
  ) {
    const real = realPath(path);
    if (real === undefined) throw new UsageError(`There is no file or folder ${path}.`);
    this.path = real;
  }

  /** Looks at the disk. Undefined if it is as it was at `since`. */
  async update(since = ''): Promise<FolderUpdate | undefined> {
    await (this.scan ??= this.look().finally(() => (this.scan = undefined)));
    const { server, settings, skipped } = this;
    const revision = `${server}.${this.revision}`;
    if (since === revision) return undefined;
    const seen = since.startsWith(`${server}.`) ? Number(since.slice(server.length + 1)) || 0 : 0;
    const changed = [...this.files.values()]
      .filter((each) => each.revision > seen)
      .map(({ file }) => file);
    const id = createHash('sha256').update(this.path).digest('hex').slice(0, 16);
    const title = basename(this.path) || this.path;
    return {
      id,
      server,
      revision,
      title,
      settings,
      paths: [...this.files.keys()],
      changed,
      skipped,
    };
  }

  private async look(): Promise<void> {
    const intake = await this.readIfTouched();
    if (!intake) return;
    const revision = this.revision + 1;
    const files = intake.files.map((file) => {
      const old = this.files.get(file.path);
      return old?.file.text === file.text && old.file.saved === file.saved
        ? old
        : { file, revision };
    });
    const isSame =
      files.length === this.files.size && files.every((each) => each.revision < revision);
    if (isSame && intake.skipped === this.skipped) return;
    this.files = new Map(files.map((each) => [each.file.path, each]));
    this.skipped = intake.skipped;
    this.revision = revision;
  }

  /** Times are compared when the page asks, since watchers miss changes on shared and mounted disks. */
  private async readIfTouched(): Promise<Intake | undefined> {
    const { path } = this;
    if (statSync(path).isDirectory()) {
      const entries = listFolder(path);
      const wanted = entries.filter((entry) => isWanted(entry.path));
      const stamp = [
        entries.length,
        ...wanted.map((entry) => stampOf(join(path, entry.path))),
      ].join('\0');
      return this.readAt(stamp, async () => {
        const inside = entries.filter(
          (entry) => !isWanted(entry.path) || isInside(path, entry.path),
        );
        const { files } = await takeFiles(inside);
        return { files, skipped: entries.length - files.length };
      });
    }
    if (isZip(path)) return this.readAt(stampOf(path), () => readPaths([path]));
    const { files, skipped } = await readPaths([path]);
    const inside = files.filter((file) => isInside(dirname(path), file.path));
    return { files: inside, skipped: skipped + files.length - inside.length };
  }

  private async readAt(stamp: string, read: () => Promise<Intake>): Promise<Intake | undefined> {
    if (stamp === this.stamp) return undefined;
    const intake = await read();
    this.stamp = stamp;
    return intake;
  }
}

function stampOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return `${path} ${stats?.ino} ${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`;
}

/** Whether the file, with every link followed, lies below `root` and has no dot name on the way. */
function isInside(root: string, path: string): boolean {
  const real = realPath(join(root, path));
  if (real === undefined) return false;
  const below = relative(root, real);
  return (
    !isAbsolute(below) &&
    ![...below.split(sep), ...path.split('/')].some((name) => name.startsWith('.'))
  );
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}
