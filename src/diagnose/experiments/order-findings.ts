import type { SourcePosition } from '../../trace/position';
import type { Trace } from '../../trace/trace';
import { say, type Words } from '../../trace/words';
import { type Finding, finding, type Report } from '../finding';
import type { Alteration, Remedy } from '../remedy';
import type { Breakdown } from './breakdown';
import { Registrations } from './names';
import type { Plan } from './orders';
import type { Difference, Target } from './wiring';

/** A plan, and the run that came of it. */
export interface Attempt extends Plan {
  other: Report;
}

const NAMES_SHOWN = 10;
const CYCLE = 'BeanCurrentlyInCreationException';

/** One of the two runs breaks down, and the other does not. `needed` is the bean that must come before. */
export function breakdownFinding(
  report: Report,
  attempt: Attempt,
  breakdown: Breakdown,
  side: 'here' | 'there',
  needed?: string,
): Finding {
  const { context, beans, exception } = breakdown;
  const failed = side === 'here' ? report : attempt.other;
  const explained = failed.findings.find(
    ({ severity, step }) => severity === 'error' && step === breakdown.step,
  );
  const bean = beans.at(-1);
  const values = { when: when(attempt), bean: bean ?? '', needed: needed ?? '', exception };
  const victim = new Registrations(failed.trace).of(context, bean ?? '');
  const isNamed = needed !== undefined && victim !== undefined;
  const details = [
    ...(isNamed
      ? [
          say(
            "'{bean}' works only once '{needed}' has been created, but does not ask for it, so Spring does not know that.",
            values,
          ),
        ]
      : []),
    ...(side === 'there' && explained?.words && !isNamed
      ? [say('In that order: {failure}', { failure: explained.words })]
      : []),
    ...(exception === CYCLE
      ? [
          say(
            'Whether Spring can close a cycle depends on which of its beans it begins with, as only that one is handed out unfinished.',
          ),
        ]
      : []),
  ];
  const isFound = attempt.order.lists === 'found';
  const words =
    side === 'here'
      ? isFound
        ? say('This fails only by bad luck of order: {when}, it starts.', values)
        : say('This fails only in the order written: {when}, it starts.', values)
      : failsThere(isFound, bean, values);
  const remedies = isNamed
    ? [dependsOn(victim.view.at!, victim.view.kind, victim.bean, needed)]
    : side === 'there'
      ? explained?.remedies
      : undefined;
  return orderFinding(attempt, words, details, {
    at: isNamed ? victim.view.at : (explained?.at ?? breakdown.at),
    step: side === 'here' ? breakdown.step : creationOf(report.trace, context, bean),
    subject: `fails ${exception === CYCLE ? ringOf(breakdown) : `${exception} ${bean ?? ''}`}`,
    remedies,
    otherStep: side === 'there' ? breakdown.step : creationOf(attempt.other.trace, context, bean),
  });
}

function failsThere(isFound: boolean, bean: string | undefined, values: Words['values']): Words {
  if (bean === undefined)
    return isFound
      ? say('This works only by luck of order: {when}, it fails with {exception}.', values)
      : say('This works only in the order written: {when}, it fails with {exception}.', values);
  return isFound
    ? say(
        "This starts only by luck of order: {when}, creating '{bean}' fails with {exception}.",
        values,
      )
    : say(
        "This starts only in the order written: {when}, creating '{bean}' fails with {exception}.",
        values,
      );
}

/** The same for a cycle whichever member it is entered by. */
function ringOf({ beans, message }: Breakdown): string {
  const closed = beans.findIndex((bean) =>
    message.startsWith(`Error creating bean with name '${bean}'`),
  );
  return beans.slice(Math.max(0, closed)).sort().join(' ');
}

