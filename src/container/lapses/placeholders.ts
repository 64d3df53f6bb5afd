import type { Annotated } from '../../reflect/declaration';
import { declaredAnnotation } from '../../reflect/annotation';
import { tracer } from '../../trace/tracer';
import type { AttributeView } from '../../trace/views';
import { annotatedMembers } from '../annotation/inject/members';
import { VALUE } from '../annotation/names';
import { BeanFactoryPostProcessor } from '../api/processors';
import { elementsOf, isA } from '../../reflect/values';
import type { BeanDefinition } from '../definition/bean-definition';
import { definitionView } from '../definition/view';
import { AUTOWIRING } from './processors';
import type { Made } from './record';
import { classIn, type Site } from './site';
import type { Value } from '../../reflect/members';
import { ManagedCollection } from '../definition/managed';
import { TypedStringValue } from '../definition/values';

const CONFIGURER = 'org.springframework.beans.factory.config.PlaceholderConfigurerSupport';
const PLACEHOLDER = /\$\{([^${}:]+)[^{}]*\}/g;
/** These are resolved against the environment when they are converted. */
const RESOURCE_PROPERTY = /^locations?$/;

function configurersOf({ parts: { definitions }, record }: Site): BeanDefinition[] {
  return definitions.names().flatMap((name) => {
    const definition = definitions.get(name);
    const isOne =
      classIn(definition)?.isSubtypeOf(CONFIGURER) || isA(record.made.get(name)?.raw, CONFIGURER);
    return isOne ? [definition] : [];
  });
}

function placeholdersIn(definition: BeanDefinition): AttributeView[] {
  return definitionView(definition).attributes.filter(
    ({ group, name, value }) =>
      group !== 'attribute' && !RESOURCE_PROPERTY.test(name) && value.search(PLACEHOLDER) >= 0,
  );
}

/** Beans that were given `${…}` as it stands, because nothing could resolve it yet. */
export function surveyEarlyPlaceholders(site: Site): void {
  let hasConfigurer: boolean | undefined;
  for (const [name, made] of site.record.made) {
    if (!made.isEarly || made.hadValueResolver) continue;
    const type = classIn(made.definition);
    // A library's post-processor may resolve its own properties, as MyBatis's does.
    const isLibrarys = !type?.at && (type?.isSubtypeOf(BeanFactoryPostProcessor) ?? false);
    if (isLibrarys || type?.isSubtypeOf(CONFIGURER)) continue;
    const [written] = placeholdersIn(made.definition);
    const first =
      written && (hasConfigurer ??= configurersOf(site).length > 0) ? written : valueOf(made);
    const text = first?.value.match(PLACEHOLDER)?.[0];
    if (text) site.note(name, { kind: 'earlyPlaceholder', text, step: made.step, at: first?.at });
  }
}

/** The first `@Value` with a placeholder that was injected into it. */
function valueOf({ definition, chain }: Made): Pick<AttributeView, 'value' | 'at'> | undefined {
  const { type, executable, factoryMethod } = definition.resolved;
  const isInjected = type?.at && chain.some((each) => isA(each, AUTOWIRING));
  const points: Annotated[] = [
    ...((executable ?? factoryMethod)?.parameters ?? []),
    ...(isInjected ? annotatedMembers(type) : []),
  ];
  return points
    .flatMap((point) => declaredAnnotation(point, VALUE) ?? [])
    .map((each) => ({ value: each.get('value') as string, at: each.at }))
    .find(({ value, at }) => at && value.search(PLACEHOLDER) >= 0);
}

/** Placeholders that only an ancestor's configurer could have resolved. */
export function surveyChildPlaceholders(site: Site): void {
  const { parts, record, context } = site;
  const holders = site.ancestors.filter((each) => each.record.placeholderKeys.length > 0);
  if (holders.length === 0 || record.stage !== 'processing' || record.placeholderKeys.length > 0)
    return;
  const known = new Set(
    holders.flatMap((each) => each.record.placeholderKeys.flatMap((keys) => [...keys()])),
  );
  const { steps } = tracer().trace;
  const injected = steps.flatMap((read, step) => {
    if (read.kind !== 'property' || read.context !== context || read.sources.length > 0) return [];
    const need = steps[read.parent];
    return need?.kind === 'resolve' ? [{ key: read.key, bean: need.bean, step, at: need.at }] : [];
  });
  const written = parts.definitions.names().flatMap((bean) =>
    placeholdersIn(parts.definitions.get(bean)).flatMap(({ value, at }) =>
      [...value.matchAll(PLACEHOLDER)].map(([, key]) => {
        return { key: key!, bean, step: record.made.get(bean)?.step, at };
      }),
    ),
  );
  const uses = [...written, ...injected].filter(({ key }) => known.has(key));
  const [first] = uses;
  if (!first) return;
  const locations = holders
    .flatMap(configurersOf)
    .flatMap(({ propertyValues }) => propertyValues.getPropertyValues())
    .filter(({ name }) => RESOURCE_PROPERTY.test(name))
    .flatMap(({ value }) => textsIn(value));
  const keys = [...new Set(uses.map(({ key }) => key))];
  site.note(first.bean, {
    kind: 'childPlaceholders',
    keys,
    locations,
    step: first.step,
    at: first.at,
  });
}

function textsIn(value: Value): string[] {
  if (typeof value === 'string') return [value];
  if (value instanceof TypedStringValue) return textsIn(value.value);
  const items = value instanceof ManagedCollection ? value.items : value && elementsOf(value);
  return Array.isArray(items) ? items.flatMap(textsIn) : [];
}
