import { JClass } from '../../reflect/class';
import { ClassCastException, IllegalArgumentException } from '../../reflect/exceptions';
import { findField } from '../../reflect/lookup';
import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classNamed, classOf, elementsOf, isA } from '../../reflect/values';
import { TypeDescriptor } from '../convert/type-descriptor';
import type { EvaluationContext, OperatorOverloader, TypeComparator } from './api';
import type { Arithmetic, BinaryOperator } from './ast';
import { EXPRESSION, SpelEvaluationException } from './errors';
import { arithmetic, compareNumbers, isNumber } from './numbers';
import { call, className, convert, isUnknown } from './values';

const MAX_CONCATENATION = 100_000;
const MAX_REPETITION = 256;
const MAX_PATTERN = 1000;
const COMPARABLE = 'java.lang.Comparable';
const OPERATIONS = {
  '+': 'ADD',
  '-': 'SUBTRACT',
  '*': 'MULTIPLY',
  '/': 'DIVIDE',
  '%': 'MODULUS',
  '^': 'POWER',
};

export class StandardTypeComparator implements TypeComparator {
  static readonly javaName: string = `${EXPRESSION}spel.support.StandardTypeComparator`;
  static readonly INSTANCE = new StandardTypeComparator();

  canCompare(left: Value, right: Value): boolean {
    if (left == null || right == null || (isNumber(left) && isNumber(right))) return true;
    return shareComparable(left, right);
  }

  compare(left: Value, right: Value): number {
    if (left == null || right == null) return Number(left != null) - Number(right != null);
    if (isNumber(left) && isNumber(right)) return compareNumbers(left, right);
    if (typeof left === 'string' && typeof right === 'string')
      return Number(left > right) - Number(left < right);
    const problem = () =>
      new SpelEvaluationException('NOT_COMPARABLE', classOf(left), classOf(right));
    if (!isA(left, COMPARABLE)) throw problem();
    const method = classNamed(COMPARABLE).declaredMethodsNamed('compareTo')[0]!;
    const takes = TypeDescriptor.forObject(left)!.generic(COMPARABLE, 0)?.type;
    if (takes && !takes.isInstance(right)) {
      throw problem().initCause(
        new ClassCastException(`class ${className(right)} cannot be cast to class ${takes.name}`),
      );
    }
    try {
      return method.invoke(left, [right]) as number;
    } catch (error) {
      throw error instanceof ClassCastException ? problem().initCause(error) : error;
    }
  }
}

export class StandardOperatorOverloader implements OperatorOverloader {
  static readonly javaName: string = `${EXPRESSION}spel.support.StandardOperatorOverloader`;

  overridesOperation(): boolean {
    return false;
  }

  operate(): Value {
    return null;
  }
}

/** Every binary operator but the two that may skip their right operand. Both values are known. */
export function operate(
  context: EvaluationContext,
  operator: Exclude<BinaryOperator, 'and' | 'or'>,
  left: Value,
  right: Value,
  maxPowerBits: number,
): Value {
  const order = (other = right) => context.getTypeComparator().compare(left, other);
  switch (operator) {
    case '==':
      return areEqual(context, left, right);
    case '!=':
      return !areEqual(context, left, right);
    case '<':
      return order() < 0;
    case '<=':
      return order() <= 0;
    case '>':
      return order() > 0;
    case '>=':
      return order() >= 0;
    case 'between': {
      const bounds = isA(right, 'java.util.List') ? elementsOf(right) : null;
      if (bounds?.length !== 2)
        throw new SpelEvaluationException('BETWEEN_RIGHT_OPERAND_MUST_BE_TWO_ELEMENT_LIST');
      return bounds.some(isUnknown)
        ? runtime().unknownValue()
        : order(bounds[0]) >= 0 && order(bounds[1]) <= 0;
    }
    case 'instanceof':
      if (right instanceof JClass) return right.isInstance(left);
      throw new SpelEvaluationException(
        'INSTANCEOF_OPERATOR_NEEDS_CLASS_OPERAND',
        className(right),
      );
    case 'matches':
      return matches(convert(context, left, 'java.lang.String'), right);
    default:
      if (isNumber(left) && isNumber(right)) return arithmetic(operator, left, right, maxPowerBits);
      return onText(context, operator, left, right) ?? overloaded(context, operator, left, right);
  }
}

