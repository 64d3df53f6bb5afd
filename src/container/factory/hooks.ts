import { perRun } from '../../reflect/runtime';
import type { DefaultListableBeanFactory } from './bean-factory';
import type { BeanLookups } from './lookups';

/** Where whoever runs the program can step in. */
interface Hooks {
  /** By index into `Trace.contexts`: the application context, or else the bare factory. */
  readonly containers: Map<number, BeanLookups>;
  beforeClose?(context: number): void;
  /** The factory lacks something that only a web context has. */
  needsWeb?(factory: DefaultListableBeanFactory): void;
}

export const hooks = perRun((): Hooks => ({ containers: new Map() }));
