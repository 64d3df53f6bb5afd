import { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { scheduler } from '../../reflect/threads/scheduler';
import { classNamed, classOf, isA, type TypeName } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import type { ObjectFactory, Scope } from '../api/lifecycle';
import { LOWEST_PRECEDENCE } from '../api/ordered';
import { instantiate } from '../annotation/surroundings';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';
import { log } from '../factory/log';
import { leftScope } from './stores';

const CONFIG = 'org.springframework.beans.factory.config.';
const ScopeType: TypeName<Scope> = `${CONFIG}Scope`;

/** One instance a thread. Nothing tells it when a thread ends, so it destroys nothing. */
export class SimpleThreadScope implements Scope {
  static readonly javaName: string = 'org.springframework.context.support.SimpleThreadScope';

  get(name: string, factory: ObjectFactory): Value {
    const beans = this.beansOfThread();
    if (!beans.has(name)) beans.set(name, factory.getObject());
    return beans.get(name);
  }

  remove(name: string): Value {
    const bean = this.beansOfThread().get(name) ?? null;
    this.beansOfThread().delete(name);
    leftScope(bean);
    return bean;
  }

  registerDestructionCallback(): void {
    log(
      'WARNING',
      'SimpleThreadScope does not support destruction callbacks. Consider using RequestScope in a web environment.',
    );
  }

  resolveContextualObject(): Value {
    return null;
  }

  getConversationId(): string {
    return scheduler().current.name;
  }

  private beansOfThread(): Map<string, Value> {
    const { locals } = scheduler().current;
    if (!locals.has(this)) locals.set(this, new Map());
    return locals.get(this) as Map<string, Value>;
  }
}

export class CustomScopeConfigurer {
  static readonly javaName: string = `${CONFIG}CustomScopeConfigurer`;
  order = LOWEST_PRECEDENCE;
  beanClassLoader: Value = null;
  /** Each is a scope, its class, or the name of its class. */
  scopes: Map<string, Value> | null = null;

  getOrder(): number {
    return this.order;
  }

  setBeanClassLoader(loader: Value): void {
    this.beanClassLoader = loader;
  }

  addScope(name: string, scope: Value): void {
    (this.scopes ??= new Map()).set(name, scope);
  }

  postProcessBeanFactory(factory: DefaultListableBeanFactory): void {
    for (const [name, given] of this.scopes ?? [])
      factory.registerScope(name, scopeOf(name, given));
  }
}

function scopeOf(name: string, given: Value): Scope {
  const type = typeof given === 'string' ? classNamed(given) : given;
  if (type instanceof JClass && !type.isSubtypeOf(ScopeType) && !type.hasUnknownAncestry) {
    throw new IllegalArgumentException(
      `Invalid scope class: ${type.toString()} is not assignable to interface ${ScopeType}`,
    );
  }
  const scope = type instanceof JClass ? instantiate<Value>(type) : given;
  if (isA(scope, ScopeType) && !classOf(scope).isAssumed) return scope;
  if (scope == null || !classOf(scope).hasUnknownAncestry) {
    throw new IllegalArgumentException(
      `Mapped value [${runtime().show(scope)}] for scope key [${name}] is not an instance of required type [${ScopeType}] or a corresponding Class or String value indicating a Scope implementation`,
    );
  }
  const message = `The code of the scope '${name}' was not run. It is taken to keep one instance a thread.`;
  tracer().assume({ kind: 'call', subject: `scope ${name}`, message });
  return Object.assign(new SimpleThreadScope(), { registerDestructionCallback() {} });
}
