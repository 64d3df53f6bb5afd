import type { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import type { Feature, OwnCall } from '../../trace/lapses';
import { PROPAGATIONS } from '../transaction/definition';
import { isGiven, transactionRules } from './advice';
import { needsProxy, type Request, requestsOf } from './features';
import { INIT_MARK, markOf, memberView, ownCalls, type ResolvedCall } from './members';
import type { Site, Subject } from './site';

const HAS_TRANSACTION = new Set(['REQUIRED', 'REQUIRES_NEW', 'MANDATORY', 'NESTED']);
/** Methods that run a lambda in a transaction, or on another thread. */
const TEMPLATES = /^execute(WithoutResult)?$/;
const EXECUTORS = /^(execute|submit|schedule.*|.*Async)$/;

/** Finds the advice that a bean's own calls go past, and the annotations that no proxy can reach. */
export class SelfCalls {
  private readonly type: JClass;
  private readonly requests: Request[];
  private readonly transactionOf: ReturnType<typeof transactionRules>;

  constructor(
    private readonly site: Site,
    private readonly subject: Subject,
  ) {
    this.type = subject.type;
    this.requests = requestsOf(this.type).filter(({ feature }) => needsProxy(feature));
    this.transactionOf = transactionRules(site, subject);
  }

  survey(): void {
    for (const request of this.requests) this.checkReach(request);
    for (const feature of ['transactions', 'async', 'caching'] as const) {
      if (!this.has(feature)) continue;
      for (const call of ownCalls(this.type)) {
        const isLost = (callee: JMethod) =>
          !this.obstacleOf(callee) && this.loses(feature, call, callee);
        if (call.callees.every(isLost)) this.report(feature, call);
      }
    }
  }

  private has(feature: Feature): boolean {
    const { site, subject } = this;
    if (subject.made) return isGiven(site, subject, feature);
    return site.enables(feature) && this.requests.some((each) => each.feature === feature);
  }

  private checkReach({ method, feature, annotation, member, at }: Request): void {
    const why = method && (this.obstacleOf(method) ?? (markOf(method, INIT_MARK) && 'init'));
    if (!why) return;
    const own = ownCalls(this.type).filter(({ callees }) => callees.includes(method));
    const lost = own.filter((call) => this.loses(feature, call, method));
    this.site.note(this.subject.name, {
      kind: 'unreachable',
      why,
      annotation,
      member,
      calls: lost.map((call) => this.view(call)),
      isHarmless: why === 'private' && own.length > 0 && lost.length === 0 && this.has(feature),
      step: this.subject.made?.step,
      at,
    });
  }

  private obstacleOf(method: JMethod): 'private' | 'static' | 'final' | undefined {
    if (method.isStatic) return 'static';
    if (method.isPrivate) return 'private';
    // An interface proxy overrides nothing, so `final` does not stand in its way.
    const { proxies, made } = this.subject;
    const isByInterface = made ? proxies.some(({ isJdk }) => isJdk) : this.isInInterface(method);
    return method.isFinal && !isByInterface ? 'final' : undefined;
  }

  /** Whether the callee would have behaved otherwise if the call had gone through the proxy. */
  private loses(feature: Feature, call: ResolvedCall, callee: JMethod): boolean {
    const { caller, passedTo } = call;
    if (feature === 'transactions') return this.losesTransaction(call, callee);
    const asked = this.requestFor(feature, callee);
    const ofCaller = this.requestFor(feature, caller);
    if (!asked) return false;
    if (feature === 'async') return !ofCaller && !EXECUTORS.test(passedTo ?? '');
    // A caller that evicts or puts for itself has most likely allowed for this.
    return (
      !ofCaller || (asked.method !== null && asked.annotation === 'Cacheable' && caller === callee)
    );
  }

  private losesTransaction({ caller, passedTo }: ResolvedCall, callee: JMethod): boolean {
    const propagation = this.propagationOf(callee);
    if (!propagation || propagation === 'SUPPORTS' || caller === callee) return false;
    if (propagation === 'REQUIRES_NEW' || propagation === 'NESTED') return true;
    const isCovered = TEMPLATES.test(passedTo ?? '') || this.bareEntries(caller).length === 0;
    if (propagation === 'NOT_SUPPORTED' || propagation === 'NEVER') return isCovered;
    const [inner, outer] = [callee, caller].map((each) => this.transactionOf(each)?.getQualifier());
    return !isCovered || (!!inner && !!outer && inner !== outer);
  }

  /** The methods through which `method` can be reached from outside with no transaction begun. */
  private bareEntries(method: JMethod, seen = new Set<JMethod>()): JMethod[] {
    if (seen.has(method)) return [];
    seen.add(method);
    if (markOf(method, INIT_MARK)) return [method];
    if (!this.obstacleOf(method) && HAS_TRANSACTION.has(this.propagationOf(method) ?? ''))
      return [];
    const calls = ownCalls(this.type).filter(({ callees }) => callees.includes(method));
    const hasInterface = this.type.interfaces.some(({ at }) => at);
    const isHelper = !method.isPublic || (hasInterface && !this.isInInterface(method));
    if (!isHelper || (calls.length === 0 && (!method.isPrivate || method.annotations.length > 0)))
      return [method];
    return calls
      .filter(({ passedTo }) => !TEMPLATES.test(passedTo ?? ''))
      .flatMap(({ caller }) => this.bareEntries(caller, seen));
  }

  private report(feature: Feature, call: ResolvedCall): void {
    const callee = call.callees[0]!;
    const propagation = feature === 'transactions' ? this.propagationOf(callee) : undefined;
    const [entry, ...others] = propagation === 'REQUIRED' ? this.bareEntries(call.caller) : [];
    const canBegin =
      entry?.isPublic &&
      others.length === 0 &&
      !markOf(entry, INIT_MARK) &&
      !this.transactionOf(entry) &&
      !this.transactionOf(callee)?.isReadOnly();
    this.site.note(this.subject.name, {
      kind: 'selfCall',
      call: this.view(call),
      feature,
      annotation: this.requestFor(feature, callee)?.annotation ?? '',
      propagation,
      entry: canBegin ? memberView(entry) : undefined,
      step: this.subject.proxies[0]?.step,
      at: call.at,
    });
  }

  private view({ caller, callees, at }: ResolvedCall): OwnCall {
    const callee = callees[0]!;
    const isJdk = this.subject.proxies.some((each) => each.isJdk);
    const self = isJdk ? this.interfaceWith(callee) : caller.declaringClass;
    const isUsable = self?.typeParameters.length === 0 && caller.declaringClass === this.type;
    return {
      caller: memberView(caller),
      callee: memberView(callee),
      at,
      self:
        isUsable && !markOf(caller, INIT_MARK)
          ? { type: self.name, classAt: this.type.at! }
          : undefined,
    };
  }

  private requestFor(feature: Feature, method: JMethod): Request | undefined {
    const all = this.requests.filter((each) => each.feature === feature);
    return all.find((each) => each.method === method) ?? all.find((each) => !each.method);
  }

  private propagationOf(method: JMethod): string | undefined {
    const attribute = this.transactionOf(method);
    return attribute ? PROPAGATIONS[attribute.getPropagationBehavior()] : undefined;
  }

  private isInInterface(method: JMethod): boolean {
    return this.interfaceWith(method) !== undefined;
  }

  private interfaceWith({ name, parameters }: JMethod): JClass | undefined {
    return [...this.type.supertypes.values()].find(
      (each) =>
        each.isInterface &&
        each.declaredMethods.some(
          (own) => own.name === name && own.parameters.length === parameters.length,
        ),
    );
  }
}
