// One tab's view of the saved workspaces. It keeps those it has touched in memory, so the page works without storage too.
import type { NamedWorkspace, Unreadable } from '../format';
import { changeBetween, forced, type Change } from './change';
import { Database, type Summary } from './database';
import { leftovers, newId, note, strike } from './journal';

export type Trouble = 'full' | 'blocked' | 'newer';

export interface ShelfListener {
  /** `summaries` or `trouble` may be different. */
  changed(): void;
  /** Another tab has saved this. */
  updated(workspace: NamedWorkspace): void;
  /** Another tab changed the same thing, or deleted the workspace. This tab's version goes on as `copy`. */
  forked(id: string, copy: NamedWorkspace): void;
  /** Tells the other tabs. */
  announce(id: string): void;
  titleOfCopy(title: string): string;
}

interface Held {
  wanted: NamedWorkspace;
  /** What the database had when we last heard. */
  stored: NamedWorkspace | undefined;
  journalName: string;
  isJournalled: boolean;
}

const isDirty = ({ wanted, stored }: Held) => wanted !== stored;

export class Shelf {
  /** Why the last write failed, until all is saved. */
  trouble: Trouble | undefined;
  private readonly database = new Database();
  private readonly writer = newId();
  private sequence = 0;
  private readonly held = new Map<string, Held>();
  private listed: Summary[] = [];
  /** Those that another tab has written since we read them. */
  private readonly outdated = new Set<string>();
  private queue: Promise<unknown> = Promise.resolve();

  /** One that is `inMemory` never touches storage. */
  constructor(
    private readonly listener: ShelfListener,
    private readonly inMemory = false,
  ) {}

  get summaries(): Summary[] {
    const all = new Map(this.listed.map((summary) => [summary.id, summary]));
    for (const [id, { wanted }] of this.held)
      all.set(id, { id, title: wanted.title, paths: wanted.files.map(({ path }) => path) });
    return [...all.values()]
      .filter(({ paths }) => paths.length > 0)
      .sort((a, b) => (a.id < b.id ? -1 : 1));
  }

  get unsaved(): NamedWorkspace[] {
    return [...this.held.values()].filter(isDirty).map(({ wanted }) => wanted);
  }

  /** Whether closing the page now would lose something. */
  get isAtRisk(): boolean {
    return [...this.held.values()].some((held) => isDirty(held) && !held.isJournalled);
  }

  /** Takes in what was left in local storage. Tells what could not be read, and the titles of copies it had to make. */
  async start(): Promise<{ unreadable: Unreadable[]; copies: string[] }> {
    const unreadable: Unreadable[] = [];
    const copies: string[] = [];
    for (const leftover of leftovers()) {
      const { change } = leftover;
      if (typeof change === 'string') {
        unreadable.push(change);
        continue;
      }
      try {
        if (!(await this.database.write(change)))
          copies.push(...(await this.recoverAsCopy(change)));
        leftover.discard();
        this.listener.announce(change.id);
      } catch {
        await this.holdUnwritten(change);
      }
    }
    unreadable.push(...(await this.list()));
    this.listener.changed();
    return { unreadable, copies };
  }

  /** What this tab has of it, without asking the database. */
  peek(id: string): NamedWorkspace | undefined {
    return this.held.get(id)?.wanted;
  }

  async load(id: string): Promise<NamedWorkspace | Unreadable | undefined> {
    if (this.inMemory) return this.peek(id);
    return (
      this.peek(id) ??
      this.inTurn(async () => {
        const found = await this.database.read(id).catch(() => undefined);
        if (typeof found === 'object' && !this.held.has(id)) this.hold(found, found);
        return this.peek(id) ?? found;
      })
    );
  }

  save(workspace: NamedWorkspace): void {
    const held = this.held.get(workspace.id) ?? this.hold(workspace, undefined);
    held.wanted = workspace;
    if (this.inMemory) return this.listener.changed();
    this.journal(held);
    this.listener.changed();
    void this.flush();
  }

  remove(id: string): void {
    if (this.inMemory) return void this.held.delete(id);
    const held = this.held.get(id);
    if (held) strike(held.journalName);
    this.held.delete(id);
    const unlist = () => (this.listed = this.listed.filter((each) => each.id !== id));
    unlist();
    this.listener.changed();
    void this.inTurn(async () => {
      await this.database.remove(id).catch(() => undefined);
      unlist();
      this.listener.announce(id);
    });
    // There may be room now for what did not fit.
    void this.flush();
  }

