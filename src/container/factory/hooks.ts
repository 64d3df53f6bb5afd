import { perRun } from '../../reflect/runtime';
import type { DefaultListableBeanFactory } from './bean-factory';
import type { BeanLookups } from './lookups';
import type { Parts } from './parts';
import type { JClass } from '../../reflect/class';

/** A bean that is looked for and not defined. With no type, it is wanted by its name. */
export interface WantedBean {
  type?: JClass;
  /** With a type, this is only the name of the field or parameter. */
  name?: string | null;
  qualifier?: string | null;
  isRequired: boolean;
}

/** Where whoever runs the program can step in. */
interface Hooks {
  /** By index into `Trace.contexts`: the application context, or else the bare factory. */
  readonly containers: Map<number, BeanLookups>;
  /** By the same index. These can be read whatever state the context is in. */
  readonly factories: Map<number, Parts>;
  beforeClose?: (context: number) => void;
  /** Defines the bean if a framework would have done so unasked, and gives its name. */
  supplyBean?(parts: Parts, wanted: WantedBean): string | null;
  /** The factory lacks something that only a web context has. */
  needsWeb?(factory: DefaultListableBeanFactory): void;
}

export const hooks = perRun((): Hooks => ({ containers: new Map(), factories: new Map() }));
