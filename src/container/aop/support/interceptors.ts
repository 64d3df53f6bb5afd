import type { Value } from '../../../reflect/members';
import { AOP, type MethodInterceptor, type MethodInvocation } from '../api';

const INTERCEPTOR = `${AOP}interceptor.`;

/** These write only at the log's TRACE level, which is off, so all they do is pass the call on. */
export abstract class AbstractTraceInterceptor implements MethodInterceptor {
  static readonly javaName: string = `${INTERCEPTOR}AbstractTraceInterceptor`;
  useDynamicLogger = false;
  loggerName: string | null = null;
  hideProxyClassNames = false;
  logExceptionStackTrace = true;

  invoke(invocation: MethodInvocation): Value {
    return invocation.proceed();
  }
}

export class SimpleTraceInterceptor extends AbstractTraceInterceptor {
  static override readonly javaName: string = `${INTERCEPTOR}SimpleTraceInterceptor`;
}

export class DebugInterceptor extends SimpleTraceInterceptor {
  static override readonly javaName: string = `${INTERCEPTOR}DebugInterceptor`;
  count = 0;

  override invoke(invocation: MethodInvocation): Value {
    this.count++;
    return super.invoke(invocation);
  }

  resetCount(): void {
    this.count = 0;
  }
}

export class CustomizableTraceInterceptor extends AbstractTraceInterceptor {
  static override readonly javaName: string = `${INTERCEPTOR}CustomizableTraceInterceptor`;
  enterMessage = '';
  exitMessage = '';
  exceptionMessage = '';
}

export abstract class AbstractMonitoringInterceptor extends AbstractTraceInterceptor {
  static override readonly javaName: string = `${INTERCEPTOR}AbstractMonitoringInterceptor`;
  prefix = '';
  suffix = '';
  logTargetClassInvocation = false;
}

export class PerformanceMonitorInterceptor extends AbstractMonitoringInterceptor {
  static override readonly javaName: string = `${INTERCEPTOR}PerformanceMonitorInterceptor`;
}

/** Threads do not interleave, so no call ever has to wait. */
export class ConcurrencyThrottleInterceptor implements MethodInterceptor {
  static readonly javaName: string = `${INTERCEPTOR}ConcurrencyThrottleInterceptor`;

  constructor(public concurrencyLimit = 1) {}

  invoke(invocation: MethodInvocation): Value {
    return invocation.proceed();
  }
}
