import type { JMethod, Value } from './members';

const watchers = new WeakMap<object, (method: JMethod) => void>();

/** Asks to hear of each call that the object's own code makes on `this`. */
export function watchSelfCalls(object: Value, watcher: (method: JMethod) => void): void {
  if (typeof object === 'object' && object !== null) watchers.set(object, watcher);
}

/** For a runtime that can see such calls. */
export function selfCalled(object: Value, method: JMethod): void {
  watchers.get(object as object)?.(method);
}
