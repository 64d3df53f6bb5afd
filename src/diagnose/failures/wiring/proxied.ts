import type { BeanFacts, PointFacts, TypeFacts } from '../../../trace/wiring-faults';
import type { ProxyView } from '../../../trace/views';
import { say } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { lookupOf } from '../../why/lookup';
import { shortName } from '../../why/reason';
import { askingStep, isXml, placeIn } from './places';

const SWITCHES = new Map([
  ['EnableAspectJAutoProxy', 'org.springframework.context.annotation'],
  ['EnableTransactionManagement', 'org.springframework.transaction.annotation'],
  ['EnableCaching', 'org.springframework.cache.annotation'],
  ['EnableAsync', 'org.springframework.scheduling.annotation'],
]);
const XML_SWITCH = /<(?:aop:(?:aspectj-autoproxy|config)|(?:tx|cache|task):annotation-driven)\b/;

export function jdkProxyOf({ trace }: Scene, { name, context }: BeanFacts): ProxyView | undefined {
  return lookupOf(trace)
    .stepsOf({ context, bean: name }, 'proxy')
    .map((index) => trace.steps[index]!)
    .flatMap((step) => (step.kind === 'proxy' && trace.objects[step.object]?.proxy) || [])
    .find(({ kind, purpose }) => kind === 'jdk' && purpose !== 'lazy');
}

/** The bean's class would do, but an interface proxy stands in its place. */
export function explainProxied(
  scene: Scene,
  bean: BeanFacts,
  type: TypeFacts,
  point: PointFacts | undefined,
): Finding {
  const { classes } = lookupOf(scene.trace);
  const own = (classes.get(bean.type?.name ?? type.name)?.supertypes ?? []).filter(
    (name) => classes.get(name)?.kind === 'interface',
  );
  const interfaces = jdkProxyOf(scene, bean)?.interfaces ?? own.map(shortName);
  const values = { bean: bean.name, type: type.shown, interfaces };
  const asker = askingStep(scene)?.bean;
  const words =
    asker === undefined
      ? say(
          "This asks for the class {type}, but '{bean}' is behind a JDK proxy, which has only its interfaces.",
          values,
        )
      : say(
          "'{asker}' asks for the class {type}, but '{bean}' is behind a JDK proxy, which has only its interfaces.",
          { ...values, asker },
        );
  const at = point?.at;
  const byInterface = own.slice(0, 2).flatMap((name): Remedy[] => {
    if (!at || point.form === 'byType') return [];
    const title = say('Inject it by its interface, {type}', { type: shortName(name) });
    return [{ title, changes: [{ kind: 'retype', at, on: 'point', type: name }] }];
  });
  return finding('proxy-type', 'error', words, {
    subject: `${bean.name} ${type.name}`,
    details:
      interfaces.length > 0
        ? [say('The proxy implements {interfaces}, and does not extend {type}.', values)]
        : [],
    // Code that was written for the class may use more than the interface has.
    remedies: [...classProxies(scene, bean.context), ...byInterface],
  });
}

export function classProxies(scene: Scene, context: number): Remedy[] {
  const { classes } = lookupOf(scene.trace);
  const title = say('Proxy classes, and not only their interfaces');
  const remedies: Remedy[] = [];
  for (const step of scene.trace.steps) {
    if (step.context !== context) continue;
    if (step.kind === 'import') {
      const name = shortName(step.annotation ?? '').replace('@', '');
      const at =
        step.at ?? [...classes.values()].find(({ simpleName }) => simpleName === step.by)?.at;
      if (!SWITCHES.has(name) || !at) continue;
      const annotation = `${SWITCHES.get(name)}.${name}`;
      const values = { proxyTargetClass: true };
      remedies.push({
        title,
        changes: [{ kind: 'annotate', at, on: 'class', annotation, values }],
      });
    }
    if (step.kind === 'loadFile' && isXml({ file: step.file, line: 1 })) {
      const text = scene.text(step.file) ?? '';
      const match = XML_SWITCH.exec(text);
      if (!match) continue;
      const at = placeIn(step.file, text, match.index, match[0].length);
      remedies.push({
        title,
        changes: [{ kind: 'attribute', at, name: 'proxy-target-class', value: 'true' }],
      });
    }
  }
  return remedies.slice(0, 3);
}
