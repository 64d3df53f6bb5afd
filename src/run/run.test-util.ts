import { diskHost, LANGUAGES } from '../cli/host';
import { inspect } from '../diagnose/inspect';

export const beans = (
  body,
  attributes = '',
) => `<beans xmlns="http://www.springframework.org/schema/beans"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:context="http://www.springframework.org/schema/context" ${attributes}
  xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd">
${body}
</beans>`;

export function runFiles(files, settings = {}, console = []) {
  const list = Object.entries(files).map(([path, text]) => ({ path, text: String(text) }));
  return inspect({ files: list, settings, console }, diskHost, LANGUAGES);
}

/** The body starts on line 4. */
export const runBeans = (body, settings = {}) => runFiles({ 'beans.xml': beans(body) }, settings);
