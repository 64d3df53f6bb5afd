import type { Finder } from '../../scene';
import { earlyBeans, earlyPlaceholders, nullProcessors } from './early';
import { notEnabled } from './enabling';
import { childPlaceholders, scannedTwice } from './hierarchy';
import {
  finalMethods,
  liteCalls,
  selfCalls,
  unreachableAnnotations,
  wrappedInCycles,
} from './proxies';
import { earlyEvents, lookupsInDestruction } from './timing';

/** Traps of proxies, post-processors and events. Causes come before what may follow from them. */
export const PROCESSING_TRAPS: Finder[] = [
  earlyPlaceholders,
  childPlaceholders,
  earlyBeans,
  nullProcessors,
  scannedTwice,
  notEnabled,
  wrappedInCycles,
  unreachableAnnotations,
  finalMethods,
  selfCalls,
  liteCalls,
  earlyEvents,
  lookupsInDestruction,
];
