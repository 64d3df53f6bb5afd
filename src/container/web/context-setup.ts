import type { JClass } from '../../reflect/class';
import { ClassNotFoundException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import { ApplicationContext } from '../context/application-context';
import { ApplicationContextException } from '../errors/beans';
import { construct } from '../io/jdk';
import { AnnotationAwareOrderComparator } from '../metadata/order';
import { type RefreshableWebContext, XmlWebApplicationContext } from './contexts';

// What the root context's loader and a dispatcher servlet do alike.

export type WebContext = RefreshableWebContext;

export const WEB_CONTEXT = 'org.springframework.web.context.WebApplicationContext';
const CONFIGURABLE = 'org.springframework.web.context.ConfigurableWebApplicationContext';

/** The class that a parameter names. `role` says what for, if it is missing. */
export function namedClass(name: string, role: string): JClass {
  try {
    return runtime().loadClass(name.trim());
  } catch (error) {
    if (!(error instanceof ClassNotFoundException)) throw error;
    throw new ApplicationContextException(`Failed to load ${role} class [${name}]`, error);
  }
}

export function newWebContext(type: JClass | null): WebContext {
  if (!type) return new XmlWebApplicationContext();
  if (!type.hasUnknownAncestry && !type.isSubtypeOf(CONFIGURABLE)) {
    throw new ApplicationContextException(
      `Custom context class [${type.name}] is not of type [${CONFIGURABLE}]`,
    );
  }
  const made = type.hasUnknownAncestry ? null : construct(type, '');
  if (made instanceof ApplicationContext) return made as WebContext;
  const message = `${type.name} has no code here, so an XmlWebApplicationContext stands in for it.`;
  tracer().assume({ kind: 'class', subject: type.name, message });
  return new XmlWebApplicationContext();
}

/** Runs the given initializers and those that the parameters name, in their order. */
export function applyInitializers(
  context: WebContext,
  given: readonly Value[],
  parameters: readonly (string | null)[],
): void {
  const named = parameters
    .flatMap((list) => list?.match(/[^,;\s]+/g) ?? [])
    .map((name) => namedClass(name, 'context initializer'))
    .filter((type) => !type.isAssumed)
    .map((type) => construct(type, ''));
  for (const each of AnnotationAwareOrderComparator.INSTANCE.sorted([...given, ...named])) {
    if (!classOf(each).isAssumed)
      (each as { initialize(context: Value): void }).initialize(context);
  }
}
