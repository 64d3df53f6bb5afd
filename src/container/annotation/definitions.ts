import { JClass } from '../../reflect/class';
import type { JMethod } from '../../reflect/members';
import { AutoProxyUtils } from '../aop/autoproxy/utils';
import type { BeanDefinition } from '../definition/bean-definition';
import { GenericBeanDefinition, RootBeanDefinition } from '../definition/kinds';
import { MergedAnnotations } from '../metadata/merged-annotations';
import { AnnotationMetadata, type MetadataReader, type MethodMetadata } from '../metadata/metadata';
import { ANNOTATION_PACKAGE, BEAN, LAZY } from './names';

/** A class that was registered or imported. */
export class AnnotatedGenericBeanDefinition extends GenericBeanDefinition {
  static override readonly javaName: string =
    'org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition';
  readonly metadata: AnnotationMetadata;
  readonly factoryMethodMetadata = null;

  constructor(from: JClass | AnnotationMetadata) {
    super();
    this.metadata = from instanceof JClass ? AnnotationMetadata.introspect(from) : from;
    this.setBeanClass(this.metadata.type);
    this.at = this.metadata.type.at;
  }
}

/** A class that a scan found. Spring has only read its file, so the definition holds just the name. */
export class ScannedGenericBeanDefinition extends GenericBeanDefinition {
  static override readonly javaName: string = `${ANNOTATION_PACKAGE}ScannedGenericBeanDefinition`;
  readonly metadata: AnnotationMetadata;
  readonly factoryMethodMetadata = null;

  constructor(reader: MetadataReader) {
    super();
    this.metadata = reader.getAnnotationMetadata();
    this.beanClassName = this.metadata.type.name;
    this.resource = reader.getResource();
    this.source = this.resource;
    this.at = this.metadata.type.at;
  }
}

/** A `@Bean` method. */
export class ConfigurationClassBeanDefinition extends RootBeanDefinition {
  static override readonly javaName: string = `${ANNOTATION_PACKAGE}ConfigurationClassBeanDefinitionReader$ConfigurationClassBeanDefinition`;

  constructor(
    readonly metadata: AnnotationMetadata,
    readonly factoryMethodMetadata: MethodMetadata,
    original?: RootBeanDefinition,
  ) {
    super(original);
    this.lenientConstructorResolution = false;
  }

  override isFactoryMethod(candidate: JMethod): boolean {
    const sameBean = () => beanNameOf(candidate) === beanNameOf(this.factoryMethodMetadata.method);
    return (
      super.isFactoryMethod(candidate) && beanAnnotationOf(candidate).isPresent() && sameBean()
    );
  }

  override cloneBeanDefinition(): RootBeanDefinition {
    return new ConfigurationClassBeanDefinition(this.metadata, this.factoryMethodMetadata, this);
  }
}

export function beanAnnotationOf(method: JMethod) {
  return MergedAnnotations.from(method, 'TYPE_HIERARCHY').get(BEAN);
}

export function beanNameOf(method: JMethod): string {
  const bean = beanAnnotationOf(method);
  return (bean.isPresent() ? bean.getStringArray('name')[0] : undefined) ?? method.name;
}

/** The annotations of the definition's class, if it was made from them. */
export function metadataOf(definition: BeanDefinition): AnnotationMetadata | null {
  return 'metadata' in definition && definition.metadata instanceof AnnotationMetadata
    ? definition.metadata
    : null;
}

/** Lazy, Primary, Fallback, DependsOn, Role and Description. A `@Bean` method inherits Lazy from its class. */
export function applyCommonAnnotations(
  definition: BeanDefinition,
  annotations: MergedAnnotations,
  ofClass = annotations,
): void {
  const find = (name: string, attribute: string) => {
    const found = annotations.get(ANNOTATION_PACKAGE + name);
    if (found.isPresent()) definition.positions[attribute] = found.at;
    return found.isPresent() ? found : null;
  };
  const lazy = find('Lazy', 'lazyInit') ?? ofClass.get(LAZY);
  if (lazy.isPresent()) definition.lazyInit = lazy.getBoolean('value');
  if (find('Primary', 'primary')) definition.primary = true;
  if (find('Fallback', 'fallback')) definition.fallback = true;
  definition.dependsOn =
    find('DependsOn', 'dependsOn')?.getStringArray('value').slice() ?? definition.dependsOn;
  definition.role = find('Role', 'role')?.getInt('value') ?? definition.role;
  definition.description =
    find('Description', 'description')?.getString('value') ?? definition.description;
  const proxyable = find('Proxyable', 'proxyable');
  if (proxyable) AutoProxyUtils.applyProxyable(definition, proxyable);
}
