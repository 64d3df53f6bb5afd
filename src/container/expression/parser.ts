import { IllegalArgumentException } from '../../reflect/exceptions';
import type { ParserContext } from './api';
import { SpelParserConfiguration } from './configuration';
import { EXPRESSION, SpelEvaluationException } from './errors';
import {
  CompositeStringExpression,
  type Expression,
  LiteralExpression,
  SpelExpression,
} from './expression';
import { parseSyntax } from './grammar';
import { splitTemplate } from './template';

export class TemplateParserContext implements ParserContext {
  static readonly javaName: string = `${EXPRESSION}common.TemplateParserContext`;

  constructor(
    private readonly prefix = '#{',
    private readonly suffix = '}',
  ) {}

  isTemplate(): boolean {
    return true;
  }

  getExpressionPrefix(): string {
    return this.prefix;
  }

  getExpressionSuffix(): string {
    return this.suffix;
  }
}

export class SpelExpressionParser {
  static readonly javaName: string = `${EXPRESSION}spel.standard.SpelExpressionParser`;

  constructor(private readonly configuration = new SpelParserConfiguration()) {}

  parseExpression(text: string | null, context: ParserContext | null = null): Expression {
    if (!context?.isTemplate()) return this.parseRaw(text);
    if (text === null) throw new IllegalArgumentException("'expressionString' must not be null");
    const parts = splitTemplate(
      text,
      context.getExpressionPrefix(),
      context.getExpressionSuffix(),
    ).map((part) =>
      part.isExpression ? this.parseRaw(part.text) : new LiteralExpression(part.text),
    );
    if (parts.length > 1) return new CompositeStringExpression(text, parts);
    return parts[0] ?? new LiteralExpression('');
  }

  parseRaw(text: string | null): SpelExpression {
    if (!text?.trim())
      throw new IllegalArgumentException("'expressionString' must not be null or blank");
    const limit = this.configuration.maximumExpressionLength;
    if (text.length > limit)
      throw new SpelEvaluationException('MAX_EXPRESSION_LENGTH_EXCEEDED', limit);
    return new SpelExpression(text, parseSyntax(text), this.configuration);
  }
}
