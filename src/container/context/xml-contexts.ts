import { JClass } from '../../reflect/class';
import { IllegalStateException } from '../../reflect/exceptions';
import { DefaultListableBeanFactory } from '../factory/bean-factory';
import { Journal } from '../factory/journal';
import { FileSystemResourceLoader } from '../io/resource-loader';
import { XmlBeanDefinitionReader } from '../xml/reader';
import { ApplicationContext } from './application-context';
import { relativeLocations } from './generic-context';

const SUPPORT = 'org.springframework.context.support.';

/** Makes a new factory, and reads its files again, on every refresh. */
export abstract class XmlApplicationContext extends ApplicationContext {
  static override readonly javaName: string = `${SUPPORT}AbstractXmlApplicationContext`;
  allowBeanDefinitionOverriding: boolean | null = null;
  allowCircularReferences = true;
  validating = true;
  readonly journal = new Journal('XmlApplicationContext');
  private locations: string[] = [];
  private factory: DefaultListableBeanFactory | null = null;

  /** Takes Java's forms: locations, then optionally whether to refresh now, and a parent. */
  constructor(
    ...args: (string | readonly string[] | JClass | boolean | ApplicationContext | null)[]
  ) {
    super();
    this.setParent(args.find((arg) => arg instanceof ApplicationContext) ?? null);
    const given = args.filter((arg) => typeof arg === 'string' || Array.isArray(arg)) as (
      string | string[]
    )[];
    const relativeTo = args.filter((arg) => arg instanceof JClass);
    this.setConfigLocations(relativeLocations<string>([...relativeTo, ...given.flat()]));
    if (given.length > 0 && !args.includes(false)) this.refresh();
  }

  setConfigLocation(locations: string): void {
    this.setConfigLocations(locations.split(/[,; \t\n]+/).filter((location) => location !== ''));
  }

  setConfigLocations(...locations: (string | readonly string[])[]): void {
    this.locations = locations
      .flat()
      .map((each) => this.getEnvironment().resolveRequiredPlaceholders(each).trim());
  }

  getBeanFactory(): DefaultListableBeanFactory {
    if (this.factory) return this.factory;
    throw new IllegalStateException(
      "BeanFactory not initialized or already closed - call 'refresh' before accessing beans via the ApplicationContext",
    );
  }

  override get parts() {
    return this.getBeanFactory().parts;
  }

  protected refreshBeanFactory(): void {
    this.factory?.destroySingletons();
    this.factory = null;
    const factory = new DefaultListableBeanFactory(
      this.getParent()?.getBeanFactory() ?? null,
      this.journal,
    );
    this.customizeBeanFactory(factory);
    const reader = new XmlBeanDefinitionReader(factory);
    reader.setEnvironment(this.getEnvironment());
    reader.setResourceLoader(this);
    reader.setValidating(this.validating);
    reader.loadBeanDefinitions(this.locations);
    this.factory = factory;
  }

  protected customizeBeanFactory(factory: DefaultListableBeanFactory): void {
    factory.parts.settings.allowBeanDefinitionOverriding = this.allowBeanDefinitionOverriding;
    factory.setAllowCircularReferences(this.allowCircularReferences);
  }

  protected closeBeanFactory(): void {
    this.factory = null;
  }
}

export class ClassPathXmlApplicationContext extends XmlApplicationContext {
  static override readonly javaName: string = `${SUPPORT}ClassPathXmlApplicationContext`;
}

export class FileSystemXmlApplicationContext extends XmlApplicationContext {
  static override readonly javaName: string = `${SUPPORT}FileSystemXmlApplicationContext`;

  protected override createResourceLoader(): FileSystemResourceLoader {
    return new FileSystemResourceLoader();
  }
}
