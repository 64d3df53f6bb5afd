import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException, IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classOf, elementsOf } from '../../../reflect/values';
import { type Adapters, statics } from '../../values/bind';
import type { Supplier } from '../../values/functional';
import { stringOf } from '../../values/objects';
import { UTIL } from '../tables';
import { isEmpty } from './objects';

type Message = string | Supplier<string | null> | null;

function textOf(message: Message): string | null {
  return message === null || typeof message === 'string' ? message : message.get();
}

const requires =
  <T>(holds: (value: T) => boolean) =>
  (value: T, message: Message) => {
    if (!holds(value)) throw new IllegalArgumentException(textOf(message));
  };

/** A message that ends in punctuation is followed by the whole explanation, any other by the type alone. */
function typeFailure(
  message: Message,
  type: string,
  explanation: string,
): IllegalArgumentException {
  const text = textOf(message) ?? '';
  if (text === '') return new IllegalArgumentException(explanation);
  if (/[:;,.]$/.test(text)) return new IllegalArgumentException(`${text} ${explanation}`);
  return new IllegalArgumentException(text + (text.endsWith(' ') ? '' : ': ') + type);
}

export const adapters: Adapters = {
  [`${UTIL}Assert`]: statics({
    state: (holds: boolean, message: Message) => {
      if (!holds) throw new IllegalStateException(textOf(message));
    },
    isTrue: requires((holds: boolean) => holds),
    isNull: requires((value) => value == null),
    notNull: requires((value) => value != null),
    hasLength: requires((text) => !isEmpty(text)),
    hasText: requires((text: string | null) => /\S/.test(text ?? '')),
    notEmpty: requires((value) => !isEmpty(value)),
    noNullElements: requires((items) => !elementsOf(items)?.includes(null)),
    doesNotContain: (text: string | null, part: string | null, message: Message) => {
      if (part && text?.includes(part)) throw new IllegalArgumentException(textOf(message));
    },
    isInstanceOf: (type: JClass, value: Value, message: Message = '') => {
      if (type.isInstance(value)) return;
      const name = value == null ? 'null' : classOf(value).name;
      const explanation = `Object of class [${name}] must be an instance of ${type.toString()}`;
      throw typeFailure(message, name, explanation);
    },
    isAssignable: (supertype: JClass, subtype: JClass | null, message: Message = '') => {
      if (subtype && supertype.isAssignableFrom(subtype)) return;
      const name = stringOf(subtype);
      throw typeFailure(message, name, `${name} is not assignable to ${supertype.toString()}`);
    },
  }),
};
