import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { tracer } from '../../trace/tracer';

/** Text with no `#{…}` stands for itself. An expression is not evaluated: its value is unknown. */
export function evaluateExpressions(text: string): Value {
  const start = text.indexOf('#{');
  if (start < 0 || !text.includes('}', start)) return text;
  const message = `Beanscope does not evaluate ${text}. It is taken to give a fitting value, and beans that it names are not linked.`;
  tracer().assume({ kind: 'value', subject: text, message });
  return runtime().unknownValue();
}