  /** Another tab has written or removed that workspace. */
  async hear(id: string): Promise<void> {
    this.outdated.add(id);
    await this.flush();
  }

  /** Writes what is unsaved, then reads what is outdated. */
  flush(): Promise<void> {
    if (this.inMemory) return Promise.resolve();
    return this.inTurn(async () => {
      let trouble: Trouble | undefined;
      for (const held of this.held.values())
        if (isDirty(held))
          await this.write(held).catch((error: unknown) => (trouble = troubleOf(error)));
      this.trouble = trouble;
      if (this.outdated.size > 0) await this.catchUp();
      this.listener.changed();
    });
  }

  private async write(held: Held): Promise<void> {
    const { wanted } = held;
    const change = this.changeOf(held);
    const isEmpty = change.edits.length === 0;
    const written = isEmpty || (await this.database.write(change));
    if (this.held.get(wanted.id) !== held) return;
    if (!written) return this.fork(held);
    held.stored = wanted;
    this.journal(held);
    if (!isEmpty) this.listener.announce(wanted.id);
  }

  /** The loop in `flush` comes to the copy in its turn. */
  private fork(held: Held): void {
    const { id, title } = held.wanted;
    held.wanted = {
      ...held.wanted,
      id: newId(),
      title: this.listener.titleOfCopy(title),
      originals: undefined,
    };
    held.stored = undefined;
    this.held.delete(id);
    this.held.set(held.wanted.id, held);
    this.outdated.add(id);
    this.listener.forked(id, held.wanted);
  }

  private async catchUp(): Promise<void> {
    for (const id of Array.from(this.outdated)) {
      const held = this.held.get(id);
      if (held && isDirty(held)) continue;
      this.outdated.delete(id);
      const found = held && (await this.database.read(id).catch(() => undefined));
      if (!held || this.held.get(id) !== held) continue;
      if (isDirty(held)) this.outdated.add(id);
      else if (typeof found !== 'object') this.held.delete(id);
      else this.listener.updated((held.wanted = held.stored = found));
    }
    await this.list();
  }

  private async list(): Promise<Unreadable[]> {
    try {
      const all = await this.database.list();
      this.listed = all.filter((each) => typeof each === 'object');
      return all.filter((each) => typeof each === 'string');
    } catch (error) {
      return troubleOf(error) === 'newer' ? ['newer'] : [];
    }
  }

  /** Gives the title of the copy, if the change has anything to keep. */
  private async recoverAsCopy(change: Change): Promise<string[]> {
    const stored = change.isNew ? undefined : await this.database.read(change.id);
    const mine = forced(change, typeof stored === 'object' ? stored : undefined);
    if (typeof mine === 'string' || mine.files.length === 0) return [];
    const copy = {
      ...mine,
      id: newId(),
      title: this.listener.titleOfCopy(mine.title),
      originals: undefined,
    };
    await this.database.write(changeBetween(undefined, copy, this.writer, ++this.sequence));
    return [copy.title];
  }

  /** It stays in local storage for a better day, and can be used meanwhile. */
  private async holdUnwritten(change: Change): Promise<void> {
    const found = await this.database.read(change.id).catch(() => undefined);
    const stored = typeof found === 'object' ? found : undefined;
    const wanted = forced(change, this.peek(change.id) ?? stored);
    if (typeof wanted === 'object') this.hold(wanted, stored).isJournalled = true;
  }

  private hold(wanted: NamedWorkspace, stored: NamedWorkspace | undefined): Held {
    const held = {
      wanted,
      stored,
      journalName: `${this.writer}.${wanted.id}`,
      isJournalled: false,
    };
    this.held.set(wanted.id, held);
    return held;
  }

  private journal(held: Held): void {
    if (isDirty(held)) held.isJournalled = note(held.journalName, this.changeOf(held));
    else strike(held.journalName);
  }

  private changeOf({ stored, wanted }: Held): Change {
    return changeBetween(stored, wanted, this.writer, ++this.sequence);
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }
}

function troubleOf(error: unknown): Trouble {
  const { name } = (error ?? {}) as Partial<Error>;
  return name === 'QuotaExceededError' ? 'full' : name === 'VersionError' ? 'newer' : 'blocked';
}
