import type { Value } from '../../reflect/members';
import { perRun } from '../../reflect/runtime';
import { scheduler } from '../../reflect/threads/scheduler';
import { caught } from '../../reflect/throwable';
import { tracer } from '../../trace/tracer';
import type { ObjectId } from '../../trace/views';
import type { Scope } from '../api/lifecycle';
import type { Journal } from '../factory/journal';

interface Entry {
  readonly bean: string;
  readonly scope: string;
  readonly store: string;
  readonly object: ObjectId;
}

class BeanMaker {
  static readonly javaName: string = 'org.springframework.beans.factory.ObjectFactory';

  constructor(readonly getObject: () => Value) {}
}

/** For each object that a scope is thought to hold, what takes it out of the picture. */
const removers = perRun(() => new Map<Value, (() => void)[]>());

/** Says that a scope no longer holds the object. */
export function leftScope(object: Value): void {
  const all = removers().get(object) ?? [];
  removers().delete(object);
  for (const remove of all) remove();
}

/**
 * What the scopes hold, as far as a factory can tell: it cannot look into a scope, but it sees
 * whether `get` has the bean made, and when the bean is destroyed.
 */
export class ScopeStores {
  private readonly byPlace = new Map<string, Entry>();
  /** The finished bean may be a proxy of the object whose destruction is being registered. */
  private readonly making = new Map<string, { result?: Value }>();

  constructor(private readonly journal: Journal) {}

  get(bean: string, scopeName: string, scope: Scope, create: () => Value): Value {
    const made: { result?: Value } = {};
    let isNew = false;
    const maker = new BeanMaker(() => {
      isNew = true;
      this.making.set(bean, made);
      return create();
    });
    const result = (made.result = scope.get(bean, maker));
    if (result == null) return result;
    const store = storeName(scopeName, scope);
    const entry = { bean, scope: scopeName, store, object: this.journal.idOf(bean, result) };
    const action = isNew ? 'store' : 'hit';
    this.journal.step(
      { kind: 'scoped', action, ...entry },
      isNew ? this.journal.bean(bean).at : undefined,
    );
    this.put(entry, result);
    return result;
  }

  /** What to call once the bean that is now being made has been destroyed. */
  removerOf(bean: string): () => void {
    const made = this.making.get(bean);
    return () => leftScope(made?.result);
  }

  private put(entry: Entry, value: Value): void {
    const place = JSON.stringify([entry.store, entry.bean]);
    if (this.byPlace.get(place)?.object === entry.object) return;
    this.byPlace.set(place, entry);
    this.journal.change({ kind: 'scoped', ...entry });
    const remove = () => {
      if (this.byPlace.get(place) !== entry) return;
      this.byPlace.delete(place);
      this.journal.step({ kind: 'scoped', action: 'remove', ...entry });
      this.journal.change({ kind: 'scoped', ...entry, object: null });
    };
    removers().set(value, [...(removers().get(value) ?? []), remove]);
  }
}

function storeName(name: string, scope: Scope): string {
  const id = tracer().unrecorded(() => {
    try {
      return scope.storeId?.() ?? scope.getConversationId?.();
    } catch (error) {
      caught(error);
      return null;
    }
  });
  if (id) return id === name ? name : `${name} ${id}`;
  const { current, main } = scheduler();
  return current === main ? name : `${name} ${current.name}`;
}
