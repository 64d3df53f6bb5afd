import type { Throwable } from '../../reflect/throwable';
import { type Claim } from '../../trace/config-faults';
import { withFault } from '../../trace/faults';
import { type SourcePosition } from '../../trace/position';
import { FatalBeanException } from './beans';

const FACTORY = 'org.springframework.beans.factory.';

export class BeanDefinitionStoreException extends FatalBeanException {
  static override readonly javaName: string = `${FACTORY}BeanDefinitionStoreException`;

  constructor(
    message: string | null,
    cause: Throwable | null = null,
    readonly resourceDescription: string | null = null,
    readonly beanName: string | null = null,
  ) {
    super(message, cause);
  }

  static invalid(
    resourceDescription: string | null,
    beanName: string,
    problem: string | null,
    cause: Throwable | null = null,
  ): BeanDefinitionStoreException {
    const message = invalidDefinition(resourceDescription, beanName, problem);
    return new BeanDefinitionStoreException(message, cause, resourceDescription, beanName);
  }
}

interface Described {
  readonly at?: SourcePosition | undefined;
  readonly factoryMethodName: string | null;
  readonly resourceDescription: string | null;
  toString(): string;
}

export class BeanDefinitionOverrideException extends BeanDefinitionStoreException {
  static override readonly javaName: string = `${FACTORY}support.BeanDefinitionOverrideException`;

  constructor(
    beanName: string,
    readonly beanDefinition: Described,
    readonly existingDefinition: Described,
    problem = `Cannot register bean definition [${beanDefinition.toString()}] for bean '${beanName}' since there is already [${existingDefinition.toString()}] bound.`,
  ) {
    const { resourceDescription } = beanDefinition;
    super(
      invalidDefinition(resourceDescription, beanName, problem),
      null,
      resourceDescription,
      beanName,
    );
    const claims: [Claim, Claim] = [claimOf(existingDefinition), claimOf(beanDefinition)];
    withFault(this, { kind: 'nameClash', how: 'override', name: beanName, claims });
  }
}

function claimOf({ at, factoryMethodName }: Described): Claim {
  return { at, method: factoryMethodName ?? undefined };
}

function invalidDefinition(resource: string | null, beanName: string, problem: string | null) {
  return `Invalid bean definition with name '${beanName}' defined in ${resource}: ${problem}`;
}