/** What the context's overloader makes of operands that the language has no meaning for. */
export function overloaded(
  context: EvaluationContext,
  operator: Arithmetic,
  left: Value,
  right: Value,
): Value {
  const overloader = context.getOperatorOverloader();
  const name = OPERATIONS[operator];
  const operation = findField(classNamed(`${EXPRESSION}Operation`), name)!.get(null);
  if (overloader.overridesOperation(operation, left, right))
    return overloader.operate(operation, left, right);
  throw new SpelEvaluationException(
    'OPERATOR_NOT_SUPPORTED_BETWEEN_TYPES',
    name,
    className(left),
    className(right),
  );
}

function onText(
  context: EvaluationContext,
  operator: Arithmetic,
  left: Value,
  right: Value,
): string | undefined {
  if (operator === '+' && (typeof left === 'string' || typeof right === 'string')) {
    const text = asText(context, left) + asText(context, right);
    if (text.length <= MAX_CONCATENATION) return text;
    throw new SpelEvaluationException('MAX_CONCATENATED_STRING_LENGTH_EXCEEDED', MAX_CONCATENATION);
  }
  if (typeof left !== 'string' || !isA(right, 'java.lang.Integer')) return undefined;
  const count = Number(right);
  if (operator === '-' && left.length === 1) return String.fromCharCode(left.charCodeAt(0) - count);
  if (operator !== '*') return undefined;
  if (count < 0) throw new SpelEvaluationException('NEGATIVE_REPEATED_TEXT_COUNT', count);
  if (left.length * count <= MAX_REPETITION) return left.repeat(count);
  throw new SpelEvaluationException('MAX_REPEATED_TEXT_SIZE_EXCEEDED', MAX_REPETITION);
}

function asText(context: EvaluationContext, value: Value): string {
  if (typeof value === 'string') return value;
  const string = TypeDescriptor.valueOf(classNamed('java.lang.String'));
  const converts = context.getTypeConverter().canConvert(TypeDescriptor.forObject(value), string);
  return runtime().show(converts ? convert(context, value, string) : value);
}

function areEqual(context: EvaluationContext, left: Value, right: Value): boolean {
  if (isNumber(left) && isNumber(right)) return compareNumbers(left, right) === 0;
  if (isA(left, 'java.lang.CharSequence') && isA(right, 'java.lang.CharSequence')) {
    return runtime().show(left) === runtime().show(right);
  }
  if (left == null || right == null) return left == null && right == null;
  if (runtime().equal(left, right)) return true;
  if (classOf(left).componentType && classOf(left) === classOf(right)) {
    const [ours, theirs] = [elementsOf(left)!, elementsOf(right)!];
    return (
      ours.length === theirs.length && ours.every((each, i) => runtime().equal(each, theirs[i]))
    );
  }
  if (typeof left === 'boolean') return false;
  return shareComparable(left, right) && context.getTypeComparator().compare(left, right) === 0;
}

function shareComparable(left: Value, right: Value): boolean {
  let common: JClass | null = classOf(left);
  while (common && !common.isInstance(right)) common = common.superclass;
  return common?.isSubtypeOf(COMPARABLE) ?? false;
}

/** Runs on the program's own java.util.regex, for Java's syntax and for its limit on backtracking. */
function matches(text: Value, pattern: Value): Value {
  if (text == null)
    throw new SpelEvaluationException('INVALID_FIRST_OPERAND_FOR_MATCHES_OPERATOR', null);
  if (typeof pattern !== 'string')
    throw new SpelEvaluationException('INVALID_SECOND_OPERAND_FOR_MATCHES_OPERATOR', pattern);
  if (pattern.length > MAX_PATTERN)
    throw new SpelEvaluationException('MAX_REGEX_LENGTH_EXCEEDED', MAX_PATTERN);
  try {
    return call(classNamed('java.util.regex.Pattern'), 'matches', pattern, text);
  } catch (error) {
    if (!(error instanceof IllegalArgumentException)) throw error;
    throw new SpelEvaluationException('INVALID_PATTERN', pattern).initCause(error);
  }
}
