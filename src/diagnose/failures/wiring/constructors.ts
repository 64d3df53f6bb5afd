import type { FaultOf } from '../../../trace/faults';
import type { Signature } from '../../../trace/wiring-faults';
import { say, type Words } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Alteration, Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { didYouMean, suggestNames } from '../../suggest';
import { AUTOWIRED } from './places';

type Fault = FaultOf<'constructor'>;

const MAX_SHOWN = 6;

export function explainConstructor(_scene: Scene, fault: Fault): Finding {
  const { bean, signatures, problem } = fault;
  const misnamed = wrongName(fault);
  const choices = signatures.slice(0, MAX_SHOWN).map(({ shown }) => shown);
  const culprit = misnamed?.argument ?? unconvertible(fault) ?? surplus(fault)[0];
  const inCode =
    problem === 'markedTwice' ? signatures.at(-1) : bean.form === 'class' && signatures[0];
  return finding('constructor', 'error', sentence(fault, misnamed?.name), {
    at: culprit?.at ?? ((inCode && inCode.at) || bean.at),
    subject: bean.name,
    details: [
      ...didYouMean(misnamed?.meant ?? []),
      ...(choices.length > 0
        ? [say('{owner} has {choices}.', { owner: fault.owner, choices })]
        : []),
      ...why(fault),
    ],
    remedies: misnamed ? misnamed.remedies : remedies(fault),
  });
}

function sentence(fault: Fault, wrong: string | undefined): Words {
  const { bean, owner, method, parameter, given, problem } = fault;
  const maker =
    method === undefined
      ? say('constructor of {owner}', { owner })
      : say('method {owner}.{method}()', { owner, method });
  const values = {
    bean: bean.name,
    owner,
    maker,
    count: given.length,
    parameter: parameter?.name ?? '',
    type: parameter?.type.shown ?? '',
  };
  if (wrong !== undefined)
    return say("'{bean}' gives an argument named '{wrong}', and no {maker} has such a parameter.", {
      ...values,
      wrong,
    });
  switch (problem) {
    case 'noDefault':
      return bean.form === 'xml' || fault.signatures.length === 1
        ? say(
            "'{bean}' gives no constructor arguments, and {owner} has no constructor without parameters.",
            values,
          )
        : say(
            '{owner} has several constructors, none of them marked with @Autowired and none without parameters, so Spring does not choose.',
            values,
          );
    case 'noMatch':
      return given.length === 0
        ? say("No {maker} takes the arguments that '{bean}' is asked for with.", values)
        : say("No {maker} takes the arguments that '{bean}' gives, {count} in all.", values);
    case 'unfilled':
      return say(
        "'{bean}' gives no argument for the parameter {type} {parameter} of the {maker}.",
        values,
      );
    case 'unconvertible': {
      const text = unconvertible(fault)?.text;
      return text === undefined
        ? say(
            "The argument that '{bean}' gives for the parameter {parameter} of the {maker} is no {type}.",
            values,
          )
        : say(
            `'{bean}' gives "{text}" for the parameter {parameter} of the {maker}, and that is no {type}.`,
            { ...values, text },
          );
    }
    case 'tie':
      return say(
        "More than one {maker} fits '{bean}' equally well, so Spring cannot choose.",
        values,
      );
    case 'markedTwice':
      return say(
        'More than one constructor of {owner} is marked with @Autowired, and only one may be.',
        values,
      );
  }
}

function why({ problem, bean, given }: Fault): Words[] {
  if (problem === 'noDefault' && bean.form === 'xml')
    return [
      say(
        'In XML, a constructor gets only its <constructor-arg> elements, unless the bean is autowired.',
      ),
    ];
  if (problem === 'unconvertible' && given.length > 1 && given.every(isBare))
    return [
      say('Arguments with no name, index or type are matched by their values, and then in order.'),
    ];
  return [];
}

function isBare({ name, type, index }: Fault['given'][number]): boolean {
  return name === null && type === null && index === null;
}

function wrongName({ given, signatures, problem }: Fault) {
  const known = signatures.flatMap(({ parameters }) => parameters.map(({ name }) => name));
  const argument = given.find(({ name }) => name !== null && !known.includes(name));
  if (!argument || problem === 'tie' || known.length === 0) return undefined;
  const name = argument.name!;
  const free = [...new Set(known)].filter((each) => !given.some((other) => other.name === each));
  const near = suggestNames(name, free);
  const meant = near.length > 0 ? near : free.slice(0, 2);
  const { at } = argument;
  const remedies = meant.flatMap((to): Remedy[] =>
    at
      ? [
          {
            title: say("Change '{from}' to '{to}'", { from: name, to }),
            changes: [{ kind: 'replace', at, from: name, to }],
          },
        ]
      : [],
  );
  return { argument, name, meant, remedies };
}

/** The argument that was tried for the parameter, as far as its name or place tells. */
function unconvertible({ problem, parameter, signatures, given }: Fault) {
  if (problem !== 'unconvertible') return undefined;
  const signature = signatures.find(({ parameters }) => parameters.length === given.length);
  const position = signature?.parameters.findIndex(({ name }) => name === parameter?.name) ?? -1;
  return (
    given.find(({ name, index }) => name === parameter?.name || index === position) ??
    (given.every(isBare) ? given[position] : undefined)
  );
}

/** The arguments beyond what the longest candidate takes. */
function surplus({ given, signatures, problem }: Fault) {
  const most = Math.max(0, ...signatures.map(({ parameters }) => parameters.length));
  return problem === 'noMatch' ? given.slice(most) : [];
}

