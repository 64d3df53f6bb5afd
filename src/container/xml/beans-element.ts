import { IllegalArgumentException } from '../../reflect/exceptions';
import { caught } from '../../reflect/throwable';
import { tracer } from '../../trace/tracer';
import { BeanDefinitionStoreException } from '../errors/store';
import { arranged } from '../factory/experiment';
import { fileNameOf } from '../io/paths';
import { BeanParser } from './bean-parser';
import { ParserContext, type ReaderContext } from './context';
import type { XmlElement } from './document/tree';
import { importResource, type Importer } from './imports';
import { hasText, nameList } from './text';
import { because } from '../why/causes';
import { omit } from '../why/omissions';

/** Registers what a `<beans>` element defines, in document order. */
export function readBeans(beans: XmlElement, outer: ReaderContext, importer: Importer): void {
  const context = new ParserContext(outer, beans);
  const parser = new BeanParser(context);
  if (!beans.isDefault) return void parser.parseCustom(beans, null);
  if (!profileAccepted(beans, context)) return omitBeans(beans);
  for (const element of arranged('declared', beans.children, nameInOrder)) {
    const cause = { kind: 'element', name: element.name, at: element.at } as const;
    if (!element.isDefault) because(cause, () => parser.parseCustom(element, null));
    else if (element.is('bean')) registerBean(element, parser, context);
    else if (element.is('alias')) registerAlias(element, context);
    else if (element.is('import')) because(cause, () => importResource(element, context, importer));
    else if (element.is('beans')) readBeans(element, context, importer);
  }
}

function omitBeans(beans: XmlElement): void {
  for (const element of beans.children) {
    if (element.is('beans')) omitBeans(element);
    if (element.localName === 'component-scan') {
      const packages = nameList(element.get('base-package'));
      omit({ context: tracer().context, why: 'profile', packages, at: element.at });
    }
    if (!element.is('bean')) continue;
    const bean = element.get('id') || nameList(element.get('name'))[0];
    const type = element.get('class').trim() || undefined;
    omit({ context: tracer().context, why: 'profile', bean, type, at: element.at });
  }
}

/** The schema keeps a description first and nested `<beans>` last. */
function nameInOrder(element: XmlElement): string | undefined {
  if (element.is('beans') || element.is('description')) return undefined;
  if (element.is('import')) return fileNameOf(element.get('resource'));
  return (
    element.get('id') || nameList(element.get('name'))[0] || element.get('class') || element.name
  );
}

/** XML takes a list of names, any of which must hold. It has no `&` and `|`, as `@Profile` has. */
function profileAccepted(beans: XmlElement, { environment }: ReaderContext): boolean {
  const expression = beans.get('profile');
  if (!hasText(expression)) return true;
  const at = beans.positionOf('profile');
  const chosen = environment.getActiveProfiles();
  const active = [...(chosen.length > 0 ? chosen : environment.getDefaultProfiles())];
  const accepted = nameList(expression).some((profile) => {
    if (!profile.startsWith('!')) return active.includes(profile);
    if (profile !== '!') return !active.includes(profile.slice(1));
    const error = new IllegalArgumentException('Invalid profile []: must contain text');
    tracer().threw(error, at);
    throw error;
  });
  if (/[&|()]/.test(expression)) {
    const message =
      'In XML, profile is a list of names of which one must be active; &, | and brackets are read as parts of names. To require two profiles, nest one <beans> in another.';
    tracer().note({ rule: 'profile-expression', severity: 'warning', message, at });
  }
  tracer().step({ kind: 'profile', expression, accepted, active, context: tracer().context, at });
  return accepted;
}

function registerBean(element: XmlElement, parser: BeanParser, context: ParserContext): void {
  const { beanName, beanDefinition, aliases } = parser.parseBean(element, null);
  try {
    context.registry.registerBeanDefinition(beanName, beanDefinition);
    for (const alias of aliases ?? []) {
      context.registry.registerAlias(beanName, alias, element.positionOf('name'));
    }
  } catch (error) {
    tracer().threw(error, element.at);
    if (!(error instanceof BeanDefinitionStoreException)) throw error;
    const message = `Failed to register bean definition with name '${beanName}'`;
    throw context.fileError(message, element, error);
  }
}

function registerAlias(element: XmlElement, context: ParserContext): void {
  const [name, alias] = [element.get('name'), element.get('alias')];
  if (!hasText(name)) throw context.fileError('Name must not be empty', element);
  if (!hasText(alias)) throw context.fileError('Alias must not be empty', element);
  try {
    context.registry.registerAlias(name, alias, element.at);
  } catch (error) {
    const message = `Failed to register alias '${alias}' for bean with name '${name}'`;
    throw context.fileError(message, element, caught(error));
  }
}
