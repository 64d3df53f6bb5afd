import { lateRegistrations } from '../../../container/annotation/config/post-processor';
import type { GenericApplicationContext } from '../../../container/context/generic-context';
import { LOWEST_PRECEDENCE } from '../../../container/api/ordered';
import type { StandardEnvironment } from '../../../container/env/environment';
import { withMissingClass } from '../../../container/errors/facts';
import type { DefaultListableBeanFactory } from '../../../container/factory/bean-factory';
import type { AnnotationMetadata } from '../../../container/metadata/metadata';
import {
  ClassNotFoundException,
  FileNotFoundException,
  IllegalStateException,
} from '../../../reflect/exceptions';
import { runtime } from '../../../reflect/runtime';
import { withFault } from '../../../trace/faults';
import { thrownAt } from '../../../trace/tracer';
import type { Listed } from '../factories';
import { AUTO, ENABLE_AUTO_CONFIGURATION } from '../names';
import { flag, listProperty } from '../support';
import { registerBuiltIns } from './built-in';
import { inAutoConfigurationOrder, ownAutoConfigurations } from './candidates';
import { AutoConfigurationPackages } from './packages';
import { type AutoConfigured, autoConfigured } from './state';
import { because } from '../../../container/why/causes';

/** What `@EnableAutoConfiguration` imports. Its turn comes after all of the user's configuration. */
export class AutoConfigurationImportSelector {
  static readonly javaName: string = `${AUTO}AutoConfigurationImportSelector`;
  private factory!: DefaultListableBeanFactory;
  private environment!: StandardEnvironment;

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.factory = factory;
  }

  setEnvironment(environment: StandardEnvironment): void {
    this.environment = environment;
  }

  setBeanClassLoader(): void {}

  setResourceLoader(): void {}

  getOrder(): number {
    return LOWEST_PRECEDENCE - 1;
  }

  selectImports(importer: AnnotationMetadata): string[] {
    if (!flag(this.environment, 'spring.boot.enableautoconfiguration', true)) return [];
    const annotation = importer.annotation(ENABLE_AUTO_CONFIGURATION);
    const { excluded } = begin(this.factory, this.environment);
    for (const type of annotation.getClassArray('exclude')) excluded.add(type.name);
    for (const name of annotation.getStringArray('excludeName')) excluded.add(name);
    const own = ownAutoConfigurations();
    const invalid = [...excluded].filter(
      (name) => runtime().findClass(name)?.at && !own.some((each) => each.name === name),
    );
    if (invalid.length > 0) {
      const list = invalid.map((name) => `\t- ${name}\n`).join('');
      const message = `The following classes could not be excluded because they are not auto-configuration classes:\n${list}`;
      throw thrownAt(
        withFault(new IllegalStateException(message), {
          kind: 'notAutoConfiguration',
          names: invalid,
        }),
        annotation.at,
      );
    }
    const kept = own.filter(({ name }) => !excluded.has(name)).filter(hasSource);
    return inAutoConfigurationOrder([...new Set(kept.map(({ name }) => name))]);
  }
}

/** For a context whose application class is not among the files. */
export function enableAutoConfiguration(
  context: GenericApplicationContext,
  packages: string[],
): void {
  AutoConfigurationPackages.register(context, packages);
  begin(context.getBeanFactory(), context.getEnvironment());
}

function begin(
  factory: DefaultListableBeanFactory,
  environment: StandardEnvironment,
): AutoConfigured {
  const known = autoConfigured().get(factory.parts);
  if (known) return known;
  const excluded = new Set(listProperty(environment, 'spring.autoconfigure.exclude'));
  const state = { factory, environment, excluded };
  autoConfigured().set(factory.parts, state);
  lateRegistrations().push(() =>
    because({ kind: 'autoConfiguration' }, () => registerBuiltIns(state)),
  );
  return state;
}

/** A library's class that the project lists is one more auto-configuration that is not run. */
function hasSource({ name, at }: Listed): boolean {
  try {
    return runtime().loadClass(name, at).at !== undefined;
  } catch (error) {
    if (!(error instanceof ClassNotFoundException)) throw error;
    const cause = withMissingClass(
      new FileNotFoundException(
        `class path resource [${name.replaceAll('.', '/')}.class] cannot be opened because it does not exist`,
      ),
      name,
    );
    throw thrownAt(
      new IllegalStateException(`Unable to read meta-data for class ${name}`, cause),
      at,
    );
  }
}
