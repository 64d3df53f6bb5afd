import { Annotation, type AnnotationValue, type EnumConstant } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { RuntimeException } from '../../reflect/exceptions';
import type { JMethod, Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import type { SourcePosition } from '../../trace/position';
import { aliasGroups, aliasKey, AnnotationConfigurationException } from './aliases';
import { attributesOf, isList, listOf, sameValue, valueText } from './annotation-values';
import { hasAliases, SynthesizedAnnotation } from './synthesized';

/** Where an annotation was found. */
export interface Origin {
  readonly source: Value;
  /** How far up the searched hierarchy. */
  readonly aggregateIndex: number;
}

/** Which attributes a merged annotation shows, and whether nearer annotations override them. */
export interface AttributeView {
  readonly merged: boolean;
  readonly shows: (name: string) => boolean;
}

const FULL_VIEW: AttributeView = { merged: true, shows: () => true };

/** An annotation, with the values that its aliases and the annotations that carry it give it. */
export class MergedAnnotation {
  static readonly javaName: string = 'org.springframework.core.annotation.TypeMappedAnnotation';
  private static readonly MISSING = new MergedAnnotation([], { source: null, aggregateIndex: -1 });

  /** `chain` runs from the annotation on the element to this one. */
  constructor(
    private readonly chain: readonly Annotation[],
    private readonly origin: Origin,
    private readonly view = FULL_VIEW,
  ) {
    const root = chain[0];
    if (!root || root.declared.size < 2) return;
    for (const group of aliasGroups(root.type).values()) this.mirrored(root, group);
  }

  static missing(): MergedAnnotation {
    return MergedAnnotation.MISSING;
  }

  static from(annotation: Annotation, source: Value = null): MergedAnnotation {
    return new MergedAnnotation([annotation], { source, aggregateIndex: 0 });
  }

  /** The annotation as it was written. */
  get written(): Annotation {
    return this.chain.at(-1) ?? noSuchElement('Unable to get type for missing annotation');
  }

  get type(): JClass {
    return this.written.type;
  }

  /** 0 if it is on the element itself, 1 for a meta-annotation, and so on; -1 if it is missing. */
  get distance(): number {
    return this.chain.length - 1;
  }

  get root(): MergedAnnotation {
    return this.distance > 0 ? new MergedAnnotation(this.chain.slice(0, 1), this.origin) : this;
  }

  /** The annotation that carries this one. */
  get metaSource(): MergedAnnotation | null {
    return this.distance > 0 ? new MergedAnnotation(this.chain.slice(0, -1), this.origin) : null;
  }

  get metaTypes(): JClass[] {
    return this.chain.map(({ type }) => type);
  }

  get at(): SourcePosition | undefined {
    return this.chain[0]?.at;
  }

  get source(): Value {
    return this.origin.source;
  }

  get aggregateIndex(): number {
    return this.origin.aggregateIndex;
  }

  get attributes(): JMethod[] {
    if (!this.isPresent()) return [];
    return [...attributesOf(this.type).values()].filter(({ name }) => this.view.shows(name));
  }

  isPresent(): boolean {
    return this.distance >= 0;
  }

  isDirectlyPresent(): boolean {
    return this.distance === 0;
  }

  isMetaPresent(): boolean {
    return this.distance > 0;
  }

  /** Undefined if the annotation is missing or has no such attribute. */
  find(name: string): AnnotationValue | undefined {
    if (!this.isPresent() || !this.view.shows(name)) return undefined;
    const attribute = attributesOf(this.type).get(name);
    if (!attribute) return this.written.declared.get(name);
    const key = aliasKey(attribute);
    for (const annotation of this.view.merged ? this.chain : [this.written]) {
      const group = aliasGroups(annotation.type).get(key);
      if (!group) continue;
      const value = this.mirrored(annotation, group);
      const wantsList = erase(attribute.returnType).componentType !== null;
      return value !== undefined && wantsList ? listOf(value) : value;
    }
    return undefined;
  }

  value(name: string): AnnotationValue {
    if (!this.isPresent()) noSuchElement('Unable to get attribute value for missing annotation');
    return (
      this.find(name) ??
      noSuchElement(`No attribute named '${name}' present in merged annotation ${this.type.name}`)
    );
  }

  hasDefaultValue(name: string): boolean {
    if (!this.isPresent()) noSuchElement('Unable to check default value for missing annotation');
    return sameValue(this.value(name), attributesOf(this.type).get(name)?.defaultValue);
  }

  hasNonDefaultValue(name: string): boolean {
    return !this.hasDefaultValue(name);
  }

  /** A class reads as its name. */
  getString(name: string): string {
    return valueText(this.value(name));
  }

  getStringArray(name: string): string[] {
    return listOf(this.value(name)).map(valueText);
  }

  getBoolean(name: string): boolean {
    return this.value(name) as boolean;
  }

  getInt(name: string): number {
    return this.value(name) as number;
  }

  getClass(name: string): JClass {
    return this.value(name) as JClass;
  }

  getClassArray(name: string): JClass[] {
    return [...listOf(this.value(name))] as JClass[];
  }

  getEnumName(name: string): string {
    return (this.value(name) as EnumConstant).name;
  }

  getAnnotation(name: string): MergedAnnotation {
    return new MergedAnnotation([this.value(name) as Annotation], this.origin);
  }

  getAnnotationArray(name: string): MergedAnnotation[] {
    const nested = listOf(this.value(name)) as readonly Annotation[];
    return nested.map((annotation) => new MergedAnnotation([annotation], this.origin));
  }

  withNonMergedAttributes(): MergedAnnotation {
    return new MergedAnnotation(this.chain, this.origin, { ...this.view, merged: false });
  }

  filterAttributes(predicate: { test(name: string): boolean }): MergedAnnotation {
    const shows = (name: string) => this.view.shows(name) && predicate.test(name);
    return new MergedAnnotation(this.chain, this.origin, { ...this.view, shows });
  }

  filterDefaultValues(): MergedAnnotation {
    return this.filterAttributes({ test: (name) => this.hasNonDefaultValue(name) });
  }

  /** An annotation with the merged values. It is the written one if merging cannot change it. */
  synthesize(): Annotation {
    if (!this.isPresent()) noSuchElement('Unable to synthesize missing annotation');
    const { written } = this;
    const mayDiffer = (this.distance > 0 && this.attributes.length > 0) || hasAliases(written.type);
    if (!mayDiffer) return written;
    const values = new Map<string, AnnotationValue>();
    for (const { name } of this.attributes) {
      const value = this.find(name);
      if (value !== undefined) values.set(name, synthesized(value));
    }
    return new SynthesizedAnnotation(written.type, values, this.at);
  }

  /** Of attributes that are aliases of each other, the one that was given a value speaks for all. */
  private mirrored(annotation: Annotation, group: readonly JMethod[]): AnnotationValue | undefined {
    let chosen: { name: string; value: AnnotationValue } | undefined;
    for (const { name, defaultValue } of group) {
      const value = annotation.declared.get(name);
      if (value === undefined || sameValue(value, defaultValue)) continue;
      if (chosen && !sameValue(chosen.value, value)) {
        const source = annotation === this.chain[0] ? this.source : null;
        const on = source === null ? '' : ` declared on ${runtime().show(source)}`;
        throw new AnnotationConfigurationException(
          `Different @AliasFor mirror values for annotation [${annotation.type.name}]${on}; attribute '${chosen.name}' and its alias '${name}' are declared with values of [${valueText(chosen.value)}] and [${valueText(value)}].`,
        );
      }
      chosen ??= { name, value };
    }
    return chosen?.value ?? group[0]!.defaultValue;
  }
}

function synthesized(value: AnnotationValue): AnnotationValue {
  if (isList(value)) return value.map(synthesized);
  return value instanceof Annotation ? MergedAnnotation.from(value).synthesize() : value;
}

function noSuchElement(message: string): never {
  const type = runtime().loadClass('java.util.NoSuchElementException');
  throw Object.assign(new RuntimeException(message), { [CLASS]: type });
}
