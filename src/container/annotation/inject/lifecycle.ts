import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import { classChain } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { classOf } from '../../../reflect/values';
import { thrownAt, tracer } from '../../../trace/tracer';
import { LOWEST_PRECEDENCE } from '../../api/ordered';
import type { DestructionAware, MergedDefinitionAware } from '../../api/processors';
import type { RootBeanDefinition } from '../../definition/kinds';
import { BeanCreationException } from '../../errors/creation';
import { withBadMethod } from '../../errors/facts';
import { log } from '../../factory/log';

type Role = 'init' | 'destroy';

/** Calls annotated methods before a bean's other init methods, and before its other destroy methods. */
export class InitDestroyAnnotationBeanPostProcessor
  implements DestructionAware, MergedDefinitionAware
{
  static readonly javaName: string =
    'org.springframework.beans.factory.annotation.InitDestroyAnnotationBeanPostProcessor';
  order = LOWEST_PRECEDENCE;
  protected readonly marks: Record<Role, string[]> = { init: [], destroy: [] };
  private readonly callbacks = new Map<JClass, Record<Role, JMethod[]>>();

  getOrder(): number {
    return this.order;
  }

  setInitAnnotationType(type: JClass): void {
    this.marks.init = [type.name];
  }

  addInitAnnotationType(type: JClass): void {
    this.marks.init.push(type.name);
  }

  setDestroyAnnotationType(type: JClass): void {
    this.marks.destroy = [type.name];
  }

  addDestroyAnnotationType(type: JClass): void {
    this.marks.destroy.push(type.name);
  }

  postProcessMergedBeanDefinition(
    { resolved }: RootBeanDefinition,
    type: JClass,
    _name: string,
  ): void {
    const { init, destroy } = this.callbacksOf(type);
    for (const { name } of init) resolved.externalInitMethods.add(name);
    for (const { name } of destroy) resolved.externalDestroyMethods.add(name);
  }

  postProcessBeforeInitialization(bean: Value, name: string): Value {
    try {
      this.invokeAll('init', bean, name);
    } catch (error) {
      throw new BeanCreationException(
        null,
        name,
        'Invocation of init method failed',
        caught(error),
      );
    }
    return bean;
  }

  postProcessBeforeDestruction(bean: Value, name: string): void {
    try {
      this.invokeAll('destroy', bean, name);
    } catch (error) {
      log(
        'WARNING',
        `Destroy method on bean with name '${name}' threw an exception`,
        caught(error),
      );
    }
  }

  requiresDestruction(bean: Value): boolean {
    return this.callbacksOf(classOf(bean)).destroy.length > 0;
  }

  private invokeAll(role: Role, bean: Value, name: string): void {
    for (const method of this.callbacksOf(classOf(bean))[role]) {
      const annotation = this.markOf(method, role)!.type.simpleName;
      const step = { kind: 'callback', bean: name, role, method: method.name, annotation } as const;
      tracer().span({ ...step, context: tracer().context, at: method.at }, () =>
        method.invoke(bean, []),
      );
    }
  }

  /** A superclass is initialised first and destroyed last. A method and its override are one callback. */
  private callbacksOf(type: JClass): Record<Role, JMethod[]> {
    let found = this.callbacks.get(type);
    if (found) return found;
    const owners = classChain(type).filter((owner) => !owner.name.startsWith('java.'));
    const collect = (role: Role, order: JClass[]) => {
      const marked = order.flatMap((owner) =>
        owner.declaredMethods.filter((method) => this.markOf(method, role)),
      );
      const bad = marked.find((method) => method.parameters.length > 0);
      if (bad)
        throw thrownAt(
          withBadMethod(
            new IllegalStateException(
              `Lifecycle annotation requires a no-arg method: ${bad.toString()}`,
            ),
            'callbackWithParameters',
            bad,
          ),
          bad.at,
        );
      return marked.filter(
        (method) =>
          method.isPrivate ||
          method === marked.find((other) => !other.isPrivate && other.name === method.name),
      );
    };
    found = { init: collect('init', owners.toReversed()), destroy: collect('destroy', owners) };
    this.callbacks.set(type, found);
    return found;
  }

  private markOf(method: JMethod, role: Role) {
    return method.annotations.find(({ type }) => this.marks[role].includes(type.name));
  }
}
