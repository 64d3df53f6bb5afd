import { MalformedEscapeException, parseProperties } from '../../../container/io/properties';
import type { SourcePosition } from '../../../trace/position';
import { say, type Words } from '../../../trace/words';
import type { Finding } from '../../finding';
import type { Remedy } from '../../remedy';
import { didYouMean, suggestNames } from '../../suggest';
import { ANNOTATION, error, isXml, type Mishap, placeOf, reading } from './mishap';

const RULE = 'missing-placeholder';
const CONFIGURER = 'org.springframework.context.support.PropertySourcesPlaceholderConfigurer';

export const placeholder = reading('placeholder', ({ key, isCircular, known }, mishap) => {
  if (!isCircular) return notSet(key, known, mishap);
  const ring = [...known.slice(known.indexOf(key)), key].join(' → ');
  const words = say("The property '{key}' is defined in terms of itself: {ring}.", { key, ring });
  const read = mishap.scene.trace.steps.findLast(
    (step) => step.kind === 'property' && step.key === key,
  );
  const at = read?.kind === 'property' ? read.sources[0]?.at : undefined;
  return error('circular-placeholder', words, { subject: key, at });
});

export const requiredProperties = reading('requiredProperties', ({ keys }, mishap) => {
  const details = keys.flatMap((key) =>
    definitionsOf(key, mishap)
      .slice(0, 1)
      .map((at) =>
        say("'{key}' is in {place}, but Spring checks before it reads any @PropertySource.", {
          key,
          place: placeOf(at),
        }),
      ),
  );
  const words = say(
    'These properties are required and are not set when the refresh begins: {keys}.',
    { keys },
  );
  const lines = (mishap.at && mishap.scene.text(mishap.at.file)?.split(/\r\n?|\n/)) ?? [];
  const line = lines.findIndex((text) => keys.every((key) => text.includes(`"${key}"`))) + 1;
  const at = line > 0 ? { file: mishap.at!.file, line } : undefined;
  return error(RULE, words, { subject: keys.join(), details, at });
});

function notSet(key: string, known: string[], mishap: Mishap): Finding {
  const [defined] = definitionsOf(key, mishap);
  const configurers = configurersIn(mishap, mishap.context);
  const failing =
    configurers.find(({ name }) => name === mishap.scene.innermost('processor')?.bean) ??
    configurers[0];
  if (defined && configurers.length > 1 && isNamedByAny(defined.file, configurers, mishap)) {
    const words = say(
      "'{key}' is set in {place}, but an earlier placeholder configurer does not have it and gives up.",
      { key, place: placeOf(defined) },
    );
    const at = failing?.at;
    const title = say('Let the first configurer leave unknown placeholders to the next');
    const change = {
      kind: 'attribute',
      element: 'property-placeholder',
      name: 'ignore-unresolvable',
      value: 'true',
    } as const;
    return error(RULE, words, {
      at,
      subject: key,
      details: [
        say(
          'Each configurer tries to fill in every placeholder alone. One that lists all the files is simplest.',
        ),
      ],
      remedies: isXml(at) ? [{ title, changes: [{ ...change, at }] }] : [],
    });
  }
  const near = suggestNames(
    key,
    known.length > 0 ? known : entriesOf(mishap).map((each) => each.key),
  );
  const words = defined
    ? say("'{key}' is set in {place}, but that file is not among those that are read for it.", {
        key,
        place: placeOf(defined),
      })
    : say("The placeholder for '{key}' has no value: nothing sets that property.", { key });
  const hint = say(
    'Set it in a properties file or as a system property, or give a default, as in {example}.',
    { example: `\${${key}:default}` },
  );
  const opening = (name: string) => `\${${name}`;
  const at = keyPosition(opening(key), mishap);
  const respelt = near.flatMap((to): Remedy[] =>
    at
      ? [
          {
            title: say('Change {from} to {to}', { from: key, to }),
            changes: [{ kind: 'replace', at, from: opening(key), to: opening(to) }],
          },
        ]
      : [],
  );
  return error(RULE, words, {
    at,
    subject: key,
    details: [...didYouMean(near), hint],
    remedies: [...(defined ? loading(defined.file, mishap) : []), ...respelt],
  });
}

