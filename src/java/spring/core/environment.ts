import { Profiles } from '../../../container/env/profiles';
import { replacePlaceholders } from '../../../container/env/placeholders';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { snapshot } from '../../jdk/collections/abstract-collection';
import type { Adapters } from '../../values/bind';
import { callJava } from '../../values/objects';
import { CORE, defaults, hostStatics, javaStream, UTIL } from '../tables';

const SYNTAX = {
  placeholderPrefix: '${',
  placeholderSuffix: '}',
  valueSeparator: ':',
  escapeCharacter: '\\',
};

export const adapters: Adapters = {
  [`${CORE}env.Environment`]: defaults({
    matchesProfiles: (self: Value, expressions: string[]) =>
      callJava(self, 'acceptsProfiles', Profiles.of(expressions)),
  }),
  [`${CORE}env.PropertySources`]: defaults({ stream: (self) => javaStream(snapshot(self)) }),
  [`${UTIL}SystemPropertyUtils`]: hostStatics({
    resolvePlaceholders: (text: string, lenient = false) =>
      replacePlaceholders(text, SYNTAX, {
        lookUp: (key) => runtime().systemProperties.get(key) ?? null,
        mayStay: () => lenient,
      }),
  }),
};
