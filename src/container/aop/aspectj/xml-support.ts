import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import { methodsNamed } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { classNamed } from '../../../reflect/values';
import { LOWEST_PRECEDENCE, Ordered } from '../../api/ordered';
import { withMissingMethod } from '../../errors/facts';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { AOP } from '../api';
import type { AspectInstanceFactory } from './advice';

// The inner beans of an advice element.

export class MethodLocatingFactoryBean {
  static readonly javaName: string = `${AOP}config.MethodLocatingFactoryBean`;
  targetBeanName = '';
  methodName = '';
  private method: JMethod | null = null;

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    const { targetBeanName, methodName } = this;
    if (methodName.trim() === '')
      throw new IllegalArgumentException("Property 'methodName' is required");
    const type = factory.getType(targetBeanName);
    if (!type)
      throw new IllegalArgumentException(
        `Can't determine type of bean with name '${targetBeanName}'`,
      );
    this.method = resolveSignature(methodName, type);
    if (this.method) return;
    throw withMissingMethod(
      new IllegalArgumentException(
        `Unable to locate method [${methodName}] on bean [${targetBeanName}]`,
      ),
      'advice',
      type,
      methodName,
    );
  }

  getObject(): JMethod | null {
    return this.method;
  }

  getObjectType(): JClass {
    return classNamed('java.lang.reflect.Method');
  }

  isSingleton(): boolean {
    return true;
  }
}

/** `name(types)`, or a bare name for the overload with the fewest parameters. */
function resolveSignature(signature: string, type: JClass): JMethod | null {
  const [name = '', list] = signature.split(/[()]/);
  const known = methodsNamed(type, name);
  if (known.length === 0) return methodsNamed(type, name, { args: [] })[0] ?? null;
  if (list !== undefined) {
    const wanted = list.replaceAll(/\s/g, '');
    return (
      known.find((each) => each.parameterTypes.map((t) => t.typeName).join() === wanted) ?? null
    );
  }
  const visible = known.some((each) => each.isPublic)
    ? known.filter((each) => each.isPublic)
    : known;
  const [first, second] = visible.toSorted((a, b) => a.parameters.length - b.parameters.length);
  if (second?.parameters.length !== first!.parameters.length) return first!;
  throw new IllegalArgumentException(
    `Cannot resolve method '${name}' to a unique method. Attempted to resolve to overloaded method with the least number of parameters but there were 2 candidates.`,
  );
}

export class SimpleBeanFactoryAwareAspectInstanceFactory implements AspectInstanceFactory {
  static readonly javaName: string = `${AOP}config.SimpleBeanFactoryAwareAspectInstanceFactory`;
  aspectBeanName = '';
  private factory!: DefaultListableBeanFactory;

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.factory = factory;
  }

  getAspectInstance(): Value {
    return this.factory.getBean(this.aspectBeanName);
  }

  getOrder(): number {
    const { factory, aspectBeanName: name } = this;
    const isOrdered = factory.isSingleton(name) && factory.isTypeMatch(name, classNamed(Ordered));
    return isOrdered ? (this.getAspectInstance() as Ordered).getOrder() : LOWEST_PRECEDENCE;
  }
}
