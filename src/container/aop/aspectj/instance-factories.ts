import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { isA } from '../../../reflect/values';
import { LOWEST_PRECEDENCE, Ordered } from '../../api/ordered';
import { construct } from '../../io/jdk';
import type { AspectInstanceFactory } from './advice';
import { SPRING_ASPECTJ } from './expression-pointcut';

export class SingletonAspectInstanceFactory implements AspectInstanceFactory {
  static readonly javaName: string = `${SPRING_ASPECTJ}SingletonAspectInstanceFactory`;

  constructor(private readonly instance: Value) {}

  getAspectInstance(): Value {
    return this.instance;
  }

  getOrder(): number {
    return isA(this.instance, Ordered) ? this.instance.getOrder() : LOWEST_PRECEDENCE;
  }
}

export class SimpleAspectInstanceFactory implements AspectInstanceFactory {
  static readonly javaName: string = `${SPRING_ASPECTJ}SimpleAspectInstanceFactory`;

  constructor(readonly aspectClass: JClass) {}

  getAspectInstance(): Value {
    return construct(this.aspectClass, '');
  }

  getOrder(): number {
    return LOWEST_PRECEDENCE;
  }
}
