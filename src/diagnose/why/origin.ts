import type { Cause } from '../../trace/reasons';
import type { Step, StepOf } from '../../trace/steps';
import { say, type Words } from '../../trace/words';
import type { BeanRef, Lookup } from './lookup';
import { whyOmitted } from './not-bean';
import { type Reason, reasonAt, shortName } from './reason';

const SCOPED_TARGET = 'scopedTarget.';
const MAX_LINKS = 40;

/** From what defines the bean, back to where the program starts. */
export function whyExists(lookup: Lookup, ref: BeanRef): Reason[] {
  const { trace } = lookup;
  const { bean } = ref;
  const info = lookup.info(ref);
  const registration = lookup.stepsOf(ref, 'registerDefinition').at(-1);
  if (registration === undefined) return unregistered(lookup, ref);
  const chain = new Chain(lookup, ref.context).from(registration);
  if (bean.startsWith(SCOPED_TARGET)) {
    const words = say('It is the real bean behind the scoped proxy {bean}.', {
      bean: bean.slice(SCOPED_TARGET.length),
    });
    chain.unshift(reasonAt(trace, registration, words, info?.at));
  }
  chain.splice(1, 0, ...conditionsMet(lookup, ref, registration));
  const removal = lookup.stepsOf(ref, 'removeDefinition').find((step) => step > registration);
  if (removal !== undefined)
    chain.push(reasonAt(trace, removal, say('Its definition was later removed.')));
  return chain;
}

/** The definitions of its name that it replaced, or that gave way to it. */
export function whatItOverrode(lookup: Lookup, ref: BeanRef): Reason[] {
  const { trace } = lookup;
  const { bean, context } = ref;
  const replaced = lookup
    .stepsOf(ref, 'registerDefinition')
    .filter((index) => !trace.steps[index]!.failed)
    .slice(0, -1)
    .map((index) => {
      const earlier = new Chain(lookup, context).from(index)[0]!.words;
      return reasonAt(
        trace,
        index,
        say('It replaced an earlier definition of the same name: {earlier}', { earlier }),
      );
    });
  const yielded = trace.omissions
    .filter((each) => each.why === 'nameTaken' && each.bean === bean && each.context === context)
    .map((each) => whyOmitted(trace, each));
  const unscanned = trace.classes.flatMap(({ name, simpleName, sightings, at }) => {
    const lost = sightings.find(
      ({ outcome, detail, step }) =>
        outcome === 'nameTaken' && detail === bean && trace.steps[step]!.context === context,
    );
    if (!lost || name === lookup.classOf(ref)) return [];
    const words = say('A scan found {name} under the same name, and passed over it.', {
      name: simpleName,
    });
    return reasonAt(trace, lost.step, words, at);
  });
  const parent = trace.contexts[context]?.parent;
  const hidden =
    parent == null || lookup.info(ref)?.internal ? undefined : lookup.visible(parent, bean);
  const hides = hidden && {
    words: say('It hides the bean of the same name in the parent context.'),
    at: lookup.info(hidden)?.at,
    step: lookup.stepsOf(hidden, 'registerDefinition').at(-1),
  };
  return [...replaced, ...yielded, ...unscanned, ...(hides ? [hides] : [])];
}

function conditionsMet(lookup: Lookup, ref: BeanRef, registration: number): Reason[] {
  const { trace } = lookup;
  const { cause, at, end } = trace.steps[registration] as StepOf<'registerDefinition'>;
  const subject =
    cause?.kind === 'beanMethod'
      ? `${cause.method}()`
      : shortName(lookup.namedClass(ref, end - 1) ?? '');
  // A condition is asked several times, and other classes may have the same simple name.
  const byPlace = new Map<string, Reason>();
  for (const index of lookup.conditionsOn(ref.context, subject)) {
    const step = trace.steps[index] as StepOf<'condition'>;
    if (index > registration || step.at?.file !== at?.file) continue;
    const { condition, undecided, profiles } = step;
    const words = undecided
      ? say('Its condition {condition} could not be evaluated, and is assumed to hold.', {
          condition,
        })
      : profiles
        ? say('It is for the profile {wanted}, and that holds.', { wanted: profiles.wanted })
        : say('Its condition {condition} holds.', { condition });
    byPlace.set(condition, reasonAt(trace, index, words));
  }
  return [...byPlace.values()];
}

