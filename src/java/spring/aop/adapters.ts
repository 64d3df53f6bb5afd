import {
  AOP,
  type ClassFilter,
  FRAMEWORK,
  type MethodInterceptor,
  type MethodMatcher,
  SUPPORT,
} from '../../../container/aop/api';
import { ReflectiveMethodInvocation } from '../../../container/aop/framework/invocation';
import { UNRECORDED } from '../../../container/aop/framework/recorder';
import { EMPTY_ADVICE } from '../../../container/aop/support/advisors';
import { ANY_CLASS, ANY_METHOD, ANY_POINTCUT } from '../../../container/aop/support/matchers';
import { ComposablePointcut } from '../../../container/aop/support/pointcuts';
import type { JClass } from '../../../reflect/class';
import type { JMethod, Value } from '../../../reflect/members';
import type { Adapters } from '../../values/bind';
import { defaults, hostMethods, hostStatics } from '../tables';

// The constants and default methods of Spring AOP's interfaces, and overloads that only the
// declared type of an argument tells apart.

export const adapters: Adapters = {
  [`${AOP}Pointcut`]: hostStatics({ '#TRUE': () => ANY_POINTCUT }),
  [`${AOP}ClassFilter`]: hostStatics({ '#TRUE': () => ANY_CLASS }),
  [`${AOP}MethodMatcher`]: hostStatics({ '#TRUE': () => ANY_METHOD }),
  [`${AOP}Advisor`]: {
    ...hostStatics({ '#EMPTY_ADVICE': () => EMPTY_ADVICE }),
    ...defaults({ isPerInstance: () => true }),
  },
  [`${AOP}TargetSource`]: defaults({ isStatic: () => false, releaseTarget: () => null }),
  [`${FRAMEWORK}ReflectiveMethodInvocation`]: hostStatics({
    '<init>'(
      proxy: Value,
      target: Value,
      method: JMethod,
      args: Value[] | null,
      targetClass: JClass | null,
      interceptors: MethodInterceptor[],
    ) {
      const chain = interceptors.map((interceptor) => ({
        interceptor,
        runtimeMatcher: null,
        view: null,
      }));
      const call = { proxy, target, targetClass, method, chain, recorder: UNRECORDED };
      return new ReflectiveMethodInvocation(call, args ?? []);
    },
  }),
  [`${SUPPORT}ComposablePointcut`]: {
    ...hostStatics({
      '<init>(ClassFilter)': (filter: ClassFilter) => new ComposablePointcut(filter, ANY_METHOD),
      '<init>(MethodMatcher)': (matcher: MethodMatcher) =>
        new ComposablePointcut(ANY_CLASS, matcher),
      '<init>': (...args: ConstructorParameters<typeof ComposablePointcut>) =>
        new ComposablePointcut(...args),
    }),
    ...hostMethods<ComposablePointcut>({
      'union(ClassFilter)': (self, filter: ClassFilter) => self.unionOf({ filter }),
      'union(MethodMatcher)': (self, matcher: MethodMatcher) => self.unionOf({ matcher }),
      union: (self, other) => self.union(other),
      'intersection(ClassFilter)': (self, filter: ClassFilter) => self.intersectionOf({ filter }),
      'intersection(MethodMatcher)': (self, matcher: MethodMatcher) =>
        self.intersectionOf({ matcher }),
      intersection: (self, other) => self.intersection(other),
    }),
  },
};
