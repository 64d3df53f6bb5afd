import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import type { Scope } from '../api/lifecycle';
import type { StringValueResolver } from '../api/values';
import type { ConversionService } from '../convert/conversion-service';
import type { PropertyEditor } from '../convert/property-editor';
import { SimpleTypeConverter } from '../convert/type-converter';
import { BeanExpressionContext, type BeanSource } from '../expression/bean-access';
import type { BeanExpressionResolver } from '../expression/bean-expressions';
import { forced } from './experiment';
import type { OrderComparator } from './order';
import { noticeText } from '../oddities/notice';

export interface PropertyEditorRegistrar {
  registerCustomEditors(registry: SimpleTypeConverter): void;
}

/** How one factory has been configured. */
export class FactorySettings {
  private overriding: boolean | null = null;
  private circularReferences = true;
  allowRawInjectionDespiteWrapping = false;
  conversionService: ConversionService | null = null;
  dependencyComparator: OrderComparator | null = null;
  expressionResolver: BeanExpressionResolver | null = null;
  readonly scopes = new Map<string, Scope>();
  readonly embeddedValueResolvers: StringValueResolver[] = [];
  readonly editorRegistrars = new Set<PropertyEditorRegistrar>();
  readonly customEditors = new Map<JClass, JClass>();
  /** Property types that autowiring leaves alone. */
  readonly ignoredTypes = new Set<string>();
  /** Interfaces whose setters autowiring leaves alone, since an Aware callback calls them. */
  readonly ignoredInterfaces = new Set(
    ['BeanNameAware', 'BeanFactoryAware', 'BeanClassLoaderAware'].map(
      (name) => `org.springframework.beans.factory.${name}`,
    ),
  );
  /** Injectable by type, though they are not beans. */
  readonly resolvableDependencies = new Map<JClass, Value>();

  constructor(private readonly owner: () => BeanSource) {}

  /** Null is Spring's default: allowed, and logged. */
  get allowBeanDefinitionOverriding(): boolean | null {
    return forced('overriding') ?? this.overriding;
  }

  set allowBeanDefinitionOverriding(allow: boolean | null) {
    this.overriding = allow;
  }

  get allowCircularReferences(): boolean {
    return forced('circular-references') ?? this.circularReferences;
  }

  set allowCircularReferences(allow: boolean) {
    this.circularReferences = allow;
  }

  resolveEmbeddedValue(value: string | null): string | null {
    let result = value;
    for (const resolver of this.embeddedValueResolvers) {
      if (result !== null) result = resolver.resolveStringValue(result);
    }
    return result;
  }

  evaluate(text: string | null, scope: string | null = null): Value {
    if (text !== null) noticeText(text);
    if (text === null || !this.expressionResolver) return text;
    const root = new BeanExpressionContext(this.owner(), this.scopes.get(scope ?? '') ?? null);
    return this.expressionResolver.evaluate(text, root);
  }

  /** Gives a converter or bean wrapper this factory's conversion service and editors. */
  equip<T extends SimpleTypeConverter>(converter: T): T {
    converter.setConversionService(this.conversionService);
    this.registerEditors(converter);
    return converter;
  }

  registerEditors(converter: SimpleTypeConverter): void {
    converter.useConfigValueEditors();
    for (const registrar of this.editorRegistrars) registrar.registerCustomEditors(converter);
    for (const [type, editor] of this.customEditors) {
      const plain = editor.constructorsFor({ args: [] }).find((c) => c.parameters.length === 0);
      converter.registerCustomEditor(type, plain?.newInstance([]) as PropertyEditor);
    }
  }

  copyFrom(other: FactorySettings): void {
    this.allowBeanDefinitionOverriding = other.allowBeanDefinitionOverriding;
    this.allowCircularReferences = other.allowCircularReferences;
    this.allowRawInjectionDespiteWrapping = other.allowRawInjectionDespiteWrapping;
    this.conversionService = other.conversionService;
    this.dependencyComparator = other.dependencyComparator;
    this.expressionResolver = other.expressionResolver;
    for (const [name, scope] of other.scopes) this.scopes.set(name, scope);
    for (const registrar of other.editorRegistrars) this.editorRegistrars.add(registrar);
    for (const [type, editor] of other.customEditors) this.customEditors.set(type, editor);
    for (const name of other.ignoredTypes) this.ignoredTypes.add(name);
    for (const name of other.ignoredInterfaces) this.ignoredInterfaces.add(name);
    for (const [type, value] of other.resolvableDependencies)
      this.resolvableDependencies.set(type, value);
  }

  newConverter(): SimpleTypeConverter {
    return this.equip(new SimpleTypeConverter());
  }
}
