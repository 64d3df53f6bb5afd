import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import type { TypeName } from '../../reflect/values';

const FACTORY = 'org.springframework.beans.factory.';

export interface InitializingBean {
  afterPropertiesSet(): void;
}
export const InitializingBean: TypeName<InitializingBean> = `${FACTORY}InitializingBean`;

export interface DisposableBean {
  destroy(): void;
}
export const DisposableBean: TypeName<DisposableBean> = `${FACTORY}DisposableBean`;

export interface SmartInitializingSingleton {
  afterSingletonsInstantiated(): void;
}
export const SmartInitializingSingleton: TypeName<SmartInitializingSingleton> = `${FACTORY}SmartInitializingSingleton`;

export interface FactoryBean {
  getObject(): Value;
  getObjectType(): JClass | null;
  isSingleton(): boolean;
}
export const FactoryBean: TypeName<FactoryBean> = `${FACTORY}FactoryBean`;

export interface SmartFactoryBean extends FactoryBean {
  /** With a type, it may give something other than its usual product. */
  getObject(type?: JClass): Value;
  supportsType?(type: JClass): boolean;
  isPrototype(): boolean;
  isEagerInit(): boolean;
}
export const SmartFactoryBean: TypeName<SmartFactoryBean> = `${FACTORY}SmartFactoryBean`;

export interface ObjectFactory {
  getObject(): Value;
}
export const ObjectFactory: TypeName<ObjectFactory> = `${FACTORY}ObjectFactory`;

export interface Runnable {
  run(): void;
}

export interface Scope {
  get(name: string, factory: ObjectFactory): Value;
  remove(name: string): Value;
  registerDestructionCallback(name: string, callback: Runnable): void;
  resolveContextualObject(key: string): Value;
  getConversationId?(): string | null;
  /** Names the current store for the inspector, where the conversation id does not. */
  storeId?(): string;
}

export interface Lifecycle {
  start(): void;
  stop(): void;
  isRunning(): boolean;
}
export const Lifecycle: TypeName<Lifecycle> = 'org.springframework.context.Lifecycle';

export interface SmartLifecycle extends Lifecycle {
  isAutoStartup(): boolean;
  isPauseable?(): boolean;
  stop(callback?: Runnable): void;
  getPhase(): number;
}
export const SmartLifecycle: TypeName<SmartLifecycle> =
  'org.springframework.context.SmartLifecycle';
