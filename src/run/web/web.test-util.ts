import { summarise } from '../../diagnose/summary';
import { runFiles } from '../run.test-util';

export const ROOT_LISTENER =
  '<listener><listener-class>org.springframework.web.context.ContextLoaderListener</listener-class></listener>';

export const param = (kind, name, value) =>
  `<${kind}-param><param-name>${name}</param-name><param-value>${value}</param-value></${kind}-param>`;

export const dispatcher = (name, more = '') =>
  `<servlet><servlet-name>${name}</servlet-name><servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>${more}</servlet>`;

/** Each part on a line of its own, from line 2. */
export const webXml = (...parts) =>
  `<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee">\n${parts.join('\n')}\n</web-app>`;

/** Prefixes need no declaration, since that is repaired. The body starts on line 2. */
export const beanXml = (body, attributes = '') => `<beans ${attributes}>\n${body}\n</beans>`;

/** The same files in Maven's layout, which makes them a whole project. */
export function asProject(files) {
  const folder = (path) =>
    path.endsWith('.java') ? 'java' : path.startsWith('WEB-INF') ? 'webapp' : 'resources';
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`src/main/${folder(path)}/${path}`, text]),
  );
}

export async function start(files, settings = {}) {
  const report = await runFiles(files, settings);
  const { verdict, beans, errors } = summarise(report);
  const { trace, failure } = report;
  return {
    verdict,
    beans,
    trace,
    error: errors.at(-1)?.message,
    failedAt: failure && trace.steps[failure.step].at,
    output: trace.steps
      .filter((step) => step.kind === 'output' && step.stream === 'out')
      .map(({ text }) => text),
    names: (context) => beans.filter((bean) => bean.context === context).map(({ name }) => name),
    needs: (name) => beans.find((bean) => bean.name === name)?.dependencies,
  };
}
