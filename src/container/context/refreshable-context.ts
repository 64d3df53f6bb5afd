import { IllegalStateException } from '../../reflect/exceptions';
import { identityString } from '../../reflect/values';
import { withFault } from '../../trace/faults';
import { DefaultListableBeanFactory } from '../factory/bean-factory';
import { Journal } from '../factory/journal';
import { ApplicationContext } from './application-context';

/** Makes a new factory, and loads its definitions again, on every refresh. */
export abstract class RefreshableContext extends ApplicationContext {
  static override readonly javaName: string =
    'org.springframework.context.support.AbstractRefreshableApplicationContext';
  allowBeanDefinitionOverriding: boolean | null = null;
  allowCircularReferences: boolean | null = null;
  readonly journal = new Journal('ApplicationContext');
  private locations: string[] | null = null;
  private factory: DefaultListableBeanFactory | null = null;

  constructor(parent: ApplicationContext | null = null) {
    super();
    this.nameInTrace();
    if (parent) this.setParent(parent);
  }

  protected abstract loadBeanDefinitions(factory: DefaultListableBeanFactory): void;

  setConfigLocation(locations: string): void {
    this.setConfigLocations(locations.split(/[,; \t\n]+/).filter((location) => location !== ''));
  }

  setConfigLocations(locations: readonly string[] | null): void {
    this.locations = locations?.map((each) => this.resolvePath(each).trim()) ?? null;
  }

  getConfigLocations(): string[] | null {
    return this.locations ?? this.getDefaultConfigLocations();
  }

  getBeanFactory(): DefaultListableBeanFactory {
    if (this.factory) return this.factory;
    throw withFault(
      new IllegalStateException(
        "BeanFactory not initialized or already closed - call 'refresh' before accessing beans via the ApplicationContext",
      ),
      { kind: 'contextState', state: 'inactive' },
    );
  }

  hasBeanFactory(): boolean {
    return this.factory !== null;
  }

  // For a context that is itself a bean.

  setBeanName(name: string): void {
    if (this.id !== identityString(this)) return;
    this.id = name;
    this.displayName = `ApplicationContext '${name}'`;
  }

  afterPropertiesSet(): void {
    if (!this.active) this.refresh();
  }

  protected getDefaultConfigLocations(): string[] | null {
    return null;
  }

  protected resolvePath(path: string): string {
    return this.getEnvironment().resolveRequiredPlaceholders(path);
  }

  protected refreshBeanFactory(): void {
    if (this.factory) {
      this.destroyBeans();
      this.closeBeanFactory();
    }
    const factory = this.createBeanFactory();
    factory.serializationId = this.id;
    this.customizeBeanFactory(factory);
    this.loadBeanDefinitions(factory);
    this.factory = factory;
  }

  protected createBeanFactory(): DefaultListableBeanFactory {
    return new DefaultListableBeanFactory(this.getInternalParentBeanFactory(), this.journal);
  }

  protected customizeBeanFactory(factory: DefaultListableBeanFactory): void {
    const { allowBeanDefinitionOverriding: overriding, allowCircularReferences: circular } = this;
    if (overriding !== null) factory.setAllowBeanDefinitionOverriding(overriding);
    if (circular !== null) factory.setAllowCircularReferences(circular);
  }

  protected closeBeanFactory(): void {
    this.factory = null;
  }

  /** Having no factory says it all. */
  protected override assertBeanFactoryActive(): void {}
}
