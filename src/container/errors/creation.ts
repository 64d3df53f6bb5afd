import type { Throwable } from '../../reflect/throwable';
import { FatalBeanException } from './beans';

const FACTORY = 'org.springframework.beans.factory.';

function definedIn(resourceDescription: string | null): string {
  return resourceDescription === null ? '' : ` defined in ${resourceDescription}`;
}

export class BeanCreationException extends FatalBeanException {
  static override readonly javaName: string = `${FACTORY}BeanCreationException`;
  /** Failures that were passed over on the way, and that may explain this one. */
  relatedCauses: Throwable[] | null = null;

  /** Without a bean name, the message stands alone. */
  constructor(
    readonly resourceDescription: string | null,
    readonly beanName: string | null,
    message: string | null,
    cause: Throwable | null = null,
  ) {
    const bean = `Error creating bean with name '${beanName}'${definedIn(resourceDescription)}`;
    super(beanName === null ? message : `${bean}: ${message}`, cause);
  }

  addRelatedCause(cause: Throwable): void {
    (this.relatedCauses ??= []).push(cause);
  }

  override toString(): string {
    const related = (this.relatedCauses ?? []).map(
      (cause) => `\nRelated cause: ${cause.toString()}`,
    );
    return super.toString() + related.join('');
  }
}

export class BeanCurrentlyInCreationException extends BeanCreationException {
  static override readonly javaName: string = `${FACTORY}BeanCurrentlyInCreationException`;

  constructor(
    beanName: string,
    message = 'Requested bean is currently in creation: Is there an unresolvable circular reference or an asynchronous initialization dependency?',
  ) {
    super(null, beanName, message);
  }
}

export class BeanCreationNotAllowedException extends BeanCreationException {
  static override readonly javaName: string = `${FACTORY}BeanCreationNotAllowedException`;
}

export class BeanIsAbstractException extends BeanCreationException {
  static override readonly javaName: string = `${FACTORY}BeanIsAbstractException`;

  constructor(beanName: string) {
    super(null, beanName, 'Bean definition is abstract');
  }
}

export class ScopeNotActiveException extends BeanCreationException {
  static override readonly javaName: string = `${FACTORY}support.ScopeNotActiveException`;

  constructor(beanName: string, scope: string, cause: Throwable) {
    const advice =
      'consider defining a scoped proxy for this bean if you intend to refer to it from a singleton';
    super(
      null,
      beanName,
      `Scope '${scope}' is not active for the current thread; ${advice}`,
      cause,
    );
  }
}

export class UnsatisfiedDependencyException extends BeanCreationException {
  static override readonly javaName: string = `${FACTORY}UnsatisfiedDependencyException`;
  readonly injectionPoint: object | null;

  /** `through` is a property's name, or an injection point. */
  constructor(
    resourceDescription: string | null,
    beanName: string | null,
    through: string | { toString(): string },
    problem: string | Throwable,
  ) {
    const where = typeof through === 'string' ? `bean property '${through}'` : through.toString();
    const detail = typeof problem === 'string' ? problem : problem.getMessage();
    const message = `Unsatisfied dependency expressed through ${where}${detail ? `: ${detail}` : ''}`;
    super(
      resourceDescription,
      String(beanName),
      message,
      typeof problem === 'string' ? null : problem,
    );
    this.injectionPoint = typeof through === 'string' ? null : through;
  }
}

export class CannotLoadBeanClassException extends FatalBeanException {
  static override readonly javaName: string = `${FACTORY}CannotLoadBeanClassException`;

  constructor(
    readonly resourceDescription: string | null,
    readonly beanName: string,
    readonly beanClassName: string | null,
    cause: Throwable,
  ) {
    const bean = `bean with name '${beanName}'${definedIn(resourceDescription)}`;
    super(`Cannot find class [${beanClassName}] for ${bean}`, cause);
  }
}

export class BeanInitializationException extends FatalBeanException {
  static override readonly javaName: string = `${FACTORY}BeanInitializationException`;
}

export class BeanExpressionException extends FatalBeanException {
  static override readonly javaName: string = `${FACTORY}BeanExpressionException`;
}

export class FactoryBeanNotInitializedException extends FatalBeanException {
  static override readonly javaName: string = `${FACTORY}FactoryBeanNotInitializedException`;

  constructor(message: string | null = 'FactoryBean is not fully initialized yet') {
    super(message);
  }
}

export class BeanDefinitionValidationException extends FatalBeanException {
  static override readonly javaName: string = `${FACTORY}support.BeanDefinitionValidationException`;
}
