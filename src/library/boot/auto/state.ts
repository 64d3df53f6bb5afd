import type { StandardEnvironment } from '../../../container/env/environment';
import type { DefaultListableBeanFactory } from '../../../container/factory/bean-factory';
import type { Parts } from '../../../container/factory/parts';
import { perRun } from '../../../reflect/runtime';

/** A factory for which auto-configuration is on. */
export interface AutoConfigured {
  readonly factory: DefaultListableBeanFactory;
  readonly environment: StandardEnvironment;
  /** The names of the auto-configurations that are turned off. */
  readonly excluded: Set<string>;
}

export const autoConfigured = perRun(() => new Map<Parts, AutoConfigured>());

/** `topic` is as in `AopAutoConfiguration`, whose package differs from version to version. */
export function isExcluded({ excluded }: AutoConfigured, topic: string): boolean {
  return [...excluded].some((name) => `.${name}`.endsWith(`.${topic}AutoConfiguration`));
}
