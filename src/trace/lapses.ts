import type { SourcePosition } from './position';

/** What an annotation asks a post-processor or a proxy to do. */
export type Feature = 'transactions' | 'async' | 'caching' | 'scheduling' | 'aspects';

/** A class's member, by simple names. */
export interface MemberView {
  type: string;
  name: string;
  at?: SourcePosition | undefined;
}

/** What a bean went without, because a post-processor did not see it. */
export type Loss =
  | { kind: 'injection' | 'callback' | 'annotation'; annotation: string; member: MemberView }
  | { kind: 'advice'; advice: string }
  /** One of the program's own, of which we cannot tell what it would have done. */
  | { kind: 'processor'; processor: string };

/** A call that an object makes on itself. */
export interface OwnCall {
  caller: MemberView;
  callee: MemberView;
  at: SourcePosition;
  /** The type as which its class could be injected with its own proxy, if there is one. */
  self?: { type: string; classAt: SourcePosition } | undefined;
}

/** Something that the program asks for and that silently does not happen. */
export type Lapse = LapseDetail & {
  context: number;
  bean: string;
  step?: number | undefined;
  at?: SourcePosition | undefined;
};

export type LapseDetail =
  /** `step` is its `createBean`. */
  | { kind: 'early'; losses: Loss[] }
  | { kind: 'earlyPlaceholder'; text: string }
  | { kind: 'nullProcessor'; method: MemberView; parameter: string | null; losses: Loss[] }
  | {
      kind: 'selfCall';
      call: OwnCall;
      feature: Feature;
      annotation: string;
      propagation?: string | undefined;
      /** A method that would mend it by starting a transaction of its own. */
      entry?: MemberView | undefined;
    }
  | {
      kind: 'notEnabled';
      feature: Feature;
      annotation: string;
      /** With no name, it is the class. */
      member: MemberView;
      /** Another context of the hierarchy does enable it. */
      isEnabledElsewhere: boolean;
      /** The files are a fragment, so it may be enabled in one that we do not have. */
      isFragment: boolean;
    }
  | {
      kind: 'unreachable';
      why: 'private' | 'final' | 'static' | 'init';
      annotation: string;
      member: MemberView;
      /** The calls on it that would also have to go through the proxy. */
      calls: OwnCall[];
      /** Its callers all give it what it asks for. */
      isHarmless: boolean;
    }
  | { kind: 'finalMethod'; member: MemberView; field: string }
  | {
      kind: 'liteCall';
      call: OwnCall;
      target: string;
      why: 'static' | 'unproxied' | 'notConfiguration' | 'early';
      classAt?: SourcePosition | undefined;
    }
  /** `step` is the event's, and `bean` the listener's. */
  | { kind: 'earlyEvent'; event: string; listener: MemberView }
  /** `step` is the scan. Each of `beans` is also in an ancestor, where it may have advice that it lacks here. */
  | {
      kind: 'scannedTwice';
      beans: { name: string; type: string; lost: string | null }[];
      hasIncludeFilter: boolean;
      /** A package that holds this scan's controllers and none of the other doubles. */
      narrower: string | null;
    }
  | { kind: 'childPlaceholders'; keys: string[]; locations: string[] }
  | { kind: 'wrappedInCycle'; holders: string[] }
  | { kind: 'madeInDestruction' };

export type LapseOf<K extends Lapse['kind']> = Extract<Lapse, { kind: K }>;
