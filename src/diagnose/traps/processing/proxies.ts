import type { LapseOf, OwnCall } from '../../../trace/lapses';
import type { SourcePosition } from '../../../trace/position';
import { say, type Words } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Alteration, Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import {
  CONTEXT,
  distinct,
  folded,
  isXml,
  lapsesOf,
  lazyAt,
  methodText,
  onEventInstead,
  some,
} from './common';

const TRANSACTIONAL = 'org.springframework.transaction.annotation.Transactional';
/** How steps name the advice whose self-calls are judged from the source. */
const JUDGED_ADVICE = new Set(['@Transactional', 'TransactionInterceptor', '@Async', 'caching']);

const callKey = (at: SourcePosition | undefined, method: string) =>
  `${at?.file}:${at?.line} ${method.replace(/\(.*/, '')}`;

const whyProxies = () =>
  say(
    'Advice lives in a proxy around the bean, so only calls from outside pass through it. Move the method to another bean, or call it on an injected reference to this one.',
  );

function throughSelf({ at, callee, self }: OwnCall): Alteration[] | null {
  if (!self) return null;
  return [
    { kind: 'injectSelf', at: self.classAt, name: 'self', type: self.type },
    { kind: 'replace', at, from: callee.name, to: `self.${callee.name}` },
  ];
}

export function selfCalls(scene: Scene): Finding[] {
  const seen = scene.trace.steps.flatMap((step, index) =>
    step.kind === 'selfCall' ? [{ ...step, index, key: callKey(step.at, step.method) }] : [],
  );
  const stepAt = new Map(seen.toReversed().map(({ key, index }) => [key, index]));
  const judged = lapsesOf(scene, 'selfCall').map((lapse) => {
    const { call, entry, at } = lapse;
    const remedies: Remedy[] = [];
    if (entry?.at && lapse.annotation) {
      remedies.push({
        title: say('Make {method}() @Transactional too', { method: entry.name }),
        changes: [{ kind: 'annotate', at: entry.at, on: 'method', annotation: TRANSACTIONAL }],
      });
    }
    const changes = throughSelf(call);
    if (changes)
      remedies.push({
        title: say("Call {method}() through the bean's own proxy", { method: call.callee.name }),
        changes,
      });
    return finding('self-call', 'warning', selfCallWords(lapse), {
      at,
      step: stepAt.get(callKey(at, call.callee.name)) ?? lapse.step,
      subject: `${methodText(call.caller)} ${call.callee.name} ${lapse.feature}`,
      details: [whyProxies()],
      remedies,
    });
  });
  // Of the program's own advice we cannot tell whether it matters, so only what happened is told.
  const observed = distinct(seen, ({ key }) => key).flatMap(
    ({ skipped, object, method, at, index }) => {
      const advice = skipped.filter((name) => !JUDGED_ADVICE.has(name));
      if (advice.length === 0) return [];
      const type = scene.trace.objects[object]!.type.replace(/\$\$.*/, '').replace(/.*[.$]/, '');
      const words = say(
        '{type} calls its own {method}, which skips the proxy: {advice} does not run for that call.',
        { type, method, advice: some([...new Set(advice)]) },
      );
      return finding('self-call', 'info', words, {
        at,
        step: index,
        subject: `${type}.${method}`,
        details: [whyProxies()],
      });
    },
  );
  return folded([...judged, ...observed]);
}

function selfCallWords({
  call,
  feature,
  annotation,
  propagation = '',
}: LapseOf<'selfCall'>): Words {
  const values = {
    caller: methodText(call.caller),
    callee: call.callee.name,
    annotation,
    propagation,
  };
  if (feature === 'async')
    return say(
      "{caller} calls {callee}() on itself, which skips the proxy: despite @{annotation}, it runs on the caller's thread.",
      values,
    );
  if (feature === 'caching')
    return say(
      '{caller} calls {callee}() on itself, which skips the proxy: its @{annotation} does nothing for that call.',
      values,
    );
  if (propagation !== 'REQUIRED')
    return say(
      '{caller} calls {callee}() on itself, which skips the proxy: its propagation {propagation} is ignored for that call.',
      values,
    );
  return annotation
    ? say(
        '{caller} calls {callee}() on itself, which skips the proxy: its @{annotation} begins no transaction for that call.',
        values,
      )
    : say(
        '{caller} calls {callee}() on itself, which skips the proxy: the transaction advice begins no transaction for that call.',
        values,
      );
}

