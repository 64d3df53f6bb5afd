import { IllegalArgumentException } from '../../reflect/exceptions';

export interface ProfileTest {
  test(profile: string): boolean;
}

type Condition = (active: ProfileTest) => boolean;

/** Profile expressions such as `cloud & !(eu | us)`. One that matches is enough. */
export class Profiles {
  static readonly javaName: string = 'org.springframework.core.env.Profiles';

  private constructor(
    private readonly expressions: readonly string[],
    private readonly conditions: readonly Condition[],
  ) {}

  static of(...given: (string | string[])[]): Profiles {
    const expressions = given.flat();
    if (expressions.length === 0) {
      throw new IllegalArgumentException('Must specify at least one profile expression');
    }
    return new Profiles(expressions, expressions.map(parseExpression));
  }

  matches(active: ProfileTest): boolean {
    return this.conditions.some((condition) => condition(active));
  }

  toString(): string {
    const all = [...new Set(this.expressions)];
    return all.length === 1 ? all[0]! : all.map((each) => `(${each})`).join(' | ');
  }
}

function parseExpression(expression: string): Condition {
  if (!expression?.trim()) {
    throw new IllegalArgumentException(
      `Invalid profile expression [${expression}]: must contain text`,
    );
  }
  const tokens = expression
    .split(/([()&|!])/)
    .map((token) => token.trim())
    .filter(Boolean);
  const malformed = () =>
    new IllegalArgumentException(`Malformed profile expression [${expression}]`);

  function operand(token: string | undefined): Condition {
    if (token === undefined || '&|)'.includes(token)) throw malformed();
    if (token === '(') return group();
    if (token !== '!') return (active) => active.test(token);
    const negated = operand(tokens.shift());
    return (active) => !negated(active);
  }

  /** Up to the closing parenthesis. Spring forgives unbalanced ones, but not mixed operators. */
  function group(first?: Condition): Condition {
    const operands = first ? [first] : [];
    let operator: string | undefined;
    for (let token; (token = tokens.shift()) !== undefined && token !== ')';) {
      if (token !== '&' && token !== '|') operands.push(operand(token));
      else if ((operator ??= token) !== token) throw malformed();
    }
    if (operands.length === 0) throw malformed();
    return (active) => operands[operator === '&' ? 'every' : 'some']((each) => each(active));
  }

  let whole = group();
  while (tokens.length > 0) whole = group(whole);
  return whole;
}
