import type { JClass } from '../../reflect/class';
import { RuntimeException } from '../../reflect/exceptions';
import { causeChain, type Throwable } from '../../reflect/throwable';

export class NestedRuntimeException extends RuntimeException {
  static override readonly javaName: string = 'org.springframework.core.NestedRuntimeException';

  getRootCause(): Throwable | null {
    return this.cause && this.getMostSpecificCause();
  }

  getMostSpecificCause(): Throwable {
    return causeChain(this).at(-1)!;
  }

  contains(type: JClass | null): boolean {
    return type !== null && causeChain(this).some((link) => type.isInstance(link));
  }
}

export class BeansException extends NestedRuntimeException {
  static override readonly javaName: string = 'org.springframework.beans.BeansException';
}

export class FatalBeanException extends BeansException {
  static override readonly javaName: string = 'org.springframework.beans.FatalBeanException';
}

export class BeanInstantiationException extends FatalBeanException {
  static override readonly javaName: string =
    'org.springframework.beans.BeanInstantiationException';

  constructor(
    readonly beanClass: JClass,
    message: string,
    cause: Throwable | null = null,
  ) {
    super(`Failed to instantiate [${beanClass.name}]: ${message}`, cause);
  }
}

export class ApplicationContextException extends FatalBeanException {
  static override readonly javaName: string =
    'org.springframework.context.ApplicationContextException';
}
