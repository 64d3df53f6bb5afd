import type { Value } from '../../../reflect/members';
import { ArrayList } from '../collections/array-list';
import { send } from '../collections/dispatch';
import { nonNull } from '../collections/errors';

export class Observable {
  static readonly javaName: string = 'java.util.Observable';
  private readonly observerList = new ArrayList();
  private isMarkedChanged = false;

  addObserver(observer: Value): void {
    if (!this.observerList.contains(nonNull(observer))) this.observerList.add(observer);
  }

  deleteObserver(observer: Value): void {
    this.observerList.remove(observer);
  }

  deleteObservers(): void {
    this.observerList.clear();
  }

  countObservers(): number {
    return this.observerList.size();
  }

  /** The last observer to be added hears first. */
  notifyObservers(argument: Value = null): void {
    if (!this.isMarkedChanged) return;
    this.clearChanged();
    for (const each of this.observerList.backing.toReversed()) send(each, 'update', this, argument);
  }

  setChanged(): void {
    this.isMarkedChanged = true;
  }

  clearChanged(): void {
    this.isMarkedChanged = false;
  }

  hasChanged(): boolean {
    return this.isMarkedChanged;
  }
}
