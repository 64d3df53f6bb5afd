import { Surroundings } from '../../container/annotation/surroundings';
import type { BeanDefinitionRegistry } from '../../container/definition/registry';
import type { StandardEnvironment } from '../../container/env/environment';
import type { JClass } from '../../reflect/class';
import { runtime } from '../../reflect/runtime';
import { libraryAnnotation } from './attributes';
import { scanOtherClients } from './clients';
import { isService, scanServices } from './dubbo';
import { scanMappersLater } from './mybatis';
import { scanRepositories } from './repositories';
import { isRepository } from './stores';

/**
 * What Boot's starters generate unasked, from the packages of the application class. To be called
 * once the user's configuration has been loaded, since each starter gives way to that.
 */
export function registerAutoConfiguredGenerators(
  registry: BeanDefinitionRegistry,
  autoConfigurationPackages: readonly string[],
): void {
  const environment = new Surroundings(registry).beanFactory?.parts.singletons.peek('environment');
  const around = new Surroundings(registry, environment as StandardEnvironment | null);
  const where = { packages: autoConfigurationPackages, at: undefined };
  // That the sources compile shows that the library is there.
  const uses = (test: (type: JClass) => unknown) => runtime().sourceClasses().some(test);
  if (uses(isRepository)) scanRepositories(where, around);
  if (uses((type) => libraryAnnotation(type, 'Mapper')))
    scanMappersLater({ ...where, isAutomatic: true }, around);
  const services = ['base-packages', 'basePackages', 'base-packages[0]']
    .map((key) => around.environment.getProperty(`dubbo.scan.${key}`))
    .filter((value) => typeof value === 'string');
  if (uses(isService))
    scanServices(services.length > 0 ? { ...where, packages: services } : where, around);
  scanOtherClients(where, around);
}