function remedies(fault: Fault): Remedy[] {
  const { problem, signatures, bean } = fault;
  if (problem === 'markedTwice') return signatures.flatMap((kept) => onlyMarked(kept, signatures));
  if (bean.form === 'xml')
    return [
      ...renumbered(fault),
      ...retyped(fault),
      ...reordered(fault),
      ...trimmed(fault),
      ...autowired(fault),
    ];
  if (problem !== 'noDefault') return [];
  return signatures
    .filter(canBeAutowired)
    .toSorted((a, b) => b.parameters.length - a.parameters.length)
    .slice(0, 2)
    .flatMap(({ at, shown }) => {
      const title = say('Mark {shown} with @Autowired', { shown });
      return at
        ? [
            {
              title,
              changes: [{ kind: 'annotate', at, on: 'constructor', annotation: AUTOWIRED }],
            } satisfies Remedy,
          ]
        : [];
    });
}

function canBeAutowired({ parameters }: Signature): boolean {
  return parameters.every(
    ({ beans, type }) =>
      beans.length > 0 ||
      type.name.startsWith('java.util.') ||
      type.name.startsWith('org.springframework.'),
  );
}

function onlyMarked(kept: Signature, all: Signature[]): Remedy[] {
  const changes = all.flatMap(({ at }): Alteration[] =>
    at && at !== kept.at
      ? [{ kind: 'unannotate', at, on: 'constructor', annotation: AUTOWIRED }]
      : [],
  );
  return changes.length > 0
    ? [{ title: say('Keep @Autowired only on {shown}', { shown: kept.shown }), changes }]
    : [];
}

function autowired({ bean, problem, signatures }: Fault): Remedy[] {
  const hasBeans = signatures.some(({ parameters }) =>
    parameters.some(({ beans }) => beans.length > 0),
  );
  if (!bean.at || !hasBeans || (problem !== 'noDefault' && problem !== 'unfilled')) return [];
  const title = say("Autowire the constructor of '{bean}'", { bean: bean.name });
  return [
    {
      title,
      changes: [
        { kind: 'attribute', at: bean.at, element: 'bean', name: 'autowire', value: 'constructor' },
      ],
    },
  ];
}

function setOnArgument(
  { at }: Fault['given'][number],
  name: string,
  value: string | null,
): Alteration[] {
  return at ? [{ kind: 'attribute', at, element: 'constructor-arg', name, value }] : [];
}

/** Indexes that were counted from 1. */
function renumbered({ given }: Fault): Remedy[] {
  const indexes = given.map(({ index }) => index ?? -1);
  if (Math.min(...indexes) !== 1) return [];
  const changes = given.flatMap((each) => setOnArgument(each, 'index', String(each.index! - 1)));
  return [{ title: say('Count the indexes from 0'), changes }];
}

/** A `type` must be the parameter's own: `int` is not `java.lang.Integer`. */
function retyped({ given, signatures }: Fault): Remedy[] {
  return signatures
    .filter(({ parameters }) => parameters.length === given.length)
    .slice(0, 2)
    .flatMap(({ parameters, shown }) => {
      const types = parameters.flatMap(({ type }) => [type.name, type.shown]);
      const changes = given.flatMap((each, position) =>
        each.type === null || types.includes(each.type)
          ? []
          : setOnArgument(each, 'type', parameters[each.index ?? position]?.type.name ?? null),
      );
      return changes.length > 0
        ? [{ title: say('State the types that {shown} has', { shown }), changes }]
        : [];
    });
}

/** Text that was written in another order than the parameters. */
function reordered({ given, signatures, problem }: Fault): Remedy[] {
  const signature = signatures.find(({ parameters }) => parameters.length === given.length);
  if (problem !== 'unconvertible' || !signature || !given.every(isBare)) return [];
  const kindOfText = (text: string) =>
    /^-?[\d.]+$/.test(text) ? 'number' : /^(true|false)$/.test(text) ? 'flag' : 'text';
  const kindOfType = (type: string) =>
    /^(int|integer|long|short|double|float|bigdecimal)$/i.test(type)
      ? 'number'
      : /^boolean$/i.test(type)
        ? 'flag'
        : 'text';
  const open = signature.parameters.filter(({ type }) => type.isValue);
  const changes: Alteration[] = [];
  for (const argument of given) {
    if (argument.text === undefined) continue;
    const found = open.findIndex(
      ({ type }) => kindOfType(type.shown) === kindOfText(argument.text!),
    );
    if (found < 0) return [];
    const index = signature.parameters.indexOf(open.splice(found, 1)[0]!);
    changes.push(...setOnArgument(argument, 'index', String(index)));
  }
  return changes.length > 1
    ? [{ title: say('Say which parameter each argument is for'), changes }]
    : [];
}

function trimmed(fault: Fault): Remedy[] {
  const extra = surplus(fault);
  const asProperties = extra.flatMap(({ at, property }): Alteration[] =>
    at && property ? [{ kind: 'argumentToProperty', at, property }] : [],
  );
  if (extra.length > 0 && asProperties.length === extra.length)
    return [
      {
        title: say('Use <property> for what the constructor does not take'),
        changes: asProperties,
      },
    ];
  const changes = extra.flatMap(({ at }): Alteration[] =>
    at ? [{ kind: 'removeElement', at, element: 'constructor-arg' }] : [],
  );
  return changes.length > 0 && extra.length < fault.given.length
    ? [{ title: say('Remove the arguments that no parameter takes'), changes }]
    : [];
}