function unregistered(lookup: Lookup, ref: BeanRef): Reason[] {
  const { trace } = lookup;
  const { bean } = ref;
  const info = lookup.info(ref);
  if (info?.origin === 'singleton') {
    const words = info.internal
      ? say('The context registers {bean} as a ready object, for its own use.', { bean })
      : say('Code registers {bean} as a ready object, so it has no definition.', { bean });
    return [reasonAt(trace, lookup.stepsOf(ref, 'addSingleton')[0] ?? 0, words)];
  }
  const creation = lookup.stepsOf(ref, 'createBean')[0];
  const holder = trace.steps[trace.steps[creation ?? -1]?.parent ?? -1];
  if (info?.origin === 'inner' && holder?.kind === 'resolve') {
    const values = { owner: holder.bean, point: holder.point.name };
    return [
      reasonAt(
        trace,
        creation!,
        say('It is an inner bean, defined in place for {point} of {owner}.', values),
        info.at,
      ),
    ];
  }
  const wiring =
    creation ?? lookup.stepsOf(ref, 'populateBean')[0] ?? lookup.stepsOf(ref, 'resolve')[0];
  if (info?.origin === 'missing' && wiring === undefined) {
    const omitted = trace.omissions.filter((each) => each.bean === bean);
    return [
      {
        words: say('It does not exist: something asks for {bean}, but nothing defines it.', {
          bean,
        }),
        at: info.at,
      },
      ...omitted.slice(0, 1).map((each) => whyOmitted(trace, each)),
    ];
  }
  const assumption = trace.assumptions.findIndex(
    ({ kind, subject }) => kind === 'bean' && subject === bean,
  );
  if (assumption < 0 && wiring !== undefined && !lookup.definition(ref))
    return [
      reasonAt(
        trace,
        wiring,
        say('Code asks the factory to make or wire this object. It is no registered bean.'),
      ),
    ];
  const step = trace.steps.findIndex(
    (each) => each.kind === 'assume' && each.assumption === assumption,
  );
  const isAutomatic = trace.assumptions[assumption]?.group?.includes('auto-configuration');
  const words = isAutomatic
    ? say('Beanscope assumes that a library’s auto-configuration supplies {bean}.', { bean })
    : say(
        'Beanscope saw no definition of {bean}, and assumes that something it cannot read defines it.',
        { bean },
      );
  return [{ words, at: info?.at, step: step < 0 ? creation : step }];
}

/** Follows causes from one step outwards. */
class Chain {
  private readonly reasons: Reason[] = [];
  private readonly visited = new Set<number>();

  constructor(
    private readonly lookup: Lookup,
    private readonly context: number,
  ) {}

  from(index: number): Reason[] {
    let next: number | undefined = index;
    while (next !== undefined && !this.visited.has(next) && this.visited.size < MAX_LINKS) {
      this.visited.add(next);
      const step: Step = this.lookup.trace.steps[next]!;
      if (step.kind === 'registerDefinition') next = this.registration(step, next);
      else if (step.kind === 'scan') next = this.scan(step, next);
      else next = step.kind === 'loadFile' ? this.file(step, next) : undefined;
    }
    return this.reasons;
  }

  /** Each of these says one link, and returns the step that explains the next. */
  private registration(step: StepOf<'registerDefinition'>, index: number): number | undefined {
    const { lookup } = this;
    const { bean, cause } = step;
    const ref = { context: step.context, bean };
    const className = lookup.namedClass(ref, step.end - 1);
    const type = className === undefined ? bean : shortName(className);
    const around = lookup.trace.steps[step.parent];
    const said = (words: Words, at = step.at) =>
      this.reasons.push(reasonAt(lookup.trace, index, words, at));
    if (!cause && around?.kind === 'scan') {
      const stereotype = lookup.classes.get(className ?? '')?.stereotype;
      const values = { bean, type, stereotype: stereotype ?? '' };
      if (!around.components)
        said(say('A library’s scan found this type, and the library makes {bean} for it.', values));
      else if (stereotype) said(say('A scan found {type}, which has @{stereotype}.', values));
      else said(say('A scan found {type}, which one of its include filters matches.', values));
      return step.parent;
    }
    if (!cause && around?.kind === 'loadFile') {
      said(say('{file} defines {bean}.', { file: fileName(around.file), bean }));
      return step.parent;
    }
    const isOwn = lookup.info(ref)?.internal === true;
    if (!cause) {
      if (around?.kind === 'processor') return this.around(step);
      said(say('Spring registers {bean} for its own use.', { bean }));
      return undefined;
    }
    switch (cause.kind) {
      case 'registered':
        said(
          cause.at
            ? say('The program hands {type} to the context.', { type })
            : say('Beanscope registers {type} with the context, as a class to start from.', {
                type,
              }),
          cause.at,
        );
        return cause.at && this.around(step);
      case 'beanMethod':
        said(
          say('The @Bean method {method}() of {by} defines {bean}.', {
            method: cause.method,
            by: shortName(cause.by),
            bean,
          }),
        );
        return this.registrationOf(cause.by);
      case 'import':
        this.imported(type, cause, index);
        return this.registrationOf(cause.by);
      case 'code':
        said(
          isOwn
            ? say('Spring registers {bean} for its own use.', { bean })
            : say('Code registers the definition of {bean}.', { bean }),
          cause.at,
        );
        return this.around(step);
      case 'element':
        said(say('The element <{name}> defines {bean}.', { name: cause.name, bean }), cause.at);
        return step.parent;
      default:
        return this.common(cause, index, bean);
    }
  }

