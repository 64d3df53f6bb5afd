import type { Value } from '../../reflect/members';
import { MILLISECOND } from '../../reflect/threads/clock';
import { scheduler } from '../../reflect/threads/scheduler';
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

class StopCallback implements Runnable {
  static readonly javaName: string = 'java.lang.Runnable';

  constructor(readonly run: () => void) {}
}

/** Starts Lifecycle beans from the lowest phase up, and stops them from the highest down. */
export class DefaultLifecycleProcessor {
  static readonly javaName: string =
    'org.springframework.context.support.DefaultLifecycleProcessor';
  timeoutPerShutdownPhase = 10_000n;
  private readonly timeouts = new Map<number, bigint>();
  private running = false;

  constructor(private factory: DefaultListableBeanFactory | null = null) {}

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.factory = factory;
  }

  setTimeoutForShutdownPhase(phase: number, millis: bigint): void {
    this.timeouts.set(phase, millis);
  }

  setTimeoutsForShutdownPhases(timeouts: Map<number, bigint>): void {
    for (const [phase, millis] of timeouts) this.timeouts.set(phase, millis);
  }

  isRunning(): boolean {
    return this.running;
  }

  start(): void {
    this.startBeans(false);
  }

  stop(): void {
    this.stopBeans(false);
  }

  onRefresh(): void {
    try {
      this.startBeans(true);
    } catch (error) {
      if (error instanceof ApplicationContextException) this.stopBeans(false);
      throw error;
    }
  }

  onRestart(): void {
    this.onPause();
    this.startBeans(true);
  }

  onPause(): void {
    if (this.running) this.stopBeans(true);
  }

  onClose(): void {
    this.stopBeans(false);
  }

  /** Those that exist already, and every SmartLifecycle, which is made now even if it is lazy. */
  protected getLifecycleBeans(): Pending {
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

  protected getPhase(bean: Lifecycle): number {
    return isA(bean, Phased) ? bean.getPhase() : 0;
  }

  private get parts() {
    return this.factory!.parts;
  }

  /** The lowest phase first. */
  private byPhase(
    beans: Pending,
    isWanted: (bean: Lifecycle) => boolean = () => true,
  ): [number, string[]][] {
    const phases = new Map<number, string[]>();
    for (const [name, bean] of beans) {
      if (!isWanted(bean)) continue;
      const phase = this.getPhase(bean);
      phases.set(phase, [...(phases.get(phase) ?? []), name]);
    }
    return [...phases].sort(([a], [b]) => a - b);
  }

  private startBeans(onlyAutomatic: boolean): void {
    const pending = new Map(this.getLifecycleBeans());
    const isWanted = (bean: Lifecycle) =>
      !onlyAutomatic || (isA(bean, SmartLifecycle) && bean.isAutoStartup());
    for (const [, names] of this.byPhase(pending, isWanted))
      for (const name of names) this.startBean(pending, name, onlyAutomatic);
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

  /** A SmartLifecycle may stop in another thread. The next phase waits for that, but not for ever. */
  private stopBeans(onlyPauseable: boolean): void {
    const pending = new Map(this.getLifecycleBeans());
    for (const [phase, names] of this.byPhase(pending).reverse()) {
      const stopping = new Set<string>();
      for (const name of names) this.stopBean(pending, name, onlyPauseable, stopping);
      const timeout = this.timeouts.get(phase) ?? this.timeoutPerShutdownPhase;
      if (
        stopping.size === 0 ||
        scheduler().waitUntil(() => stopping.size === 0, timeout * MILLISECOND) === 'ready'
      )
        continue;
      const count = `${stopping.size} bean${stopping.size > 1 ? 's' : ''}`;
      log(
        'INFO',
        `Shutdown phase ${phase} ends with ${count} still running after timeout of ${timeout}ms: [${[...stopping].join(', ')}]`,
      );
    }
    this.running = false;
  }

  private stopBean(
    pending: Pending,
    name: string,
    onlyPauseable: boolean,
    stopping: Set<string>,
  ): void {
    const bean = pending.get(name);
    if (!bean) return;
    pending.delete(name);
    for (const other of this.parts.dependents.dependentsOf(name))
      this.stopBean(pending, other, onlyPauseable, stopping);
    try {
      if (!bean.isRunning()) return;
      if (isA(bean, SmartLifecycle)) {
        if (onlyPauseable && !(bean.isPauseable?.() ?? true)) return;
        stopping.add(name);
        const done = new StopCallback(() => scheduler().effect(() => stopping.delete(name)));
        this.call(name, 'stop', () => bean.stop(done));
      } else if (!onlyPauseable) this.call(name, 'stop', () => bean.stop());
    } catch (error) {
      stopping.delete(name);
      log('WARNING', `Failed to stop bean '${name}'`, caught(error));
    }
  }

  private call(bean: string, role: 'start' | 'stop', body: () => void): void {
    const { journal } = this.parts;
    journal.span({ kind: 'callback', bean, role, method: role }, journal.bean(bean).at, body);
  }
}
