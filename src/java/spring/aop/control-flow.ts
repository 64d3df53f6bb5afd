import { type ClassFilter, type MethodMatcher, SUPPORT } from '../../../container/aop/api';
import { ANY_CLASS } from '../../../container/aop/support/matchers';
import { simpleMatch } from '../../../container/aop/support/simple-match';
import type { JClass } from '../../../reflect/class';
import type { JMethod, Value } from '../../../reflect/members';
import { callStack } from '../../values/call-stack';

/** Matches the calls that are made while a method of one class is running. */
export class ControlFlowPointcut implements MethodMatcher {
  static readonly javaName: string = `${SUPPORT}ControlFlowPointcut`;
  evaluations = 0;
  private readonly patterns: readonly string[];

  constructor(
    private readonly caller: JClass,
    names: string | readonly string[] | null = null,
  ) {
    this.patterns = [names ?? []].flat();
  }

  getClassFilter(): ClassFilter {
    return ANY_CLASS;
  }

  getMethodMatcher(): MethodMatcher {
    return this;
  }

  isRuntime(): boolean {
    return true;
  }

  matches(_method: JMethod, _type: JClass, args?: readonly Value[]): boolean {
    if (!args) return true;
    this.evaluations++;
    const { caller, patterns } = this;
    return callStack().some(
      ({ className, methodName }) =>
        className === caller.name &&
        (patterns.length === 0 || patterns.some((pattern) => simpleMatch(pattern, methodName))),
    );
  }
}
