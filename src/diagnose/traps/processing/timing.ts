import type { Step, StepOf } from '../../../trace/steps';
import { say, type Words } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Scene } from '../../scene';
import { folded, groupedBy, lapsesOf, methodText, onEventInstead, some } from './common';

function callbackAround(scene: Scene, step: number): StepOf<'callback'> | undefined {
  return scene.around(step).findLast((each) => each.kind === 'callback');
}

export function earlyEvents(scene: Scene): Finding[] {
  const groups = groupedBy(
    lapsesOf(scene, 'earlyEvent'),
    ({ event, at }) => `${event} ${at?.file} ${at?.line}`,
  );
  const findings = groups.map((group) => {
    const [{ event, at, step }] = group;
    const listeners = some([...new Set(group.map(({ listener }) => methodText(listener)))]);
    const callback = callbackAround(scene, step!);
    const words = say(
      '{event} is published before @EventListener methods are subscribed, so it never reaches {listeners}.',
      { event, listeners },
    );
    return finding('early-event', 'warning', words, {
      at,
      step,
      subject: `${event} ${at?.file}`,
      details: [
        say(
          'Spring subscribes @EventListener methods only when all singletons have been made. Publish on ContextRefreshedEvent or later, or let the listener implement ApplicationListener, which is known earlier.',
        ),
      ],
      remedies: callback ? onEventInstead(callback, 'ContextRefreshedEvent') : [],
    });
  });
  return folded(findings);
}

/** Destroy methods that ask the context for a bean that is gone, or that it may no longer make. */
export function lookupsInDestruction(scene: Scene): Finding[] {
  const { steps } = scene.trace;
  const findings: Finding[] = [];
  const report = (step: number, words: (values: Words['values']) => Words, target: string) => {
    const callback = callbackAround(scene, step);
    if (callback?.role !== 'destroy' || callback.bean === target) return;
    const { bean, method } = callback;
    findings.push(
      finding('lookup-in-destruction', 'warning', words({ bean, method, target }), {
        at:
          steps[step]?.at?.file === callback.at?.file
            ? steps[step]?.at
            : (callback.at ?? steps[step]?.at),
        step,
        subject: `${bean}.${method} ${target}`,
        details: [
          say(
            'Beans are destroyed in the reverse order of their making, so a configuration class goes after its own @Beans. Only a bean that was injected is sure to outlive its user. ContextClosedEvent comes while all of them still work.',
          ),
        ],
        remedies: onEventInstead(callback, 'ContextClosedEvent'),
      }),
    );
  };
  const destroyed = new Set<string>();
  const key = (step: Step & { bean: string }) => `${step.context} ${step.bean}`;
  steps.forEach((step, index) => {
    if (step.kind === 'callback' && step.role === 'destroy') destroyed.add(key(step));
    else if (destroyed.size === 0) return;
    else if (step.kind === 'createBean') destroyed.delete(key(step));
    else if (step.kind === 'cacheHit' && destroyed.has(key(step)))
      report(
        index,
        (values) =>
          say(
            "While '{bean}' is destroyed, its {method}() asks for '{target}', which has been destroyed already.",
            values,
          ),
        step.bean,
      );
  });
  for (const { step, bean } of lapsesOf(scene, 'madeInDestruction'))
    report(
      step!,
      (values) =>
        say(
          "While '{bean}' is destroyed, its {method}() asks for '{target}', which was never made and may not be made any more: that throws, and Spring only logs it.",
          values,
        ),
      bean,
    );
  // One method has one remedy, so its lookups are one finding.
  const merged = groupedBy(findings, ({ subject }) => subject!.replace(/ .*/, '')).map(
    ([first, ...others]) => ({
      ...first,
      details: [...others.map(({ words }) => words!), ...first.details!],
    }),
  );
  return folded(merged);
}
