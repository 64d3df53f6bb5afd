import type { JClass } from '../../../reflect/class';
import { methodsNamed } from '../../../reflect/lookup';
import type { JMethod, Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { classOf, isA } from '../../../reflect/values';
import { thrownAt } from '../../../trace/tracer';
import { DisposableBean } from '../../api/lifecycle';
import type { DestructionAware } from '../../api/processors';
import { INFER_METHOD } from '../../definition/bean-definition';
import type { RootBeanDefinition } from '../../definition/kinds';
import { BeanDefinitionValidationException } from '../../errors/creation';
import { withMissingMethod } from '../../errors/facts';
import { log } from '../log';
import { NullBean } from '../null-bean';
import { isOfUnknownSubclass, warnOfUnknownMethod } from '../other-version';
import type { Parts } from '../parts';

/** One bean's destruction callbacks. */
export class DisposableBeanAdapter {
  static readonly javaName: string =
    'org.springframework.beans.factory.support.DisposableBeanAdapter';
  afterwards: (() => void) | undefined;
  private readonly callsDestroy: boolean;
  private readonly methods: JMethod[] = [];
  private readonly processors: readonly DestructionAware[];

  static ifNeeded(parts: Parts, name: string, bean: Value, definition: RootBeanDefinition) {
    if (bean instanceof NullBean) return null;
    const needed =
      isA(bean, DisposableBean) ||
      destroyMethodNames(classOf(bean), definition).length > 0 ||
      parts.processors.destructionAwareOf(bean).length > 0;
    return needed ? new DisposableBeanAdapter(parts, name, bean, definition) : null;
  }

  constructor(
    private readonly parts: Parts,
    private readonly name: string,
    private readonly bean: Value,
    private readonly definition: RootBeanDefinition | null,
  ) {
    const external = definition?.resolved.externalDestroyMethods;
    this.callsDestroy = isA(bean, DisposableBean) && !external?.has('destroy');
    const names = definition ? destroyMethodNames(classOf(bean), definition) : [];
    const [first] = names;
    if (
      first !== undefined &&
      !(this.callsDestroy && first === 'destroy') &&
      !external?.has(first)
    ) {
      for (const methodName of names) this.addMethod(methodName, definition!);
    }
    this.processors = parts.processors.destructionAwareOf(bean);
  }

  run(): void {
    this.destroy();
  }

  destroy(): void {
    const { parts, name, bean, definition } = this;
    parts.journal.span({ kind: 'destroy', bean: name }, definition?.at, () => {
      for (const processor of this.processors)
        parts.processors.beforeDestruction(processor, bean, name);
      if (this.callsDestroy) {
        const failure = `Invocation of destroy method failed on bean with name '${name}'`;
        this.invoke('destroy', failure, () => (bean as DisposableBean).destroy());
      }
      for (const method of this.methods) {
        const failure = `Custom destroy method '${method.name}' on bean with name '${name}' propagated an exception`;
        this.invoke(method.name, failure, () =>
          method.invoke(
            bean,
            method.parameters.map(() => true),
          ),
        );
      }
      parts.journal.state(name, 'destroyed');
    });
    this.afterwards?.();
  }

  /** A failure is logged, and destruction goes on. */
  private invoke(method: string, failure: string, body: () => void): void {
    const step = { kind: 'callback', bean: this.name, role: 'destroy', method } as const;
    try {
      this.parts.journal.span(step, this.definition?.positions.destroyMethodNames, body);
    } catch (error) {
      log('WARNING', failure, caught(error));
    }
  }

  private addMethod(methodName: string, definition: RootBeanDefinition): void {
    const { enforceDestroyMethod, nonPublicAccessAllowed } = definition;
    const wanted = enforceDestroyMethod ? { args: [] } : undefined;
    const [method] = methodsNamed(classOf(this.bean), methodName, wanted)
      .filter((candidate) => nonPublicAccessAllowed || candidate.isPublic)
      .sort((a, b) => a.parameters.length - b.parameters.length);
    const which = `Method '${methodName}' of bean '${this.name}'`;
    let problem: string | undefined;
    if (!method) {
      if (!enforceDestroyMethod || isOfUnknownSubclass(this.bean)) return;
      problem = `Could not find a destroy method named '${methodName}' on bean with name '${this.name}'`;
    } else if (method.parameters.length > 1) {
      problem = `${which} has more than one parameter - not supported as destroy method`;
    } else if (method.parameterTypes.some((type) => type.name !== 'boolean')) {
      problem = `${which} has a non-boolean parameter - not supported as destroy method`;
    } else {
      warnOfUnknownMethod(classOf(this.bean), method, definition.positions.destroyMethodNames);
      this.methods.push(method);
      return;
    }
    throw thrownAt(
      withMissingMethod(
        new BeanDefinitionValidationException(problem),
        'destroy',
        classOf(this.bean),
        methodName,
      ),
      definition.positions.destroyMethodNames,
    );
  }
}

/** As configured, or else an AutoCloseable's `close`, or a public `close` or `shutdown` if inferred. */
function destroyMethodNames(type: JClass, definition: RootBeanDefinition): string[] {
  const configured = definition.destroyMethodNames;
  if (configured && configured.length > 1) return configured;
  const name = definition.destroyMethodName;
  const closeable = type.isSubtypeOf('java.lang.AutoCloseable');
  if (name !== INFER_METHOD && !(name === null && closeable)) return name ? [name] : [];
  if (type.isSubtypeOf(DisposableBean)) return [];
  const has = (method: string) =>
    methodsNamed(type, method).some((each) => each.isPublic && each.parameters.length === 0);
  // An executor is shut down and not closed, since closing would wait for its tasks.
  if (type.isSubtypeOf('java.util.concurrent.ExecutorService')) return ['shutdown'];
  return closeable ? ['close'] : ['close', 'shutdown'].filter(has).slice(0, 1);
}
