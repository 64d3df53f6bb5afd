import { documentOf } from '../../container/xml/document/document';
import type { XmlElement } from '../../container/xml/document/tree';
import {
  deployment,
  FilterRegistration,
  Registration,
  ServletRegistration,
} from '../../container/web/deployment';
import { servletContext } from '../../container/web/servlet';
import { syntaxNote } from '../../container/xml/sniff';
import type { ProgramFile } from '../../reflect/runtime';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';

// Reads web.xml of any servlet version, by local names alone: its parameters, listeners, filters
// and servlets. Mappings, security and pages have no bearing on start-up.

/** Whether the file is a web.xml that starts Spring, itself or through a class of the project. */
export function isSpringDescriptor(file: ProgramFile): boolean {
  if (!file.text.includes('web-app')) return false;
  const { root } = documentOf(file);
  if (root?.localName !== 'web-app') return false;
  return root
    .all()
    .some(({ localName, text }) =>
      localName === 'param-name'
        ? text.trim() === 'contextConfigLocation'
        : /^(listener|servlet)-class$/.test(localName) &&
          /ContextLoader|DispatcherServlet/.test(text),
    );
}

/** Gives the servlet context what the descriptor declares. */
export function deployDescriptor(file: ProgramFile): void {
  const { root, problem } = documentOf(file);
  if (problem) {
    tracer().note(syntaxNote(problem));
    throw new EngineLimit(problem.message, problem.at);
  }
  const { listeners, filters, servlets } = deployment();
  deployment().root = /^(.*\/)?WEB-INF\/[^/]+$/.exec(file.path)?.[0].replace(/WEB-INF\/[^/]+$/, '');
  for (const element of root!.children) {
    const kind = element.localName;
    const name = textOf(element, `${kind}-name`);
    const className = childOf(element, `${kind}-class`);
    if (kind === 'context-param')
      servletContext().setInitParameter(
        textOf(element, 'param-name'),
        textOf(element, 'param-value'),
      );
    if (!className) continue;
    const declared = [name, className.text.trim(), className.at] as const;
    if (kind === 'listener') listeners.push(new Registration(...declared));
    else if (kind === 'filter')
      filters.set(name, configured(new FilterRegistration(...declared), element));
    else if (kind === 'servlet')
      servlets.set(name, configured(new ServletRegistration(...declared), element));
  }
}

function configured<T extends Registration>(registration: T, element: XmlElement): T {
  for (const parameter of element.children.filter((each) => each.localName === 'init-param')) {
    const name = textOf(parameter, 'param-name');
    registration.setInitParameter(name, textOf(parameter, 'param-value'));
    registration.positions.set(name, (childOf(parameter, 'param-value') ?? parameter).at);
  }
  const order = childOf(element, 'load-on-startup');
  if (order) registration.loadOnStartup = Number(order.text) || 0;
  return registration;
}

function childOf(element: XmlElement, localName: string): XmlElement | undefined {
  return element.children.find((child) => child.localName === localName);
}

function textOf(element: XmlElement, localName: string): string {
  return childOf(element, localName)?.text.trim() ?? '';
}
