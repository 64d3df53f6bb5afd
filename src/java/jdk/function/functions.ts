import type { AdapterTable } from '../../../library/binding/bindings';
import type { Value } from '../../../reflect/members';
import { methods, statics, type Adapters } from '../../values/bind';
import { lambda, type Comparator, type Consumer, type Predicate } from '../../values/functional';
import { equal } from '../../values/objects';
import { send } from '../collections/dispatch';
import { nonNull } from '../collections/errors';

// The default and static methods of `java.util.function`.

const PACKAGE = 'java.util.function.';
const PRIMITIVES = ['Int', 'Long', 'Double'];

function negation(type: string, predicate: Predicate): Value {
  nonNull(predicate);
  return lambda(type, (...args: Value[]) => !predicate.test(...args));
}

function predicateTable(type: string): AdapterTable {
  return methods<Predicate>({
    negate: (self) => negation(type, self),
    and(self, other: Predicate) {
      nonNull(other);
      return lambda(type, (...args: Value[]) => self.test(...args) && other.test(...args));
    },
    or(self, other: Predicate) {
      nonNull(other);
      return lambda(type, (...args: Value[]) => self.test(...args) || other.test(...args));
    },
  });
}

function consumerTable(type: string): AdapterTable {
  return methods<Consumer>({
    andThen(self, after: Consumer) {
      nonNull(after);
      return lambda(type, (...args: Value[]) => {
        self.accept(...args);
        after.accept(...args);
      });
    },
  });
}

function functionTable(type: string, method: string): AdapterTable {
  const piped = (first: Value, second: Value) => {
    nonNull(first);
    nonNull(second);
    return lambda(type, (...args: Value[]) => send(second, method, send(first, method, ...args)));
  };
  return {
    ...methods<Value>({ andThen: piped, compose: (self, before: Value) => piped(before, self) }),
    ...statics({ identity: () => lambda(type, (value: Value) => value) }),
  };
}

function tables(names: string[], table: (type: string) => AdapterTable): Adapters {
  return Object.fromEntries(names.map((name) => [PACKAGE + name, table(PACKAGE + name)]));
}

function chooser(comparator: Comparator, sign: number): Value {
  nonNull(comparator);
  return lambda(`${PACKAGE}BinaryOperator`, (a: Value, b: Value) =>
    comparator.compare(a, b) * sign >= 0 ? a : b,
  );
}

const kin = (name: string) => ['', 'Bi', ...PRIMITIVES].map((prefix) => prefix + name);
const PREDICATE = `${PACKAGE}Predicate`;

export const adapters: Adapters = {
  ...tables(kin('Predicate'), predicateTable),
  ...tables(kin('Consumer'), consumerTable),
  ...tables(['Function', 'BiFunction'], (type) => functionTable(type, 'apply')),
  ...Object.fromEntries(
    PRIMITIVES.map((kind) => {
      const type = `${PACKAGE}${kind}UnaryOperator`;
      return [type, functionTable(type, `applyAs${kind}`)];
    }),
  ),
  [PREDICATE]: {
    ...predicateTable(PREDICATE),
    ...statics({
      not: (predicate: Predicate) => negation(PREDICATE, predicate),
      isEqual: (target: Value) => lambda(PREDICATE, (value: Value) => equal(target, value)),
    }),
  },
  [`${PACKAGE}UnaryOperator`]: statics({
    identity: () => lambda(`${PACKAGE}UnaryOperator`, (value: Value) => value),
  }),
  [`${PACKAGE}BinaryOperator`]: statics({
    minBy: (comparator: Comparator) => chooser(comparator, -1),
    maxBy: (comparator: Comparator) => chooser(comparator, 1),
  }),
};
