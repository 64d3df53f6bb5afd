import { CONFIGURATION } from '../../../container/annotation/names';
import type { DefaultListableBeanFactory } from '../../../container/factory/bean-factory';
import { MergedAnnotations } from '../../../container/metadata/merged-annotations';
import type { MetadataReader } from '../../../container/metadata/metadata';
import type { JClass } from '../../../reflect/class';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun, runtime } from '../../../reflect/runtime';
import { classNamed, classOf } from '../../../reflect/values';
import { type Listed, listedInFactories, listedInImports } from '../factories';
import { AUTO, BOOT, ENABLE_AUTO_CONFIGURATION } from '../names';
import { isBootAtLeast } from '../support';
import { project } from '../../../container/io/project';

const AUTO_CONFIGURATION = `${AUTO}AutoConfiguration`;

/** The project's own auto-configurations. Boot 3 no longer reads them from spring.factories. */
export const ownAutoConfigurations = perRun((): Listed[] => [
  ...(isBootAtLeast(3) && project().bootVersion
    ? []
    : listedInFactories(ENABLE_AUTO_CONFIGURATION)),
  ...(isBootAtLeast(2, 7) ? listedInImports(AUTO_CONFIGURATION) : []),
]);

export function isAutoConfiguration(type: JClass): boolean {
  return (
    MergedAnnotations.from(type).isPresent(AUTO_CONFIGURATION) ||
    ownAutoConfigurations().some(({ name }) => name === type.name)
  );
}

/** By name, then by `@AutoConfigureOrder`, and then as `@AutoConfigureBefore` and `After` demand. */
export function inAutoConfigurationOrder(names: readonly string[]): string[] {
  const orderOf = (name: string) => {
    const order = annotationOn(name, 'AutoConfigureOrder');
    return order ? order.getInt('value') : 0;
  };
  const start = names.toSorted().sort((a, b) => orderOf(a) - orderOf(b));
  const sorted = new Set<string>();
  const place = (name: string, waiting: readonly string[]) => {
    if (sorted.has(name)) return;
    const after = namedBy(name, 'AutoConfigureAfter');
    for (const other of start) {
      if (!after.includes(other) && !namedBy(other, 'AutoConfigureBefore').includes(name)) continue;
      if (other === name || waiting.includes(other))
        throw new IllegalStateException(
          `AutoConfigure cycle detected between ${name} and ${other}`,
        );
      place(other, [...waiting, name]);
    }
    sorted.add(name);
  };
  for (const name of start) place(name, []);
  return [...sorted];
}

function annotationOn(name: string, annotation: string) {
  const type = runtime().findClass(name);
  const found = type?.at && MergedAnnotations.from(type).get(AUTO + annotation);
  return found?.isPresent() ? found : undefined;
}

function namedBy(name: string, annotation: string): string[] {
  const found = annotationOn(name, annotation);
  if (!found) return [];
  return [
    ...found.getClassArray('value').map((type) => type.name),
    ...found.getStringArray('name'),
  ];
}

/** Keeps a scan from finding an auto-configuration, whose turn comes later. */
export class AutoConfigurationExcludeFilter {
  static readonly javaName: string = `${AUTO}AutoConfigurationExcludeFilter`;
  beanClassLoader: Value = null;

  setBeanClassLoader(loader: Value): void {
    this.beanClassLoader = loader;
  }

  match(reader: MetadataReader): boolean {
    const metadata = reader.getAnnotationMetadata();
    return metadata.isAnnotated(CONFIGURATION) && isAutoConfiguration(metadata.type);
  }
}

/** Asks the beans of its own type, which an initializer may have registered. */
export class TypeExcludeFilter {
  static readonly javaName: string = `${BOOT}context.TypeExcludeFilter`;
  private factory: DefaultListableBeanFactory | null = null;
  private delegates: TypeExcludeFilter[] | undefined;

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.factory = factory;
  }

  match(reader: MetadataReader, readers: Value): boolean {
    const type = classNamed(TypeExcludeFilter.javaName);
    if (classOf(this) !== type || !this.factory) return false;
    this.delegates ??= [...this.factory.getBeansOfType(type).values()] as TypeExcludeFilter[];
    return this.delegates.some((each) => each.match(reader, readers));
  }
}
