import type { JClass } from '../../reflect/class';
import { IllegalArgumentException } from '../../reflect/exceptions';
import type { JMethod } from '../../reflect/members';
import type { StringValueResolver } from '../api/values';
import { byMethodName, hasSource, MethodMetadata } from '../infrastructure/method-metadata';
import { type MergedAnnotation, MergedAnnotations } from '../metadata/merged-annotations';
import {
  DefaultTransactionAttribute,
  NoRollbackRuleAttribute,
  parseAttribute,
  RollbackRuleAttribute,
  RuleBasedTransactionAttribute,
  timeoutOf,
  type TransactionAttribute,
} from './attribute';
import { DEFAULT } from './definition';
import { TX } from './errors';

export const TRANSACTIONAL = `${TX}annotation.Transactional`;
const JTA_TRANSACTIONAL = ['jakarta.transaction.Transactional', 'javax.transaction.Transactional'];

/** Says which methods are transactional, and how. */
export interface TransactionAttributeSource {
  isCandidateClass?(type: JClass): boolean;
  getTransactionAttribute(method: JMethod, targetClass: JClass | null): TransactionAttribute | null;
}

export class AnnotationTransactionAttributeSource implements TransactionAttributeSource {
  static readonly javaName: string = `${TX}annotation.AnnotationTransactionAttributeSource`;
  embeddedValueResolver: StringValueResolver | null = null;
  private readonly defaultRules: RollbackRuleAttribute[] = [];
  private readonly attributes = new MethodMetadata((element) => this.read(element));

  constructor(public publicMethodsOnly = true) {}

  setEmbeddedValueResolver(resolver: StringValueResolver): void {
    this.embeddedValueResolver = resolver;
  }

  addDefaultRollbackRule(rule: RollbackRuleAttribute): void {
    this.defaultRules.push(rule);
  }

  isCandidateClass(type: JClass): boolean {
    return hasSource(type);
  }

  getTransactionAttribute(
    method: JMethod,
    targetClass: JClass | null,
  ): TransactionAttribute | null {
    return this.publicMethodsOnly && !method.isPublic
      ? null
      : this.attributes.of(method, targetClass);
  }

  private read(element: JMethod | JClass): TransactionAttribute | null {
    const annotations = MergedAnnotations.from(element, 'TYPE_HIERARCHY');
    const type = [TRANSACTIONAL, ...JTA_TRANSACTIONAL].find((each) => annotations.isPresent(each));
    if (!type) return null;
    const annotation = annotations.get(type);
    const attribute = type === TRANSACTIONAL ? this.fromSpring(annotation) : fromJta(annotation);
    attribute.rollbackRules.push(...this.defaultRules);
    return attribute;
  }

  private fromSpring(annotation: MergedAnnotation): RuleBasedTransactionAttribute {
    const resolved = (text: string) => this.embeddedValueResolver?.resolveStringValue(text) ?? text;
    const types = (name: string) => [
      ...annotation.getClassArray(name),
      ...annotation.getStringArray(`${name}ClassName`),
    ];
    const attribute = new RuleBasedTransactionAttribute(0, [
      ...types('rollbackFor').map((type) => new RollbackRuleAttribute(type)),
      ...types('noRollbackFor').map((type) => new NoRollbackRuleAttribute(type)),
    ]);
    attribute.setPropagationBehaviorName(`PROPAGATION_${annotation.getEnumName('propagation')}`);
    attribute.setIsolationLevelName(`ISOLATION_${annotation.getEnumName('isolation')}`);
    attribute.setTimeout(annotation.getInt('timeout'));
    const timeout = annotation.getString('timeoutString');
    if (timeout !== '' && attribute.getTimeout() !== DEFAULT)
      throw new IllegalArgumentException("Specify 'timeout' or 'timeoutString', not both");
    if (timeout !== '') attribute.setTimeout(timeoutOf(resolved(timeout)));
    attribute.setReadOnly(annotation.getBoolean('readOnly'));
    attribute.qualifier = resolved(annotation.getString('value'));
    attribute.labels = annotation.getStringArray('label').map(resolved);
    return attribute;
  }
}

/** Its class is not in the catalogue, so only what was written can be read. */
function fromJta(annotation: MergedAnnotation): RuleBasedTransactionAttribute {
  const types = (name: string) => (annotation.find(name) ? annotation.getClassArray(name) : []);
  const attribute = new RuleBasedTransactionAttribute(0, [
    ...types('rollbackOn').map((type) => new RollbackRuleAttribute(type)),
    ...types('dontRollbackOn').map((type) => new NoRollbackRuleAttribute(type)),
  ]);
  const kind = annotation.find('value') && annotation.getEnumName('value');
  if (kind) attribute.setPropagationBehaviorName(`PROPAGATION_${kind}`);
  return attribute;
}

export class NameMatchTransactionAttributeSource implements TransactionAttributeSource {
  static readonly javaName: string = `${TX}interceptor.NameMatchTransactionAttributeSource`;
  embeddedValueResolver: StringValueResolver | null = null;
  private readonly attributes = new Map<string, TransactionAttribute | null>();

  setEmbeddedValueResolver(resolver: StringValueResolver): void {
    this.embeddedValueResolver = resolver;
  }

  setNameMap(attributes: ReadonlyMap<string, TransactionAttribute>): void {
    for (const [name, attribute] of attributes) this.addTransactionalMethod(name, attribute);
  }

  setProperties(properties: ReadonlyMap<string, string>): void {
    for (const [name, text] of properties) this.addTransactionalMethod(name, parseAttribute(text));
  }

  addTransactionalMethod(pattern: string, attribute: TransactionAttribute | null): void {
    this.attributes.set(pattern, attribute);
  }

  afterPropertiesSet(): void {
    for (const attribute of this.attributes.values()) {
      if (!(attribute instanceof DefaultTransactionAttribute) || !attribute.timeoutString) continue;
      const text = attribute.timeoutString;
      attribute.setTimeout(timeoutOf(this.embeddedValueResolver?.resolveStringValue(text) ?? text));
    }
  }

  getTransactionAttribute(method: JMethod): TransactionAttribute | null {
    return byMethodName(this.attributes, method.name);
  }
}

export class MatchAlwaysTransactionAttributeSource implements TransactionAttributeSource {
  static readonly javaName: string = `${TX}interceptor.MatchAlwaysTransactionAttributeSource`;
  transactionAttribute: TransactionAttribute = new DefaultTransactionAttribute();

  getTransactionAttribute(): TransactionAttribute {
    return this.transactionAttribute;
  }
}

export class CompositeTransactionAttributeSource implements TransactionAttributeSource {
  static readonly javaName: string = `${TX}interceptor.CompositeTransactionAttributeSource`;

  constructor(readonly transactionAttributeSources: readonly TransactionAttributeSource[]) {}

  getTransactionAttribute(
    method: JMethod,
    targetClass: JClass | null,
  ): TransactionAttribute | null {
    let found: TransactionAttribute | null = null;
    for (const source of this.transactionAttributeSources)
      found ??= source.getTransactionAttribute(method, targetClass);
    return found;
  }
}
