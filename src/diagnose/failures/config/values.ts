import type { ClassFact } from '../../../trace/config-faults';
import { say, type Words } from '../../../trace/words';
import type { Remedy } from '../../remedy';
import { didYouMean, suggestClasses, suggestNames } from '../../suggest';
import { error, isXml, type Mishap, placeOf, reading, respell } from './mishap';
import { keyPosition, leftUnfilled } from './placeholders';

// A value that cannot be converted, and an expression that cannot be worked out.

export const conversion = reading('conversion', (fault, mishap) => {
  const { text, from, to, constants, isSupported } = fault;
  const unfilled = leftUnfilled(text, mishap);
  if (unfilled) return unfilled;
  const name = fault.property ?? mishap.scene.innermost('resolve')?.point.name;
  const subject = `${mishap.bean}.${name}`;
  const values = { text: text ?? '', from, to: to.simpleName, name: name ?? '' };
  if (text === undefined) {
    const words = name
      ? say("'{name}' must be of type {to}, and what it is given is of type {from}.", values)
      : say('Spring has no converter from {from} to {to}.', values);
    const written = /\bref="([^"]+)"/.exec(mishap.textAt(mishap.at))?.[1];
    const fitting = mishap.beans
      .filter((each) => each.type === to.name && each.origin === 'definition')
      .map((each) => each.name);
    const remedies = written
      ? respell(
          mishap.at,
          `ref="${written}"`,
          fitting.slice(0, 2).map((each) => `ref="${each}"`),
        )
      : [];
    return error('conversion', words, { subject, remedies });
  }
  const { at } = mishap;
  if (!isSupported && isXml(at) && mishap.beanNames.includes(text)) {
    const words = say(
      "'{name}' is given the text \"{text}\", where the bean '{text}' is meant.",
      values,
    );
    const details = [say('value gives a text, and ref gives a bean.')];
    const [written] =
      /\bvalue=["']|<value>[^<]*<\/value>|\b[pc]:\w+=/.exec(mishap.textAt(at)) ?? [];
    const meant = written?.startsWith('<')
      ? `<ref bean="${text}"/>`
      : written?.replace(/^value=/, 'ref=').replace(/(:\w+)=/, '$1-ref=');
    const title = say("Refer to the bean '{text}'", values);
    const remedies: Remedy[] =
      written && meant
        ? [{ title, changes: [{ kind: 'replace', at, from: written, to: meant }] }]
        : [];
    return error('conversion', words, { subject, details, remedies });
  }
  const source = propertyBehind(text, mishap);
  const place = source?.at ?? keyPosition(text, mishap);
  const near = meantFor(text, to, constants);
  const words = name
    ? say('\'{name}\' must be of type {to}, and "{text}" cannot be read as one.', values)
    : say('"{text}" cannot be read as a value of type {to}.', values);
  return error('conversion', words, {
    at: place,
    subject,
    details: [
      ...(source && at
        ? [
            say("It is the value of '{key}', which is used at {place}.", {
              key: source.key,
              place: placeOf(at),
            }),
          ]
        : []),
      ...(isSupported
        ? formatOf(to, constants)
        : [
            say(
              'Spring has no converter from text to {to}. Register one, or give it a bean.',
              values,
            ),
          ]),
      ...didYouMean(near),
    ],
    remedies: respell(place, text, near),
  });
});

/** The property that was last read and has that value. */
function propertyBehind(text: string, { scene, step }: Mishap) {
  const read = scene.trace.steps.findLast(
    (each, index) => index < step && each.kind === 'property' && each.sources[0]?.value === text,
  );
  return read?.kind === 'property' ? { key: read.key, at: read.sources[0]!.at } : undefined;
}

/** Only other spellings of the same value: which number was meant is for the user to say. */
export function meantFor(text: string, to: ClassFact, constants: string[] | undefined): string[] {
  if (constants) return suggestNames(text, constants);
  if (/^boolean$/i.test(to.simpleName)) return suggestNames(text, ['true', 'false']);
  const [, amount, unit] = /^(\d+) *(milli|sec|min|hour|hr|day)[a-z]*$/i.exec(text) ?? [];
  if (to.simpleName === 'Duration' && unit)
    return [amount! + (/milli/i.test(unit) ? 'ms' : unit[0]!.toLowerCase())];
  const digits =
    /^-?\d{1,3}([,_ ]\d{3})+$|^-?\d+L$|^(["'])\d+\2$/.test(text) && text.replace(/[^-\d]/g, '');
  return digits && /^(int|integer|long|short)$/i.test(to.simpleName) ? [digits] : [];
}

export function formatOf(to: ClassFact, constants: string[] | undefined): Words[] {
  if (constants) return [say('It must be one of {constants}.', { constants })];
  return to.simpleName === 'Duration'
    ? [say('A duration is written like PT10S, or in Spring Boot like 10s.')]
    : [];
}

export const expression = reading('spel', ({ code, inserts, message, isSyntax }, mishap) => {
  // What a getter or method threw says more than that an expression called it.
  if (/^EXCEPTION_DURING_(PROPERTY|METHOD|FUNCTION)/.test(code)) return undefined;
  const text = mishap.fault('expression')?.text;
  const source = text === undefined ? undefined : propertyBehind(text, mishap);
  const [name = '', owner = ''] = inserts;
  const at = source?.at ?? (text === undefined ? mishap.at : keyPosition(text, mishap));
  const problem = message.replace(/^EL\d+E: /, '');
  const isBeanName =
    code === 'PROPERTY_OR_FIELD_NOT_READABLE' && owner.endsWith('BeanExpressionContext');
  const rest = { at, subject: text ?? problem };
  const near = isBeanName ? suggestNames(name, mishap.beanNames) : [];
  if (source?.at && text !== undefined && near.length === 0) {
    const words = say(
      "The value of '{key}' is {text}, and Spring runs that as an expression, which fails.",
      { key: source.key, text },
    );
    const details = [
      say(
        'After a placeholder is filled in, any #{…} in the result is evaluated. The Environment gives the text as it is.',
      ),
      say('Spring says: {problem}', { problem }),
    ];
    const remedies: Remedy[] = [
      {
        title: say('Keep it as text'),
        changes: [
          { kind: 'replace', at: source.at, from: text, to: text.replaceAll('#{', "#{'#'}{") },
        ],
      },
    ];
    return error('expression', words, { ...rest, details, remedies });
  }
  if (isBeanName) {
    const words = say(
      "The expression {text} starts from '{name}', and there is no bean of that name.",
      { text: text ?? '', name },
    );
    const remedies = respell(at, name, near);
    const hint = say('To read a property, write {example}.', { example: '${…}' });
    if (at && near.length === 0 && text && /^#\{[\w.-]+\}$/.test(text))
      remedies.push(...respell(at, text, [text.replace('#', '$')]));
    return error('expression', words, {
      ...rest,
      details: near.length > 0 ? didYouMean(near) : [hint],
      remedies,
    });
  }
  if (code === 'TYPE_NOT_FOUND') {
    const types = suggestClasses(
      name,
      mishap.beans.flatMap(({ type }) => type ?? []),
    );
    const words = say(
      'This expression names the class {name}, and there is none. T() needs the full name.',
      { name },
    );
    return error('expression', words, {
      ...rest,
      details: didYouMean(types),
      remedies: respell(at, name, types),
    });
  }
  const words = isSyntax
    ? say('This expression is not well-formed: {problem}', { problem })
    : say('This expression cannot be worked out: {problem}', { problem });
  return error('expression', words, rest);
});
