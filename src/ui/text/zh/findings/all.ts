import { choices } from './choices';
import { configuration } from './configuration';
import { experiments } from './experiments';
import { codeMessages } from './messages/code';
import { containerMessages } from './messages/container';
import { libraryMessages } from './messages/libraries';
import { runMessages } from './messages/runs';
import { xmlMessages } from './messages/xml';
import { origins } from './origins';
import { processing } from './processing';
import { traps } from './traps';
import { wiring } from './wiring';

/** By the template that is given to `say`. */
export const TEMPLATES = {
  ...choices,
  ...configuration,
  ...experiments,
  ...origins,
  ...processing,
  ...traps,
  ...wiring,
};

/** For what the engine says in plain English: see `message-translator.ts`. */
export const MESSAGES = {
  ...codeMessages,
  ...containerMessages,
  ...libraryMessages,
  ...runMessages,
  ...xmlMessages,
};
