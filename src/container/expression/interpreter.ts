import type { Value } from '../../reflect/members';
import { primitive } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { classNamed, collectionOf, isA, mapOf } from '../../reflect/values';
import { hasUnseenValue } from '../io/unseen-values';
import { BeanValue, type EvaluationContext, type Place, TypedValue } from './api';
import { type Node, nodeClass, type NodeOf, nodeText, operandsOf } from './ast';
import {
  callFunction,
  callMethod,
  construct,
  findMethod,
  findType,
  needsKnown,
  newArray,
} from './calls';
import type { SpelParserConfiguration } from './configuration';
import { AccessException, EXPRESSION, isProblem, SpelEvaluationException } from './errors';
import { indexedPlace } from './indexing';
import { arithmetic, isNumber, negate } from './numbers';
import { operate, overloaded } from './operators';
import { PropertyPlace } from './properties';
import { project, select } from './selection';
import { call, convert, isUnknown, unwrapped } from './values';

/** Where a node is evaluated: on `active`, with arguments and indexes starting again from `scope`. */
interface Focus {
  readonly active: TypedValue;
  readonly scope: TypedValue;
}

/** One evaluation of one expression. */
export class Interpreter {
  /** Whether the outcome rests on a value that nobody has seen. */
  guessed = false;
  private operations = 0;
  private readonly top: Focus;

  constructor(
    private readonly context: EvaluationContext,
    private readonly root: TypedValue,
    private readonly configuration: SpelParserConfiguration,
  ) {
    this.top = { active: root, scope: root };
  }

  typed(node: Node, focus = this.top): TypedValue {
    return this.located(node, () => {
      if (node.kind === 'chain') return this.typed(node.links.at(-1)!, this.lastFocus(node, focus));
      if (node.kind === 'property' || node.kind === 'index')
        return this.noted(this.place(node, focus).get());
      if (node.kind === 'variable' && node.name === 'this') return focus.active;
      const result = this.compute(node, focus);
      return result instanceof TypedValue ? result : new TypedValue(result);
    });
  }

  place(node: Node, focus = this.top): Place {
    const { context } = this;
    if (node.kind === 'chain') return this.place(node.links.at(-1)!, this.lastFocus(node, focus));
    if (node.kind === 'property' || node.kind === 'index') {
      this.count();
      const target = node.nullSafe ? unwrapped(focus.active.value) : focus.active.value;
      if (target == null && node.nullSafe) return fixed(null);
      if (node.kind === 'property') return new PropertyPlace(context, target, node.name);
      if (target == null) throw new SpelEvaluationException('CANNOT_INDEX_INTO_NULL_VALUE');
      const { operand } = node;
      // A bare word in a map's brackets is the key itself.
      const isKey =
        operand.kind === 'property' && (isA(target, 'java.util.Map') || isUnknown(target));
      if (isKey && isUnknown(target)) this.touch(operand, this.top);
      const index = isKey ? operand.name : this.value(operand, { ...focus, active: this.root });
      if (isUnknown(target) || isUnknown(index)) return fixed(this.unknown());
      const typed = target === focus.active.value ? focus.active : new TypedValue(target);
      return indexedPlace(context, this.configuration, typed, index);
    }
    const isVariable = node.kind === 'variable';
    return {
      get: () => this.typed(node, focus),
      isWritable: () => isVariable && node.name !== 'this' && node.name !== 'root',
      set(value) {
        if (!isVariable) throw new SpelEvaluationException('NOT_ASSIGNABLE', nodeText(node));
        context.setVariable(node.name, value);
      },
    };
  }

  private value(node: Node, focus: Focus): Value {
    return this.typed(node, focus).value;
  }

