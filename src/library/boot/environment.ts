import { HIGHEST_PRECEDENCE } from '../../container/api/ordered';
import type { StandardEnvironment } from '../../container/env/environment';
import { AnnotationAwareOrderComparator } from '../../container/metadata/order';
import type { Value } from '../../reflect/members';
import { loadConfigData } from './config/load';
import { loadFactories } from './factories';
import { BOOT } from './names';
import type { ApplicationOptions } from './options';

interface EnvironmentPostProcessor {
  postProcessEnvironment(environment: StandardEnvironment, application: Value): void;
}

const CONFIG_DATA_ORDER = HIGHEST_PRECEDENCE + 10;

/** Loads the application's property files, at their place among the project's own post-processors. */
export function postProcessEnvironment(
  environment: StandardEnvironment,
  application: ApplicationOptions,
): void {
  const own = loadFactories<EnvironmentPostProcessor>([
    `${BOOT}EnvironmentPostProcessor`,
    `${BOOT}env.EnvironmentPostProcessor`,
  ]);
  const early = own.filter(
    (each) => AnnotationAwareOrderComparator.INSTANCE.orderOf(each) <= CONFIG_DATA_ORDER,
  );
  for (const each of early) each.postProcessEnvironment(environment, application);
  loadConfigData(environment, [...application.additionalProfiles]);
  for (const each of own.slice(early.length)) each.postProcessEnvironment(environment, application);
}
