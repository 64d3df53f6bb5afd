import { AutowireCandidateQualifier } from '../../container/definition/qualifier';
import { project } from '../../container/io/project';
import { GenericBeanDefinition } from '../../container/definition/kinds';
import type { Surroundings } from '../../container/annotation/surroundings';
import { decapitalized } from '../../container/convert/introspection';
import { AntPathMatcher } from '../../container/io/ant-path-matcher';
import type { JClass } from '../../reflect/class';
import { ResolvableType } from '../../reflect/resolvable-type';
import { perRun, runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import { type Attributes, libraryAnnotation } from './attributes';
import { assumeGenerated } from './generated-bean';
import { isUnplaced } from './search';

const MAPSTRUCT = { library: 'MapStruct', products: 'mappers' };

/** The classes that MapStruct would have written, each with its mapper. */
export const mapperOfImplementation = perRun(() => new Map<JClass, JClass>());

const componentMappers = perRun(() =>
  runtime()
    .sourceClasses()
    .filter((type) => isMapStructMapper(type) && isComponent(type)),
);

/** With no import to go by, only MapStruct's `@Mapper` has attributes, or stands on a class. */
export function isMapStructMapper(type: JClass): boolean {
  const annotation = libraryAnnotation(type, 'Mapper')?.annotation;
  if (!annotation || annotation.type.name.startsWith('org.apache.ibatis.')) return false;
  if (annotation.type.name.startsWith('org.mapstruct.') || annotation.declared.size > 0)
    return true;
  const marks = type.declaredMethods.flatMap((method) => method.annotations);
  return (
    !type.isInterface ||
    hasInstanceField(type) ||
    marks.some(({ type }) => /^Mappings?$/.test(type.simpleName))
  );
}

/** Their implementations are components, in the mapper's own package. */
export function defineMapStructMappers(basePackage: string, around: Surroundings): void {
  const matcher = new AntPathMatcher();
  const pattern = [basePackage.replaceAll('.', '/'), '**/*'].filter(Boolean).join('/');
  for (const mapper of componentMappers()) {
    const className = implementationName(mapper);
    const name = beanNameOfMapper(mapper);
    if (!isUnplaced(mapper) && !matcher.match(pattern, className.replaceAll('.', '/'))) continue;
    if (around.registry!.containsBeanDefinition(name)) continue;
    const definition = new GenericBeanDefinition().locatedAt(mapper.at);
    definition.setBeanClass(implementationOf(mapper, className));
    const [decorator] = libraryAnnotation(mapper, 'DecoratedWith')?.classes('value') ?? [];
    if (decorator) defineDecorator(name, mapper, decorator, definition, around);
    else around.registry!.registerBeanDefinition(name, definition);
    assumeGenerated(name, mapper, around, MAPSTRUCT);
  }
}

/** The mappers in `uses` that are beans. MapStruct injects only those that it needs, which is not known. */
export function usedMappers(mapper: JClass): JClass[] {
  const used = settingsOf(mapper).flatMap((each) => each.classes('uses'));
  return [...new Set(used)].filter((each) => each !== mapper && componentMappers().includes(each));
}

/** The decorator takes the name and is primary; the mapping itself is its `delegate`. */
function defineDecorator(
  name: string,
  mapper: JClass,
  decorator: JClass,
  delegate: GenericBeanDefinition,
  { registry }: Surroundings,
): void {
  const definition = new GenericBeanDefinition().locatedAt(decorator.at);
  definition.setBeanClass(implementationOf(decorator, `${implementationName(mapper)}$Decorated`));
  definition.primary = true;
  registry!.registerBeanDefinition(name, definition);
  registry!.registerBeanDefinition(`${name}_`, delegate);
  const qualifier = new AutowireCandidateQualifier(
    'org.springframework.beans.factory.annotation.Qualifier',
    'delegate',
  );
  delegate.addQualifier(qualifier);
}

function settingsOf(mapper: JClass): Attributes[] {
  const own = libraryAnnotation(mapper, 'Mapper')!;
  return [
    own,
    ...own.classes('config').flatMap((config) => libraryAnnotation(config, 'MapperConfig') ?? []),
  ];
}

function isComponent(mapper: JClass): boolean {
  const model = settingsOf(mapper)
    .map((each) => each.strings('componentModel')[0] ?? each.constant('componentModel'))
    .find((each) => each !== undefined);
  return /^(spring|jsr330|jakarta)$/i.test(model ?? project().mapStructModel ?? '');
}

function hasInstanceField(type: JClass): boolean {
  return type.declaredFields.some((field) => erase(field.type) === type);
}

function implementationName(mapper: JClass): string {
  const [pattern = '<CLASS_NAME>Impl'] = settingsOf(mapper).flatMap((each) =>
    each.strings('implementationName'),
  );
  const [place = '<PACKAGE_NAME>'] = settingsOf(mapper).flatMap((each) =>
    each.strings('implementationPackage'),
  );
  const own = mapper.name.slice(mapper.name.lastIndexOf('.') + 1);
  const parts = [
    place.replace('<PACKAGE_NAME>', () => mapper.packageName),
    pattern.replace('<CLASS_NAME>', () => own),
  ];
  return parts.filter(Boolean).join('.');
}

function beanNameOfMapper(mapper: JClass): string {
  return decapitalized(implementationName(mapper).replace(/.*\./, '').replaceAll('$', '.'));
}

function implementationOf(mapper: JClass, name: string): JClass {
  const type = runtime().subclass({
    name,
    superclass: mapper.isInterface ? classNamed('java.lang.Object') : mapper,
    interfaces: mapper.isInterface ? [mapper] : [],
    interceptorFor(method) {
      if (!method.isAbstract) return null;
      const result =
        ResolvableType.forType(method.returnType, mapper).resolve() ?? erase(method.returnType);
      return () => (result.name === 'void' ? null : runtime().unknownValue(result));
    },
  });
  if (isMapStructMapper(mapper)) mapperOfImplementation().set(type, mapper);
  return type;
}
