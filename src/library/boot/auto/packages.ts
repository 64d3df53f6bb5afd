import type { BeanDefinitionRegistry } from '../../../container/definition/registry';
import { Surroundings } from '../../../container/annotation/surroundings';
import type { BeanLookups } from '../../../container/factory/lookups';
import type { Parts } from '../../../container/factory/parts';
import type { AnnotationMetadata } from '../../../container/metadata/metadata';
import { IllegalStateException } from '../../../reflect/exceptions';
import { perRun } from '../../../reflect/runtime';
import { AUTO } from '../names';

const packagesByFactory = perRun(() => new Map<Parts, Set<string>>());

/** Where starters look for repositories, mappers and entities. */
export class AutoConfigurationPackages {
  static readonly javaName: string = `${AUTO}AutoConfigurationPackages`;

  static has({ parts }: BeanLookups): boolean {
    return packagesByFactory().has(parts);
  }

  static get({ parts }: BeanLookups): string[] {
    const packages = packagesByFactory().get(parts);
    if (packages) return [...packages];
    throw new IllegalStateException('Unable to retrieve @EnableAutoConfiguration base packages');
  }

  static register(registry: BeanDefinitionRegistry, packages: readonly string[]): void {
    const { parts } = new Surroundings(registry).beanFactory!;
    packagesByFactory().set(
      parts,
      new Set([...(packagesByFactory().get(parts) ?? []), ...packages]),
    );
  }
}

export class AutoConfigurationPackagesRegistrar {
  static readonly javaName: string = `${AUTO}AutoConfigurationPackages$Registrar`;

  registerBeanDefinitions(metadata: AnnotationMetadata, registry: BeanDefinitionRegistry): void {
    const annotation = metadata.annotation(`${AUTO}AutoConfigurationPackage`);
    const named = [
      ...annotation.getStringArray('basePackages'),
      ...annotation.getClassArray('basePackageClasses').map((type) => type.packageName),
    ];
    AutoConfigurationPackages.register(
      registry,
      named.length > 0 ? named : [metadata.type.packageName],
    );
  }
}
