import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import type { DisposableBean } from '../../api/lifecycle';
import type { RootBeanDefinition } from '../../definition/kinds';
import { log } from '../log';
import type { Parts } from '../parts';
import { DisposableBeanAdapter } from './disposable';

/** Destroys singletons: the last made first, and each after the beans that need it. */
export class Disposal {
  private readonly disposableBeans = new Map<string, DisposableBean>();

  constructor(private readonly parts: Parts) {}

  /** A prototype is not tracked: whoever asked for it must destroy it. */
  registerIfNecessary(name: string, bean: Value, definition: RootBeanDefinition): void {
    if (definition.isPrototype()) return;
    const adapter = DisposableBeanAdapter.ifNeeded(this.parts, name, bean, definition);
    if (!adapter) return;
    if (definition.isSingleton()) return this.register(name, adapter);
    const scope = this.parts.settings.scopes.get(definition.scope!);
    if (!scope)
      throw new IllegalStateException(`No Scope registered for scope name '${definition.scope}'`);
    adapter.afterwards = this.parts.stores.removerOf(name);
    scope.registerDestructionCallback(name, adapter);
  }

  register(name: string, disposable: DisposableBean): void {
    this.disposableBeans.set(name, disposable);
  }

  destroySingletons(): void {
    const { singletons, dependents, finder } = this.parts;
    singletons.inDestruction = true;
    for (const name of [...this.disposableBeans.keys()].reverse()) this.destroySingleton(name);
    dependents.clear();
    singletons.clear();
    finder.forget();
  }

  destroySingleton(name: string): void {
    const { singletons, dependents, finder } = this.parts;
    const disposable = this.disposableBeans.get(name);
    this.disposableBeans.delete(name);
    for (const dependent of dependents.takeDependents(name)) this.destroySingleton(dependent);
    try {
      disposable?.destroy();
    } catch (error) {
      log('WARNING', `Destruction of bean with name '${name}' threw an exception`, caught(error));
    }
    for (const inner of dependents.takeContained(name)) this.destroySingleton(inner);
    dependents.release(name);
    // While all are being destroyed the cache stays whole, so destroy methods can still look beans up.
    if (singletons.inDestruction) return;
    singletons.remove(name);
    finder.forget();
  }
}
