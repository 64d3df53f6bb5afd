import type { JClass } from '../../reflect/class';
import { IllegalArgumentException, NoSuchMethodException } from '../../reflect/exceptions';
import { classChain, methodsNamed } from '../../reflect/lookup';
import type { JMethod, Value } from '../../reflect/members';
import { isAssignableValue } from '../../reflect/primitives';
import { caught } from '../../reflect/throwable';
import { erase } from '../../reflect/types';
import { classNamed, classOf, collectionOf } from '../../reflect/values';
import { FactoryBeanNotInitializedException } from '../errors/creation';
import { CONFIG, converterOf, type OwningFactory } from './abstract-factory-bean';
import { splitMember } from './members';

/** Calls a method when it is initialised. */
export class MethodInvokingBean {
  static readonly javaName: string = `${CONFIG}MethodInvokingBean`;
  targetClass: JClass | null = null;
  targetMethod: string | null = null;
  staticMethod: string | null = null;
  beanClassLoader: Value = null;
  protected call: { method: JMethod; args: Value[] } | undefined;
  private target: Value = null;
  private args: Value[] = [];
  private factory: OwningFactory | null = null;

  setTargetObject(target: Value): void {
    this.target = target;
    if (target != null) this.targetClass = classOf(target);
  }

  getTargetObject(): Value {
    return this.target;
  }

  setArguments(args: Value[] | null): void {
    this.args = [...(args ?? [])];
  }

  getArguments(): Value[] {
    return this.args;
  }

  setBeanFactory(factory: OwningFactory): void {
    this.factory = factory;
  }

  setBeanClassLoader(loader: Value): void {
    this.beanClassLoader = loader;
  }

  afterPropertiesSet(): void {
    this.prepare();
    this.invoke();
  }

  isPrepared(): boolean {
    return this.call !== undefined;
  }

  prepare(): void {
    if (this.staticMethod !== null) {
      const parts = splitMember(this.staticMethod);
      if (!parts) {
        throw new IllegalArgumentException(
          "staticMethod must be a fully qualified class plus method name: for example, 'example.MyExampleClass.myExampleMethod'",
        );
      }
      [this.targetClass, this.targetMethod] = [classNamed(parts[0]), parts[1]];
    }
    const { targetClass: type, targetMethod: name, args } = this;
    if (!type)
      throw new IllegalArgumentException("Either 'targetClass' or 'targetObject' is required");
    if (name === null) throw new IllegalArgumentException("Property 'targetMethod' is required");
    // A method that takes one array may be given all the arguments as that array.
    const asArray = () => [collectionOf(classNamed('java.lang.Object').arrayType, args)];
    this.call = this.match(type, name, args) ?? this.match(type, name, asArray());
    if (this.call) return;
    const types = args.map((arg) => (arg == null ? 'java.lang.Object' : classOf(arg).name));
    throw new NoSuchMethodException(`${type.name}.${name}(${types.join(',')})`);
  }

  invoke(): Value {
    const { method, args } = this.call!;
    if (this.target == null && !method.isStatic) {
      throw new IllegalArgumentException('Target method must not be non-static without a target');
    }
    return method.invoke(this.target, args);
  }

  /** The closest method that takes the arguments as they are, or else once converted. */
  private match(type: JClass, name: string, args: Value[]) {
    const wanted = {
      args: args.map(() => ({})),
      isStatic: this.target == null,
      returnsValue: true,
    };
    const methods = methodsNamed(type, name, wanted).filter(
      (method) => method.parameters.length === args.length,
    );
    const asGiven = methods.map((method) => ({ method, args }));
    return closest(asGiven) ?? closest(methods.flatMap((method) => this.converted(method, args)));
  }

  private converted(method: JMethod, given: Value[]) {
    const converter = converterOf(this.factory);
    try {
      const args = method.parameterTypes.map((type, i) =>
        converter.convertIfNecessary(given[i], type),
      );
      return [{ method, args }];
    } catch (error) {
      caught(error);
      return [];
    }
  }
}

/** A FactoryBean whose object is what a method returns. */
export class MethodInvokingFactoryBean extends MethodInvokingBean {
  static override readonly javaName: string = `${CONFIG}MethodInvokingFactoryBean`;
  singleton = true;
  private made: { result: Value } | undefined;

  override afterPropertiesSet(): void {
    this.prepare();
    if (this.singleton) this.made = { result: this.invoke() };
  }

  getObject(): Value {
    if (!this.singleton) return this.invoke();
    if (!this.made) throw new FactoryBeanNotInitializedException();
    return this.made.result;
  }

  getObjectType(): JClass | null {
    return this.call ? erase(this.call.method.returnType) : null;
  }

  isSingleton(): boolean {
    return this.singleton;
  }
}

function closest<Call extends { method: JMethod; args: Value[] }>(calls: Call[]): Call | undefined {
  let best: Call | undefined;
  let least = Infinity;
  for (const call of calls) {
    const weight = call.method.parameterTypes.reduce(
      (sum, type, index) => sum + distance(type, call.args[index]),
      0,
    );
    if (weight < least) [best, least] = [call, weight];
  }
  return best;
}

/** How far up the value's hierarchy the parameter's type stands. */
function distance(type: JClass, value: Value): number {
  if (!isAssignableValue(type, value)) return Infinity;
  if (value == null) return 0;
  const steps = classChain(classOf(value)).filter(
    (each, i) => i > 0 && type.isAssignableFrom(each),
  );
  return steps.length * 2 + (type.isInterface ? 1 : 0);
}
