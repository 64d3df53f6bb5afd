import type { FaultOf } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import { say, type Words } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Alteration, Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { didYouMean, suggestNames } from '../../suggest';
import { lookupOf } from '../../why/lookup';
import { omissionsFor } from '../../why/not-bean';
import { pathThrough } from '../path';
import { type Cause, Definer } from './absent';
import { omittedCause, unreadFileCause } from './omitted';
import { askingStep, decapitalize, isXml, referencesIn } from './places';

type Fault = FaultOf<'noSuchName'>;

const MAX_TRIED = 3;

export function explainMissingName(scene: Scene, fault: Fault): Finding {
  const { name, point, known, fitting } = fault;
  const asking = askingStep(scene);
  const at = point?.label?.at ?? scene.at;
  const words = asking
    ? say("'{bean}' needs a bean named '{name}', and nothing here defines one.", {
        bean: asking.bean,
        name,
      })
    : say("This asks for a bean named '{name}', and nothing here defines one.", { name });
  const others = known.filter((each) => each !== asking?.bean);
  const near = suggestNames(name, others);
  const typed = fitting.map((each) => each.name).filter((each) => others.includes(each));
  const meant = (near.length > 0 ? near : typed).slice(0, MAX_TRIED);
  const cause = causeOf(scene, fault);
  const renames = at ? meant.flatMap((each) => renamed(scene, fault, at, each)) : [];
  // A definition of just that name says more than a name that looks alike.
  const isExact = cause !== undefined && cause.details.length > 0;
  return finding('missing-bean', 'error', words, {
    at,
    subject: name,
    details: [...(cause?.details ?? []), ...didYouMean(meant)],
    path: pathThrough(scene.ancestors, name),
    remedies: isExact ? [...cause.remedies, ...renames] : [...renames, ...(cause?.remedies ?? [])],
  });
}

function causeOf(scene: Scene, { name, context, type, fitting }: Fault): Cause | undefined {
  const { trace } = scene;
  const omissions = omissionsFor(trace, { bean: name });
  if (omissions.length > 0) return omittedCause(scene, omissions);
  const elsewhere = definedElsewhere(scene, context, name);
  if (elsewhere) return { details: [elsewhere], remedies: [] };
  const unread = unreadFileCause(scene, context, name);
  if (unread) return unread;
  const lookup = lookupOf(trace);
  const free = trace.classes.filter(
    (info) => info.kind === 'class' && lookup.beansOfClass(info.name).length === 0,
  );
  const info =
    free.find(({ simpleName }) => [name, `${name}Impl`].includes(decapitalize(simpleName))) ??
    free.find((each) => type && fitting.length === 0 && lookup.isSubtype(each.name, type.name));
  const definer = new Definer(scene, context, name);
  if (info) return definer.ofClass(info);
  return type && fitting.length === 0 ? { details: [], remedies: definer.ofType(type) } : undefined;
}

function definedElsewhere({ trace }: Scene, context: number, bean: string): Words | undefined {
  const lookup = lookupOf(trace);
  const own = lookup.info({ context, bean });
  if (own?.origin === 'inner')
    return say("'{bean}' is an inner bean, and nothing else can refer to one.", { bean });
  if (lookup.stepsOf({ context, bean }, 'removeDefinition').length > 0)
    return say("'{bean}' was defined, but its definition was removed.", { bean });
  const other = trace.contexts.findIndex(
    (_, each) => each !== context && lookup.info({ context: each, bean })?.origin === 'definition',
  );
  if (other < 0) return undefined;
  return lookup.lineage(other).includes(context)
    ? say(
        "'{bean}' is in a child context. A child sees its parent's beans, but not the other way round.",
        { bean },
      )
    : say("'{bean}' is in another context, which this one cannot see.", { bean });
}

function renamed(scene: Scene, fault: Fault, at: SourcePosition, to: string): Remedy[] {
  const from = fault.name;
  const references = isXml(at) ? referencesIn(scene, at.file, from) : [];
  const places = references.length > 0 ? references : [at];
  const changes = places.map((each): Alteration => ({ kind: 'replace', at: each, from, to }));
  const title = say("Change '{from}' to '{to}'", { from, to });
  return [{ title, changes }];
}
