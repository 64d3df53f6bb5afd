import { LocaleContextHolder } from '../../../container/context/messages/locale-context';
import { ConversionServiceFactoryBean } from '../../../container/convert/conversion-service';
import { PropertyEditorSupport } from '../../../container/convert/property-editor';
import type { DataBinder } from '../../../container/validation/data-binder';
import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { classNamed, isA } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import { callJava, stringOf } from '../../values/objects';
import { hostMethods } from '../tables';
import {
  type AnnotationFormatterFactory,
  DefaultFormattingConversionService,
  FORMAT,
  formatOf,
  FormattingConversionService,
  parse,
  typeArgument,
} from './formatting';
import { datePattern, type Format, numberStyle } from './standard-formats';

abstract class StandardFormatter implements Format {
  constructor(public pattern: string | null = null) {}

  protected abstract format(): Format;

  print(value: Value, locale: Value): Value {
    return this.format().print(value, locale);
  }

  parse(text: string, locale: Value): Value {
    return this.format().parse(text, locale);
  }
}

export class DateFormatter extends StandardFormatter {
  static readonly javaName: string = `${FORMAT}datetime.DateFormatter`;
  lenient = false;
  iso: Value = null;

  protected format(): Format {
    return datePattern(this.pattern, stringOf(this.iso), this.lenient);
  }
}

export class NumberStyleFormatter extends StandardFormatter {
  static readonly javaName: string = `${FORMAT}number.NumberStyleFormatter`;

  protected format(): Format {
    return numberStyle('NUMBER', this.pattern);
  }
}

export class PercentStyleFormatter extends StandardFormatter {
  static readonly javaName: string = `${FORMAT}number.PercentStyleFormatter`;

  protected format(): Format {
    return numberStyle('PERCENT', null);
  }
}

export class FormatterPropertyEditorAdapter extends PropertyEditorSupport {
  static override readonly javaName: string = `${FORMAT}support.FormatterPropertyEditorAdapter`;

  constructor(private readonly formatter: Value) {
    super();
  }

  getFieldType(): JClass {
    return typeArgument(this.formatter, 'Formatter');
  }

  override setAsText(text: string): void {
    this.setValue(text.trim() === '' ? null : parse(formatOf(null, this.formatter), text));
  }

  override getAsText(): string {
    const value = this.getValue();
    if (value == null) return '';
    return callJava(this.formatter, 'print', value, LocaleContextHolder.getLocale()) as string;
  }
}

export class FormattingConversionServiceFactoryBean extends ConversionServiceFactoryBean {
  static override readonly javaName: string = `${FORMAT}support.FormattingConversionServiceFactoryBean`;
  formatters: Iterable<Value> | null = null;
  formatterRegistrars: Iterable<Value> | null = null;
  registerDefaultFormatters = true;
  embeddedValueResolver: Value = null;

  override createConversionService(): FormattingConversionService {
    return new DefaultFormattingConversionService(this.registerDefaultFormatters);
  }

  override afterPropertiesSet(): void {
    super.afterPropertiesSet();
    const service = this.getObject() as FormattingConversionService;
    for (const each of this.formatters ?? []) {
      if (isA(each, `${FORMAT}Formatter`)) service.addFormatter(each);
      else if (isA<AnnotationFormatterFactory>(each, `${FORMAT}AnnotationFormatterFactory`))
        service.addFormatterForFieldAnnotation(each);
    }
    for (const each of this.formatterRegistrars ?? [])
      if (isA(each, `${FORMAT}FormatterRegistrar`)) callJava(each, 'registerFormatters', service);
  }

  override getObjectType(): JClass {
    return classNamed(FormattingConversionService.javaName);
  }
}

export const adapters: Adapters = {
  'org.springframework.validation.DataBinder': hostMethods<DataBinder>({
    addCustomFormatter(self, formatter: Value, places: (string | JClass)[] = []) {
      const editor = new FormatterPropertyEditorAdapter(formatter);
      for (const place of places.length > 0 ? places : [editor.getFieldType()]) {
        if (typeof place === 'string')
          self.registerCustomEditor(editor.getFieldType(), place, editor);
        else self.registerCustomEditor(place, editor);
      }
    },
  }),
};
