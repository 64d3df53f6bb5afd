import { runFiles } from './run.test-util';

/** Imports the names on line 1, so that the body starts on line 2. */
export const script = (names, body) =>
  `import { ${names} } from 'beanscope/spring';\n${body.replace(/^\n/, '')}`;

export const runScript = (names, body, more = {}, lines = []) =>
  runFiles({ 'main.ts': script(names, body), ...more }, {}, lines);

export const stepsOf = (result, kind) => result.trace.steps.filter((step) => step.kind === kind);

/** What a program printed, and then how it ended, unless it started. */
export function printed(result) {
  const lines = stepsOf(result, 'output')
    .filter(({ stream }) => stream === 'out')
    .map(({ text }) => text);
  const { unknown, errors } = result;
  const end = unknown && `? ${unknown.at?.file}:${unknown.at?.line} ${unknown.reason}`;
  return [...lines, ...errors.map(({ text }) => `! ${text}`), ...(end ? [end] : [])];
}

export const output = async (...args) => printed(await runScript(...args));
