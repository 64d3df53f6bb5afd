import type { ClassInfo, Omission, Sighting } from '../../trace/reasons';
import type { Trace } from '../../trace/trace';
import { say, type Words } from '../../trace/words';
import { type Lookup, lookupOf } from './lookup';
import { packageOf, type Reason, reasonAt, shortName } from './reason';

export type NotBeanKind =
  | 'condition'
  | 'profile'
  | 'owner' // the class that declares or imports it was left out
  | 'nameTaken'
  | 'overridden'
  | 'removed'
  | 'template' // only an abstract definition names it
  | 'factory' // only its static factory method is called
  | 'superclass' // of a bean's class
  | 'excluded'
  | 'notIncluded' // a component, but the scan's default filters are off
  | 'outsideScan'
  | 'neverRegistered' // a component, and there is no scan at all
  | 'notReached' // the run ended before the definitions were complete
  | 'noStereotype'
  | 'abstract'
  | 'interface'
  | 'inner'
  | 'enum'
  | 'annotation';

export interface NotBean {
  info: ClassInfo;
  kind: NotBeanKind;
  /** The first says why; the rest add to it. */
  reasons: Reason[];
  /** Whether it looks meant to be a bean. */
  isNotable: boolean;
}

type Verdict = [NotBeanKind, ...Reason[]];

const MAX_SCANS = 6;
const MAX_NAMES = 4;

/** The program's classes that are no bean in any context, the notable ones first. */
export function notBeans(trace: Trace): NotBean[] {
  const all = trace.classes.flatMap(({ name }) => whyNotBean(trace, name) ?? []);
  return [...all.filter((each) => each.isNotable), ...all.filter((each) => !each.isNotable)];
}

/** Those that would have the wanted type if they were beans. Names are binary names. */
export function notBeansOfType(trace: Trace, type: string): NotBean[] {
  return trace.classes
    .filter(({ name, supertypes }) => name === type || supertypes.includes(type))
    .flatMap(({ name }) => whyNotBean(trace, name) ?? []);
}

/** Undefined if it is a bean, or not one of the program's classes. */
export function whyNotBean(trace: Trace, className: string): NotBean | undefined {
  const lookup = lookupOf(trace);
  const info = lookup.classes.get(className);
  if (!info || lookup.beansOfClass(className).length > 0) return undefined;
  const below = lookup.beansBelow(className).map(({ bean }) => bean);
  const isConcrete = info.kind === 'class' || info.kind === 'inner';
  const lost = isConcrete || below.length === 0 ? leftOut(lookup, info) : undefined;
  const [kind, ...reasons] =
    lost ??
    asFactory(lookup, info) ??
    byKind(info) ??
    asSuperclass(info, below) ??
    byScans(lookup, info);
  if (below.length > 0) {
    const beans = below.length > MAX_NAMES ? [...below.slice(0, MAX_NAMES), '…'] : below;
    reasons.push({ words: say('These beans have its type: {beans}.', { beans }), at: info.at });
  }
  const isMarked =
    info.stereotype !== undefined ||
    (isConcrete && info.hasBeanMethods === true && below.length === 0);
  const isNotable = lost !== undefined || (isMarked && (isConcrete || below.length === 0));
  return { info, kind, reasons, isNotable };
}

/** The definitions that were read and left out, and that have that name or would have had that type. */
export function omissionsFor(trace: Trace, wanted: { bean?: string; type?: string }): Omission[] {
  const lookup = lookupOf(trace);
  const seen = new Set<string>();
  return trace.omissions.filter(({ bean, type, at }) => {
    const fits =
      (bean !== undefined && bean === wanted.bean) ||
      (type !== undefined && wanted.type !== undefined && lookup.isSubtype(type, wanted.type));
    return fits && seen.size < seen.add(`${bean} ${type} ${at?.file} ${at?.line}`).size;
  });
}

