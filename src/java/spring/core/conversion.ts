import type { ConvertiblePair } from '../../../container/convert/conversion-service';
import { TypeDescriptor } from '../../../container/convert/type-descriptor';
import type { Value } from '../../../reflect/members';
import { stringHash } from '../../../reflect/string-hash';
import { classOf } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import { lambda } from '../../values/functional';
import { callJava, stringOf } from '../../values/objects';
import { CORE, defaults, hostMethods } from '../tables';

const CONVERTER = `${CORE}convert.converter.Converter`;

type Converter = { convert(value: Value): Value };

export const adapters: Adapters = {
  [CONVERTER]: defaults<Converter>({
    andThen: (self, next: Converter) =>
      lambda(CONVERTER, (value: Value) => {
        const between = self.convert(value);
        return between == null ? null : next.convert(between);
      }),
  }),
  [`${CORE}convert.ConversionService`]: defaults({
    convert: (self, value: Value, target: Value) =>
      callJava(self, 'convert', value, TypeDescriptor.forObject(value), target),
  }),
  [`${CORE}convert.converter.GenericConverter$ConvertiblePair`]: hostMethods<ConvertiblePair>({
    equals: (self, other: Value) =>
      other != null && classOf(other) === classOf(self) && stringOf(other) === self.toString(),
    hashCode: (self) => stringHash(self.toString()),
  }),
};
