// Workspaces in IndexedDB: a header each, and a record for each part.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import {
  checkVersion,
  FORMAT_VERSION,
  isListOf,
  type NamedWorkspace,
  type Unreadable,
} from '../format';
import { assemble, pathsAfter, type Change, type Parts } from './change';

/** Enough to list a workspace without reading its files. */
export interface Summary {
  id: string;
  title: string;
  paths: string[];
}

interface Header extends Summary {
  version: number;
}

interface PartRecord {
  id: string;
  part: string;
  text: string;
  writer: string;
  sequence: number;
}

interface Schema extends DBSchema {
  workspaces: { key: string; value: Header };
  parts: { key: [id: string, part: string]; value: PartRecord };
}

/** Arrays sort after all strings. */
const partsOfWorkspace = (id: string) => IDBKeyRange.bound([id], [id, []]);

function checkHeader(header: Header): Unreadable | undefined {
  const isText = (value: unknown) => typeof value === 'string';
  const fits = isText(header.id) && isText(header.title) && isListOf(header.paths, isText);
  return checkVersion(header.version) ?? (fits ? undefined : 'damaged');
}

/** Every method rejects if storage is blocked or full. */
export class Database {
  private connection: Promise<IDBPDatabase<Schema>> | undefined;

  async list(): Promise<(Summary | Unreadable)[]> {
    const headers = await (await this.connect()).getAll('workspaces');
    return headers.map((header) => checkHeader(header) ?? header);
  }

  async read(id: string): Promise<NamedWorkspace | Unreadable | undefined> {
    const transaction = (await this.connect()).transaction(['workspaces', 'parts']);
    const [header, records] = await Promise.all([
      transaction.objectStore('workspaces').get(id),
      transaction.objectStore('parts').getAll(partsOfWorkspace(id)),
      transaction.done,
    ]);
    if (!header) return undefined;
    const parts: Parts = new Map(records.map(({ part, text }) => [part, text]));
    return checkHeader(header) ?? assemble(id, header.title, header.paths, parts);
  }

  /** All or nothing. False if it would overwrite what its writer has not seen. Writing it twice does no harm. */
  async write(change: Change): Promise<boolean> {
    const transaction = (await this.connect()).transaction(['workspaces', 'parts'], 'readwrite');
    const [workspaces, parts] = [
      transaction.objectStore('workspaces'),
      transaction.objectStore('parts'),
    ];
    const { id, title, writer, sequence, edits } = change;

    async function apply(): Promise<boolean> {
      const header = await workspaces.get(id);
      if (header ? checkHeader(header) : !change.isNew) return false;
      const stored = header
        ? await Promise.all(edits.map(({ part }) => parts.get([id, part])))
        : [];
      // A tab's own earlier write may have landed without its hearing so.
      const isOwn = (record: PartRecord | undefined) => record?.writer === writer;
      if (stored.some((record) => isOwn(record) && record!.sequence > sequence)) return true;
      const clashes = edits.some(({ before, after }, index) => {
        const text = stored[index]?.text ?? null;
        return text !== before && text !== after && !isOwn(stored[index]);
      });
      const paths = pathsAfter(change, header?.paths ?? []);
      const emptied = paths.length === 0 && header && !(await parts.getKey([id, 'originals']));
      if (clashes || emptied) return false;
      await Promise.all([
        workspaces.put({ version: FORMAT_VERSION, id, title, paths }),
        ...edits.map(async ({ part, after: text }) =>
          text === null
            ? parts.delete([id, part])
            : parts.put({ id, part, text, writer, sequence }),
        ),
      ]);
      return true;
    }

    const applied = apply();
    // A request that throws, unlike one that fails, leaves the transaction running.
    applied.catch(() => transaction.abort()).catch(() => undefined);
    const [written] = await Promise.all([applied, transaction.done]);
    return written;
  }

  async remove(id: string): Promise<void> {
    const transaction = (await this.connect()).transaction(['workspaces', 'parts'], 'readwrite');
    await Promise.all([
      transaction.objectStore('workspaces').delete(id),
      transaction.objectStore('parts').delete(partsOfWorkspace(id)),
      transaction.done,
    ]);
  }

  /** A connection that failed or was closed is tried again at the next use. */
  private async connect(): Promise<IDBPDatabase<Schema>> {
    const forget = () => (this.connection = undefined);
    try {
      return await (this.connection ??= openDB<Schema>('beanscope', 1, {
        upgrade(database) {
          database.createObjectStore('workspaces', { keyPath: 'id' });
          database.createObjectStore('parts', { keyPath: ['id', 'part'] });
        },
        blocking(_old, _new, event) {
          (event.target as IDBDatabase).close();
          forget();
        },
        terminated: forget,
      }));
    } catch (error) {
      forget();
      throw error;
    }
  }
}