export function whyOmitted(trace: Trace, omission: Omission): Reason {
  const { bean, type, method, why, at } = omission;
  const name = omission.packages
    ? '<component-scan>'
    : method === undefined
      ? (bean ?? shortName(type ?? '<bean>'))
      : `${method}()`;
  const by = shortName(omission.by ?? '');
  const step = trace.steps[omission.step];
  const place = (words: Words, where = step?.at) => reasonAt(trace, omission.step, words, where);
  if (why === 'nameTaken') {
    const values = { name, bean: bean! };
    return place(say('{name} is not used: a bean named {bean} was already defined.', values), at);
  }
  if (why === 'owner') {
    const words =
      method === undefined
        ? say('{name} is left out with {by}, which imports it.', { name, by })
        : say('{name} is left out with its class, {by}.', { name, by });
    return step?.kind === 'condition' ? place(words) : place(words, at);
  }
  if (step?.kind === 'profile') return place(profileWords(name, [step.expression], step.active));
  if (step?.kind === 'condition' && step.profiles)
    return place(profileWords(name, step.profiles.wanted, step.profiles.active));
  const condition = step?.kind === 'condition' ? step.condition : '@Conditional';
  return place(
    say('{name} is left out: its condition {condition} does not hold.', { name, condition }),
  );
}

function profileWords(name: string, wanted: string[], active: string[]): Words {
  return active.every((each) => each === 'default')
    ? say('{name} is left out: it is for the profile {wanted}, and no profile is set.', {
        name,
        wanted,
      })
    : say(
        '{name} is left out: it is for the profile {wanted}, and the active profiles are: {active}.',
        {
          name,
          wanted,
          active,
        },
      );
}

/** It was on its way to being a bean. */
function leftOut(lookup: Lookup, info: ClassInfo): Verdict | undefined {
  const { trace } = lookup;
  const name = info.simpleName;
  const [omission] = lookup.omissionsByType.get(info.name) ?? [];
  if (omission) {
    const step = trace.steps[omission.step];
    const isProfile = omission.why === 'condition' && step?.kind === 'condition' && step.profiles;
    const owner =
      omission.why === 'owner' ? lookup.omissionsByType.get(omission.by!)?.[0] : undefined;
    return [
      isProfile ? 'profile' : omission.why,
      whyOmitted(trace, omission),
      ...(owner ? [whyOmitted(trace, owner)] : []),
    ];
  }
  const taken = info.sightings.find(({ outcome }) => outcome === 'nameTaken');
  if (taken) {
    const bean = taken.detail!;
    const words = say(
      'The scan found {name}, but another definition already had the name {bean}.',
      { name, bean },
    );
    const other = lookup.info({ context: trace.steps[taken.step]!.context, bean });
    return ['nameTaken', reasonAt(trace, taken.step, words, other?.at)];
  }
  for (const ref of lookup.onceOfClass(info.name)) {
    const values = { name, bean: ref.bean };
    const later = (kind: 'registerDefinition' | 'removeDefinition') =>
      lookup.stepsOf(ref, kind).find((step) => step > ref.step);
    const [replaced, removed] = [later('registerDefinition'), later('removeDefinition')];
    if (replaced !== undefined) {
      const words = say(
        '{name} was registered as {bean}, but a later definition of that name overrode it.',
        values,
      );
      return ['overridden', reasonAt(trace, replaced, words)];
    }
    if (removed !== undefined) {
      const words = say(
        '{name} was registered as {bean}, but that definition was removed.',
        values,
      );
      return ['removed', reasonAt(trace, removed, words)];
    }
    if (lookup.info(ref)?.abstract) {
      const words = say(
        'Only the abstract definition {bean} names {name}, and that is a template for others.',
        values,
      );
      return ['template', reasonAt(trace, ref.step, words)];
    }
  }
  return undefined;
}

function asFactory(lookup: Lookup, info: ClassInfo): Verdict | undefined {
  const ref = info.stereotype ? undefined : lookup.staticFactories.get(info.name);
  if (!ref) return undefined;
  const words = say('Spring only calls a static method of {name}, to make {bean}.', {
    name: info.simpleName,
    bean: ref.bean,
  });
  return [
    'factory',
    { words, at: lookup.info(ref)?.at, step: lookup.stepsOf(ref, 'registerDefinition').at(-1) },
  ];
}

function asSuperclass(
  { stereotype, simpleName: name, at }: ClassInfo,
  below: string[],
): Verdict | undefined {
  if (stereotype || below.length === 0) return undefined;
  return [
    'superclass',
    { words: say('{name} is only the superclass of other classes here.', { name }), at },
  ];
}

