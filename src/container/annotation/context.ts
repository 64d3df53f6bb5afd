import { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { BeanRegistrar } from '../context/bean-registrar';
import { GenericApplicationContext, type Registration } from '../context/generic-context';
import type { StandardEnvironment } from '../env/environment';
import { DefaultListableBeanFactory } from '../factory/bean-factory';
import type { BeanNameGenerator } from './name-generators';
import { ANNOTATION_PACKAGE } from './names';
import { AnnotatedBeanDefinitionReader } from './reader';
import { ClassPathBeanDefinitionScanner } from './scan/scanner';
import type { ScopeMetadataResolver } from './scope-resolvers';

export const NAME_GENERATOR_BEAN = `${ANNOTATION_PACKAGE}internalConfigurationBeanNameGenerator`;

type Source = JClass | string;

export class AnnotationConfigApplicationContext extends GenericApplicationContext {
  static override readonly javaName: string = `${ANNOTATION_PACKAGE}AnnotationConfigApplicationContext`;
  private readonly reader = new AnnotatedBeanDefinitionReader(this);
  private readonly scanner = new ClassPathBeanDefinitionScanner(this);

  /** With classes or packages, it is refreshed at once. */
  constructor(...given: (Source | readonly Source[] | DefaultListableBeanFactory)[]) {
    super(...given.filter((each) => each instanceof DefaultListableBeanFactory));
    if (given.length === 0 || given[0] instanceof DefaultListableBeanFactory) return;
    const sources = given.flat() as Source[];
    if (typeof sources[0] === 'string') this.scan(sources as string[]);
    else this.register(sources as JClass[]);
    this.refresh();
  }

  override register(...given: (JClass | readonly (JClass | BeanRegistrar)[])[]): void {
    const all = given.flat();
    if (all.length === 0)
      throw new IllegalArgumentException('At least one component class must be specified');
    if (all[0] instanceof JClass) this.reader.register(all as JClass[]);
    else super.register(all);
  }

  scan(...packages: (string | readonly string[])[]): void {
    this.scanner.scan(packages.flat());
  }

  override setEnvironment(environment: StandardEnvironment): void {
    super.setEnvironment(environment);
    this.reader.setEnvironment(environment);
    this.scanner.setEnvironment(environment);
  }

  setBeanNameGenerator(generator: BeanNameGenerator): void {
    this.reader.beanNameGenerator = generator;
    this.scanner.beanNameGenerator = generator;
    this.getBeanFactory().parts.singletons.register(NAME_GENERATOR_BEAN, generator, true);
  }

  setScopeMetadataResolver(resolver: ScopeMetadataResolver): void {
    this.reader.scopeMetadataResolver = this.scanner.scopeMetadataResolver = resolver;
  }

  protected override registerClass(registration: Registration): void {
    this.reader.registerClass(registration);
  }
}