  /** Gives a value, or a TypedValue where a declaration says more about it. */
  private compute(node: Node, focus: Focus): Value {
    const { context } = this;
    const values = (nodes: Node[], from = focus) => nodes.map((each) => this.value(each, from));
    if (!/^(literal|number|variable)$/.test(node.kind)) this.count();
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'string' && hasUnseenValue(node.value)
          ? this.unknown()
          : node.value;
      case 'number':
        return runtime().fromHost(node.value, primitive(node.type));
      case 'binary':
        return this.binary(node, focus);
      case 'unary':
        return this.unary(node, focus);
      case 'step':
        return this.step(node, focus);
      case 'assign': {
        if (!context.isAssignmentEnabled())
          throw new SpelEvaluationException('NOT_ASSIGNABLE', nodeText(node));
        if (!/^(chain|property|index|variable)$/.test(node.left.kind)) throw notSettable(node.left);
        if (node.left.kind === 'variable')
          return context.assignVariable(node.left.name, {
            get: () => this.typed(node.right, focus),
          });
        const place = this.place(node.left, focus);
        const result = this.typed(node.right, focus);
        place.set(result.value);
        return result;
      }
      case 'elvis': {
        const value = unwrapped(this.value(node.left, focus));
        if (isUnknown(value)) return this.undecided(focus, node.right);
        return value == null || value === '' ? this.typed(node.right, focus) : value;
      }
      case 'ternary': {
        const condition = this.condition(node.condition, focus);
        if (condition === undefined) return this.undecided(focus, node.left, node.right);
        return this.typed(condition ? node.left : node.right, focus);
      }
      case 'method':
        return this.method(node, focus);
      case 'projection':
      case 'selection':
        return this.overElements(node, focus);
      case 'variable':
        return node.name === 'root' ? this.root : context.lookupVariable(node.name);
      case 'bean':
        return this.bean(node.name);
      case 'function':
        return this.noted(callFunction(context, node.name, values(node.args)));
      case 'new': {
        const args = values(node.args);
        const isBlind = args.some(isUnknown) && needsKnown(findType(context, node.name), args);
        return isBlind ? this.unknown() : construct(context, node.name, args);
      }
      case 'type':
        return findType(context, node.name, node.dimensions);
      case 'array': {
        if (context.getConstructorResolvers().length === 0) {
          throw new SpelEvaluationException('CONSTRUCTOR_NOT_FOUND', `${node.name}[]`, '[]');
        }
        const component = findType(context, node.name);
        const sizes = node.dimensions.map(
          (size) => size && convert(context, this.value(size, focus), 'int'),
        );
        if (sizes.some(isUnknown)) return this.unknown();
        return newArray(
          context,
          component,
          sizes as (number | null)[],
          node.items && values(node.items),
        );
      }
      case 'list':
        return sealed(
          node,
          'unmodifiableList',
          collectionOf('java.util.ArrayList', values(node.items)),
        );
      case 'map': {
        const entries = node.entries.map(
          ([key, value]) =>
            [
              key.kind === 'property' ? key.name : this.value(key, focus),
              this.value(value, focus),
            ] as const,
        );
        return sealed(node, 'unmodifiableMap', mapOf('java.util.LinkedHashMap', entries));
      }
      default:
        return this.typed(node, focus);
    }
  }

  /** The focus of a chain's last link. */
  private lastFocus({ links }: NodeOf<'chain'>, focus: Focus): Focus {
    let { active } = focus;
    for (const [i, link] of links.slice(0, -1).entries()) {
      const grows =
        this.configuration.autoGrowNullReferences &&
        link.kind === 'property' &&
        /^(property|index)$/.test(links[i + 1]!.kind);
      const place = grows && this.place(link, { ...focus, active });
      active =
        place instanceof PropertyPlace ? place.grown() : this.typed(link, { ...focus, active });
    }
    return { ...focus, active };
  }

  /** A long sum leans left, so it is walked in a loop and not by recursion. */
  private binary(node: NodeOf<'binary'>, focus: Focus): Value {
    const spine = [node];
    for (let { left } = node; left.kind === 'binary'; { left } = left) spine.push(left);
    let left = this.value(spine.at(-1)!.left, focus);
    for (const each of spine.reverse()) {
      if (each !== node) this.count();
      left = this.located(each, () => this.applied(each, left, focus));
    }
    return left;
  }

  private applied({ operator, right }: NodeOf<'binary'>, left: Value, focus: Focus): Value {
    if (operator === 'and' || operator === 'or') {
      const first = this.truth(left);
      if (first === undefined) return this.undecided(focus, right);
      return first === (operator === 'or')
        ? first
        : (this.condition(right, focus) ?? this.unknown());
    }
    const other = this.value(right, focus);
    const result =
      isUnknown(left) || isUnknown(other)
        ? undefined
        : operate(this.context, operator, left, other, this.configuration.maximumBigPowerBits);
    return result === undefined || isUnknown(result) ? this.unknown() : result;
  }

  private unary({ operator, operand }: NodeOf<'unary'>, focus: Focus): Value {
    const value = this.value(operand, focus);
    if (isUnknown(value)) return this.unknown();
    if (operator === '!') return !this.truth(value);
    if (!isNumber(value)) return overloaded(this.context, operator, value, null);
    return operator === '-' ? negate(value) : value;
  }

  private step(node: NodeOf<'step'>, focus: Focus): Value {
    const code = node.operator === '++' ? 'OPERAND_NOT_INCREMENTABLE' : 'OPERAND_NOT_DECREMENTABLE';
    if (!this.context.isAssignmentEnabled())
      throw new SpelEvaluationException(code, nodeText(node));
    const place = this.place(node.operand, focus);
    const before = place.get().value;
    if (isUnknown(before)) return this.unknown();
    try {
      const operator = node.operator === '++' ? '+' : '-';
      const after = isNumber(before)
        ? arithmetic(operator, before, 1)
        : overloaded(this.context, operator, before, 1);
      place.set(after);
      return node.isPostfix ? before : after;
    } catch (error) {
      if (!isProblem(error, 'OPERATOR_NOT_SUPPORTED_BETWEEN_TYPES')) throw error;
      throw new SpelEvaluationException(code, nodeText(node.operand));
    }
  }

  private method({ name, args, nullSafe }: NodeOf<'method'>, focus: Focus): Value {
    const { context } = this;
    const given = args.map((arg) => this.value(arg, { ...focus, active: focus.scope }));
    const { value } = focus.active;
    if (nullSafe && value == null) return null;
    const content = nullSafe ? unwrapped(value) : value;
    const looksInside =
      content !== value &&
      (content == null
        ? !findMethod(context, value, name, given)
        : findMethod(context, content, name, given));
    if (looksInside && content == null) return null;
    return this.noted(callMethod(context, looksInside ? content : value, name, given));
  }

  private overElements(node: NodeOf<'projection' | 'selection'>, focus: Focus): Value {
    const target = node.nullSafe ? unwrapped(focus.active.value) : focus.active.value;
    if (target == null && node.nullSafe) return null;
    const evaluate = (element: Value) => {
      this.count();
      const active = new TypedValue(element);
      return this.value(node.operand, { active, scope: active });
    };
    if (isUnknown(target))
      return this.undecided({ active: TypedValue.NULL, scope: TypedValue.NULL }, node.operand);
    return node.kind === 'selection'
      ? select(target, node.opener, evaluate)
      : project(target, evaluate);
  }

  private bean(name: string): Value {
    const resolver = this.context.getBeanResolver();
    if (!resolver) throw new SpelEvaluationException('NO_BEAN_RESOLVER_REGISTERED', name);
    try {
      return resolver.resolve(this.context, name);
    } catch (error) {
      if (!(error instanceof AccessException)) throw error;
      throw new SpelEvaluationException(
        'EXCEPTION_DURING_BEAN_RESOLUTION',
        name,
        error.getMessage(),
      ).initCause(error);
    }
  }

  /** Undefined if it is not known. */
  private condition(node: Node, focus: Focus): boolean | undefined {
    return this.located(node, () => this.truth(this.value(node, focus)));
  }

  private truth(value: Value): boolean | undefined {
    const truth =
      typeof value === 'boolean' ? value : convert(this.context, value, 'java.lang.Boolean');
    if (truth == null)
      throw new SpelEvaluationException('TYPE_CONVERSION_ERROR', 'null', 'boolean');
    return isUnknown(truth) ? undefined : (truth as boolean);
  }

  /** The value where it is not known whether the branches run. The beans that they name are made. */
  private undecided(focus: Focus, ...branches: Node[]): Value {
    for (const branch of branches) this.touch(branch, focus);
    return this.unknown();
  }

  private touch(branch: Node, focus: Focus): void {
    const pending = [branch];
    for (let node = pending.pop(); node; node = pending.pop()) {
      pending.push(...operandsOf(node).toReversed());
      if (node.kind !== 'bean' && node.kind !== 'property') continue;
      try {
        this.typed(node, focus);
      } catch (error) {
        // The branch may be the one that is not taken.
        if (!(error instanceof SpelEvaluationException)) throw error;
      }
    }
  }

  private unknown(): Value {
    this.guessed = true;
    return runtime().unknownValue();
  }

  private noted(result: TypedValue): TypedValue {
    if (isUnknown(result.value) && !(result instanceof BeanValue)) this.guessed = true;
    return result;
  }

  private count(): void {
    const limit = this.configuration.maximumOperations;
    if (++this.operations >= limit)
      throw new SpelEvaluationException('MAX_OPERATIONS_EXCEEDED', limit);
  }

  private located<T>(node: Node, body: () => T): T {
    try {
      return body();
    } catch (error) {
      if (error instanceof SpelEvaluationException) error.position ||= node.start;
      throw error;
    }
  }
}

function notSettable(node: Node): SpelEvaluationException {
  return new SpelEvaluationException(
    'SETVALUE_NOT_SUPPORTED',
    `${EXPRESSION}spel.ast.${nodeClass(node)}`,
  );
}

/** A place that keeps its value, whatever is assigned to it. */
function fixed(value: Value): Place {
  return { get: () => new TypedValue(value), set: () => undefined, isWritable: () => false };
}

/** A list or map of nothing but literals cannot be changed. Without Java, nothing could change it. */
function sealed(node: Node, wrapper: string, value: Value): Value {
  const isHost = Array.isArray(value) || value instanceof Map;
  return isConstant(node) && !isHost
    ? call(classNamed('java.util.Collections'), wrapper, value)
    : value;
}

function isConstant(node: Node): boolean {
  if (node.kind === 'list') return node.items.every(isConstant);
  if (node.kind === 'map')
    return node.entries.every(
      ([key, value]) => (key.kind === 'property' || isConstant(key)) && isConstant(value),
    );
  if (node.kind === 'unary') return node.operator === '-' && node.operand.kind === 'number';
  return node.kind === 'literal' || node.kind === 'number';
}