function byKind({ kind, simpleName: name, at }: ClassInfo): Verdict | undefined {
  if (kind === 'class') return undefined;
  const words = {
    interface: say('{name} is an interface, so Spring cannot make an object of it.', { name }),
    abstract: say('{name} is abstract, so Spring cannot make an object of it.', { name }),
    inner: say('{name} is an inner class that is not static, and scans pass over those.', { name }),
    enum: say('{name} is an enum.', { name }),
    annotation: say('{name} is an annotation.', { name }),
  }[kind];
  return [kind, { words, at }];
}

function byScans(lookup: Lookup, info: ClassInfo): Verdict {
  const { trace, componentScans } = lookup;
  const { simpleName: name, stereotype, sightings, at } = info;
  const seen = (...outcomes: Sighting['outcome'][]) =>
    sightings.find(({ outcome }) => outcomes.includes(outcome));
  const excluded = sightings.find(({ outcome, detail }) => outcome === 'excluded' && detail);
  if (excluded && (stereotype || !excluded.detail!.endsWith('ExcludeFilter'))) {
    const values = { name, filter: excluded.detail! };
    const words = say('The scan reaches {name}, but its exclude filter {filter} drops it.', values);
    return ['excluded', reasonAt(trace, excluded.step, words)];
  }
  if (!stereotype && !seen('accepted')) return ['noStereotype', ...unmarked(lookup, info)];
  const refused = seen('notIncluded', 'refused');
  if (refused && !trace.steps[refused.step]!.failed) {
    const words = say('The scan reaches {name}, but none of its include filters matches it.', {
      name,
    });
    return ['notIncluded', reasonAt(trace, refused.step, words)];
  }
  if (sightings.length > 0 || !definitionsAreComplete(lookup)) {
    return [
      'notReached',
      { words: say('The run ended before anything registered {name}.', { name }), at },
    ];
  }
  const values = { name, stereotype: stereotype!, package: packageText(info) };
  const skipped = trace.omissions.find(({ packages }) =>
    packages?.some((each) => covers(each, info.name)),
  );
  if (skipped) {
    const words = say(
      '{name} has @{stereotype}, but the scan that covers {package} is not run.',
      values,
    );
    return ['profile', { words, at: skipped.at, step: skipped.step }, whyOmitted(trace, skipped)];
  }
  if (componentScans.length === 0) {
    const words = say(
      '{name} has @{stereotype}, but there is no component scan, and nothing registers or imports it.',
      values,
    );
    return ['neverRegistered', { words, at }];
  }
  const words = say(
    '{name} has @{stereotype}, but it is in {package}, which no scan covers.',
    values,
  );
  return ['outsideScan', { words, at }, ...scans(lookup)];
}

function unmarked(lookup: Lookup, info: ClassInfo): Reason[] {
  const { simpleName: name, stereotypeOn: parent, at } = info;
  const said = [
    info.hasBeanMethods
      ? say(
          '{name} has @Bean methods but no @Configuration, and nothing registers or imports it.',
          { name },
        )
      : say('{name} has no @Component or other stereotype, and no definition names it.', { name }),
  ];
  if (parent) said.push(say('The stereotype on {parent} is not inherited.', { parent }));
  if (lookup.componentScans.length > 0 && info.sightings.length === 0)
    said.push(
      say('It is also in {package}, which no scan covers.', { package: packageText(info) }),
    );
  return said.map((words) => ({ words, at }));
}

/** A scan's package may have `*` for part of a name, and `**` for any number of packages. */
function covers(basePackage: string, className: string): boolean {
  const pattern = basePackage
    .replace(/[^\w.*]/g, '\\$&')
    .split('.')
    .map((part) => (part === '**' ? '([^.]+\\.)*' : `${part.replace(/\*+/g, '[^.]*')}\\.`));
  return new RegExp(`^${pattern.join('')}`).test(className);
}

function packageText({ name }: ClassInfo): string | Words {
  return packageOf(name) || say('the default package');
}

function scans({ trace, componentScans }: Lookup): Reason[] {
  return componentScans.slice(0, MAX_SCANS).flatMap((index) => {
    const step = trace.steps[index]!;
    if (step.kind !== 'scan') return [];
    return reasonAt(
      trace,
      index,
      say('This scan covers {package} and the packages below it.', { package: step.basePackage }),
    );
  });
}

function definitionsAreComplete({ trace, endedEarly }: Lookup): boolean {
  return trace.contexts.length > 0 && !endedEarly;
}
