import type { ConversionService } from '../../../container/convert/conversion-service';
import { SimpleTypeConverter } from '../../../container/convert/type-converter';
import type { StandardEnvironment } from '../../../container/env/environment';
import type { DefaultListableBeanFactory } from '../../../container/factory/bean-factory';
import type { MergedAnnotation } from '../../../container/metadata/merged-annotation';
import { MergedAnnotations } from '../../../container/metadata/merged-annotations';
import type { Annotated } from '../../../reflect/declaration';
import { Exception } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { classNamed, isA } from '../../../reflect/values';
import { tracer } from '../../../trace/tracer';
import type { Bindable } from './bindable';
import { validName } from './binder';
import { Binding } from './binding';
import { ApplicationConversionService } from './conversion-service';
import { BindConverter } from './converter';
import { ConfigurationPropertiesBindException, PROPERTIES } from './errors';
import { validate } from './validation';

export const CONFIGURATION_PROPERTIES = `${PROPERTIES}ConfigurationProperties`;
const VALIDATED = 'org.springframework.validation.annotation.Validated';
const CONVERTER = 'org.springframework.core.convert.converter.';

/** The annotation on the first of them that has it, or inherits it. */
export function findAnnotation(elements: readonly Annotated[], type: string) {
  return elements
    .map((element) => MergedAnnotations.from(element, 'TYPE_HIERARCHY').get(type))
    .find((annotation) => annotation.isPresent());
}

export function prefixOf(annotation: MergedAnnotation | undefined): string {
  return annotation ? annotation.getString('prefix') || annotation.getString('value') : '';
}

/** Fills a `@ConfigurationProperties` bean, or makes it if the target has no value yet. */
export function bindBean(
  factory: DefaultListableBeanFactory,
  name: string,
  target: Bindable,
  declarations: readonly Annotated[],
): Value {
  const annotation = findAnnotation(declarations, CONFIGURATION_PROPERTIES)!;
  const prefix = prefixOf(annotation);
  const ignoreInvalidFields = annotation.getBoolean('ignoreInvalidFields');
  const ignoreUnknownFields = annotation.getBoolean('ignoreUnknownFields');
  const validated = findAnnotation(declarations, VALIDATED);
  const environment = factory.getBean('environment') as StandardEnvironment;
  try {
    return new Binding(environment.getPropertySources(), {
      converter: converterOf(factory),
      ignoreInvalidFields,
      ignoreUnknownFields,
      isJavaBean: target.existing !== undefined,
      create: target.existing === undefined,
      validate: (root, bean, binding) => validate(root, bean, binding, validated),
    }).bind(validName(prefix), target);
  } catch (error) {
    if (!(error instanceof Exception)) throw error;
    tracer().threw(error, annotation.at);
    const message = `Could not bind properties to '${shortName(target)}' : prefix=${prefix}, ignoreInvalidFields=${ignoreInvalidFields}, ignoreUnknownFields=${ignoreUnknownFields}`;
    throw new ConfigurationPropertiesBindException(name, message, error);
  }
}

function shortName({ rawClass: { name } }: Bindable): string {
  return name
    .replace(/\$\$.*/, '')
    .replace(/.*\./, '')
    .replaceAll('$', '.');
}

/** Converter beans that are qualified for binding come first, then the factory's service. */
function converterOf(factory: DefaultListableBeanFactory): BindConverter {
  const editors = new SimpleTypeConverter();
  factory.copyRegisteredEditorsTo(editors);
  const services: ConversionService[] = [];
  const beans = qualifiedConverters(factory);
  if (beans.length > 0) {
    const own = new ApplicationConversionService();
    for (const bean of beans) {
      if (isA<never>(bean, `${CONVERTER}ConverterFactory`)) own.addConverterFactory(bean);
      else own.addConverter(bean);
    }
    services.push(own);
  }
  const shared = ApplicationConversionService.getSharedInstance();
  services.push(...new Set([factory.getConversionService() ?? shared, shared]));
  return new BindConverter(services, editors);
}

function qualifiedConverters(factory: DefaultListableBeanFactory): Value[] {
  const qualifier = classNamed(`${PROPERTIES}ConfigurationPropertiesBinding`);
  return ['Converter', 'GenericConverter', 'ConverterFactory']
    .flatMap((kind) => factory.getBeanNamesForType(classNamed(CONVERTER + kind), true, false))
    .filter((name) => factory.findAnnotationOnBean(name, qualifier, false) !== null)
    .map((name) => factory.getBean(name));
}
