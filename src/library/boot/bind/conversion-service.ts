import {
  GenericConversionService,
  type ConversionRule,
} from '../../../container/convert/conversion-service';
import { DEFAULT_CONVERTERS } from '../../../container/convert/default-converters';
import type { TypeDescriptor } from '../../../container/convert/type-descriptor';
import { callStatic, construct } from '../../../container/io/jdk';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { Modifier } from '../../../reflect/modifiers';
import { perRun, runtime } from '../../../reflect/runtime';
import { collectionOf } from '../../../reflect/values';
import { DATA_SIZE, dataSizeOf, DURATION, durationOf, PERIOD, periodOf, unitOf } from './amounts';

const STRING = 'java.lang.String';
const FORMATTING = 'org.springframework.format.support.DefaultFormattingConversionService';

/** Spring's conversions and formats, and Boot's more lenient ones. */
export class ApplicationConversionService extends GenericConversionService {
  static override readonly javaName: string =
    'org.springframework.boot.convert.ApplicationConversionService';

  constructor() {
    super();
    this.addRules(DEFAULT_CONVERTERS);
    if (runtime().hasCodeFor(FORMATTING))
      callStatic(FORMATTING, 'addDefaultFormatters(FormatterRegistry)', this);
    this.addRules(LENIENT);
  }

  static getSharedInstance(): ApplicationConversionService {
    return shared();
  }

  static addApplicationConverters(registry: GenericConversionService): void {
    registry.addRules(LENIENT);
  }
}

const shared = perRun(() => new ApplicationConversionService());

function amounts(
  to: string,
  annotation: string,
  parse: (text: string, unit?: string) => Value,
): ConversionRule[] {
  return [STRING, 'java.lang.Number'].map((from) => ({
    from,
    to,
    convert: (value, _, target) =>
      value === '' ? null : parse(runtime().show(value), unitOf(target, annotation)),
  }));
}

function delimiterOf({ annotations }: TypeDescriptor): string | undefined {
  const name = 'org.springframework.boot.convert.Delimiter';
  const delimiter = annotations.find(({ type }) => type.name === name)?.get('value');
  return typeof delimiter === 'string' ? delimiter : undefined;
}

/** Ignores case and punctuation. YAML has made `on` and `off` booleans before they get here. */
function lenientConstant(text: string, type: JClass): Value {
  const letters = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const wanted = letters(text);
  const spellings = [wanted, wanted === 'true' ? 'on' : wanted === 'false' ? 'off' : wanted];
  const constants = type.declaredFields.filter(({ modifiers }) => modifiers & Modifier.ENUM);
  const found =
    constants.find(({ name }) => name === text) ??
    constants.find(({ name }) => spellings.includes(letters(name)));
  if (found) return found.get(null);
  throw new IllegalArgumentException(`No enum constant ${type.name.replaceAll('$', '.')}.${text}`);
}

const LENIENT: readonly ConversionRule[] = [
  ...amounts(DURATION, 'DurationUnit', durationOf),
  ...amounts(PERIOD, 'PeriodUnit', periodOf),
  ...amounts(DATA_SIZE, 'DataSizeUnit', dataSizeOf),
  ...[STRING, 'java.lang.Boolean'].map((from): ConversionRule => ({
    from,
    to: 'java.lang.Enum',
    convert: (value, _, { type }) =>
      value === '' ? null : lenientConstant(runtime().show(value).trim(), type),
  })),
  ...['java.util.Collection', 'java.lang.Object[]'].map((to): ConversionRule => ({
    from: STRING,
    to,
    matches: (_, target) => delimiterOf(target) !== undefined,
    convert(value, _, target, service) {
      const [text, delimiter] = [value as string, delimiterOf(target)!];
      const parts = text === '' ? [] : delimiter === '' ? [text] : text.split(delimiter);
      const items = parts.map((part) => part.trim());
      return service.convert(collectionOf('java.util.ArrayList', items), target);
    },
  })),
  {
    from: STRING,
    to: 'char[]',
    convert: (text, _, { type }) => runtime().fromHost((text as string).split(''), type),
  },
  {
    from: STRING,
    to: 'java.io.File',
    convert: (text, _, { type }) =>
      construct(type, 'String', (text as string).replace(/^file:/, '')),
  },
  // Its name would have to be looked up.
  {
    from: STRING,
    to: 'java.net.InetAddress',
    convert: (_, __, { type }) => runtime().unknownValue(type),
  },
];
