import type { StepOf } from '../../trace/steps';
import type { ProxyView } from '../../trace/views';
import { say, type Words } from '../../trace/words';
import { attributeOf, type BeanRef, type Lookup } from './lookup';
import { whyExists } from './origin';
import { type Reason, reasonAt } from './reason';

/** For each proxy around the bean: its advice, who made it, and why it is of its kind. */
export function whyProxied(lookup: Lookup, ref: BeanRef): Reason[] {
  const { trace } = lookup;
  // Later instances of a prototype repeat the first.
  const next = lookup.stepsOf(ref, 'createBean')[1] ?? Infinity;
  const reasons = lookup
    .stepsOf(ref, 'proxy')
    .filter((index) => index < next)
    .flatMap((index) => {
      const view = trace.objects[(trace.steps[index] as StepOf<'proxy'>).object]?.proxy;
      return view && view.purpose !== 'lazy' ? explain(lookup, ref, view, index) : [];
    });
  if (attributeOf(lookup.definition(ref), 'beanClassName')?.includes('$$SpringCGLIB$$')) {
    const words = say(
      'It is a @Configuration class, so Spring makes a subclass in which a call of a @Bean method gives the bean.',
    );
    reasons.unshift({
      words,
      at: lookup.info(ref)?.at,
      step: lookup.stepsOf(ref, 'instantiate')[0],
    });
  }
  return reasons;
}

function explain(lookup: Lookup, ref: BeanRef, view: ProxyView, index: number): Reason[] {
  const { trace } = lookup;
  const said = (words: Words, at = lookup.info(ref)?.at) => reasonAt(trace, index, words, at);
  if (view.purpose === 'scoped') {
    const scope = lookup.info({ ...ref, bean: `scopedTarget.${ref.bean}` })?.scope ?? '?';
    return [
      said(
        say(
          'It asks for a scoped proxy, which finds the real object in the {scope} scope at each call.',
          { scope },
        ),
      ),
      said(
        view.kind === 'jdk'
          ? say('Its proxy mode asks for a JDK proxy of its interfaces.')
          : say('Its proxy mode asks for a class proxy.'),
      ),
    ];
  }
  const reasons = view.advice.map((advice) =>
    said(adviceWords(advice), advice.trigger?.at ?? advice.at),
  );
  const maker = trace.steps[trace.steps[index]!.parent];
  if (maker?.kind !== 'processor') {
    reasons.push(reasonAt(trace, index, say('The bean’s own factory or code makes the proxy.')));
  } else if (maker.callback === 'getEarlyBeanReference') {
    reasons.push(
      said(
        say(
          '{processor} makes the proxy early, because a cycle needs the bean before it is finished.',
          { processor: maker.processor },
        ),
      ),
    );
  } else {
    reasons.push(
      said(say('The post-processor {processor} makes the proxy.', { processor: maker.processor })),
    );
  }
  const kind = kindWords(view);
  if (kind) reasons.push(said(kind));
  if (view.basis === 'forced' && maker?.kind === 'processor')
    reasons.push(...whoForces(lookup, ref.context));
  return reasons;
}

function adviceWords({ name: advice, trigger = {} }: ProxyView['advice'][number]): Words {
  const { annotation, on = '', pointcut, method } = trigger;
  if (annotation)
    return say('@{annotation} on {on} needs a proxy to take effect.', { annotation, on });
  if (pointcut && method)
    return say('The advice {advice} applies: its pointcut {pointcut} matches {method}().', {
      advice,
      pointcut,
      method,
    });
  if (pointcut)
    return say('The advice {advice} applies, with the pointcut {pointcut}.', { advice, pointcut });
  if (method)
    return say('The advice {advice} applies: its pointcut matches {method}().', { advice, method });
  return say('The advice {advice} applies to it.', { advice });
}

function kindWords({ basis, interfaces }: ProxyView): Words | undefined {
  switch (basis) {
    case 'interfaces':
      return say(
        'It is a JDK proxy, since the class implements {interfaces} and proxyTargetClass is off.',
        { interfaces },
      );
    case 'noClass':
      return say('It is a JDK proxy, since the target has no class that could be extended.');
    case 'noInterfaces':
      return say('It is a class proxy, since there is no interface worth proxying.');
    case 'forced':
      return say('It is a class proxy, since proxyTargetClass is on.');
    case 'preserved':
      return say('It is a class proxy, since its own definition asks to keep its class.');
    case undefined:
      return undefined;
  }
}

/** The setting is shared by the whole context, and is kept in a bean of Spring's. */
function whoForces(lookup: Lookup, context: number): Reason[] {
  const bean = lookup.trace.contexts[context]?.beans.find(
    ({ name, internal }) => internal && name.endsWith('.defaultProxyConfig'),
  );
  const ref = bean && { context, bean: bean.name };
  const step = lookup.trace.steps[(ref && lookup.stepsOf(ref, 'registerDefinition')[0]) ?? -1];
  if (!ref || step?.kind !== 'registerDefinition' || !step.cause) return [];
  if (!lookup.definition(ref)?.attributes.some(({ name }) => name === 'proxyTargetClass'))
    return [];
  const { cause } = step;
  const [origin] = whyExists(lookup, ref);
  if (cause.kind === 'autoConfiguration')
    return [{ ...origin, words: say('Spring Boot turns that on by default.') }];
  return origin?.at
    ? [{ ...origin, words: say('It is turned on here, for the whole context.') }]
    : [];
}
