import type { Value } from '../../reflect/members';
import { caught } from '../../reflect/throwable';
import { isA, type TypeName } from '../../reflect/values';
import { Lifecycle, type Runnable, SmartLifecycle } from '../api/lifecycle';
import { ApplicationContextException } from '../errors/beans';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { log } from '../factory/log';
import { FACTORY_PREFIX, withoutPrefix } from '../factory/names';
import { resolvable } from '../factory/types/finder';

type Pending = Map<string, Lifecycle>;

const Phased: TypeName<{ getPhase(): number }> = 'org.springframework.context.Phased';

/** A thread runs to its end at once here, so there is never anything to wait for. */
class StopCallback implements Runnable {
  static readonly javaName: string = 'java.lang.Runnable';

  run(): void {}
}

/** Starts Lifecycle beans from the lowest phase up, and stops them from the highest down. */
export class DefaultLifecycleProcessor {
  static readonly javaName: string =
    'org.springframework.context.support.DefaultLifecycleProcessor';
  timeoutPerShutdownPhase = 10_000n;
  running = false;

  constructor(public beanFactory: DefaultListableBeanFactory | null = null) {}

  isRunning(): boolean {
    return this.running;
  }

  start(): void {
    this.startBeans(false);
  }

  onRefresh(): void {
    try {
      this.startBeans(true);
    } catch (error) {
      if (error instanceof ApplicationContextException) this.stop();
      throw error;
    }
  }

  stop(): void {
    const pending = this.lifecycleBeans();
    for (const name of byPhase(pending, -1)) this.stopBean(pending, name);
    this.running = false;
  }

  onClose(): void {
    this.stop();
  }

  private get parts() {
    return this.beanFactory!.parts;
  }

  private startBeans(onlyAutomatic: boolean): void {
    const pending = this.lifecycleBeans();
    const wanted = [...pending].filter(
      ([, bean]) => !onlyAutomatic || (isA(bean, SmartLifecycle) && bean.isAutoStartup()),
    );
    for (const name of byPhase(new Map(wanted), 1)) this.startBean(pending, name, onlyAutomatic);
    this.running = true;
  }

  /** What a bean needs starts before it, whatever the phases say. */
  private startBean(pending: Pending, name: string, onlyAutomatic: boolean): void {
    const bean = pending.get(name);
    if (!bean) return;
    pending.delete(name);
    for (const other of this.parts.dependents.dependenciesOf(name))
      this.startBean(pending, other, onlyAutomatic);
    if (bean.isRunning() || (onlyAutomatic && isA(bean, SmartLifecycle) && !bean.isAutoStartup()))
      return;
    try {
      this.call(name, 'start', () => bean.start());
    } catch (error) {
      throw new ApplicationContextException(`Failed to start bean '${name}'`, caught(error));
    }
  }

  private stopBean(pending: Pending, name: string): void {
    const bean = pending.get(name);
    if (!bean) return;
    pending.delete(name);
    for (const other of this.parts.dependents.dependentsOf(name)) this.stopBean(pending, other);
    try {
      if (!bean.isRunning()) return;
      this.call(name, 'stop', () =>
        isA(bean, SmartLifecycle) ? bean.stop(new StopCallback()) : bean.stop(),
      );
    } catch (error) {
      log('WARNING', `Failed to stop bean '${name}'`, caught(error));
    }
  }

  private call(bean: string, role: 'start' | 'stop', body: () => void): void {
    const { journal } = this.parts;
    journal.span({ kind: 'callback', bean, role, method: role }, journal.bean(bean).at, body);
  }

  /** Those that exist already, and every SmartLifecycle, which is made now even if it is lazy. */
  private lifecycleBeans(): Pending {
    const { finder, matcher, singletons, getter } = this.parts;
    const beans: Pending = new Map();
    for (const found of finder.names(Lifecycle, {
      includeNonSingletons: false,
      allowEagerInit: false,
    })) {
      const name = withoutPrefix(found);
      const isFactory = matcher.isFactoryBean(name);
      const own = isFactory ? FACTORY_PREFIX + name : name;
      const is = (type: string) => matcher.isTypeMatch(own, resolvable(type));
      if (!(singletons.has(name) && (!isFactory || is(Lifecycle))) && !is(SmartLifecycle)) continue;
      const bean: Value = singletons.has(name)
        ? singletons.peek(name)
        : getter.doGetBean(own, { reason: 'contextService' });
      if (bean !== this && isA(bean, Lifecycle)) beans.set(name, bean);
    }
    return beans;
  }
}

function byPhase(beans: Pending, direction: 1 | -1): string[] {
  return [...beans]
    .map(([name, bean]) => ({ name, phase: isA(bean, Phased) ? bean.getPhase() : 0 }))
    .sort((a, b) => direction * (a.phase - b.phase))
    .map(({ name }) => name);
}