function dependsOn(at: SourcePosition, kind: string, bean: string, needed: string): Remedy {
  const change: Alteration = at.file.endsWith('.xml')
    ? { kind: 'attribute', at, element: 'bean', name: 'depends-on', value: needed }
    : {
        kind: 'annotate',
        at,
        on: kind === 'ConfigurationClassBeanDefinition' ? 'method' : 'class',
        annotation: 'org.springframework.context.annotation.DependsOn',
        values: { value: needed },
      };
  const title = say("Make '{bean}' depend on '{needed}'", { bean, needed });
  return { title, changes: [change] };
}

export function differenceFinding(
  report: Report,
  attempt: Attempt,
  difference: Difference,
): Finding {
  const { context } = difference;
  const [here, there] = [report.trace, attempt.other.trace];
  const common = { when: when(attempt) };
  switch (difference.kind) {
    case 'beans': {
      const { onlyHere, onlyThere } = difference;
      const [lost, gained] = [onlyHere, onlyThere].map((beans) =>
        few(beans.map(({ name }) => name)),
      );
      const values = { ...common, lost: lost!, gained: gained! };
      const words =
        onlyHere.length === 0
          ? say('Which beans exist depends on order: {when}, Spring also defines {gained}.', values)
          : onlyThere.length === 0
            ? say(
                'Which beans exist depends on order: {when}, Spring does not define {lost}.',
                values,
              )
            : say(
                'Which beans exist depends on order: {when}, Spring defines {gained} instead of {lost}.',
                values,
              );
      const why = say(
        'A condition, or any code that looks at the definitions, sees only those registered before it.',
      );
      const { name, at } = (onlyHere[0] ?? onlyThere[0])!;
      return orderFinding(attempt, words, [why], {
        at,
        subject: `defined ${name}`,
        step: registrationOf(here, context, name) ?? conditionNear(here, at),
        otherStep: registrationOf(there, context, onlyThere[0]?.name) ?? conditionNear(there, at),
      });
    }
    case 'winner': {
      const bean = difference.bean.name;
      const values = {
        ...common,
        bean,
        here: place(difference.here),
        there: place(difference.there),
      };
      const words = say(
        "Which definition of '{bean}' wins depends on order: {when}, it is the one at {there} instead of {here}.",
        values,
      );
      return orderFinding(attempt, words, [], {
        at: difference.here,
        subject: `winner ${bean}`,
        step: registrationOf(here, context, bean),
        otherStep: registrationOf(there, context, bean),
      });
    }
    case 'property': {
      const { key } = difference;
      const values = {
        ...common,
        key,
        here: place(difference.here.at!),
        there: place(difference.there.at!),
      };
      const words = say(
        "The value of '{key}' depends on order: {when}, it comes from {there} instead of {here}.",
        values,
      );
      return orderFinding(attempt, words, [], {
        at: difference.here.at,
        subject: `property ${difference.here.at!.file} ${difference.there.at!.file}`,
        step: difference.here.step,
        otherStep: difference.there.step,
      });
    }
    case 'proxy': {
      const { name: bean, at } = difference.bean;
      const words = difference.isAdvisedHere
        ? say(
            "Whether '{bean}' is proxied depends on order: {when}, it misses advice that it has now.",
            { ...common, bean },
          )
        : say(
            "Whether '{bean}' is proxied depends on order: {when}, it gets advice that it misses now.",
            { ...common, bean },
          );
      const why = say(
        'A bean that is created before a post-processor or an advisor is ready is never given to it.',
      );
      return orderFinding(attempt, words, [why], {
        at,
        subject: `proxy ${bean}`,
        step: creationOf(here, context, bean),
        otherStep: creationOf(there, context, bean),
      });
    }
    case 'injection': {
      const { point } = difference;
      const bean = difference.bean.name;
      const values = {
        ...common,
        bean,
        point,
        here: few(difference.here.map(targetName)),
        there: few(difference.there.map(targetName)),
      };
      const words = say(
        "What '{bean}' gets for {point} depends on order: {when}, it gets {there} instead of {here}.",
        values,
      );
      const [step, otherStep] = [here, there].map((trace) => needOf(trace, context, bean, point));
      return orderFinding(attempt, words, [], {
        at: here.steps[step ?? -1]?.at ?? difference.bean.at,
        subject: `injection ${bean}.${point}`,
        step,
        otherStep,
      });
    }
  }
}

