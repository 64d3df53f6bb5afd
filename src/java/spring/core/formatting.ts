import { LocaleContextHolder } from '../../../container/context/messages/locale-context';
import {
  type ConversionRule,
  GenericConversionService,
} from '../../../container/convert/conversion-service';
import { DEFAULT_CONVERTERS } from '../../../container/convert/default-converters';
import type { TypeDescriptor } from '../../../container/convert/type-descriptor';
import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { boxed } from '../../../reflect/primitives';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { caught } from '../../../reflect/throwable';
import { classOf } from '../../../reflect/values';
import { callJava } from '../../values/objects';
import { type Format, STANDARD_FORMATS } from './standard-formats';

export const FORMAT = 'org.springframework.format.';
const STRING = 'java.lang.String';

type Applies = (field: TypeDescriptor) => boolean;
type FormatFor = (field: TypeDescriptor) => Format;

export interface AnnotationFormatterFactory {
  getFieldTypes(): Iterable<JClass>;
  getPrinter(annotation: Value, type: JClass): Value;
  getParser(annotation: Value, type: JClass): Value;
}

export class FormattingConversionService extends GenericConversionService {
  static override readonly javaName: string = `${FORMAT}support.FormattingConversionService`;

  setEmbeddedValueResolver(): void {}

  addFormatter(formatter: Value): void {
    this.addFormatterForFieldType(typeArgument(formatter, 'Formatter'), formatter);
  }

  addPrinter(printer: Value): void {
    const type = typeArgument(printer, 'Printer').name;
    this.addRules([printing(type, () => formatOf(printer, null))]);
  }

  addParser(parser: Value): void {
    const type = typeArgument(parser, 'Parser').name;
    this.addRules([parsing(type, () => formatOf(null, parser))]);
  }

  addFormatterForFieldType(type: JClass, printer: Value, parser = printer): void {
    this.addRules(bothWays(boxed(type).name, () => formatOf(printer, parser)));
  }

  addFormatterForFieldAnnotation(factory: AnnotationFormatterFactory): void {
    const marker = typeArgument(factory, 'AnnotationFormatterFactory');
    const formatFor = (field: TypeDescriptor): Format => {
      const request = [field.getAnnotation(marker), field.objectType] as const;
      return {
        print: (value, locale) => callJava(factory.getPrinter(...request), 'print', value, locale),
        parse: (text, locale) => callJava(factory.getParser(...request), 'parse', text, locale),
      };
    };
    for (const type of factory.getFieldTypes())
      this.addRules(bothWays(boxed(type).name, formatFor, (field) => field.hasAnnotation(marker)));
  }
}

export class DefaultFormattingConversionService extends FormattingConversionService {
  static override readonly javaName: string = `${FORMAT}support.DefaultFormattingConversionService`;

  /** The last argument, if any, says whether to add the standard formats. */
  constructor(...args: Value[]) {
    super();
    this.addRules(DEFAULT_CONVERTERS);
    if (args.at(-1) !== false) DefaultFormattingConversionService.addDefaultFormatters(this);
  }

  static addDefaultFormatters(service: GenericConversionService): void {
    for (const { type, formatFor, applies } of STANDARD_FORMATS)
      service.addRules(bothWays(type, formatFor, applies));
  }
}

export function typeArgument(object: Value, kind: string): JClass {
  const type = classOf(object);
  const found = ResolvableType.forClass(type).as(`${FORMAT}${kind}`).getGeneric(0).resolve();
  if (found) return found;
  throw new IllegalArgumentException(
    `Unable to extract the parameterized field type from ${kind} [${type.name}]; does the class parameterize the <T> generic type?`,
  );
}

export function formatOf(printer: Value, parser: Value): Format {
  return {
    print: (value, locale) => callJava(printer, 'print', value, locale),
    parse: (text, locale) => callJava(parser, 'parse', text, locale),
  };
}

function bothWays(type: string, formatFor: FormatFor, applies?: Applies): ConversionRule[] {
  return [printing(type, formatFor, applies), parsing(type, formatFor, applies)];
}

function printing(type: string, formatFor: FormatFor, applies?: Applies): ConversionRule {
  return {
    from: type,
    to: STRING,
    matches: (source) => applies?.(source) ?? true,
    convert: (value, source) => formatFor(source).print(value, LocaleContextHolder.getLocale()),
  };
}

function parsing(type: string, formatFor: FormatFor, applies?: Applies): ConversionRule {
  return {
    from: STRING,
    to: type,
    matches: (_, target) => applies?.(target) ?? true,
    convert(value, _, target, service) {
      const text = value as string;
      if (text.trim() === '') return null;
      const parsed = parse(formatFor(target), text);
      return target.objectType.isInstance(parsed) ? parsed : service.convert(parsed, target);
    },
  };
}

export function parse(format: Format, text: string): Value {
  try {
    return format.parse(text, LocaleContextHolder.getLocale());
  } catch (error) {
    if (error instanceof IllegalArgumentException) throw error;
    throw new IllegalArgumentException(`Parse attempt failed for value [${text}]`, caught(error));
  }
}
