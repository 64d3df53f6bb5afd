import type { Value } from '../../reflect/members';
import { caught } from '../../reflect/throwable';
import { withFault } from '../../trace/faults';
import type { AttributeAccessor } from '../definition/attributes';
import { BeanDefinitionHolder, type BeanDefinition } from '../definition/bean-definition';
import { ValueHolder } from '../definition/constructor-arguments';
import { GenericBeanDefinition } from '../definition/kinds';
import { LookupOverride, ReplaceOverride } from '../definition/method-overrides';
import { PropertyValue } from '../definition/property-values';
import { AutowireCandidateQualifier } from '../definition/qualifier';
import { generateBeanName } from '../definition/registry';
import { applyBeanAttributes } from './bean-attributes';
import type { ParserContext } from './context';
import type { XmlElement } from './document/tree';
import { decorate, parseCustomElement } from './namespaces/custom';
import type { HandlerContext } from './namespaces/handler';
import { hasText, integerOf, nameList } from './text';
import { ValueParser } from './value-parser';

const QUALIFIER = 'org.springframework.beans.factory.annotation.Qualifier';

/** Turns `<bean>` elements, and those of other namespaces, into definitions. */
export class BeanParser {
  private readonly values: ValueParser;

  constructor(private readonly context: ParserContext) {
    this.values = new ValueParser(context, this);
  }

  /** `containing` is the definition that an inner bean stands in. */
  parseBean(element: XmlElement, containing: BeanDefinition | null): BeanDefinitionHolder {
    return this.decorate(element, this.parseUndecorated(element, containing), containing);
  }

  decorate(
    element: XmlElement,
    holder: BeanDefinitionHolder,
    containing: BeanDefinition | null,
  ): BeanDefinitionHolder {
    return decorate(element, holder, this.handlerContext(containing));
  }

  parseUndecorated(element: XmlElement, containing: BeanDefinition | null): BeanDefinitionHolder {
    const aliases = nameList(element.get('name'));
    let name = hasText(element.get('id')) ? element.get('id') : (aliases.shift() ?? '');
    if (!containing) this.claimNames(element, name ? [name, ...aliases] : aliases);
    const definition = this.parseDefinition(element, name, containing);
    if (!name) {
      name = this.generateName(element, definition, containing !== null);
      // The first unnamed bean of a class also answers to the class name.
      const { beanClassName } = definition;
      if (!containing && beanClassName && !this.context.registry.isBeanNameInUse(beanClassName)) {
        aliases.push(beanClassName);
      }
    }
    return new BeanDefinitionHolder(definition, name, aliases);
  }

  parseCustom(element: XmlElement, containing: BeanDefinition | null): BeanDefinition | null {
    return parseCustomElement(element, this.handlerContext(containing));
  }

  private handlerContext(containing: BeanDefinition | null): HandlerContext {
    return { parser: this.context, values: this.values, beans: this, containing };
  }

  private claimNames(element: XmlElement, names: string[]): void {
    const { usedNames } = this.context;
    const taken = names.find((name) => usedNames.has(name));
    if (taken !== undefined) {
      throw withFault(
        this.context.error(`Bean name '${taken}' is already used in this <beans> element`, element),
        {
          kind: 'nameClash',
          how: 'xml',
          name: taken,
          claims: [{ at: usedNames.get(taken) }, { at: element.at }],
        },
      );
    }
    for (const name of names) usedNames.set(name, element.at);
  }

  private generateName(element: XmlElement, definition: BeanDefinition, isInner: boolean): string {
    try {
      return generateBeanName(definition, this.context.registry, isInner);
    } catch (error) {
      throw this.context.error(String(caught(error).getMessage()), element);
    }
  }

