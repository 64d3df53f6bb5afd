import type { JClass } from '../../../reflect/class';
import { objectId } from '../../../reflect/inspect';
import type { JMethod, Value } from '../../../reflect/members';
import { isProxyClass } from '../../../reflect/proxy';
import { perRun } from '../../../reflect/runtime';
import { watchSelfCalls } from '../../../reflect/self-calls';
import { classOf, isA } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import type { StepDetail } from '../../../trace/steps';
import { tracer } from '../../../trace/tracer';
import type { ObjectId, ProxyView } from '../../../trace/views';
import { type Advisor, IntroductionAdvisor, isUnseen, PointcutAdvisor } from '../api';
import { AbstractBeanFactoryPointcutAdvisor } from '../support/advisors';
import { AopUtils } from '../support/aop-utils';
import { isProgramCode } from '../support/matchers';
import { SingletonTargetSource } from '../target/sources';
import { describeAdvice, interceptorsOf, isKnownAdvice } from './adapters';
import type { AdvisedSupport } from './advised';
import { type AdviceView, type Link, viewOf } from './chain';
import { basisOf, triggerOf } from '../../why/proxies';

/** A loop of calls through a proxy must not use up the trace. */
const MAX_RECORDED_CALLS = 5000;
const recorded = perRun(() => ({ calls: 0 }));

const OWN_INTERFACES = /^org\.springframework\.(aop|cglib|core\.DecoratingProxy)\b/;

/** What one call through a proxy tells the trace. */
export interface CallRecorder {
  readonly bean: string | undefined;
  advice<T>(view: AdviceView | null, body: () => T): T;
  target<T>(target: Value, body: () => T): T;
}

export const UNRECORDED: CallRecorder = {
  bean: undefined,
  advice: (_, run) => run(),
  target: (_, run) => run(),
};

/** What one proxy tells the trace. It never runs the program's code or creates a bean to do so. */
export class ProxyRecorder {
  private readonly id: ObjectId;
  private readonly context = tracer().context;
  private readonly bean = beanInCreation();
  private readonly view: ProxyView;
  private readonly type: JClass;
  private readonly watched = new WeakSet<object>();

  constructor(
    proxy: Value,
    private readonly config: AdvisedSupport,
  ) {
    const source = config.targetSource;
    const target = source instanceof SingletonTargetSource ? source.getTarget() : null;
    const targetId = target === null ? undefined : objectId(target);
    this.id = objectId(proxy);
    this.type = classOf(proxy);
    this.view = {
      kind: isProxyClass(this.type) ? 'jdk' : 'class',
      purpose: (source as Partial<Pick<ProxyView, 'purpose'>>).purpose ?? 'advice',
      interfaces: this.type.interfaces
        .filter(({ name }) => !OWN_INTERFACES.test(name) && name !== 'java.io.Serializable')
        .map((type) => type.simpleName),
      advice: [],
      basis: basisOf(config, isProxyClass(this.type)),
    };
    const object = tracer().trace.objects[this.id]!;
    object.proxy = this.view;
    if (targetId !== undefined) object.target = targetId;
    this.listAdvice();
    config.watchers.push(() => this.listAdvice());
    this.watch(target);
    tracer().step(this.place({ kind: 'proxy', object: this.id }));
  }

  /** `body` finds the target and its chain, tells `found` of that chain, and runs it. */
  call<T>(
    method: JMethod,
    body: (recorder: CallRecorder, found: (chain: readonly Link[]) => void) => T,
  ): T {
    const { bean } = this;
    if (!this.isWorthRecording(method)) return body({ ...UNRECORDED, bean }, () => {});
    const text = methodText(method);
    const advice: string[] = [];
    const recorder: CallRecorder = {
      bean,
      advice: (view, run) => {
        if (!view) return run();
        const step = { kind: 'advice', advice: view.name, role: view.role, method: text } as const;
        return tracer().span(this.place(step, view.at), run);
      },
      target: (target, run) => {
        if (target == null) return run();
        this.watch(target);
        const { at } = AopUtils.getMostSpecificMethod(method, classOf(target));
        const step = { kind: 'targetCall', object: objectId(target), method: text } as const;
        return tracer().span(this.place(step, at), run);
      },
    };
    return tracer().span(
      this.place({ kind: 'proxyCall', object: this.id, method: text, advice }),
      () => body(recorder, (chain) => advice.push(...this.namesIn(chain))),
    );
  }

  private isWorthRecording(method: JMethod): boolean {
    if (AopUtils.isToStringMethod(method) && this.adviceOn(method).length === 0) return false;
    if (++recorded().calls <= MAX_RECORDED_CALLS) return true;
    const message = `Only the first ${MAX_RECORDED_CALLS} calls through proxies are shown as steps.`;
    tracer().note({ rule: 'many-proxy-calls', severity: 'info', message });
    return false;
  }

