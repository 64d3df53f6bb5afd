import {
  type ObjectFactory,
  type Scope,
} from 'beanscope/spring';

// Keeps one object for each guest and bean name.
export class GuestScope implements Scope {
  static guest = '';
  readonly store = new Map<string, unknown>();

  get(name: string, factory: ObjectFactory<unknown>) {
    const key = `${GuestScope.guest}/${name}`;
    if (!this.store.has(key)) {
      this.store.set(key, factory.getObject());
    }
    return this.store.get(key);
  }

  remove(name: string) {
    const key = `${GuestScope.guest}/${name}`;
    const bean = this.store.get(key);
    this.store.delete(key);
    return bean;
  }

  registerDestructionCallback() {}

  getConversationId() {
    return GuestScope.guest;
  }
}
