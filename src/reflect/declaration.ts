import type { SourcePosition } from '../trace/position';
import type { Annotation } from './annotation';
import { Modifier } from './modifiers';

export interface Annotated {
  /** Only those written on the element itself and kept at run time, in source order. */
  readonly annotations: readonly Annotation[];
}

/** What classes and their members share. */
export abstract class Declaration implements Annotated {
  abstract readonly name: string;
  abstract readonly modifiers: number;
  abstract readonly annotations: readonly Annotation[];
  /** Where the user wrote it, if they did. */
  at: SourcePosition | undefined;

  get isPublic(): boolean {
    return (this.modifiers & Modifier.PUBLIC) !== 0;
  }

  get isPrivate(): boolean {
    return (this.modifiers & Modifier.PRIVATE) !== 0;
  }

  get isStatic(): boolean {
    return (this.modifiers & Modifier.STATIC) !== 0;
  }

  get isFinal(): boolean {
    return (this.modifiers & Modifier.FINAL) !== 0;
  }

  get isAbstract(): boolean {
    return (this.modifiers & Modifier.ABSTRACT) !== 0;
  }
}
