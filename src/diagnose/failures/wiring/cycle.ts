import type { FaultOf } from '../../../trace/faults';
import type { Need } from '../../../trace/wiring-faults';
import { say, type Words } from '../../../trace/words';
import { type Finding, finding, type Link } from '../../finding';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { lookupOf } from '../../why/lookup';
import { linkOf, type Wait, waitsIn } from '../path';
import { CONTEXT, targetOf } from './places';
import { wayBetween } from './rings';
import { Untangler } from './untangle';

type Fault = FaultOf<'cycle'>;
type Kind = 'unborn' | 'endless' | 'scoped' | 'refused' | 'dependsOn' | 'wrapped' | 'product';

const MAX_NAMED = 8;

export function explainCycle(scene: Scene, fault: Fault): Finding | undefined {
  const { bean, cause, wiring } = fault;
  const waits = waitsOf(scene, fault);
  const start = waits.findLastIndex((wait) => wait.bean === bean);
  const isOnStack = start >= 0 && waits.at(-1)!.target === bean;
  const met = isOnStack ? waits.slice(start) : [];
  const needs = isOnStack ? needsOf(scene, met, wiring.needs) : ringOffStack(fault, waits.at(-1));
  if (!needs) return undefined;
  const context = scene.ancestors.at(-1)!.context;
  const links = isOnStack ? met.map(linkOf) : needs.map((need) => linkOf({ ...need, context }));
  const kind = kindOf(scene, fault, needs);
  // Before its birth it is the bean's own need that is wrong. Otherwise it is the one that comes back.
  const isOwn = kind === 'unborn' || kind === 'endless';
  const blocked = isOwn ? needs[0]! : needs.at(-1)!;
  const link = isOwn ? links[0]! : links.at(-1)!;
  const names = needs.map((need) => need.bean);
  const ring = [blocked, ...needs.filter((need) => need !== blocked)];
  const unready = cause === 'wrapped' || cause === 'product' ? bean : undefined;
  return finding('cycle', 'error', sentence(kind, fault, names, blocked), {
    at: blocked.at ?? link.at,
    subject: names.toSorted().join(' '),
    details: details(scene, kind, blocked),
    path: waits.map(linkOf),
    cycle: links.map((each): Link => (each === link ? { ...each, blocks: true } : each)),
    remedies: [
      ...new Untangler(scene, wiring, ring, unready).remedies(),
      ...(kind === 'scoped' ? asSingleton(fault) : []),
      ...(kind === 'refused' ? allowInBoot(scene) : []),
    ],
  });
}

/** A wrapped bean fails in its own creation, and so does a product. Any other was asked for again. */
function waitsOf({ ancestors }: Scene, { cause, bean }: Fault): Wait[] {
  const waits = waitsIn(ancestors, cause === 'wrapped' || cause === 'product' ? undefined : bean);
  // A circle that Spring does not see goes round many times.
  const first = waits.findIndex((wait) => wait.bean === bean);
  const back = waits.findIndex((wait, index) => index >= first && wait.target === bean);
  return first >= 0 && back >= 0 && isOverflow(ancestors.at(-1)) ? waits.slice(0, back + 1) : waits;
}

function isOverflow(step: Scene['ancestors'][number] | undefined): boolean {
  return step?.kind === 'throw' && step.type === 'java.lang.StackOverflowError';
}

/** The definitions' needs that the run followed. One that only the run shows cannot be edited. */
function needsOf({ trace }: Scene, waits: Wait[], known: Need[]): Need[] {
  const isInner = (context: number, bean: string) =>
    lookupOf(trace).info({ context, bean })?.origin === 'inner';
  const needs: Need[] = [];
  let first: Wait | undefined;
  for (const wait of waits) {
    first ??= wait;
    if (isInner(wait.context, wait.target) && wait !== waits.at(-1)) continue;
    const { bean, isBeforeBirth, through = '' } = first;
    const { target, at, asking } = wait;
    const same = known.filter((need) => need.bean === bean && need.target === target);
    const isWritten = asking !== undefined && asking.point.kind !== 'call';
    const found =
      same.find((need) => need.at?.file === at?.file && need.at?.start === at?.start) ??
      same.find((need) => need.isBeforeBirth === isBeforeBirth);
    const isPoint = /^(field|parameter|argument)$/.test(asking?.point.kind ?? '') && !asking?.via;
    const form = isPoint ? 'annotated' : 'code';
    const seen: Need = { bean, target, at, through, isBeforeBirth, form, isProxyable: isPoint };
    needs.push((isWritten && found) || seen);
    first = undefined;
  }
  return needs;
}