function orderFinding(
  attempt: Attempt,
  words: Words,
  details: Words[],
  { otherStep, ...rest }: Partial<Finding> & { otherStep: number | undefined },
): Finding {
  const { order, other } = attempt;
  const isFound = order.lists === 'found';
  const names = [...new Set(new Registrations(other.trace).all.map(({ bean }) => bean))];
  const cause = isFound
    ? say(
        'Nothing in the program fixes this order. It follows the names of the files and the order of the class path, so renaming a class or packaging it differently can change it.',
      )
    : say(
        'This order is the same on every machine. Only an edit that moves a definition changes it.',
      );
  return finding(
    isFound ? 'order-dependent' : 'declared-order',
    isFound ? 'warning' : 'info',
    words,
    {
      ...rest,
      details: [...details, say('That order is: {beans}.', { beans: few(names) }), cause],
      otherOrder: { order, when: when(attempt), step: otherStep },
    },
  );
}

function when({ order, bean, at }: Plan): Words {
  if (order.lists === 'found') {
    if (at) return say('if {place} is found first', { place: place(at) });
    if (bean !== undefined) return say("if '{bean}' is found first", { bean });
    return order.reversed
      ? say('if classes and files are found in reverse')
      : say('if classes and files are found in another order');
  }
  if (at) return say('if {place} is declared first', { place: place(at) });
  if (bean !== undefined) return say("if '{bean}' is declared first", { bean });
  return order.reversed
    ? say('if the definitions are declared in reverse')
    : say('if the definitions are declared in another order');
}

function few(names: readonly string[]): Words {
  if (names.length === 0) return say('nothing');
  const shown = names.slice(0, NAMES_SHOWN).map((name) => `'${name}'`);
  const more = names.length - shown.length;
  return more > 0 ? say('{shown} and {more} more', { shown, more }) : say('{shown}', { shown });
}

/** A numbered name means another bean in another order, so its line goes with it. */
function targetName({ name, at }: Target): string {
  return at && name.includes('#') ? `${name} (${place(at)})` : name;
}

function place({ file, line }: SourcePosition): string {
  return `${file.replace(/^(?:.*\/)?src\/main\/\w+\//, '')}:${line}`;
}

function found(index: number): number | undefined {
  return index < 0 ? undefined : index;
}

function creationOf({ steps }: Trace, context: number, bean: string | undefined) {
  return found(
    steps.findIndex(
      (step) => step.kind === 'createBean' && step.context === context && step.bean === bean,
    ),
  );
}

function registrationOf({ steps }: Trace, context: number, bean: string | undefined) {
  return found(
    steps.findLastIndex(
      (step) =>
        step.kind === 'registerDefinition' && step.context === context && step.bean === bean,
    ),
  );
}

function needOf({ steps }: Trace, context: number, bean: string, label: string) {
  const name = label.replace(/^arg /, '');
  return found(
    steps.findIndex(
      (step) =>
        step.kind === 'resolve' &&
        step.context === context &&
        step.bean === bean &&
        step.point.name === name,
    ),
  );
}

/** The refusal that stands last at or above that line. */
function conditionNear({ steps }: Trace, at: SourcePosition | undefined): number | undefined {
  let best: { index: number; line: number } | undefined;
  steps.forEach((step, index) => {
    if (step.kind !== 'condition' || step.matched || !at || step.at?.file !== at.file) return;
    if (step.at.line <= at.line && step.at.line > (best?.line ?? 0))
      best = { index, line: step.at.line };
  });
  return best?.index;
}
