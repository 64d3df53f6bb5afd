/** The last two are not settings of Spring: they take a part of it away. */
export const WHAT_IFS = [
  'no-circular-references',
  'circular-references',
  'no-overriding',
  'overriding',
  'no-tier-2',
  'no-tier-3',
] as const;

export type WhatIf = (typeof WHAT_IFS)[number];

/** Makes the container run the same files in another way. */
export type Experiment = { kind: 'whatIf'; name: WhatIf } | ({ kind: 'order' } & Order);

/** `found` lists are in whatever order the class path gives; `declared` ones as they are written. */
export type ListKind = 'found' | 'declared';

export interface Order {
  /** The lists to rearrange. */
  lists: ListKind;
  reversed?: boolean | undefined;
  /** Shuffles them. */
  seed?: number | undefined;
  /**
   * What goes to the front of its list, in this order: names of classes, `@Bean` methods, XML beans
   * and files. Unlike positions, they still hold after an edit.
   */
  first?: string[] | undefined;
  last?: string[] | undefined;
}

export function isSpringSetting(name: WhatIf): boolean {
  return name !== 'no-tier-2' && name !== 'no-tier-3';
}
