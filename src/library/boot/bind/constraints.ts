import { call, callStatic } from '../../../container/io/jdk';
import type { Annotation } from '../../../reflect/annotation';
import type { Value } from '../../../reflect/members';
import { runtime } from '../../../reflect/runtime';
import { elementsOf, entriesOf } from '../../../reflect/values';

/** Gives the standard message if the value breaks the constraint. */
type Check = (value: Value, annotation: Annotation) => string | false;

const MAX_INT = 2 ** 31 - 1;

const numberOf = (value: Value) => Number(runtime().show(value));

function attribute(annotation: Annotation, name: string, otherwise = ''): string {
  const value = annotation.get(name) ?? otherwise;
  return typeof value === 'object' ? otherwise : String(value);
}

function sizeOf(value: Value): number {
  return (
    (typeof value === 'string' ? value : (elementsOf(value) ?? entriesOf(value)))?.length ?? NaN
  );
}

/** Most constraints have nothing against null. */
function present(check: Check): Check {
  return (value, annotation) => value !== null && check(value, annotation);
}

function limit(direction: 'greater' | 'less', fixed?: [bound: string, inclusive: boolean]): Check {
  return present((value, annotation) => {
    const [bound, inclusive] = fixed ?? [
      attribute(annotation, 'value'),
      annotation.get('inclusive') !== false,
    ];
    const margin = (numberOf(value) - Number(bound)) * (direction === 'greater' ? 1 : -1);
    const isBroken = inclusive ? margin < 0 : margin <= 0;
    return isBroken && `must be ${direction} than ${inclusive ? 'or equal to ' : ''}${bound}`;
  });
}

function between(subject: string, measure: (value: Value) => number, highest: string): Check {
  return present((value, annotation) => {
    const [min, max] = [attribute(annotation, 'min', '0'), attribute(annotation, 'max', highest)];
    const isBroken = measure(value) < Number(min) || measure(value) > Number(max);
    return isBroken && `${subject}must be between ${min} and ${max}`;
  });
}

function matches(value: Value, annotation: Annotation): string | false {
  const pattern = attribute(annotation, 'regexp');
  const flags = [annotation.get('flags') ?? []].flat().length > 0 ? '(?i)' : '';
  const compiled = callStatic('java.util.regex.Pattern', 'compile(String)', flags + pattern);
  const isMatch = call(call(compiled, 'matcher(CharSequence)', value), 'matches()');
  return isMatch === false && `must match "${pattern}"`;
}

/** The constraints of Bean Validation and Hibernate Validator that are checked, by simple name. */
export const CONSTRAINTS: ReadonlyMap<string, Check> = new Map<string, Check>([
  ['NotNull', (value) => value === null && 'must not be null'],
  ['Null', (value) => value !== null && 'must be null'],
  ['NotEmpty', (value) => (value === null || sizeOf(value) === 0) && 'must not be empty'],
  ['NotBlank', (value) => (value === null || !runtime().show(value).trim()) && 'must not be blank'],
  ['AssertTrue', (value) => value === false && 'must be true'],
  ['AssertFalse', (value) => value === true && 'must be false'],
  ['Min', limit('greater')],
  ['Max', limit('less')],
  ['DecimalMin', limit('greater')],
  ['DecimalMax', limit('less')],
  ['Positive', limit('greater', ['0', false])],
  ['PositiveOrZero', limit('greater', ['0', true])],
  ['Negative', limit('less', ['0', false])],
  ['NegativeOrZero', limit('less', ['0', true])],
  ['Size', between('size ', sizeOf, String(MAX_INT))],
  ['Length', between('length ', sizeOf, String(MAX_INT))],
  ['Range', between('', numberOf, String(2n ** 63n - 1n))],
  ['Pattern', present(matches)],
  [
    'Email',
    present(
      (value) =>
        !/^(?:.+@[^\s@]+)?$/.test(runtime().show(value)) && 'must be a well-formed email address',
    ),
  ],
]);

/** The annotation's own message, with its attributes filled in, or else the standard one. */
export function messageOf(annotation: Annotation, standard: string): string {
  const own = annotation.declared.get('message');
  if (typeof own !== 'string') return standard;
  return own.replace(/\{(\w+)\}/g, (whole, name: string) => attribute(annotation, name, whole));
}