/** For a failure on a text that still holds a placeholder: why nothing filled that in. */
export function leftUnfilled(text: string | undefined, mishap: Mishap): Finding | undefined {
  const key = /\$\{([^{}:]+)[^{}]*\}/.exec(text ?? '')?.[1];
  if (text === undefined || key === undefined) return undefined;
  const { scene, context, bean = '' } = mishap;
  const values = { bean, text };
  const property = mishap.definition(bean)?.attributes.find(({ value }) => value.includes(text));
  const at = property?.at ?? keyPosition(`\${${key}`, mishap);
  const unfilled = (words: Words, why: Words, remedies: Remedy[]) =>
    error('unfilled-placeholder', words, { at, subject: key, details: [why], remedies });
  const [first] = scene.ancestors.filter((step) => step.kind === 'createBean');
  if (first?.reason === 'factoryPostProcessor') {
    const { bean: processor, at: place } = first;
    const isAutowired =
      mishap.attribute(processor, 'autowireMode') !== undefined && first.bean !== bean;
    const title = say("Turn autowiring off for '{processor}'", { processor });
    const change = { kind: 'attribute', element: 'bean', name: 'autowire', value: 'no' } as const;
    const named = { ...values, processor };
    const found = unfilled(
      isAutowired
        ? say(
            "'{bean}' gets the raw text {text}: autowiring the post-processor '{processor}' creates it before placeholders are filled in.",
            named,
          )
        : say(
            "'{bean}' gets the raw text {text}: it is created with the post-processor '{processor}', before placeholders are filled in.",
            named,
          ),
      say(
        'A factory post-processor, and every bean that it needs, is created before the placeholder configurer runs.',
      ),
      isAutowired && isXml(place) ? [{ title, changes: [{ ...change, at: place }] }] : [],
    );
    return { ...found, at: first.bean === bean ? at : place };
  }
  if (configurersIn(mishap, context).length > 0) return notSet(key, [], mishap);
  const [defined] = definitionsOf(key, mishap);
  const parent = scene.trace.contexts[context]?.parent ?? null;
  if (parent !== null && configurersIn(mishap, parent).length > 0) {
    return unfilled(
      say(
        "'{bean}' gets the raw text {text}: its context has no placeholder configurer, and the parent's does not reach it.",
        values,
      ),
      say('A child context sees the beans of its parent, but not its post-processors.'),
      defined ? loading(defined.file, mishap) : [],
    );
  }
  if (!isXml(at)) return notSet(key, [], mishap);
  const bare: Remedy = {
    title: say('Add <context:property-placeholder>'),
    changes: [{ kind: 'addElement', at, xml: '<context:property-placeholder/>' }],
  };
  const isInEnvironment = mishap.beans.some(
    (each) => each.at && scene.text(each.at.file)?.includes('@PropertySource'),
  );
  return unfilled(
    say(
      "'{bean}' gets the raw text {text}: this context has no placeholder configurer to fill it in.",
      values,
    ),
    say('Only a {type} fills in placeholders in XML. @PropertySource alone serves @Value.', {
      type: CONFIGURER.replace(/.*\./, ''),
    }),
    [...(isInEnvironment ? [bare] : []), ...(defined ? loading(defined.file, mishap) : [])],
  );
}

/** Ways to have the failing context read a properties file. */
function loading(file: string, mishap: Mishap): Remedy[] {
  // A profile's file is meant to be read only with that profile.
  if (/application-[^/]*$/.test(file)) return [];
  const location = `classpath:${file.replace(/^(.*\/)?src\/\w+\/(resources|java)\//, '')}`;
  const title = say('Read {file} in this context', { file: file.replace(/.*\//, '') });
  const configurer = configurersIn(mishap, mishap.context)[0]?.at;
  if (isXml(configurer)) {
    const old = /^<[^>]*\slocation="([^"]*)"/.exec(mishap.textAt(configurer))?.[1];
    const value = old ? `${old},${location}` : location;
    const element = 'property-placeholder';
    return [
      { title, changes: [{ kind: 'attribute', at: configurer, element, name: 'location', value }] },
    ];
  }
  const places = mishap.beans.flatMap(({ at }) => at ?? []);
  const xml = isXml(mishap.at) ? mishap.at : places.find(isXml);
  if (xml) {
    const element = `<context:property-placeholder location="${location}"/>`;
    return [{ title, changes: [{ kind: 'addElement', at: xml, xml: element }] }];
  }
  const at = mishap.definition(mishap.bean)?.at;
  if (!at) return [];
  const annotation = `${ANNOTATION}PropertySource`;
  return [
    {
      title,
      changes: [{ kind: 'annotate', at, on: 'class', annotation, values: { value: location } }],
    },
  ];
}

function configurersIn({ scene }: Mishap, context: number) {
  return (scene.trace.contexts[context]?.beans ?? []).filter(({ name, type }) =>
    /PlaceholderConfigurer/.test(type ?? name),
  );
}

function isNamedByAny(file: string, beans: { at?: SourcePosition | undefined }[], mishap: Mishap) {
  return beans.some(({ at }) => mishap.textAt(at).includes(file.replace(/.*\//, '')));
}

/** An annotation often stands on the line above the member that the failure is placed at. */
export function keyPosition(text: string, mishap: Mishap): SourcePosition | undefined {
  const { at } = mishap;
  if (!at || isXml(at) || mishap.lineAt(at).includes(text)) return at;
  const above = [1, 2].map((back) => ({ file: at.file, line: at.line - back }));
  return above.find((each) => mishap.lineAt(each).includes(text)) ?? at;
}

function definitionsOf(key: string, mishap: Mishap): SourcePosition[] {
  return entriesOf(mishap)
    .filter((each) => each.key === key)
    .map(({ at }) => at);
}

function entriesOf({ scene }: Mishap): { key: string; at: SourcePosition }[] {
  const files = scene.workspace.files.filter(({ path }) => path.endsWith('.properties'));
  return files.flatMap(({ path: file, text }) => {
    try {
      return parseProperties(text).map(({ key, line }) => ({ key, at: { file, line } }));
    } catch (problem) {
      if (problem instanceof MalformedEscapeException) return [];
      throw problem;
    }
  });
}
