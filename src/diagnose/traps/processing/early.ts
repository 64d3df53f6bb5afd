import type { LapseOf } from '../../../trace/lapses';
import type { SourcePosition } from '../../../trace/position';
import type { Step, StepOf } from '../../../trace/steps';
import { say, type Words } from '../../../trace/words';
import { pathThrough } from '../../failures/path';
import { type Finding, finding } from '../../finding';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { folded, groupedBy, isXml, lapsesOf, lazyAt, lossWords, methodText, some } from './common';

/** Why a bean was made before its time. */
interface Pull {
  around: Step[];
  /** The post-processor that was being made, or else called. */
  processor: string;
  /** What the post-processor asked for, on the way to the bean. */
  needs: StepOf<'resolve'>[];
  /** The post-processor's `@Bean` method, if its owner is needed only because it is not static. */
  beanMethod?: SourcePosition | undefined;
}

function pullOf(scene: Scene, step: number): Pull {
  const around = scene.around(step);
  const start = around.findLastIndex(({ kind }) => kind === 'phase');
  const inPhase = around.slice(start + 1);
  const [outer] = inPhase;
  const needs = inPhase.filter((each) => each.kind === 'resolve');
  const processor =
    outer?.kind === 'createBean' ? outer.bean : outer?.kind === 'processor' ? outer.processor : '';
  const isOfMethod = needs[0]?.point.kind === 'factoryBean' && !isXml(outer?.at);
  return { around, processor, needs, beanMethod: isOfMethod ? outer?.at : undefined };
}

function isAutowiredByXml(scene: Scene, need: StepOf<'resolve'>): boolean {
  const view = scene.trace.changes.findLast(
    (each) =>
      each.kind === 'definition' && each.context === need.context && each.bean === need.bean,
  );
  const attributes = (view?.kind === 'definition' && view.view?.attributes) || [];
  return (
    need.point.kind === 'property' &&
    attributes.some(({ name }) => name === 'autowireMode') &&
    !attributes.some(({ group, name }) => group === 'property' && name === need.point.name)
  );
}

function remediesFor(scene: Scene, { processor, needs, beanMethod }: Pull): Remedy[] {
  if (beanMethod) {
    const title = say('Make the @Bean method of {processor} static', { processor });
    return [
      { title, changes: [{ kind: 'modifiers', at: beanMethod, on: 'method', add: ['static'] }] },
    ];
  }
  return needs.slice(0, 3).flatMap((need, index): Remedy[] => {
    const { at, bean, point } = need;
    if (!at) return [];
    if (index === 0 && isAutowiredByXml(scene, need)) {
      const title = say("Switch autowiring off for '{bean}'", { bean });
      return [
        {
          title,
          changes: [{ kind: 'attribute', at, element: 'bean', name: 'autowire', value: 'no' }],
        },
      ];
    }
    if (isXml(at) || !['field', 'parameter', 'argument'].includes(point.kind)) return [];
    const title = say("Inject {point} into '{bean}' with @Lazy", { point: point.name, bean });
    return [{ title, changes: [lazyAt(at)] }];
  });
}

function detailsOf(scene: Scene, { processor, needs, beanMethod }: Pull): Words[] {
  const [need] = needs;
  const details = [
    say(
      'Post-processors are made before all other beans, and so is whatever they need. Such a bean misses each post-processor that is not at work yet.',
    ),
  ];
  if (beanMethod)
    details.push(
      say(
        "To call a @Bean method that is not static, Spring must first make the object that has it. A static method for '{processor}' needs no such object.",
        { processor },
      ),
    );
  else if (need && isAutowiredByXml(scene, need))
    details.push(
      say(
        "Nothing asks for this in so many words: autowiring, which default-autowire turns on for post-processors too, fills the property {property} of '{processor}'.",
        { processor, property: need.point.name },
      ),
    );
  else if (need)
    details.push(
      say(
        "Let '{processor}' fetch what it needs when it first uses it: through @Lazy, an ObjectProvider or the BeanFactory.",
        { processor },
      ),
    );
  return details;
}

function placed(
  scene: Scene,
  pull: Pull,
  { bean, step, at }: LapseOf<'early' | 'earlyPlaceholder'>,
) {
  const path = pathThrough(pull.around);
  return {
    at: pull.beanMethod ?? pull.needs[0]?.at ?? at ?? pull.around.findLast((each) => each.at)?.at,
    step,
    subject: bean,
    path: path.length > 0 ? path : undefined,
    details: detailsOf(scene, pull),
    remedies: remediesFor(scene, pull),
  };
}

