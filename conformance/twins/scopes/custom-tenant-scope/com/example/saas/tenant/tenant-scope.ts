import type { ObjectFactory, Runnable, Scope } from 'beanscope/spring';

export class TenantScope implements Scope {
  static current = '';
  private readonly beans = new Map<string, unknown>();
  private readonly callbacks = new Map<string, Runnable>();

  get(name: string, objectFactory: ObjectFactory<unknown>) {
    const key = this.key(name);
    if (!this.beans.has(key)) this.beans.set(key, objectFactory.getObject());
    return this.beans.get(key);
  }

  remove(name: string) {
    const key = this.key(name);
    console.log(`remove ${key}`);
    const bean = this.beans.get(key);
    this.callbacks.delete(key);
    this.beans.delete(key);
    return bean;
  }

  registerDestructionCallback(name: string, callback: Runnable) {
    console.log(`callback for ${this.key(name)}`);
    this.callbacks.set(this.key(name), callback);
  }

  resolveContextualObject() {
    return null;
  }

  getConversationId() {
    return TenantScope.current;
  }

  evict(tenant: string) {
    for (const [key, callback] of this.callbacks) {
      if (!key.startsWith(`${tenant}/`)) continue;
      callback.run();
      this.callbacks.delete(key);
      this.beans.delete(key);
    }
  }

  private key(name: string) {
    return `${TenantScope.current}/${name}`;
  }
}