/** Part of the ring was finished before the failure, so the definitions must tell the way. */
function ringOffStack(
  { bean, holders, wiring }: Fault,
  last: Wait | undefined,
): Need[] | undefined {
  const closers = last?.target === bean && holders.length === 0 ? [last.bean] : holders;
  for (const closing of wiring.needs) {
    if (closing.target !== bean || !closers.includes(closing.bean)) continue;
    const way = wayBetween(wiring.needs, bean, closing.bean);
    if (way) return [...way, closing];
  }
  const other = closers[0];
  if (other === undefined || holders.length === 0) return undefined;
  const code = { at: undefined, through: '', form: 'code', isBeforeBirth: false } as const;
  return [
    { ...code, bean, target: other },
    { ...code, bean: other, target: bean },
  ];
}

function kindOf(scene: Scene, { cause, bean, wiring }: Fault, needs: Need[]): Kind {
  if (cause !== 'inCreation') return cause;
  if (isOverflow(scene.ancestors.at(-1))) return 'endless';
  const scope = wiring.beans.find(({ name }) => name === bean)?.scope ?? 'singleton';
  if (scope !== 'singleton') return 'scoped';
  return needs[0]!.isBeforeBirth || wiring.allowsCycles ? 'unborn' : 'refused';
}

function sentence(kind: Kind, { bean, wiring }: Fault, names: string[], blocked: Need): Words {
  const shown =
    names.length > MAX_NAMED ? [...names.slice(0, MAX_NAMED - 1), '…', names.at(-1)] : names;
  const values = {
    ring: [...shown, bean].join(' → '),
    bean,
    holder: blocked.bean,
    target: blocked.target,
  };
  switch (kind) {
    case 'unborn':
      return names.length === 1
        ? say("'{bean}' needs itself before it has been constructed.", values)
        : say(
            "These beans need each other: {ring}. '{bean}' needs '{target}' before it has been constructed, so there is no object to hand out early.",
            values,
          );
    case 'endless':
      return say(
        'These @Bean methods call each other for ever: {ring}. Spring overflows its stack.',
        values,
      );
    case 'scoped':
      return say(
        "These beans need each other: {ring}. '{bean}' has the scope {scope}, and Spring keeps early references to singletons only.",
        { ...values, scope: wiring.beans.find(({ name }) => name === bean)!.scope },
      );
    case 'refused':
      return say(
        "These beans need each other: {ring}. Circular references are switched off, so '{bean}' is not handed out early.",
        values,
      );
    case 'dependsOn':
      return say(
        "These beans wait for each other: {ring}. '{holder}' depends on '{bean}', so neither can be created first.",
        values,
      );
    case 'wrapped':
      return say(
        "In the cycle {ring}, '{holder}' was given '{bean}' early, and '{bean}' was wrapped afterwards, so '{holder}' would hold the wrong object.",
        values,
      );
    case 'product':
      return say(
        "These beans need each other: {ring}. '{bean}' is a FactoryBean, and cannot make its product before it is set up.",
        values,
      );
  }
}

function details(scene: Scene, kind: Kind, blocked: Need): Words[] {
  switch (kind) {
    case 'unborn':
      if (blocked.form === 'factory')
        return [
          say(
            "A @Bean or factory method can be called only once its own bean, here '{target}', exists.",
            { target: blocked.target },
          ),
        ];
      return [
        say(
          'Spring breaks a cycle by handing out a singleton that is constructed but not yet filled. That works through fields and setters, but not through the arguments that make the object.',
        ),
      ];
    case 'refused':
      return isBoot(scene)
        ? [say('Spring Boot has refused circular references by default since 2.6.')]
        : [];
    case 'dependsOn':
      return [
        say('depends-on and @DependsOn ask for a finished bean, so an early reference is no help.'),
      ];
    case 'wrapped':
      return [
        say(
          'Aspects and transactions put their proxy into the early reference. @Async, and a post-processor that wraps only after initialisation, come too late for that.',
        ),
      ];
    default:
      return [];
  }
}

function asSingleton({ bean, wiring }: Fault): Remedy[] {
  const facts = wiring.beans.find(({ name }) => name === bean)!;
  const [at, on] = [facts.at, targetOf(facts)];
  const title = say("Make '{bean}' a singleton, if one shared object will do", { bean });
  if (!at || facts.scope !== 'prototype') return [];
  if (on)
    return [{ title, changes: [{ kind: 'unannotate', at, on, annotation: `${CONTEXT}Scope` }] }];
  return facts.form === 'xml'
    ? [
        {
          title,
          changes: [{ kind: 'attribute', at, element: 'bean', name: 'scope', value: 'singleton' }],
        },
      ]
    : [];
}

function isBoot({ trace }: Scene): boolean {
  return trace.contexts.some(({ beans }) =>
    beans.some(({ name }) => name === 'springApplicationArguments'),
  );
}

function allowInBoot(scene: Scene): Remedy[] {
  const loaded = scene.trace.steps.flatMap((step) => (step.kind === 'loadFile' ? step.file : []));
  const file = loaded.find((each) => /(^|\/)application\.properties$/.test(each));
  if (file === undefined || !isBoot(scene)) return [];
  const text = 'spring.main.allow-circular-references=true';
  const title = say('As a last resort, allow circular references');
  return [{ title, changes: [{ kind: 'appendLine', file, text }] }];
}
