import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { caught } from '../../reflect/throwable';
import { withFault } from '../../trace/faults';
import { type ConversionService, DefaultConversionService } from '../convert/conversion-service';
import { BeanExpressionException } from '../errors/creation';
import { hasUnseenValue } from '../io/unseen-values';
import { MapAccessor } from './accessors';
import {
  BeanExpressionContextAccessor,
  type BeanExpressionContext,
  BeanFactoryAccessor,
  BeanFactoryResolver,
  CONTEXT_EXPRESSION,
  EnvironmentAccessor,
} from './bean-access';
import { SpelParserConfiguration } from './configuration';
import { StandardEvaluationContext } from './contexts';
import { ParseException } from './errors';
import { assumeFitting, type Expression } from './expression';
import { SpelExpressionParser, TemplateParserContext } from './parser';
import { StandardTypeConverter } from './resolvers';

export interface BeanExpressionResolver {
  evaluate(text: string | null, context: BeanExpressionContext): Value;
}

/** Evaluates `#{…}` in the values of bean definitions and in `@Value`. */
export class StandardBeanExpressionResolver implements BeanExpressionResolver {
  static readonly javaName: string = `${CONTEXT_EXPRESSION}StandardBeanExpressionResolver`;
  expressionPrefix = '#{';
  expressionSuffix = '}';
  expressionParser: SpelExpressionParser;
  private readonly parsed = new Map<string, Expression>();
  /** By factory and scope. A variable that one expression sets is there for the next. */
  private readonly contexts = new Map<object, Map<object | null, StandardEvaluationContext>>();

  constructor(..._classLoader: unknown[]) {
    const maxLength = Number(runtime().systemProperties.get('spring.context.expression.maxLength'));
    this.expressionParser = new SpelExpressionParser(
      new SpelParserConfiguration(false, false, 256, maxLength || 10_000),
    );
  }

  evaluate(text: string | null, root: BeanExpressionContext): Value {
    if (!text?.includes(this.expressionPrefix)) return text;
    try {
      return this.parse(text).getValue(this.contextFor(root));
    } catch (error) {
      // A placeholder with no known value has been left in the expression.
      if (error instanceof ParseException && hasUnseenValue(text)) {
        assumeFitting(text);
        return runtime().unknownValue();
      }
      throw withFault(new BeanExpressionException('Expression parsing failed', caught(error)), {
        kind: 'expression',
        text,
      });
    }
  }

  /** For a subclass to override. */
  customizeEvaluationContext(_context: StandardEvaluationContext): void {}

  private parse(text: string): Expression {
    if (!this.parsed.has(text)) {
      const template = new TemplateParserContext(this.expressionPrefix, this.expressionSuffix);
      this.parsed.set(text, this.expressionParser.parseExpression(text, template));
    }
    return this.parsed.get(text)!;
  }

  private contextFor(root: BeanExpressionContext): StandardEvaluationContext {
    const { beanFactory, scope } = root;
    if (!this.contexts.has(beanFactory)) this.contexts.set(beanFactory, new Map());
    const byScope = this.contexts.get(beanFactory)!;
    if (byScope.has(scope)) return byScope.get(scope)!;
    const context = new StandardEvaluationContext(root);
    context.propertyAccessors.unshift(
      new BeanExpressionContextAccessor(),
      new BeanFactoryAccessor(),
      new MapAccessor(),
      new EnvironmentAccessor(),
    );
    context.beanResolver = new BeanFactoryResolver(beanFactory);
    const get = (): ConversionService =>
      beanFactory.parts?.settings.conversionService ?? DefaultConversionService.getSharedInstance();
    context.typeConverter = new StandardTypeConverter({ get });
    this.customizeEvaluationContext(context);
    byScope.set(scope, context);
    return context;
  }
}
