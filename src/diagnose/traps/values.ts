import type { OddityOf } from '../../trace/oddities';
import type { StepOf } from '../../trace/steps';
import { say, type Words } from '../../trace/words';
import { type Finding, finding } from '../finding';
import type { Remedy } from '../remedy';
import type { Scene } from '../scene';
import { isXml, place } from './fold';

const CONFIGURER = /Placeholder\w*Configurer/;

export function placeholder(oddity: OddityOf<'placeholder'>, scene: Scene): Finding | undefined {
  const { context, bean, text, at, step = 0 } = oddity;
  const { assumptions, contexts } = scene.trace;
  const holder = contexts[context]?.beans.find(({ name }) => name === bean);
  // A configurer resolves its own values, as does MyBatis's scanner, which is made before any has run.
  if (!at || holder?.internal || holder?.type?.endsWith('Configurer')) return undefined;
  const [written, key] = /\$\{([^{}:]+)[^{}]*\}/.exec(text) ?? [];
  if (!written || !key) return undefined;
  if (assumptions.some(({ kind, subject }) => kind === 'value' && subject.split(':')[0] === key))
    return undefined;
  const reads = propertyReads(scene, key);
  // A Resource, for one, resolves its text for itself.
  if (
    reads.some(
      ([index, read]) => index > step && read.at?.line === at.line && read.sources.length > 0,
    )
  )
    return undefined;
  const cause = whyUnresolved(oddity, key, reads.length > 0, scene);
  if (!cause) return undefined;
  const words = say(
    "'{bean}' is given the text {written} itself, because that placeholder was never replaced.",
    { bean, written },
  );
  return finding('unresolved-placeholder', 'warning', words, {
    subject: `${bean} ${key}`,
    ...cause,
  });
}

function whyUnresolved(
  { context, bean, isAnnotation, at, step = 0 }: OddityOf<'placeholder'>,
  key: string,
  wasLookedUp: boolean,
  scene: Scene,
): { details: Words[]; remedies?: Remedy[] } | undefined {
  const { contexts, assumptions } = scene.trace;
  const hasConfigurer = (index: number | null) =>
    index !== null && contexts[index]!.beans.some(({ type }) => CONFIGURER.test(type ?? ''));
  const file = fileWith(key, scene);
  const isEarly = scene
    .around(step)
    .some((each) => each.kind === 'phase' && each.phase === 'invokeBeanFactoryPostProcessors');
  if (isEarly && !wasLookedUpBefore(scene, key, step))
    return {
      details: [
        say(
          "'{bean}' is created while the factory post-processors are still being made, before any has replaced a placeholder.",
          { bean },
        ),
      ],
    };
  if (hasConfigurer(context) || isAnnotation) {
    // If nobody asked for the key, its placeholder was escaped.
    if (!wasLookedUp) return undefined;
    const why = file
      ? say('{key} is set in {file}, but this context does not load that file.', { key, file })
      : say('No property source has {key}, and this context lets that pass.', { key });
    return {
      details: [why],
      remedies: file && isAnnotation && at ? [propertySource(file, at)] : [],
    };
  }
  // What was not read may hold the configurer.
  if (assumptions.some(({ kind }) => kind === 'file' || kind === 'namespace')) return undefined;
  const details = [
    say(
      'Placeholders in a definition are replaced by a configurer such as <context:property-placeholder>, and this context has none.',
    ),
  ];
  if (hasConfigurer(contexts[context]!.parent))
    details.push(
      say('The parent context has one, but that works on the parent’s definitions only.'),
    );
  if (!file || !at || !isXml(at)) return { details };
  const xml = `<context:property-placeholder location="classpath:${file}"/>`;
  return {
    details,
    remedies: [{ title: say('Add {xml}', { xml }), changes: [{ kind: 'addElement', at, xml }] }],
  };
}

function propertySource(file: string, at: NonNullable<Finding['at']>): Remedy {
  const annotation = 'org.springframework.context.annotation.PropertySource';
  return {
    title: say('Load {file} with @PropertySource', { file }),
    changes: [
      { kind: 'annotate', at, on: 'class', annotation, values: { value: `classpath:${file}` } },
    ],
  };
}

