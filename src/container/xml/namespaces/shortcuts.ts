import { IllegalArgumentException } from '../../../reflect/exceptions';
import { tracer } from '../../../trace/tracer';
import { ValueHolder } from '../../definition/constructor-arguments';
import { PropertyValue } from '../../definition/property-values';
import { RuntimeBeanReference } from '../../definition/values';
import { SPRING_SCHEMAS, type XmlAttribute } from '../document/tree';
import { hasText, integerOf, propertyNameOf } from '../text';
import type { NamespaceHandler } from './handler';

/** `p:name="text"` and `p:name-ref="bean"`. */
export const propertyNamespace: NamespaceHandler = {
  namespace: `${SPRING_SCHEMAS}p`,
  schema: new Map(),
  decorateAttribute(attribute, holder, { parser }) {
    const { propertyValues } = holder.beanDefinition;
    if (propertyValues.contains(attribute.localName)) {
      throw parser.fileError(
        `Property '${attribute.localName}' is already defined using both <property> and inline syntax. Only one approach may be used per property.`,
        attribute,
      );
    }
    const [name, value] = nameAndValue(attribute, attribute.value);
    propertyValues.addPropertyValue(
      new PropertyValue(propertyNameOf(name), value).locatedAt(attribute.at),
    );
    return holder;
  },
};

/** `c:name="text"`, `c:_0="text"` and their `-ref` forms. */
export const constructorNamespace: NamespaceHandler = {
  namespace: `${SPRING_SCHEMAS}c`,
  schema: new Map(),
  decorateAttribute(attribute, holder, { parser }) {
    const all = holder.beanDefinition.constructorArgumentValues;
    const [name, value] = nameAndValue(attribute, attribute.value.trim());
    const argument = new ValueHolder(value).locatedAt(attribute.at);
    const fail = (problem: string) =>
      parser.fileError(`Constructor argument '${name}' ${problem}`, attribute);
    const twice =
      'already defined using <constructor-arg>. Only one approach may be used per argument.';
    if (name === '_') {
      all.addGenericArgumentValue(argument);
    } else if (name.startsWith('_')) {
      const index = integerOf(name.slice(1));
      if (index === null) throw fail('specifies an invalid integer');
      if (index < 0) throw fail('specifies a negative index');
      if (all.hasIndexedArgumentValue(index)) throw fail(`with index ${index} ${twice}`);
      all.addIndexedArgumentValue(index, argument);
    } else {
      argument.name = propertyNameOf(name);
      if (all.labelled().some(([, other]) => other.name === argument.name)) throw fail(twice);
      all.addGenericArgumentValue(argument);
    }
    return holder;
  },
};

function nameAndValue(
  { localName, at }: XmlAttribute,
  text: string,
): [string, string | RuntimeBeanReference] {
  if (!localName.endsWith('-ref')) return [localName, text];
  if (!hasText(text)) {
    const error = new IllegalArgumentException("'beanName' must not be empty");
    tracer().threw(error, at);
    throw error;
  }
  const name = localName.slice(0, -'-ref'.length);
  return [name, new RuntimeBeanReference(text).locatedAt(at)];
}
