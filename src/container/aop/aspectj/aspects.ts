import { declaredAnnotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import { classChain } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { erase } from '../../../reflect/types';
import { tracer } from '../../../trace/tracer';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { type MergedAnnotation, MergedAnnotations } from '../../metadata/merged-annotations';
import type { Advisor, MethodInterceptor, Pointcut } from '../api';
import { DefaultPointcutAdvisor } from '../support/advisors';
import { userClass } from '../../factory/creation/factory-method-choice';
import { DynamicMethodMatcherPointcut } from '../support/pointcuts';
import {
  type AspectInstanceFactory,
  AspectJAfterAdvice,
  AspectJAfterReturningAdvice,
  AspectJAfterThrowingAdvice,
  AspectJAroundAdvice,
  AspectJMethodBeforeAdvice,
} from './advice';
import { AspectMethodAdvisor, DeclareParentsAdvisor } from './advisors';
import { AspectJExpressionPointcut } from './expression-pointcut';
import { ASPECTJ } from './pointcut/compile';
import { CLASS } from '../../../reflect/native';
import { classNamed } from '../../../reflect/values';

// Reads the advisors out of an `@Aspect` class.

/** In order of precedence within one aspect. */
const KINDS = [
  ['Around', AspectJAroundAdvice],
  ['Before', AspectJMethodBeforeAdvice],
  ['After', AspectJAfterAdvice],
  ['AfterReturning', AspectJAfterReturningAdvice],
  ['AfterThrowing', AspectJAfterThrowingAdvice],
] as const;

export interface AspectSource extends AspectInstanceFactory {
  readonly name: string;
  readonly type: JClass;
  readonly beanFactory: DefaultListableBeanFactory | null;
}

function find(element: JClass | JMethod, name: string): MergedAnnotation {
  return MergedAnnotations.from(element, 'TYPE_HIERARCHY').get(ASPECTJ + name);
}

export function isAspect(type: JClass): boolean {
  return find(type, 'Aspect').isPresent();
}

/** `perthis(...)` or `pertarget(...)`; null for an aspect that has one instance. */
export function perClauseOf(type: JClass): { kind: string; expression: string } | null {
  const [, kind, expression] =
    /^\s*(per\w+)\s*\((.*)\)\s*$/s.exec(find(type, 'Aspect').getString('value')) ?? [];
  return kind && expression ? { kind: kind.toUpperCase(), expression } : null;
}

export function advisorsOf(source: AspectSource): Advisor[] {
  const type = userClass(source.type);
  const instance = new LazyAspect(source);
  const perClause = perClauseOf(type);
  const pointcutOf = (expression: string, { at }: MergedAnnotation) =>
    Object.assign(new AspectJExpressionPointcut(type), {
      expression,
      at,
      beanFactory: source.beanFactory,
    });

  const advisors = adviceMethods(type).flatMap(({ method, annotation, rank }): Advisor[] => {
    const text = (name: string) => (annotation.find(name) as string | undefined) ?? '';
    const declared = pointcutOf(text('pointcut') || text('value'), annotation);
    const advice = new KINDS[rank]![1](method, declared, instance);
    advice.aspectName = source.name;
    advice.setArgumentNames(text('argNames'));
    if (text('returning')) advice.setReturningName(text('returning'));
    if (text('throwing')) advice.setThrowingName(text('throwing'));
    try {
      advice.calculateArgumentBindings();
    } catch (error) {
      if (!(error instanceof IllegalArgumentException || error instanceof IllegalStateException))
        throw error;
      const message = `Spring silently leaves out the advice ${advice.label}: ${error.getMessage()}`;
      tracer().note({ rule: 'invalid-advice', severity: 'warning', message, at: annotation.at });
      return [];
    }
    const pointcut = perClause ? new OnceInstantiated(declared, instance) : declared;
    return [new AspectMethodAdvisor(advice, pointcut, perClause?.kind ?? 'SINGLETON')];
  });
  if (perClause && advisors.length > 0)
    advisors.unshift(
      instantiation(pointcutOf(perClause.expression, find(type, 'Aspect')), instance),
    );
  return [...advisors, ...introductionsOf(type)];
}

/** By kind, then by name. An override stands for the method that it overrides. */
function adviceMethods(type: JClass) {
  const all = classChain(type).flatMap((owner) => (owner.at ? owner.declaredMethods : []));
  const isFirst = (method: JMethod) =>
    all.find(
      (each) => each.name === method.name && each.hasParameterTypes(method.parameterTypes),
    ) === method;
  return all
    .filter((method) => isFirst(method) && !declaredAnnotation(method, `${ASPECTJ}Pointcut`))
    .flatMap((method) => {
      const rank = KINDS.findIndex(([name]) => find(method, name).isPresent());
      return rank < 0 ? [] : [{ method, rank, annotation: find(method, KINDS[rank]![0]) }];
    })
    .sort(
      (a, b) =>
        a.rank - b.rank ||
        Number(a.method.name > b.method.name) - Number(a.method.name < b.method.name),
    );
}

function introductionsOf(type: JClass): Advisor[] {
  return type.declaredFields.flatMap((field) => {
    const parents = declaredAnnotation(field, `${ASPECTJ}DeclareParents`);
    if (!parents) return [];
    const implementation = parents.get('defaultImpl') as JClass;
    if (implementation === parents.type)
      throw new IllegalStateException("'defaultImpl' attribute must be set on DeclareParents");
    return [
      new DeclareParentsAdvisor(erase(field.type), parents.get('value') as string, implementation),
    ];
  });
}

/** The aspect is not looked up until its advice first runs. */
class LazyAspect implements AspectInstanceFactory {
  instance: Value = null;

  constructor(private readonly source: AspectSource) {}

  getAspectInstance(): Value {
    return (this.instance ??= this.source.getAspectInstance());
  }

  getOrder(): number {
    return this.source.getOrder();
  }
}

/** The advice of a per-object aspect waits until a call has matched the aspect's own clause. */
class OnceInstantiated extends DynamicMethodMatcherPointcut {
  constructor(
    private readonly declared: AspectJExpressionPointcut,
    private readonly aspect: LazyAspect,
  ) {
    super();
  }

  override matches(method: JMethod, type: JClass, args?: readonly Value[]): boolean {
    if (args && this.aspect.instance === null) return false;
    return this.declared.matches(type) && this.declared.matches(method, type, args);
  }

  override toString(): string {
    return `Once instantiated: ${this.declared.toString()}`;
  }
}

function instantiation(perClause: Pointcut, aspect: LazyAspect): Advisor {
  const interceptor: MethodInterceptor = {
    role: null,
    invoke(call) {
      aspect.getAspectInstance();
      return call.proceed();
    },
  };
  const type = classNamed('org.aopalliance.intercept.MethodInterceptor');
  const advisor = new DefaultPointcutAdvisor(
    perClause,
    Object.assign(interceptor, { [CLASS]: type }),
  );
  advisor.setOrder(aspect.getOrder());
  return advisor;
}
