import { IllegalArgumentException } from '../../../../reflect/exceptions';
import { Modifier } from '../../../../reflect/modifiers';
import { parseAnnotationPatterns, parseNamePattern, parseTypePattern } from './parse-types';
import {
  type AnnotationDesignator,
  ELLIPSIS,
  type MethodPattern,
  type Parameters,
  type PointcutSyntax,
  type TypePattern,
} from './syntax';
import { Tokens } from './tokens';

/** AspectJ has these, but a proxy sees nothing but the execution of methods. */
const UNSUPPORTED = new Set(
  'call get set if cflow cflowbelow handler withincode initialization preinitialization staticinitialization adviceexecution @withincode @this'.split(
    ' ',
  ),
);

const MODIFIERS = new Map(Object.entries(Modifier).map(([word, bit]) => [word.toLowerCase(), bit]));
for (const word of ['interface', 'annotation', 'enum']) MODIFIERS.delete(word);

/** Spring lets XML say `and`, `or` and `not`, but only between spaces. */
export function withOperators(expression: string): string {
  return expression
    .replaceAll(' and ', ' && ')
    .replaceAll(' or ', ' || ')
    .replaceAll(' not ', ' ! ');
}

/** As AspectJ does, it stops at the first thing that cannot continue the pointcut, and ignores the rest. */
export function parsePointcut(expression: string): { syntax: PointcutSyntax; ignored: string } {
  const parser = new Parser(expression);
  return { syntax: parser.disjunction(), ignored: parser.tokens.rest };
}

class Parser {
  readonly tokens: Tokens;

  constructor(private readonly expression: string) {
    this.tokens = new Tokens(expression);
  }

  disjunction(): PointcutSyntax {
    let left = this.conjunction();
    while (this.tokens.accept('||')) left = { kind: 'or', left, right: this.conjunction() };
    return left;
  }

  private conjunction(): PointcutSyntax {
    let left = this.atom();
    while (this.tokens.accept('&&')) left = { kind: 'and', left, right: this.atom() };
    return left;
  }

  private atom(): PointcutSyntax {
    const { tokens } = this;
    if (tokens.accept('!')) return { kind: 'not', operand: this.atom() };
    if (tokens.peek().text === '(') return this.parenthesized(() => this.disjunction());
    if (tokens.accept('@')) return this.annotationDesignator();
    const name = tokens.qualifiedName();
    this.refuseUnsupported(name);
    switch (name) {
      case 'execution':
        return { kind: name, method: this.parenthesized(() => this.method()) };
      case 'within':
      case 'this':
      case 'target':
        return { kind: name, type: this.parenthesized(() => parseTypePattern(tokens)) };
      case 'args':
        return { kind: name, parameters: this.parameters() };
      case 'bean':
        return { kind: name, pattern: this.parenthesized(() => this.beanName()) };
      default:
        return { kind: 'reference', name, args: this.parameters() };
    }
  }

  private annotationDesignator(): PointcutSyntax {
    const { tokens } = this;
    const token = tokens.peek();
    const kind = `@${tokens.word()}`;
    this.refuseUnsupported(kind);
    if (kind === '@args') {
      const name = () => (tokens.accept('*') ? '*' : tokens.qualifiedName());
      return { kind, names: tokens.list(() => (this.ellipsis() ? ELLIPSIS : name())) };
    }
    if (!['@annotation', '@within', '@target'].includes(kind))
      throw tokens.expected('pointcut name', token);
    const name = this.parenthesized(() => tokens.qualifiedName());
    return { kind: kind as AnnotationDesignator, name };
  }

  private refuseUnsupported(designator: string): void {
    if (!UNSUPPORTED.has(designator)) return;
    throw new IllegalArgumentException(
      `Pointcut expression '${this.expression}' contains unsupported pointcut primitive '${designator}'`,
    );
  }

  private beanName(): string {
    let pattern = '';
    while (![')', ''].includes(this.tokens.peek().text)) pattern += this.tokens.next().text;
    return pattern;
  }

  private method(): MethodPattern | null {
    const { tokens } = this;
    const annotations = parseAnnotationPatterns(tokens);
    const modifiers = this.modifiers();
    const returnType = parseTypePattern(tokens);
    if (returnType.kind === 'named' && returnType.segments.at(-1) === 'new') {
      this.parameters();
      this.thrown();
      return null;
    }
    const [declaringType, name] = this.declaringTypeAndName();
    const parameters = this.parameters();
    const thrown = this.thrown();
    return { annotations, ...modifiers, returnType, declaringType, name, parameters, thrown };
  }

  private modifiers(): Pick<MethodPattern, 'requiredModifiers' | 'forbiddenModifiers'> {
    const { tokens } = this;
    const found = { requiredModifiers: 0, forbiddenModifiers: 0 };
    for (;;) {
      const negated = tokens.peek().text === '!';
      const bit = MODIFIERS.get(tokens.peek(negated ? 1 : 0).text);
      if (bit === undefined) return found;
      if (negated) tokens.next();
      tokens.next();
      found[negated ? 'forbiddenModifiers' : 'requiredModifiers'] |= bit;
    }
  }

  /** In `com.acme.*.find*`, the last segment is the method's. */
  private declaringTypeAndName(): [TypePattern | null, string] {
    const { tokens } = this;
    const first = tokens.peek();
    const type = parseTypePattern(tokens);
    if (tokens.accept('.')) return [type, parseNamePattern(tokens)];
    if (type.kind !== 'named' || type.subtypes || type.dimensions > 0)
      throw tokens.expected('name pattern');
    const [name, segments] = [type.segments.at(-1)!, type.segments.slice(0, -1)];
    if (name === 'new') throw tokens.expected('method name (not constructor)', first);
    return [segments.length > 0 ? { ...type, segments } : null, name];
  }

  private parameters(): Parameters {
    const { tokens } = this;
    return tokens.list(() => {
      if (this.ellipsis()) return ELLIPSIS;
      const annotations = parseAnnotationPatterns(tokens);
      const isOnParameter = annotations.length === 0 || tokens.peek().text === '(';
      const operand = parseTypePattern(tokens);
      return isOnParameter
        ? { annotations, type: operand }
        : { annotations: [], type: { kind: 'annotated', annotations, operand } as const };
    });
  }

  private ellipsis(): boolean {
    const { tokens } = this;
    return tokens.peek(1).text === '.' && tokens.accept('.') && tokens.accept('.');
  }

  private thrown(): MethodPattern['thrown'] {
    const { tokens } = this;
    const found = [];
    for (let more = tokens.accept('throws'); more; more = tokens.accept(','))
      found.push({ negated: tokens.accept('!'), type: parseTypePattern(tokens) });
    return found;
  }

  private parenthesized<T>(content: () => T): T {
    this.tokens.expect('(');
    const result = content();
    this.tokens.expect(')');
    return result;
  }
}
