import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { classNamed } from '../../reflect/values';
import { tracer } from '../../trace/tracer';
import type { Scope } from '../api/lifecycle';
import { BeansException } from '../errors/beans';
import { NullBean } from '../factory/null-bean';
import type { Parts } from '../factory/parts';
import {
  type BeanResolver,
  BeanValue,
  type EvaluationContext,
  type PropertyAccessor,
  TypedValue,
} from './api';
import { AccessException } from './errors';

export const CONTEXT_EXPRESSION = 'org.springframework.context.expression.';
const BEAN_EXPRESSION_CONTEXT = 'org.springframework.beans.factory.config.BeanExpressionContext';

/** A bean factory or a context. One with `parts` is ours, and draws an edge to the bean. */
export interface BeanSource {
  readonly parts?: Parts | null;
  containsBean(name: string): boolean;
  getBean(name: string): Value;
}

function beanOf(source: BeanSource, name: string): Value {
  const { parts } = source;
  if (parts?.journal.requester === undefined) return source.getBean(name);
  const bean = parts.getter.follow(name);
  return bean instanceof NullBean ? null : bean;
}

export class BeanFactoryResolver implements BeanResolver {
  static readonly javaName: string = `${CONTEXT_EXPRESSION}BeanFactoryResolver`;

  constructor(private readonly factory: BeanSource) {}

  resolve(_: EvaluationContext, name: string): Value {
    try {
      return beanOf(this.factory, name);
    } catch (error) {
      if (!(error instanceof BeansException)) throw error;
      throw new AccessException('Could not resolve bean reference against BeanFactory', error);
    }
  }
}

/** The root of `#{…}`: its properties are the beans, and the objects of the bean's scope. */
export class BeanExpressionContext {
  static readonly javaName: string = BEAN_EXPRESSION_CONTEXT;

  constructor(
    readonly beanFactory: BeanSource,
    readonly scope: Scope | null,
  ) {}

  containsObject(key: string): boolean {
    return this.beanFactory.containsBean(key) || this.scope?.resolveContextualObject(key) != null;
  }

  getObject(key: string): Value {
    if (this.beanFactory.containsBean(key)) return beanOf(this.beanFactory, key);
    return this.scope?.resolveContextualObject(key) ?? null;
  }
}

export abstract class ReadOnlyAccessor implements PropertyAccessor {
  abstract getSpecificTargetClasses(): readonly JClass[] | null;
  abstract canRead(context: EvaluationContext, target: Value, name: string): boolean;
  abstract read(context: EvaluationContext, target: Value, name: string): TypedValue;

  canWrite(): boolean {
    return false;
  }

  write(): void {
    throw new AccessException('Beans in a BeanFactory are read-only');
  }
}

export class BeanExpressionContextAccessor extends ReadOnlyAccessor {
  static readonly javaName: string = `${CONTEXT_EXPRESSION}BeanExpressionContextAccessor`;

  getSpecificTargetClasses(): JClass[] {
    return [classNamed(BEAN_EXPRESSION_CONTEXT)];
  }

  canRead(_: EvaluationContext, target: BeanExpressionContext, name: string): boolean {
    if (target.containsObject(name)) return true;
    // These two are the root's own properties.
    if (name === 'beanFactory' || name === 'scope') return false;
    return target.beanFactory.parts?.getter.assume(name, tracer().position) ?? false;
  }

  read(_: EvaluationContext, target: BeanExpressionContext, name: string): TypedValue {
    return new BeanValue(target.getObject(name));
  }
}

export class BeanFactoryAccessor extends ReadOnlyAccessor {
  static readonly javaName: string = `${CONTEXT_EXPRESSION}BeanFactoryAccessor`;

  getSpecificTargetClasses(): JClass[] {
    return [classNamed('org.springframework.beans.factory.BeanFactory')];
  }

  canRead(_: EvaluationContext, target: BeanSource, name: string): boolean {
    return target.containsBean(name);
  }

  read(_: EvaluationContext, target: BeanSource, name: string): TypedValue {
    return new BeanValue(beanOf(target, name));
  }
}

export class EnvironmentAccessor extends ReadOnlyAccessor {
  static readonly javaName: string = `${CONTEXT_EXPRESSION}EnvironmentAccessor`;

  getSpecificTargetClasses(): JClass[] {
    return [classNamed('org.springframework.core.env.Environment')];
  }

  canRead(): boolean {
    return true;
  }

  read(
    _: EvaluationContext,
    target: { getProperty(key: string): Value },
    name: string,
  ): TypedValue {
    return new TypedValue(target.getProperty(name) ?? null);
  }
}