export function unreachableAnnotations(scene: Scene): Finding[] {
  const findings = lapsesOf(scene, 'unreachable').map((lapse) => {
    const { why, annotation, member, isHarmless, at, step } = lapse;
    const values = { annotation, method: methodText(member) };
    const words = {
      private: say(
        '@{annotation} on {method} has no effect, because a proxy cannot intercept a private method.',
        values,
      ),
      static: say(
        '@{annotation} on {method} has no effect, because a proxy cannot intercept a static method.',
        values,
      ),
      final: say(
        "@{annotation} on {method} has no effect, because a class proxy cannot override a final method. Called on the proxy, it also finds the bean's fields null.",
        values,
      ),
      init: say(
        '@{annotation} on {method} has no effect when Spring calls it for @PostConstruct, because that call is made on the bean itself and not on its proxy.',
        values,
      ),
    }[why];
    const details = isHarmless
      ? [
          say(
            'Its callers already give it what the annotation asks for, so nothing goes wrong as the code stands.',
          ),
        ]
      : [];
    return finding('unreachable-annotation', isHarmless ? 'info' : 'warning', words, {
      at,
      step,
      subject: `${values.method} @${annotation}`,
      details,
      remedies: reachRemedies(lapse),
    });
  });
  return folded(findings);
}

function reachRemedies({
  why,
  member: { name: method, at },
  calls,
  isHarmless,
}: LapseOf<'unreachable'>): Remedy[] {
  if (!at || isHarmless) return [];
  if (why === 'init')
    return onEventInstead({ method, at, annotation: 'PostConstruct' }, 'ContextRefreshedEvent');
  const rerouted = calls.map(throughSelf);
  if (rerouted.includes(null)) return [];
  const add = why === 'private' ? ['public'] : [];
  const changes = distinct<Alteration>(
    [
      { kind: 'modifiers', at, on: 'method', add, remove: [why] },
      ...rerouted.flatMap((each) => each ?? []),
    ],
    (change) => JSON.stringify(change),
  );
  const values = { method, modifier: why };
  const title =
    calls.length > 0
      ? say("Make {method}() not {modifier}, and call it through the bean's own proxy", values)
      : say('Make {method}() not {modifier}', values);
  return [{ title, changes }];
}

export function finalMethods(scene: Scene): Finding[] {
  const findings = lapsesOf(scene, 'finalMethod').map(({ member, field, at, step }) => {
    const method = methodText(member);
    const words = say(
      '{method} is final, so a call on the class proxy of {type} runs on the proxy itself, where the field {field} was never set.',
      { method, field, type: member.type },
    );
    return finding('final-method', 'warning', words, {
      at,
      step,
      subject: method,
      details: [
        say(
          'A class proxy is a subclass whose methods pass each call on to the real bean. It cannot override a final method, and no constructor or injection has filled its own fields.',
        ),
      ],
      remedies: at && [
        {
          title: say('Make {method}() not {modifier}', { method: member.name, modifier: 'final' }),
          changes: [{ kind: 'modifiers', at, on: 'method', remove: ['final'] }],
        },
      ],
    });
  });
  return folded(findings);
}

