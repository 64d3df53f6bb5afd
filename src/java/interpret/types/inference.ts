import { erase, type JType, type TypeVariable } from '../../../reflect/types';
import {
  asSuper,
  boxedType,
  commonType,
  componentOf,
  isUnknown,
  isVoid,
  mentions,
  NULL,
  OBJECT,
  UNKNOWN,
  upperOf,
  type Substitution,
} from './static-types';

interface Evidence {
  exact?: JType;
  /** Types of values that the variable must cover. */
  readonly lower: JType[];
  /** Used only if nothing else is known. */
  hint?: JType;
}

/** Works out the type variables of one call from its arguments and from where its result goes. */
export class Inference {
  private readonly evidence: ReadonlyMap<JType, Evidence>;

  constructor(private readonly variables: readonly TypeVariable[]) {
    this.evidence = new Map(variables.map((variable) => [variable, { lower: [] }]));
  }

  get solution(): Substitution {
    return new Map(
      this.variables.map((variable) => {
        const { exact, lower, hint } = this.evidence.get(variable)!;
        return [variable, exact ?? (lower.length > 0 ? commonType(lower) : (hint ?? UNKNOWN))];
      }),
    );
  }

  concerns(type: JType): boolean {
    return mentions(type, (variable) => this.evidence.has(variable));
  }

  /** `formal` is that very type. */
  fix(formal: JType, actual: JType): void {
    const evidence = this.evidence.get(formal);
    if (!evidence || actual.kind === 'wildcard' || isUnknown(actual))
      this.flow(upperOf(actual), formal);
    else evidence.exact ??= boxedType(actual);
  }

  /** A value of the type `actual` goes where `formal` is declared. */
  flow(actual: JType, formal: JType): void {
    if (actual === NULL || isVoid(actual) || !this.concerns(formal)) return;
    if (formal.kind === 'variable') this.evidence.get(formal)!.lower.push(actual);
    else if (formal.kind === 'wildcard') this.flow(actual, formal.lower ?? formal.upper);
    else if (formal.kind === 'genericArray')
      this.flow(componentOf(actual) ?? UNKNOWN, formal.component);
    else if (formal.kind === 'parameterized') {
      const seen = asSuper(boxedType(actual), formal.raw);
      const args = seen?.kind === 'parameterized' ? seen.args : [];
      formal.args.forEach((each, index) => this.contain(args[index] ?? UNKNOWN, each));
    }
  }

  /** The result, declared as `formal`, goes where `expected` is declared. */
  expect(formal: JType, expected: JType): void {
    if (formal.kind === 'variable') return this.suggest(formal, expected);
    const seen = expected.kind === 'parameterized' && asSuper(formal, expected.raw);
    if (!seen || seen.kind !== 'parameterized') return;
    seen.args.forEach((each, index) => {
      const wanted = expected.args[index] ?? UNKNOWN;
      if (wanted.kind === 'wildcard') this.expect(each, wanted.lower ?? wanted.upper);
      else if (each.kind !== 'variable') this.expect(each, wanted);
      else if (!isUnknown(wanted)) this.fix(each, wanted);
    });
  }

  private contain(actual: JType, formal: JType): void {
    if (formal.kind !== 'wildcard') this.fix(formal, actual);
    else if (!formal.lower) this.flow(upperOf(actual), formal.upper);
    else
      this.suggest(formal.lower, actual.kind === 'wildcard' ? (actual.lower ?? UNKNOWN) : actual);
  }

  private suggest(formal: JType, type: JType): void {
    const evidence = this.evidence.get(formal);
    const saysNothing = isUnknown(type) || isVoid(type) || erase(type).name === OBJECT;
    if (evidence && !saysNothing) evidence.hint ??= boxedType(type);
  }
}
