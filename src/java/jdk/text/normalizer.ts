import type { Value } from '../../../reflect/members';
import { type Adapters, statics } from '../../values/bind';
import { stringOf } from '../../values/objects';
import { refusingNull } from '../lang/arguments';

const normalize = (text: Value, form: Value) => stringOf(text).normalize(stringOf(form));

export const adapters: Adapters = {
  'java.text.Normalizer': refusingNull(
    statics({
      normalize,
      isNormalized: (text: Value, form: Value) => normalize(text, form) === stringOf(text),
    }),
  ),
};