export function earlyBeans(scene: Scene): Finding[] {
  const findings = lapsesOf(scene, 'early').flatMap((lapse) => {
    const { bean, losses } = lapse;
    const pull = pullOf(scene, lapse.step!);
    const { processor, beanMethod, needs } = pull;
    const isHost = beanMethod !== undefined && needs.length === 1;
    // No post-processor can see what it is itself made from, so that is no news.
    const certain = losses.filter(({ kind }) => kind !== 'processor');
    const others = losses.filter(
      (loss) =>
        loss.kind === 'processor' &&
        !isHost &&
        !isOfClass(scene, lapse.context, processor, loss.processor),
    );
    const said = certain.length > 0 ? certain : others;
    if (said.length === 0) return [];
    const values = { bean, processor, losses: some(said.map(lossWords)) };
    const words = isHost
      ? say(
          "'{bean}' is made too early, because its @Bean method for the post-processor '{processor}' is not static: {losses}.",
          values,
        )
      : processor === bean
        ? say(
            "'{bean}' is a post-processor, and is made before the ones that act on its annotations: {losses}.",
            values,
          )
        : say(
            "'{bean}' is made too early, because the post-processor '{processor}' needs it: {losses}.",
            values,
          );
    const rest = placed(scene, pull, lapse);
    const [first] = said;
    if (processor === bean && first && 'member' in first) rest.at = first.member.at;
    return finding('early-bean', certain.length > 0 ? 'warning' : 'info', words, rest);
  });
  return folded(findings);
}

function isOfClass({ trace }: Scene, context: number, bean: string, simpleName: string): boolean {
  const type = trace.contexts[context]?.beans.find(({ name }) => name === bean)?.type;
  return (
    type?.replace(/\$\$.*/, '').replace(/.*[.$]\d*/, '') === simpleName ||
    simpleName === 'anonymous'
  );
}

export function earlyPlaceholders(scene: Scene): Finding[] {
  const findings = lapsesOf(scene, 'earlyPlaceholder').map((lapse) => {
    const pull = pullOf(scene, lapse.step!);
    const values = { bean: lapse.bean, text: lapse.text, processor: pull.processor };
    const words =
      pull.processor === lapse.bean
        ? say(
            "'{bean}' is a post-processor, and is made before placeholders are resolved: it gets {text} as plain text.",
            values,
          )
        : say(
            "'{bean}' gets {text} as plain text, because the post-processor '{processor}' needs it before placeholders are resolved.",
            values,
          );
    return finding('early-placeholder', 'warning', words, placed(scene, pull, lapse));
  });
  return folded(findings);
}

export function nullProcessors(scene: Scene): Finding[] {
  return groupedBy(lapsesOf(scene, 'nullProcessor'), ({ method }) => methodText(method)).map(
    (group) => {
      const isCertain = ({ losses }: (typeof group)[0]) =>
        losses.some(({ kind }) => kind !== 'processor');
      const { method, bean, losses, parameter, at, step } = group.find(isCertain) ?? group[0];
      const values = { method: methodText(method), bean, losses: some(losses.map(lossWords)) };
      const others = [...new Set(group.map((each) => each.bean))].filter((each) => each !== bean);
      const returned = nullReturnAfter(scene, at);
      const details = [
        say(
          'Null does not mean "no change": it ends the round, so no later post-processor sees the bean. Return the bean itself.',
        ),
        ...(others.length > 0
          ? [say('The same happens to {beans}.', { beans: some(others, 8) })]
          : []),
      ];
      const remedies: Remedy[] =
        returned && parameter
          ? [
              {
                title: say('Return {parameter} instead of null', { parameter }),
                changes: [{ kind: 'replace', at: returned, from: 'null', to: parameter }],
              },
            ]
          : [];
      const words = say(
        "{method} returns null for '{bean}', so later post-processors skip that bean: {losses}.",
        values,
      );
      return finding('null-processor', 'warning', words, {
        at: returned ?? at,
        step,
        subject: values.method,
        details,
        remedies,
      });
    },
  );
}

/** The first `return null` in the method whose name is at `at`. */
function nullReturnAfter(scene: Scene, at: SourcePosition | undefined): SourcePosition | undefined {
  const text = at && scene.text(at.file);
  if (!text || at.start === undefined) return undefined;
  const tokens =
    /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[{}]|\breturn\s+null\b/g;
  tokens.lastIndex = at.start;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === '{') depth++;
    else if (token === '}' && --depth === 0) break;
    else if (token.startsWith('return')) {
      const [start, end] = [index + token.length - 'null'.length, index + token.length];
      const lines = text.slice(0, start).split('\n');
      return { file: at.file, line: lines.length, column: lines.at(-1)!.length + 1, start, end };
    }
  }
  return undefined;
}