export function liteCalls(scene: Scene): Finding[] {
  const findings = lapsesOf(scene, 'liteCall').map((lapse) => {
    const { call, target, why, at, step } = lapse;
    const values = {
      caller: methodText(call.caller),
      callee: call.callee.name,
      target,
      type: call.caller.type,
    };
    const words = {
      static: say(
        "{caller} calls {callee}() and gets a second instance, not the bean '{target}', because Spring cannot intercept a static @Bean method.",
        values,
      ),
      unproxied: say(
        "{caller} calls {callee}() and gets a second instance, not the bean '{target}', because {type} has proxyBeanMethods = false.",
        values,
      ),
      notConfiguration: say(
        "{caller} calls {callee}() and gets a second instance, not the bean '{target}', because {type} is not a @Configuration class.",
        values,
      ),
      early: say(
        "{caller} calls {callee}() and gets a second instance, not the bean '{target}', because Spring did not make its subclass of {type} before it made this object.",
        values,
      ),
    }[why];
    return finding('lite-call', 'warning', words, {
      at,
      step,
      subject: `${values.caller} ${target}`,
      details: [
        say(
          'Only in the subclass that Spring makes of a full @Configuration class does a call to a @Bean method give the bean. Anywhere else it is a plain call, whose result gets no injection, callbacks or proxy. Taking the bean as a parameter works everywhere.',
        ),
      ],
      remedies: liteRemedies(lapse),
    });
  });
  return folded(findings);
}

function liteRemedies({
  why,
  classAt: at,
  call: { caller, callee },
}: LapseOf<'liteCall'>): Remedy[] {
  if (why === 'static' && callee.at) {
    const title = say('Make {method}() not {modifier}', {
      method: callee.name,
      modifier: 'static',
    });
    return [
      { title, changes: [{ kind: 'modifiers', at: callee.at, on: 'method', remove: ['static'] }] },
    ];
  }
  if (!at || why === 'early') return [];
  const annotation = `${CONTEXT}annotation.Configuration`;
  const title = say('Make {type} a full @Configuration class', { type: caller.type });
  const annotate = { kind: 'annotate', at, on: 'class', annotation } as const;
  if (why === 'unproxied')
    return [{ title, changes: [{ ...annotate, values: { proxyBeanMethods: true } }] }];
  return [{ title, changes: [annotate] }];
}

/** A cycle that only started because Spring threw an attempt away. If it did not start, that is the failure. */
export function wrappedInCycles(scene: Scene): Finding[] {
  const { steps, contexts } = scene.trace;
  const survived = lapsesOf(scene, 'wrappedInCycle').filter(
    ({ context }) => contexts[context]?.outcome === 'started',
  );
  return distinct(survived, ({ bean }) => bean).map(({ bean, holders, step }) => {
    const inside = steps.slice(step, steps[step!]!.end);
    const early = inside.find((each) => each.kind === 'earlyReference' && each.bean === bean);
    const need =
      early && scene.around(steps.indexOf(early)).findLast((each) => each.kind === 'resolve');
    const wrapper = inside.findLast(
      (each) =>
        each.kind === 'processor' && each.bean === bean && each.outcome?.kind === 'replaced',
    );
    const processor = wrapper?.kind === 'processor' ? wrapper.processor : '';
    const values = { bean, holders: holders.map((each) => `'${each}'`), processor };
    const words =
      processor === 'AsyncAnnotationBeanPostProcessor'
        ? say(
            "'{bean}' is in a cycle with {holders} and gets its @Async proxy too late for it, so Spring throws that first attempt away and makes the beans a second time.",
            values,
          )
        : say(
            "'{bean}' is in a cycle with {holders} and is wrapped by {processor} too late for it, so Spring throws that first attempt away and makes the beans a second time.",
            values,
          );
    const at = need?.at;
    const remedies: Remedy[] =
      need && at && !isXml(at)
        ? [
            {
              title: say("Inject {point} into '{bean}' with @Lazy", {
                point: need.point.name,
                bean: need.bean,
              }),
              changes: [lazyAt(at)],
            },
          ]
        : [];
    return finding('wrapped-in-cycle', 'warning', words, {
      at: at ?? steps[step!]!.at,
      step,
      subject: bean,
      details: [
        say(
          'The other bean was handed the raw object, which is not the final one. It only starts because the beans are then made in another order; their constructors and callbacks run twice.',
        ),
      ],
      remedies,
    });
  });
}
