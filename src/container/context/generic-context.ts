import { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import type { JConstructor, Value } from '../../reflect/members';
import { isA, type TypeName } from '../../reflect/values';
import { withFault } from '../../trace/faults';
import type { SourcePosition } from '../../trace/position';
import type { Resource } from '../api/resource';
import type { BeanDefinition } from '../definition/bean-definition';
import { RootBeanDefinition } from '../definition/kinds';
import type { BeanDefinitionRegistry } from '../definition/registry';
import { DefaultListableBeanFactory } from '../factory/bean-factory';
import type { Journal } from '../factory/journal';
import type { ResourceLoader } from '../io/resource-loader';
import { XmlBeanDefinitionReader } from '../xml/reader';
import { ApplicationContext } from './application-context';
import { type BeanRegistrar, BeanRegistryAdapter } from './bean-registrar';

const SUPPORT = 'org.springframework.context.support.';

export interface DefinitionCustomizer {
  customize(definition: BeanDefinition): void;
}
const DefinitionCustomizer: TypeName<DefinitionCustomizer> =
  'org.springframework.beans.factory.config.BeanDefinitionCustomizer';

export interface Registration {
  name: string | null;
  type: JClass;
  supplier: { get(): Value } | null;
  customizers: readonly DefinitionCustomizer[];
}

/** Autowires the greediest public constructor that can be satisfied. */
export class ClassDerivedBeanDefinition extends RootBeanDefinition {
  static override readonly javaName: string = `${SUPPORT}GenericApplicationContext$ClassDerivedBeanDefinition`;

  override getPreferredConstructors(): readonly JConstructor[] | null {
    const constructors = this.getBeanClass().declaredConstructors.filter((each) => each.isPublic);
    return constructors.length > 0 ? constructors : null;
  }

  override cloneBeanDefinition(): RootBeanDefinition {
    return new ClassDerivedBeanDefinition(this);
  }
}

/** Has one factory from the start, takes definitions in code, and is refreshed once. */
export class GenericApplicationContext
  extends ApplicationContext
  implements BeanDefinitionRegistry
{
  static override readonly javaName: string = `${SUPPORT}GenericApplicationContext`;
  private readonly factory: DefaultListableBeanFactory;
  private refreshed = false;
  private ownLoader: ResourceLoader | null = null;

  /** Takes a factory, a parent, or both. */
  constructor(...given: (DefaultListableBeanFactory | ApplicationContext | null)[]) {
    super();
    this.factory =
      given.find((each) => each instanceof DefaultListableBeanFactory) ??
      new DefaultListableBeanFactory();
    this.nameInTrace();
    const parent = given.find((each) => each instanceof ApplicationContext);
    if (parent) this.setParent(parent);
  }

  get journal(): Journal {
    return this.factory.parts.journal;
  }

  getBeanFactory(): DefaultListableBeanFactory {
    return this.factory;
  }

  getDefaultListableBeanFactory(): DefaultListableBeanFactory {
    return this.factory;
  }

  override setParent(parent: ApplicationContext | null): void {
    super.setParent(parent);
    this.factory.setParentBeanFactory(parent?.getBeanFactory() ?? null);
  }

  setResourceLoader(loader: ResourceLoader): void {
    this.ownLoader = loader;
  }

  override getResource(location: string): Resource {
    if (!this.ownLoader) return super.getResource(location);
    for (const resolver of this.getProtocolResolvers()) {
      const resource = resolver.resolve(location, this);
      if (resource) return resource;
    }
    return this.ownLoader.getResource(location);
  }

  setAllowBeanDefinitionOverriding(allow: boolean): void {
    this.factory.setAllowBeanDefinitionOverriding(allow);
  }

  setAllowCircularReferences(allow: boolean): void {
    this.factory.setAllowCircularReferences(allow);
  }

  registerBeanDefinition(name: string, definition: BeanDefinition): void {
    this.factory.registerBeanDefinition(name, definition);
  }

  removeBeanDefinition(name: string): void {
    this.factory.removeBeanDefinition(name);
  }

  getBeanDefinition(name: string): BeanDefinition {
    return this.factory.getBeanDefinition(name);
  }

  isBeanNameInUse(name: string): boolean {
    return this.factory.isBeanNameInUse(name);
  }

  isBeanDefinitionOverridable(): boolean {
    return this.factory.isBeanDefinitionOverridable();
  }

  registerAlias(name: string, alias: string, at?: SourcePosition): void {
    this.factory.registerAlias(name, alias, at);
  }

  removeAlias(alias: string): void {
    this.factory.removeAlias(alias);
  }

  isAlias(name: string): boolean {
    return this.factory.isAlias(name);
  }

  /** An optional name, the class, an optional supplier, then customizers or constructor arguments. */
  registerBean(...args: Value[]): void {
    const at = args.findIndex((arg) => arg instanceof JClass);
    const rest = args.slice(at + 1);
    const listed = rest.flatMap((arg): Value[] => (Array.isArray(arg) ? arg : []));
    const withArguments: DefinitionCustomizer = {
      customize(definition) {
        for (const arg of listed) definition.constructorArgumentValues.addGenericArgumentValue(arg);
      },
    };
    this.registerClass({
      name: at > 0 ? (args[0] as string | null) : null,
      type: args[at] as JClass,
      supplier:
        (rest.find((arg) => !Array.isArray(arg)) as Registration['supplier'] | undefined) ?? null,
      customizers: listed.every((arg) => isA(arg, DefinitionCustomizer)) ? listed : [withArguments],
    });
  }

  register(registrars: readonly (BeanRegistrar | JClass)[]): void {
    for (const registrar of registrars as BeanRegistrar[]) {
      new BeanRegistryAdapter(this, this.factory, this.getEnvironment()).register(registrar);
    }
  }

  protected registerClass({ name, type, supplier, customizers }: Registration): void {
    const definition = new ClassDerivedBeanDefinition(type);
    definition.instanceSupplier = supplier;
    for (const customizer of customizers) customizer.customize(definition);
    this.registerBeanDefinition(name ?? type.name, definition);
  }

  protected refreshBeanFactory(): void {
    if (this.refreshed) {
      throw withFault(
        new IllegalStateException(
          "GenericApplicationContext does not support multiple refresh attempts: just call 'refresh' once",
        ),
        { kind: 'contextState', state: 'refreshed' },
      );
    }
    this.refreshed = true;
    this.factory.serializationId = this.id;
  }

  protected closeBeanFactory(): void {}
}

type Location = string | Resource | JClass;

export class GenericXmlApplicationContext extends GenericApplicationContext {
  static override readonly javaName: string = `${SUPPORT}GenericXmlApplicationContext`;
  readonly reader = new XmlBeanDefinitionReader(this);

  /** With locations, it is refreshed at once. */
  constructor(...locations: (Location | readonly Location[])[]) {
    super();
    if (locations.length === 0) return;
    this.load(...locations);
    this.refresh();
  }

  /** After a class, the names are relative to its package. */
  load(...locations: (Location | readonly Location[])[]): void {
    this.reader.setEnvironment(this.getEnvironment());
    this.reader.loadBeanDefinitions(relativeLocations(locations.flat()));
  }

  setValidating(validating: boolean): void {
    this.reader.setValidating(validating);
  }
}

export function relativeLocations<T>(given: readonly (T | string | JClass)[]): (T | string)[] {
  const folder = given.find((each) => each instanceof JClass)?.packageName.replaceAll('.', '/');
  const locations = given.filter((each): each is T | string => !(each instanceof JClass));
  return locations.map((each) =>
    folder && typeof each === 'string' && !each.startsWith('/') ? `${folder}/${each}` : each,
  );
}
