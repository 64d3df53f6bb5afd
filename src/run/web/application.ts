import { BeansException } from '../../container/errors/beans';
import { call, construct } from '../../container/io/jdk';
import { AnnotationAwareOrderComparator } from '../../container/metadata/order';
import { ContextLoader } from '../../container/web/context-loader';
import {
  deployment,
  type Registration,
  SECURITY_INITIALIZER,
  ServletConfig,
  ServletContextEvent,
} from '../../container/web/deployment';
import { DispatcherServlet, FrameworkServlet } from '../../container/web/dispatcher';
import { servletContext } from '../../container/web/servlet';
import { JClass } from '../../reflect/class';
import { ClassNotFoundException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { type ProgramFile, runtime } from '../../reflect/runtime';
import { causeChain, Throwable } from '../../reflect/throwable';
import { isA } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { deployDescriptor } from './descriptor';
import { connectFilters } from './filters';

const INITIALIZER = 'org.springframework.web.WebApplicationInitializer';
const LISTENER = 'jakarta.servlet.ServletContextListener';

type Stop = () => void;

/**
 * Starts a web application as a servlet container would, and stops it again: web.xml and the
 * initializers, then listeners, filters and servlets. False if none of them starts Spring.
 */
export function runWebApplication(descriptor: ProgramFile | undefined): boolean {
  if (descriptor) deployDescriptor(descriptor);
  runInitializers();
  const { listeners, servlets } = deployment();
  const stops = listeners.flatMap((each) => located(each, () => startListener(each)) ?? []);
  stops.push(...startUnseenLoader());
  const hasRoot = ContextLoader.getCurrentWebApplicationContext() !== null;
  if (hasRoot) connectFilters();
  // One that waits for its first request is started too, since that is when its faults would show.
  const rank = ({ loadOnStartup }: Registration) => (loadOnStartup < 0 ? 2 ** 31 : loadOnStartup);
  for (const each of [...servlets.values()].sort((a, b) => rank(a) - rank(b))) {
    const stop = located(each, () => startServlet(each));
    if (stop) stops.push(stop);
  }
  if (!hasRoot) connectFilters();
  if (!ContextLoader.getCurrentWebApplicationContext()) noteUnusedLocation(descriptor);
  for (const stop of stops.reverse()) stop();
  if (tracer().trace.contexts.length > 0) return true;
  tracer().assume({
    kind: 'fragment',
    subject: 'web application',
    message:
      'No ContextLoaderListener or DispatcherServlet starts Spring here. Something else is taken to load all the beans into one context.',
    at: descriptor && { file: descriptor.path, line: 1 },
  });
  return false;
}

function runInitializers(): void {
  const initializers = runtime()
    .sourceClasses()
    .filter(
      (type) =>
        !type.isAbstract &&
        [INITIALIZER, SECURITY_INITIALIZER].some((name) => type.isSubtypeOf(name)),
    )
    .map((type) => construct(type, ''))
    .filter((each) => isA(each, INITIALIZER));
  for (const each of AnnotationAwareOrderComparator.INSTANCE.sorted(initializers))
    call(each, 'onStartup(ServletContext)', servletContext());
}

function startListener(registration: Registration): Stop | undefined {
  const type = typeOf(registration);
  const event = new ServletContextEvent(servletContext());
  const isLoader = type?.isSubtypeOf(ContextLoader.javaName);
  if (!isLoader && standsIn(registration, /ContextLoader/, 'ContextLoaderListener'))
    return startRoot();
  if (!type?.isSubtypeOf(LISTENER) || !(isLoader || type.at)) return undefined;
  const attempt = <T>(body: () => T) => (isLoader ? body() : asFarAsPossible(type, body));
  return attempt(() => {
    const listener = instanceOf(registration, type);
    call(listener, 'contextInitialized(ServletContextEvent)', event);
    return () => void attempt(() => call(listener, 'contextDestroyed(ServletContextEvent)', event));
  });
}

/** Where nothing seen reads `contextConfigLocation`, a listener with no source is taken to. */
function startUnseenLoader(): Stop[] {
  const isUnread =
    servletContext().getInitParameter('contextConfigLocation') !== null &&
    !ContextLoader.getCurrentWebApplicationContext();
  const unseen = deployment().listeners.find(
    (each) =>
      !each.getClassName().startsWith('org.springframework.') &&
      (each.type?.hasUnknownAncestry ?? true),
  );
  if (!isUnread || !unseen) return [];
  const subject = unseen.getClassName();
  const message = `The listener ${subject} could not be run. It is taken to start the root context from contextConfigLocation.`;
  tracer().assume({ kind: 'call', subject, message, at: unseen.at });
  return [located(unseen, startRoot)];
}

function startRoot(): Stop {
  const loader = new ContextLoader();
  loader.initWebApplicationContext(servletContext());
  return () => loader.closeWebApplicationContext(servletContext());
}

function startServlet(registration: Registration): Stop | undefined {
  const config = new ServletConfig(registration, servletContext());
  if (registration.getClassName() === 'org.springframework.web.context.ContextLoaderServlet') {
    const message = 'Only Spring 2 has ContextLoaderServlet, so that version is assumed.';
    tracer().assume({
      kind: 'legacy',
      subject: 'ContextLoaderServlet',
      message,
      at: registration.at,
    });
    return startRoot();
  }
  const type = registration.loadOnStartup < 0 ? registration.type : typeOf(registration);
  let servlet: Value = null;
  if (type?.isSubtypeOf(FrameworkServlet.javaName)) servlet = instanceOf(registration, type);
  if (servlet instanceof FrameworkServlet) {
    call(servlet, 'init(ServletConfig)', config);
    return () => void call(servlet, 'destroy()');
  }
  if (!servlet && !standsIn(registration, /DispatcherServlet$/, 'DispatcherServlet'))
    return undefined;
  const plain = new DispatcherServlet();
  plain.init(config);
  return () => plain.destroy();
}

/** Null for a library's class that is not known. One of the project's own must exist. */
function typeOf(registration: Registration): JClass | null {
  const name = registration.getClassName();
  if (!registration.type && runtime().wouldHaveSource(name)) throw new ClassNotFoundException(name);
  return registration.type;
}

function instanceOf({ component }: Registration, type: JClass): Value {
  return typeof component === 'string' || component instanceof JClass
    ? construct(type, '')
    : component;
}

/** Whether Spring's own class stands in for an unseen one that is named after it. */
function standsIn(registration: Registration, likeness: RegExp, standIn: string): boolean {
  const { type, at } = registration;
  const unseen = type
    ? [...type.supertypes.values()].filter((each) => each.isAssumed).map(({ name }) => name)
    : [registration.getClassName()];
  const subject = unseen.find((name) => likeness.test(name));
  if (subject === undefined) return false;
  const message = `${subject} has no source here. By its name, it is taken to work as Spring's ${standIn} does.`;
  tracer().assume({ kind: 'class', subject, message, at });
  return true;
}

/** A listener's own business with files and servers says nothing about Spring. A bean's fault does. */
function asFarAsPossible<T>(type: JClass, body: () => T): T | undefined {
  const mark = tracer().trace.steps.length;
  try {
    return body();
  } catch (error) {
    const isOwn =
      error instanceof Throwable &&
      !causeChain(error).some((each) => each instanceof BeansException);
    const startedContext = tracer()
      .trace.steps.slice(mark)
      .some(({ kind }) => kind === 'refresh');
    if (startedContext || !(isOwn || error instanceof EngineLimit)) throw error;
    tracer().dropThrow(mark);
    const why =
      error instanceof Throwable ? `it threw ${error.toString()}` : (error as Error).message;
    const message = `The listener ${type.simpleName} is taken to work on a real server. Here it was not run to its end: ${why}`;
    tracer().assume({ kind: 'call', subject: type.name, message, at: type.at });
    return undefined;
  }
}

/** What goes wrong with no line of its own, such as a missing file, is shown at the registration. */
function located<T>({ at, positions }: Registration, body: () => T): T {
  return tracer().from(positions.get('contextConfigLocation') ?? at, body);
}

function noteUnusedLocation(descriptor: ProgramFile | undefined): void {
  if (!descriptor || servletContext().getInitParameter('contextConfigLocation') === null) return;
  const before = descriptor.text.slice(0, descriptor.text.indexOf('contextConfigLocation'));
  tracer().note({
    rule: 'no-root-context',
    severity: 'warning',
    message:
      'The context parameter contextConfigLocation is set, but no ContextLoaderListener reads it, so there is no root context.',
    at: { file: descriptor.path, line: before.split('\n').length },
  });
}
