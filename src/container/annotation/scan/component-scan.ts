import type { JClass } from '../../../reflect/class';
import type { BeanDefinitionHolder } from '../../definition/bean-definition';
import type { MergedAnnotation } from '../../metadata/merged-annotation';
import type { BeanNameGenerator } from '../name-generators';
import { AnnotationScopeMetadataResolver } from '../scope-resolvers';
import { instantiate, type Surroundings } from '../surroundings';
import { DeclaringClassFilter, filterFor, type TypeFilter } from './filters';
import { ClassPathBeanDefinitionScanner, packageList } from './scanner';
import { because } from '../../why/causes';

/** Carries out one `@ComponentScan`. With no package named, it scans that of its own class. */
export function componentScan(
  scan: MergedAnnotation,
  declaring: JClass,
  around: Surroundings,
  names: BeanNameGenerator | null,
): Set<BeanDefinitionHolder> {
  const { registry, environment, resourceLoader } = around;
  const scanner = new ClassPathBeanDefinitionScanner(
    registry!,
    scan.getBoolean('useDefaultFilters'),
    environment,
    resourceLoader,
  );
  const generator = scan.getClass('nameGenerator');
  scanner.at = scan.at;
  scanner.beanNameGenerator = generator.isInterface ? names : instantiate(generator);
  scanner.defaultProxyMode = scan.getEnumName('scopedProxy');
  const scopes = scan.getClass('scopeResolver');
  if (
    scanner.defaultProxyMode === 'DEFAULT' &&
    scopes.name !== AnnotationScopeMetadataResolver.javaName
  )
    scanner.scopeMetadataResolver = instantiate(scopes);
  scanner.resourcePattern = scan.getString('resourcePattern');
  if (scan.getBoolean('lazyInit')) scanner.beanDefinitionDefaults.lazyInit = true;
  const filters = (attribute: string) =>
    scan.getAnnotationArray(attribute).flatMap((each) => filtersOf(each, around));
  for (const filter of filters('includeFilters')) scanner.addIncludeFilter(filter);
  for (const filter of filters('excludeFilters')) scanner.addExcludeFilter(filter);
  scanner.addExcludeFilter(new DeclaringClassFilter(declaring));

  const packages = new Set([
    ...scan
      .getStringArray('basePackages')
      .flatMap((text) => packageList(environment.resolvePlaceholders(text))),
    ...scan.getClassArray('basePackageClasses').map((type) => type.packageName),
  ]);
  return because({ kind: 'componentScan', by: declaring.name, at: scan.at }, () =>
    scanner.doScan(packages.size > 0 ? [...packages] : [declaring.packageName]),
  );
}

function filtersOf(filter: MergedAnnotation, around: Surroundings): TypeFilter[] {
  const subjects = [...filter.getClassArray('classes'), ...filter.getStringArray('pattern')];
  return subjects.map((subject) => filterFor(filter.getEnumName('type'), subject, around));
}
