import { ApplicationContext } from '../../container/context/application-context';
import { ContextLoader } from '../../container/web/context-loader';
import { deployment, FILTER_PROXY, type Registration } from '../../container/web/deployment';
import { SERVLET_CONTEXT_PREFIX } from '../../container/web/dispatcher';
import { servletContext } from '../../container/web/servlet';
import { Opaque } from '../../library/opaque/opaque';
import { tracer } from '../../trace/tracer';

/** Has each DelegatingFilterProxy fetch the bean that it stands for. */
export function connectFilters(): void {
  for (const filter of deployment().filters.values()) {
    if (!filter.type?.isSubtypeOf(FILTER_PROXY)) continue;
    const name = setting(filter, 'targetBeanName') ?? filter.name;
    const attribute = setting(filter, 'contextAttribute');
    const root = ContextLoader.getCurrentWebApplicationContext();
    const context = attribute === null ? (root ?? onlyServletContext()) : contextAt(attribute);
    if (!context || hasDelegate(filter)) continue;
    const at = filter.positions.get('targetBeanName') ?? filter.at;
    const exists = context.containsBean(name) || context.parts.getter.assume(name, at);
    if (exists || context === root) tracer().from(at, () => context.getBean(name));
    else {
      // With no root context the proxy looks only at the first request, so start-up succeeds.
      const message = `The filter '${filter.name}' delegates to the bean '${name}', which does not exist. Every request through it will fail.`;
      tracer().note({ rule: 'filter-target', severity: 'warning', message, at });
    }
  }
}

/** An init parameter, or what Java code gave the proxy. */
function setting(filter: Registration, name: string): string | null {
  const state = stateOf(filter);
  const given = state.get(name) ?? (name === 'targetBeanName' ? state.get('arg0') : null);
  return filter.getInitParameter(name) ?? (typeof given === 'string' ? given : null);
}

/** It was made around a filter, or with a context of its own. */
function hasDelegate(filter: Registration): boolean {
  return [...stateOf(filter).values()].some((value) => typeof value === 'object' && value !== null);
}

function stateOf({ component }: Registration): ReadonlyMap<string, unknown> {
  return component instanceof Opaque ? Opaque.state(component) : new Map();
}

function contextAt(attribute: string): ApplicationContext | null {
  const found = servletContext().getAttribute(attribute);
  return found instanceof ApplicationContext ? found : null;
}

function onlyServletContext(): ApplicationContext | null {
  const [only, ...others] = [...deployment().servlets.keys()].flatMap(
    (name) => contextAt(SERVLET_CONTEXT_PREFIX + name) ?? [],
  );
  return others.length === 0 ? (only ?? null) : null;
}