const readsByKey = new WeakMap<Scene, Map<string, [number, StepOf<'property'>][]>>();

function propertyReads(scene: Scene, key: string): [number, StepOf<'property'>][] {
  let reads = readsByKey.get(scene);
  if (!reads) {
    readsByKey.set(scene, (reads = new Map()));
    for (const [index, step] of scene.trace.steps.entries()) {
      if (step.kind !== 'property') continue;
      if (!reads.has(step.key)) reads.set(step.key, []);
      reads.get(step.key)!.push([index, step]);
    }
  }
  return reads.get(key) ?? [];
}

function wasLookedUpBefore(scene: Scene, key: string, step: number): boolean {
  const { context } = scene.trace.steps[step]!;
  return propertyReads(scene, key).some(
    ([index, read]) => index <= step && read.context === context,
  );
}

/** The class path name of a properties file that sets the key. */
function fileWith(key: string, { workspace }: Scene): string | undefined {
  const sets = (line: string) => line.split(/[=:]/, 1)[0]!.trim() === key;
  return workspace.files
    .find(({ path, text }) => path.endsWith('.properties') && text.split('\n').some(sets))
    ?.path.replace(/^.*src\/main\/resources\//, '');
}

export function propertyExpression(oddity: OddityOf<'propertyExpression'>, scene: Scene): Finding {
  const { key, value, valueAt, isAnnotation, at, step = 0 } = oddity;
  const values = { key, value, place: place(valueAt) };
  const words = say(
    'The value of {key} is {value}, which Spring runs as an expression and does not take as text.',
    values,
  );
  const hasFailed = scene.around(step).findLast(({ kind }) => kind === 'resolve')?.failed;
  const to = `#{environment['${key}']}`;
  return finding('property-is-expression', hasFailed ? 'warning' : 'info', words, {
    subject: key,
    details: [
      say(
        'Spring replaces placeholders first, and then evaluates every #{…} in the result. The Environment gives the text as it is.',
      ),
      ...(valueAt ? [say('The value is set at {place}.', values)] : []),
    ],
    remedies:
      at && isAnnotation && hasFailed
        ? [
            {
              title: say('Read {key} from the Environment', values),
              changes: [{ kind: 'replace', at, from: `\${${key}}`, to }],
            },
          ]
        : [],
  });
}

export function shadowedProperty(oddity: OddityOf<'shadowedProperty'>, scene: Scene): Finding {
  const { key, source, value, hidden, step = 0 } = oddity;
  const values = { key, value, hidden };
  const words =
    source === 'systemProperties'
      ? say(
          '{key} is "{hidden}" in this file, but a system property of that name wins with "{value}".',
          values,
        )
      : say(
          '{key} is "{hidden}" in this file, but an environment variable of that name wins with "{value}".',
          values,
        );
  const usedAt = scene.trace.steps[step]?.at;
  const remedies: Remedy[] = [];
  if (oddity.at && usedAt) {
    const to = `app.${key}`;
    const uses = new Map(propertyReads(scene, key).map(([, { at }]) => [place(at), at]));
    remedies.push({
      title: say('Rename the key to {to}', { to }),
      changes: [
        { kind: 'replace', at: oddity.at, from: key, to },
        ...[...uses.values()].flatMap((at) =>
          at ? [{ kind: 'replace', at, from: `\${${key}}`, to: `\${${to}}` } as const] : [],
        ),
      ],
    });
  }
  // Overriding a file from outside is often meant. It is suspect when things then go wrong.
  const isSuspect =
    scene.result.verdict === 'fails' || /^(user|os|java|file|path|line)\./.test(key);
  return finding('shadowed-property', isSuspect ? 'warning' : 'info', words, {
    subject: key,
    details: [
      say(
        'System properties and environment variables come before the properties files. Give the key a name of its own, or set local-override.',
      ),
    ],
    remedies: isSuspect ? remedies : [],
  });
}