  parseDefinition(
    element: XmlElement,
    name: string,
    containing: BeanDefinition | null,
  ): BeanDefinition {
    const { context } = this;
    const definition = new GenericBeanDefinition().locatedAt(element.at);
    definition.resource = context.resource;
    const each = (child: string, parse: (child: XmlElement, into: BeanDefinition) => void) => {
      for (const found of element.childrenNamed(child)) parse(found, definition);
    };
    context.within(`Bean '${name}'`, () => {
      try {
        applyBeanAttributes(element, name, definition, containing, context);
        definition.description = element.childrenNamed('description')[0]?.text ?? null;
        applyMeta(element, definition);
        each('lookup-method', addLookupMethod);
        each('replaced-method', addReplacedMethod);
        each('constructor-arg', (child) => this.addArgument(child, definition));
        each('property', (child) => this.addProperty(child, definition));
        each('qualifier', (child) => this.addQualifier(child, definition));
      } catch (error) {
        const message = 'Unexpected failure during bean definition parsing';
        throw context.error(message, element, caught(error));
      }
    });
    return definition;
  }

  addArgument(element: XmlElement, definition: BeanDefinition): void {
    const { context } = this;
    const all = definition.constructorArgumentValues;
    const parse = () => {
      const value: Value = this.values.parseHeld(element, definition, '<constructor-arg> element');
      const holder = new ValueHolder(
        value,
        element.get('type') || null,
        element.get('name') || null,
      );
      return holder.locatedAt(element.at);
    };
    if (element.get('index') === '') {
      return all.addGenericArgumentValue(context.within('Constructor-arg', parse));
    }
    const index = integerOf(element.get('index'));
    if (index === null) {
      throw context.error("Attribute 'index' of tag 'constructor-arg' must be an integer", element);
    }
    if (index < 0) throw context.error("'index' cannot be lower than 0", element);
    context.within(`Constructor-arg #${index}`, () => {
      const holder = parse();
      if (all.hasIndexedArgumentValue(index)) {
        throw context.error(`Ambiguous constructor-arg entries for index ${index}`, element);
      }
      all.addIndexedArgumentValue(index, holder);
    });
  }

  addProperty(element: XmlElement, definition: BeanDefinition): void {
    const { context } = this;
    const name = element.get('name');
    if (!name) throw context.error("Tag 'property' must have a 'name' attribute", element);
    context.within(`Property '${name}'`, () => {
      if (definition.propertyValues.contains(name)) {
        throw context.error(`Multiple 'property' definitions for property '${name}'`, element);
      }
      const label = `<property> element for property '${name}'`;
      const property = new PropertyValue(name, this.values.parseHeld(element, definition, label));
      applyMeta(element, property);
      definition.propertyValues.addPropertyValue(property.locatedAt(element.at));
    });
  }

  private addQualifier(element: XmlElement, definition: BeanDefinition): void {
    const { context } = this;
    const type = element.attribute('type')?.value ?? QUALIFIER;
    if (!type) throw context.error("Tag 'qualifier' must have a 'type' attribute", element);
    const qualifier = new AutowireCandidateQualifier(type, element.get('value') || undefined);
    context.within(`Qualifier '${type}'`, () => {
      for (const attribute of element.childrenNamed('attribute')) {
        const [key, value] = [attribute.get('key'), attribute.get('value')];
        if (!key || !value) {
          throw context.error("Qualifier 'attribute' tag must have a 'key' and 'value'", attribute);
        }
        qualifier.setAttribute(key, value);
      }
    });
    definition.addQualifier(qualifier.locatedAt(element.at));
  }
}

function applyMeta(element: XmlElement, target: AttributeAccessor): void {
  for (const meta of element.childrenNamed('meta')) {
    target.setAttribute(meta.get('key'), meta.get('value'));
  }
}

function addLookupMethod(element: XmlElement, definition: BeanDefinition): void {
  const override = new LookupOverride(element.get('name'), element.get('bean'));
  definition.methodOverrides.addOverride(override.locatedAt(element.at));
}

function addReplacedMethod(element: XmlElement, definition: BeanDefinition): void {
  const override = new ReplaceOverride(element.get('name'), element.get('replacer'));
  for (const type of element.childrenNamed('arg-type')) {
    const match = [type.get('match'), type.text].find(hasText);
    if (match !== undefined) override.addTypeIdentifier(match);
  }
  definition.methodOverrides.addOverride(override.locatedAt(element.at));
}