  private scan(step: StepOf<'scan'>, index: number): number | undefined {
    const { cause } = step;
    const values = { package: step.basePackage || say('the default package') };
    const said = (words: Words) => this.reasons.push(reasonAt(this.lookup.trace, index, words));
    if (cause?.kind === 'componentScan') {
      said(say('{by} asks for that scan of {package}.', { ...values, by: shortName(cause.by) }));
      return this.registrationOf(cause.by);
    }
    if (cause?.kind === 'element') {
      said(say('<{name}> asks for that scan of {package}.', { ...values, name: cause.name }));
      return step.parent;
    }
    if (cause?.kind === 'code') said(say('The program asks for that scan of {package}.', values));
    else said(say('That scan covers {package}.', values));
    return this.around(step);
  }

  private file(step: StepOf<'loadFile'>, index: number): number | undefined {
    const { trace } = this.lookup;
    const { cause } = step;
    const file = fileName(step.file);
    const said = (words: Words) => this.reasons.push(reasonAt(trace, index, words, cause?.at));
    const outer = trace.steps[step.parent];
    if (outer?.kind === 'loadFile') {
      said(say('{by} imports {file}.', { by: fileName(outer.file), file }));
      return step.parent;
    }
    if (cause?.kind === 'importResource') {
      said(say('{by} loads {file} with @ImportResource.', { by: shortName(cause.by), file }));
      return this.registrationOf(cause.by);
    }
    const refresh = outer?.kind === 'phase' ? trace.steps[outer.parent] : undefined;
    const at = cause?.at ?? refresh?.at;
    if (at && !at.file.endsWith('.xml'))
      this.reasons.push(reasonAt(trace, index, say('The program loads {file}.', { file }), at));
    else said(say('The context starts from {file}.', { file }));
    return this.around(step);
  }

  private imported(type: string, cause: Extract<Cause, { kind: 'import' }>, index: number): void {
    const { trace } = this.lookup;
    const step = trace.steps[cause.step ?? -1];
    const by = shortName(cause.by);
    const said = (words: Words) => this.reasons.push(reasonAt(trace, cause.step ?? index, words));
    if (step?.kind !== 'import') {
      const isNested = this.lookup
        .namedClass(refAt(trace.steps[index]!), index + 1)
        ?.startsWith(`${cause.by}$`);
      said(
        isNested
          ? say('{type} is nested in {by}, and so is read with it.', { type, by })
          : say('{by} imports {type}.', { type, by }),
      );
      return;
    }
    const { annotation = 'Import', selector = '' } = step;
    const values = { type, by, annotation, selector };
    if (selector === 'AutoConfigurationImportSelector')
      said(say('{type} is listed as an auto-configuration, and {by} enables those.', values));
    else if (selector)
      said(say('@{annotation} on {by} brings in {selector}, which selects {type}.', values));
    else said(say('@{annotation} on {by} imports {type}.', values));
  }

  private common(cause: Cause, index: number, bean: string): number | undefined {
    const said = (words: Words) =>
      this.reasons.push(reasonAt(this.lookup.trace, index, words, cause.at));
    if (!('by' in cause)) {
      said(say('Spring Boot’s auto-configuration defines {bean}.', { bean }));
      return undefined;
    }
    const by = shortName(cause.by);
    if (cause.kind === 'registrar')
      said(
        say('The registrar {registrar}, which {by} imports, registers {bean}.', {
          registrar: cause.registrar,
          by,
          bean,
        }),
      );
    else said(say('A library that {by} enables makes {bean}.', { by, bean }));
    return this.registrationOf(cause.by);
  }

  /** What was running when the step was taken: a registrar, a library, or a post-processor. */
  private around(step: Step): number | undefined {
    const { trace } = this.lookup;
    const cause = 'cause' in step ? step.cause : undefined;
    if (cause && 'by' in cause) {
      const by = shortName(cause.by);
      const words =
        cause.kind === 'registrar'
          ? say('That is the work of the registrar {registrar}, which {by} imports.', {
              registrar: cause.registrar,
              by,
            })
          : say('That is the work of a library that {by} enables.', { by });
      this.reasons.push({ words, at: cause.at });
      return this.registrationOf(cause.by);
    }
    const outer = trace.steps[step.parent];
    if (outer?.kind !== 'processor') return undefined;
    const { processor } = outer;
    if (processor === 'ConfigurationClassPostProcessor' && this.reasons.length > 0)
      return undefined;
    const words =
      this.reasons.length > 0
        ? say('That is the work of the post-processor {processor}.', { processor })
        : say('The post-processor {processor} registers it.', { processor });
    this.reasons.push(reasonAt(trace, step.parent, words));
    const owner = trace.contexts[this.context]?.beans.find(
      ({ type, internal }) => !internal && type !== null && shortName(type) === processor,
    );
    return (
      owner &&
      this.lookup.stepsOf({ context: this.context, bean: owner.name }, 'registerDefinition').at(-1)
    );
  }

  /** That of the bean which a configuration class itself is. */
  private registrationOf(className: string): number | undefined {
    const { lookup } = this;
    const all = lookup.onceOfClass(className).filter(({ context }) => context === this.context);
    const own = all.find((ref) => lookup.definition(ref)) ?? all[0];
    return own && lookup.stepsOf(own, 'registerDefinition').findLast((index) => index <= own.step);
  }
}

function refAt(step: Step): BeanRef {
  return { context: step.context, bean: ('bean' in step && step.bean) || '' };
}

function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
