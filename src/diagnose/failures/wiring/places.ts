import type { SourcePosition } from '../../../trace/position';
import type { StepOf } from '../../../trace/steps';
import type { BeanFacts, PointFacts } from '../../../trace/wiring-faults';
import { say } from '../../../trace/words';
import type { Alteration, Remedy } from '../../remedy';
import type { Scene } from '../../scene';

export const CONTEXT = 'org.springframework.context.annotation.';
export const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';
const QUALIFIER = 'org.springframework.beans.factory.annotation.Qualifier';

/** An attribute that holds beans' names, and what it holds. */
const REFERENCE = /[\s-](?:ref|bean|local|depends-on)\s*=\s*(["'])([^"']*)\1/g;

export function isXml(at: SourcePosition | undefined): boolean {
  return at?.file.endsWith('.xml') === true;
}

/** The injection point that failed, unless a lookup in code did. */
export function askingStep({ ancestors }: Scene): StepOf<'resolve'> | undefined {
  const step = ancestors.at(-2);
  return step?.kind === 'resolve' ? step : undefined;
}

export function placeIn(file: string, text: string, start: number, length: number): SourcePosition {
  const before = text.slice(0, start);
  const line = before.split('\n').length;
  return { file, line, column: start - before.lastIndexOf('\n'), start, end: start + length };
}

/** Where an XML file refers to that name, outside its comments. */
export function referencesIn(scene: Scene, file: string, name: string): SourcePosition[] {
  const text = scene.text(file) ?? '';
  const live = text.replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length));
  return [...live.matchAll(REFERENCE)].flatMap((match) => {
    const start = match.index + match[0].length - 1 - match[2]!.length;
    return [...match[2]!.matchAll(/[^\s,;&]+/g)]
      .filter(([word]) => word === name)
      .map(({ index }) => placeIn(file, text, start + index, name.length));
  });
}

/** The name itself in the XML reference at `at`, and not a property that is spelt the same. */
export function referenceAt(
  scene: Scene,
  at: SourcePosition,
  name: string,
): SourcePosition | undefined {
  return referencesIn(scene, at.file, name).find((each) =>
    at.start === undefined ? each.line >= at.line : each.start! >= at.start,
  );
}

/** Lombok's constructor would not get the annotation, so such a field is injected directly. */
export function annotatePoint(
  { form, at }: { form: string; at: SourcePosition },
  annotation: string,
  values?: { value: string },
): Alteration[] {
  if (form !== 'lombok') return [{ kind: 'annotate', at, on: 'point', annotation, values }];
  return [
    { kind: 'annotate', at, on: 'field', annotation: AUTOWIRED },
    { kind: 'annotate', at, on: 'field', annotation, values },
    { kind: 'modifiers', at, on: 'field', remove: ['final'] },
  ];
}

/** Makes the point ask for that bean by name. */
export function askByName(point: PointFacts | undefined, bean: string): Remedy[] {
  if (!point?.at || point.form === 'byType') return [];
  const { at, label, form, name } = point;
  if (label) {
    const title = say("Change '{from}' to '{to}'", { from: label.text, to: bean });
    return [
      { title, changes: [{ kind: 'replace', at: label.at ?? at, from: label.text, to: bean }] },
    ];
  }
  if (form === 'resource') {
    const annotation = 'jakarta.annotation.Resource';
    const title = say('Ask for it with @Resource(name = "{bean}")', { bean });
    return [
      {
        title,
        changes: [{ kind: 'annotate', at, on: 'point', annotation, values: { name: bean } }],
      },
    ];
  }
  const title =
    form === 'lombok'
      ? say('Inject the field {name} directly, with @Qualifier("{bean}")', { name, bean })
      : say('Add @Qualifier("{bean}") to {name}', { name, bean });
  return [{ title, changes: annotatePoint({ form, at }, QUALIFIER, { value: bean }) }];
}

/** What an annotation on that bean goes on. */
export function targetOf({ form }: BeanFacts): 'class' | 'method' | undefined {
  return form === 'class' || form === 'method' ? form : undefined;
}

export function escapeXml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

export function decapitalize(name: string): string {
  return /^[A-Z]{2}/.test(name) ? name : name.charAt(0).toLowerCase() + name.slice(1);
}
