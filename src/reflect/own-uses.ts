import type { SourcePosition } from '../trace/position';

/** What a method's source does with its own object, read without running it. */
export interface OwnUses {
  calls: OwnCallSite[];
  /** The names that it reads and that may be its fields. */
  reads: Set<string>;
  /** Whatever it returns is the value of one of these. Null if it may return something else. */
  returnedFields: string[] | null;
}

export interface OwnCallSite {
  name: string;
  /** Null for a method reference. */
  argumentCount: number | null;
  /** Of the method's name. */
  at: SourcePosition;
  /** In a lambda, the method that the lambda is given to. */
  passedTo: string | null;
}