  private watch(target: Value): void {
    if (typeof target !== 'object' || target === null || this.watched.has(target)) return;
    this.watched.add(target);
    // A scoped or lazy proxy has no advice to miss, and its target may be another proxy's.
    if (this.view.purpose !== 'advice') return;
    const missed = new Map<JMethod, string[]>();
    this.config.watchers.push(() => missed.clear());
    watchSelfCalls(target, (called) => {
      let skipped = missed.get(called);
      if (!skipped) {
        const method = AopUtils.getMostSpecificMethod(called, classOf(target));
        const isReachable = !method.isPrivate && !method.isFinal;
        missed.set(called, (skipped = isReachable ? this.adviceOn(method, classOf(target)) : []));
      }
      if (skipped.length === 0 || ++recorded().calls > MAX_RECORDED_CALLS) return;
      const [object, method] = [objectId(target), methodText(called)];
      tracer().step(this.place({ kind: 'selfCall', object, method, skipped }));
    });
  }

  /** The advice that a call through the proxy would meet, as far as that is safe to ask. */
  private adviceOn(method: JMethod, type: JClass | null = null): string[] {
    const known = this.config.knownChainFor(method);
    if (known) return this.namesIn(known);
    const source = this.config.targetSource;
    const owner =
      type ?? (source instanceof SingletonTargetSource ? source.getTargetClass() : null);
    if (!owner) return [];
    return this.config.getAdvisors().flatMap((advisor) => {
      if (isProgramCode(advisor) || !isA(advisor, PointcutAdvisor)) return [];
      const pointcut = advisor.getPointcut();
      if (isUnseen(pointcut) || isProgramCode(pointcut)) return [];
      const [filter, matcher] = [pointcut.getClassFilter(), pointcut.getMethodMatcher()];
      if (isProgramCode(filter) || isProgramCode(matcher)) return [];
      const applies =
        (this.config.preFiltered || filter.matches(owner)) && matcher.matches(method, owner);
      return applies ? adviceNamesOf(advisor) : [];
    });
  }

  private namesIn(chain: readonly Link[]): string[] {
    return chain.flatMap(({ view }) => view?.name ?? []);
  }

  private listAdvice(): void {
    const source = this.config.targetSource;
    const type = source instanceof SingletonTargetSource ? source.getTargetClass() : null;
    this.view.advice = this.config
      .getAdvisors()
      .flatMap((advisor) =>
        viewsOf(advisor).map((view) => ({ ...view, trigger: triggerOf(view.name, advisor, type) })),
      );
  }

  private place<S extends StepDetail>(detail: S, at?: SourcePosition) {
    return { ...detail, bean: this.bean, context: this.context, at: at ?? tracer().position };
  }
}

export function adviceNamesOf(advisor: Advisor): string[] {
  return viewsOf(advisor).map(({ name }) => name);
}

function viewsOf(advisor: Advisor): AdviceView[] {
  const named = (name: string, at?: SourcePosition): AdviceView[] => [
    { name, role: 'interceptor', at },
  ];
  if (advisor instanceof AbstractBeanFactoryPointcutAdvisor && !advisor.hasAdvice())
    return named(advisor.adviceBeanName ?? classOf(advisor).simpleName);
  if (isProgramCode(advisor)) return named(classOf(advisor).simpleName, classOf(advisor).at);
  const advice = advisor.getAdvice();
  if (!advice || advice.role === null) return [];
  if (isUnseen(advice) || !isKnownAdvice(advice) || isA(advisor, IntroductionAdvisor)) {
    const { label, at } = describeAdvice(advice, 'invoke');
    return named(label, at);
  }
  if (isA(advice, 'org.springframework.aop.ThrowsAdvice')) {
    const { label, at } = describeAdvice(advice, 'afterThrowing');
    return [{ name: label, role: 'afterThrowing', at }];
  }
  return interceptorsOf(advice).flatMap((each) => viewOf(each) ?? []);
}

/** The bean on whose behalf the container is working, unless it only needs a proxy of another. */
function beanInCreation(): string | undefined {
  const { steps } = tracer().trace;
  for (let step = tracer().current; step; step = steps[step.parent]) {
    if (step.kind === 'resolve' || step.kind === 'populateBean') return undefined;
    if ('bean' in step && step.bean !== undefined) return step.bean;
  }
  return undefined;
}

/** Such as `place(Order, int)`. */
function methodText(method: JMethod): string {
  return `${method.name}(${method.parameterTypes.map((type) => type.simpleName).join(', ')})`;
}
