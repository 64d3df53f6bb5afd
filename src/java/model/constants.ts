import { CataloguedField } from '../../library/catalogue/catalogued-members';
import type { JClass } from '../../reflect/class';
import type { JField, Value } from '../../reflect/members';
import { erase } from '../../reflect/types';
import type { Expression, Literal } from '../syntax/ast';
import { dottedName } from '../syntax/walk';
import { castNumber, JChar, JDouble, JFloat } from '../values/boxes';
import { foldBinary, foldConditional, foldUnary, isNumeric } from './constant-folding';
import { memberField, memberType } from './member-lookup';
import type { Scope } from './scope';

/** Null if no local variable has that name; else its value, undefined unless it is a constant. */
export type LocalConstants = (name: string) => { value: Value } | null;

/** The program value of a compile-time constant expression; undefined if it is not one. */
export function constantOf(node: Expression, scope: Scope, locals?: LocalConstants): Value {
  const fold = (part: Expression) => constantOf(part, scope, locals);
  switch (node.kind) {
    case 'literal':
      return literalValue(node) ?? undefined;
    case 'name': {
      const local = locals?.(node.name);
      return local ? local.value : fieldConstant(scope.findField(node.name));
    }
    case 'select': {
      const owner = typeNamedBy(node.target, scope, locals);
      const field = owner && memberField(owner, node.name);
      return field?.isStatic ? fieldConstant(field) : undefined;
    }
    case 'unary':
      return foldUnary(node.operator, fold(node.operand));
    case 'binary': {
      const left = fold(node.left);
      return left === undefined ? undefined : foldBinary(node.operator, left, fold(node.right));
    }
    case 'conditional':
      return foldConditional(fold(node.condition), fold(node.consequence), fold(node.alternative));
    case 'cast': {
      const value = fold(node.value);
      return value === undefined
        ? undefined
        : constantAs(value, scope.resolveClass(node.types[0]!));
    }
    default:
      return undefined;
  }
}

/** A constant converted to a primitive type or String; undefined if it cannot be. */
export function constantAs(value: Value, type: JClass): Value {
  if (typeof value === 'string') return type.name === 'java.lang.String' ? value : undefined;
  if (type.name === 'boolean') return typeof value === 'boolean' ? value : undefined;
  return type.isPrimitive && isNumeric(value) ? castNumber(value, type.name) : undefined;
}

export function literalValue(node: Literal): Value {
  if (node.type === 'char') return new JChar(node.value);
  if (node.type === 'float') return new JFloat(node.value);
  return node.type === 'double' ? new JDouble(node.value) : node.value;
}

export function fieldConstant(field: JField | null): Value {
  if (field instanceof CataloguedField)
    return field.constant === undefined ? undefined : field.get(null);
  return field && 'constantValue' in field ? field.constantValue : undefined;
}

/** The class that a dotted name means; null if it means a variable, a package or nothing known. */
export function typeNamedBy(
  node: Expression,
  scope: Scope,
  locals?: LocalConstants,
): JClass | null {
  const name = dottedName(node);
  if (name === null) return null;
  const [first] = name.split('.') as [string];
  if (locals?.(first) || scope.findField(first)) return null;
  const head = scope.findType(first, node.at);
  if (!head) return scope.findQualified(name, node.at);
  let type: JClass | null = erase(head);
  for (const member of name.split('.').slice(1)) type &&= memberType(type, member);
  return type;
}
