import { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { JConstructor, Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import type { JType } from '../../reflect/types';
import { Role } from '../definition/bean-definition';
import { RootBeanDefinition } from '../definition/kinds';
import { type BeanDefinitionRegistry, generateBeanName } from '../definition/registry';
import type { StandardEnvironment } from '../env/environment';
import type { DefaultListableBeanFactory } from '../factory/bean-factory';

const ADAPTER = 'org.springframework.beans.factory.support.BeanRegistryAdapter';

export interface BeanRegistrar {
  register(registry: BeanRegistryAdapter, environment: StandardEnvironment): void;
}

/** A class, or a ParameterizedTypeReference. */
type TypeToken = JClass | { getType(): JType };

function typeOf(token: TypeToken): ResolvableType {
  return token instanceof JClass
    ? ResolvableType.forRawClass(token)
    : ResolvableType.forType(token.getType());
}

export class BeanRegistrarBeanDefinition extends RootBeanDefinition {
  static override readonly javaName: string = `${ADAPTER}$BeanRegistrarBeanDefinition`;

  /** The only public constructor, else the only constructor, else the one with no parameters. */
  override getPreferredConstructors(): readonly JConstructor[] {
    const type = this.getBeanClass();
    const all = type.declaredConstructors;
    const open = all.filter((each) => each.isPublic);
    const pool = open.length > 0 ? open : all;
    const chosen = pool.length === 1 ? pool[0] : all.find((each) => each.parameters.length === 0);
    if (!chosen)
      throw new IllegalStateException(
        `No primary or single unique constructor found for ${type.toString()}`,
      );
    return [chosen];
  }

  override cloneBeanDefinition(): RootBeanDefinition {
    return new BeanRegistrarBeanDefinition(this);
  }
}

/** The `BeanRegistry` that a registrar is given. */
export class BeanRegistryAdapter {
  static readonly javaName: string = ADAPTER;

  constructor(
    private readonly registry: BeanDefinitionRegistry,
    private readonly factory: DefaultListableBeanFactory,
    private readonly environment: StandardEnvironment,
  ) {}

  register(registrar: BeanRegistrar): void {
    registrar.register(this, this.environment);
  }

  registerAlias(name: string, alias: string): void {
    this.registry.registerAlias(name, alias);
  }

  /** An optional name, the type, and an optional customizer. */
  registerBean(...args: Value[]): string {
    const given = typeof args[0] === 'string' ? (args.shift() as string) : null;
    const [token, customizer] = args as [TypeToken, { accept(spec: BeanSpec): void }?];
    const type = typeOf(token);
    const definition = new BeanRegistrarBeanDefinition(type.toClass());
    if (!(token instanceof JClass)) definition.setTargetType(type);
    const name = given ?? generateBeanName(definition, this.registry);
    customizer?.accept(new BeanSpec(definition, new SupplierContext(this.factory)));
    this.registry.registerBeanDefinition(name, definition);
    return name;
  }
}

export class BeanSpec {
  static readonly javaName: string = `${ADAPTER}$BeanSpecAdapter`;

  constructor(
    private readonly definition: RootBeanDefinition,
    private readonly context: SupplierContext,
  ) {}

  backgroundInit(): this {
    return this.with({ backgroundInit: true });
  }

  description(description: string): this {
    return this.with({ description });
  }

  fallback(): this {
    return this.with({ fallback: true });
  }

  infrastructure(): this {
    return this.with({ role: Role.INFRASTRUCTURE });
  }

  lazyInit(): this {
    return this.with({ lazyInit: true });
  }

  notAutowirable(): this {
    return this.with({ autowireCandidate: false });
  }

  order(order: number): this {
    this.definition.setAttribute('order', order);
    return this;
  }

  primary(): this {
    return this.with({ primary: true });
  }

  prototype(): this {
    return this.scope('prototype');
  }

  scope(scope: string): this {
    return this.with({ scope });
  }

  supplier(make: { apply(context: SupplierContext): Value }): this {
    return this.with({ instanceSupplier: { get: () => make.apply(this.context) } });
  }

  private with(attributes: Partial<RootBeanDefinition>): this {
    Object.assign(this.definition, attributes);
    return this;
  }
}

export class SupplierContext {
  static readonly javaName: string = `${ADAPTER}$SupplierContextAdapter`;

  constructor(private readonly factory: DefaultListableBeanFactory) {}

  bean(wanted: string | TypeToken, type?: JClass): Value {
    return typeof wanted === 'string'
      ? this.factory.getBean(wanted, type)
      : this.beanProvider(wanted).getObject();
  }

  beanProvider(token: TypeToken) {
    return this.factory.getBeanProvider(typeOf(token));
  }
}
