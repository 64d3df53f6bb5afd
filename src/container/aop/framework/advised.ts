import { JClass, UNKNOWN_CLASS } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { JMethod, Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { classNamed, classOf, isA, type TypeName } from '../../../reflect/values';
import {
  type Advice,
  ADVISED,
  Advisor,
  DynamicIntroductionAdvice,
  FRAMEWORK,
  IntroductionAdvisor,
  IntroductionInfo,
  isUnseen,
  type MethodInterceptor,
  SPRING_PROXY,
  type TargetSource,
} from '../api';
import { AopConfigException, required } from '../errors';
import { DefaultPointcutAdvisor } from '../support/advisors';
import { DefaultIntroductionAdvisor } from '../support/introductions';
import { EmptyTargetSource, SingletonTargetSource } from '../target/sources';
import { type Link, linksFor } from './chain';
import { ProxyConfig } from './config';

/** A proxy's target, interfaces and advisors. A proxy answers `Advised`'s methods with this. */
export class AdvisedSupport extends ProxyConfig {
  static override readonly javaName: string = `${FRAMEWORK}AdvisedSupport`;
  static readonly EMPTY_TARGET_SOURCE: TargetSource = EmptyTargetSource.INSTANCE;
  targetSource: TargetSource = EmptyTargetSource.INSTANCE;
  preFiltered = false;
  /** Told when the advisors change. */
  readonly watchers: (() => void)[] = [];
  protected advisorList: Advisor[] = [];
  private interfaceList: JClass[] = [];
  private readonly chains = new Map<JMethod, readonly Link[]>();

  setTarget(target: Value): void {
    this.setTargetSource(new SingletonTargetSource(target));
  }

  setTargetSource(source: TargetSource | null): void {
    this.targetSource = source ?? EmptyTargetSource.INSTANCE;
  }

  getTargetSource(): TargetSource {
    return this.targetSource;
  }

  setTargetClass(type: JClass | null): void {
    this.targetSource = EmptyTargetSource.forClass(type);
  }

  getTargetClass(): JClass | null {
    const source = this.targetSource;
    const type: unknown = isUnseen(source) ? undefined : source.getTargetClass();
    // A source whose code was not run cannot tell.
    return type === null || type instanceof JClass ? type : classNamed(UNKNOWN_CLASS);
  }

  setInterfaces(types: readonly JClass[]): void {
    this.interfaceList = [];
    for (const type of types) this.addInterface(type);
  }

  addInterface(type: JClass): void {
    if (!required(type, 'Interface must not be null').isInterface && !type.isAssumed)
      throw new IllegalArgumentException(`[${type.name}] is not an interface`);
    if (!this.interfaceList.includes(type)) this.interfaceList.push(type);
  }

  removeInterface(type: JClass): boolean {
    const had = this.interfaceList.includes(type);
    this.interfaceList = this.interfaceList.filter((each) => each !== type);
    return had;
  }

  getProxiedInterfaces(): JClass[] {
    return [...this.interfaceList];
  }

  isInterfaceProxied(type: JClass): boolean {
    return this.interfaceList.some((each) => type.isAssignableFrom(each));
  }

  /** Spring's marker and what advisors introduce do not count. */
  hasUserSuppliedInterfaces(): boolean {
    const introduced = this.advisorList.flatMap(introducedBy);
    return this.interfaceList.some(
      (type) => !type.isSubtypeOf(SPRING_PROXY) && !introduced.includes(type),
    );
  }

  getAdvisors(): Advisor[] {
    return [...this.advisorList];
  }

  getAdvisorCount(): number {
    return this.advisorList.length;
  }

  addAdvisor(...args: [Advisor] | [number, Advisor]): void {
    const count = this.advisorList.length;
    const [position, advisor] = args.length === 1 ? [count, args[0]] : args;
    this.refuseIfFrozen('add advisor');
    if (isA(required(advisor, 'Advisor must not be null'), IntroductionAdvisor)) {
      (advisor as IntroductionAdvisor).validateInterfaces();
      for (const type of introducedBy(advisor)) this.addInterface(type);
    }
    if (position > count || position < 0) {
      throw new IllegalArgumentException(
        `Illegal position ${position} in advisor list with size ${count}`,
      );
    }
    this.advisorList.splice(position, 0, advisor);
    this.adviceChanged();
  }

  addAdvisors(advisors: Iterable<Advisor>): void {
    for (const advisor of advisors) this.addAdvisor(advisor);
  }

  removeAdvisor(which: Advisor | number): boolean {
    const index = typeof which === 'number' ? which : this.indexOf(which);
    if (typeof which !== 'number' && index < 0) return false;
    this.refuseIfFrozen('remove Advisor');
    const advisor = this.advisorList[index];
    if (!advisor) {
      throw new AopConfigException(
        `Advisor index ${index} is out of bounds: This configuration only has ${this.advisorList.length} advisors.`,
      );
    }
    this.advisorList.splice(index, 1);
    for (const type of introducedBy(advisor)) this.removeInterface(type);
    this.adviceChanged();
    return true;
  }

  replaceAdvisor(old: Advisor, next: Advisor): boolean {
    const index = this.indexOf(old);
    if (index < 0) return false;
    this.removeAdvisor(index);
    this.addAdvisor(index, next);
    return true;
  }

  indexOf(what: Advisor | Advice): number {
    return this.advisorList.findIndex((each) =>
      isA(what, Advisor) ? runtime().equal(what, each) : each.getAdvice() === what,
    );
  }

  addAdvice(...args: [Advice] | [number, Advice]): void {
    const [position, advice] = args.length === 1 ? [this.advisorList.length, args[0]] : args;
    required(advice, 'Advice must not be null');
    const introduces: boolean = isA(advice, IntroductionInfo);
    if (!introduces && isA(advice, DynamicIntroductionAdvice)) {
      throw new AopConfigException(
        'DynamicIntroductionAdvice may only be added as part of IntroductionAdvisor',
      );
    }
    this.addAdvisor(
      position,
      introduces ? new DefaultIntroductionAdvisor(advice) : new DefaultPointcutAdvisor(advice),
    );
  }

  removeAdvice(advice: Advice): boolean {
    const index = this.indexOf(advice);
    return index >= 0 && this.removeAdvisor(index);
  }

  adviceIncluded(advice: Advice | null): boolean {
    return this.advisorList.some((each) => each.getAdvice() === advice);
  }

  countAdvicesOfType(type: JClass | null): number {
    return this.advisorList.filter((each) => type?.isInstance(each.getAdvice())).length;
  }

  /** The interceptors for a method, outermost first. */
  chainFor(method: JMethod, targetClass: JClass | null): readonly Link[] {
    let chain = this.chains.get(method);
    if (!chain) {
      const type = targetClass ?? method.declaringClass;
      const hasIntroductions = this.advisorList.some((each) => isA(each, IntroductionAdvisor));
      const facts = { preFiltered: this.preFiltered, hasIntroductions };
      chain = this.getAdvisors().flatMap((each) => linksFor(each, method, type, facts));
      this.chains.set(method, chain);
    }
    return chain;
  }

  knownChainFor(method: JMethod): readonly Link[] | undefined {
    return this.chains.get(method);
  }

  getInterceptorsAndDynamicInterceptionAdvice(
    method: JMethod,
    targetClass: JClass | null,
  ): MethodInterceptor[] {
    return this.chainFor(method, targetClass).map((link) => link.interceptor);
  }

  protected adviceChanged(): void {
    this.chains.clear();
    for (const watcher of this.watchers) watcher();
  }

  toProxyConfigString(): string {
    return this.toString();
  }

  override toString(): string {
    const { interfaceList: interfaces, advisorList: advisors } = this;
    return [
      `${classOf(this).name}: ${interfaces.length} interfaces [${interfaces.map((type) => type.name).join(', ')}]`,
      `${advisors.length} advisors [${advisors.map((each) => runtime().show(each)).join(', ')}]`,
      `targetSource [${runtime().show(this.targetSource)}]`,
      super.toString(),
    ].join('; ');
  }

  private refuseIfFrozen(action: string): void {
    if (this.frozen) throw new AopConfigException(`Cannot ${action}: Configuration is frozen.`);
  }
}

/** A proxy that shows its configuration. */
export type Advised = Pick<
  AdvisedSupport,
  | 'isFrozen'
  | 'getTargetSource'
  | 'getTargetClass'
  | 'getAdvisors'
  | 'addAdvisor'
  | 'getProxiedInterfaces'
>;
export const Advised: TypeName<Advised> = ADVISED;

function introducedBy(advisor: Advisor): readonly JClass[] {
  return isA(advisor, IntroductionAdvisor) ? advisor.getInterfaces() : [];
}
