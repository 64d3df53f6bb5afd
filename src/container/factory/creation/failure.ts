import { IllegalStateException } from '../../../reflect/exceptions';
import { caught } from '../../../reflect/throwable';
import type { BeanDefinition } from '../../definition/bean-definition';
import { BeanCreationException } from '../../errors/creation';

/** Wraps what went wrong while a bean was made. Without a message, the cause's is repeated. */
export function creationFailure(
  name: string,
  definition: BeanDefinition | null,
  error: unknown,
  message?: string,
): BeanCreationException {
  const cause = caught(error);
  const resource = definition?.resourceDescription ?? null;
  return new BeanCreationException(resource, name, message ?? cause.getMessage(), cause);
}

export class ImplicitlyAppearedSingletonException extends IllegalStateException {
  static override readonly javaName: string =
    'org.springframework.beans.factory.support.ImplicitlyAppearedSingletonException';

  constructor() {
    super(
      'About-to-be-created singleton instance implicitly appeared through the creation of the factory bean that its bean definition points to',
    );
  }
}
