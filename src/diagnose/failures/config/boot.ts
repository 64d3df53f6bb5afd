import { say } from '../../../trace/words';
import { didYouMean, suggestNames } from '../../suggest';
import { addedSetter } from './classes';
import { capitalized, error, type Reading, reading, respell } from './mishap';
import { leftUnfilled } from './placeholders';
import { formatOf, meantFor } from './values';

// Spring Boot's configuration files, and binding them to objects.

const lastPart = (key: string) => key.replace(/.*\./, '');

const unbound = reading('unbound', ({ keys, known, gap }, { at }) => {
  const key = keys[0]!;
  if (gap !== undefined) {
    const words = say("'{key}' cannot be bound, since the list has no '{gap}'.", { key, gap });
    return error('binding', words, {
      subject: key,
      remedies: respell(at, lastPart(key), [lastPart(gap)]),
    });
  }
  const near = suggestNames(lastPart(key), known.map(lastPart));
  const words = say(
    'Nothing takes these properties, and unknown ones are not ignored here: {keys}.',
    { keys },
  );
  return error('binding', words, {
    subject: key,
    details: didYouMean(near),
    remedies: respell(at, lastPart(key), near),
  });
});

const noSetter = reading('noSetter', ({ type, property, field }) => {
  const values = { type: type.simpleName, property, name: capitalized(property) };
  return error(
    'binding',
    say("'{property}' cannot be bound, since {type} has no setter set{name}.", values),
    { subject: property, at: field, remedies: field && [addedSetter(field, property)] },
  );
});

const invalidProperties = reading('invalidProperties', ({ violations }) => {
  const list = violations.map((each) => say("'{key}' ({message})", each));
  return error('binding', say('These properties do not pass validation: {list}.', { list }), {
    subject: violations[0]!.key,
  });
});

const badPrefix = reading('badPrefix', ({ prefix }, { at }) => {
  const dashed = prefix
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .replace(/\.$/, '')
    .toLowerCase();
  const words = say("The prefix '{prefix}' must be in lower case, with dashes between words.", {
    prefix,
  });
  return error('binding', words, { subject: prefix, remedies: respell(at, prefix, [dashed]) });
});

const binding = reading('binding', ({ key, to, text, constants }, mishap) => {
  // The class's own constructor or setter refused the value: that is explained at its throw.
  if (text === undefined || /\.(java|ts)$/.test(mishap.at?.file ?? '')) return undefined;
  const values = { key, text, to: to.simpleName };
  const near = meantFor(text, to, constants);
  const words =
    text === ''
      ? say("'{key}' is empty, and it must be of type {to}.", values)
      : say('\'{key}\' must be of type {to}, and "{text}" cannot be read as one.', values);
  const details = [...formatOf(to, constants), ...didYouMean(near)];
  return (
    leftUnfilled(text, mishap) ??
    error('binding', words, { subject: key, details, remedies: respell(mishap.at, text, near) })
  );
});

export const BOOT: Reading[] = [
  unbound,
  noSetter,
  invalidProperties,
  badPrefix,
  binding,
  reading('notPropertiesClass', ({ type }) =>
    error(
      'binding',
      say('{type} is enabled as configuration properties, but has no @ConfigurationProperties.', {
        type: type.simpleName,
      }),
    ),
  ),
  reading('notAutoConfiguration', ({ names }) =>
    error(
      'boot-configuration',
      say('Only auto-configurations can be excluded here, and these are none: {names}.', { names }),
    ),
  ),
  reading('lateProfile', ({ key }) =>
    error(
      'boot-configuration',
      say("'{key}' cannot stand in a file or document that itself depends on a profile.", { key }),
    ),
  ),
  reading('oldProfileKey', ({ key }) =>
    error(
      'boot-configuration',
      say("Spring Boot 3 no longer takes '{key}': write spring.config.activate.on-profile.", {
        key,
      }),
    ),
  ),
  reading('badEscape', (_, mishap) => {
    const line = mishap.lineAt(mishap.at).trim();
    const words = say(
      'A backslash starts an escape in a properties file. Write it twice, or use a slash.',
    );
    return error('syntax', words, {
      remedies: respell(mishap.at, line, [line.replace(/\\{1,2}/g, '\\\\')]),
    });
  }),
];
