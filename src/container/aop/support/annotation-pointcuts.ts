import type { JClass } from '../../../reflect/class';
import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { JMethod } from '../../../reflect/members';
import { isProxyClass } from '../../../reflect/proxy';
import { runtime } from '../../../reflect/runtime';
import { classOf } from '../../../reflect/values';
import { MergedAnnotations } from '../../metadata/merged-annotations';
import { type ClassFilter, type MethodMatcher, type Pointcut, SUPPORT } from '../api';
import { AopUtils } from './aop-utils';
import { ANY_CLASS, ANY_METHOD, StaticMethodMatcher } from './matchers';

const ANNOTATION = `${SUPPORT}annotation.`;

/** `checkInherited` also searches supertypes and meta-annotations. */
function has(element: JClass | JMethod, annotation: JClass, checkInherited: boolean): boolean {
  return checkInherited
    ? MergedAnnotations.from(element, 'TYPE_HIERARCHY').isPresent(annotation)
    : MergedAnnotations.from(element, 'INHERITED_ANNOTATIONS').isDirectlyPresent(annotation);
}

export class AnnotationClassFilter implements ClassFilter {
  static readonly javaName: string = `${ANNOTATION}AnnotationClassFilter`;

  constructor(
    private readonly annotation: JClass,
    private readonly checkInherited = false,
  ) {}

  matches(type: JClass): boolean {
    return has(type, this.annotation, this.checkInherited);
  }

  toString(): string {
    return `${classOf(this).name}: ${this.annotation.toString()}`;
  }
}

export class AnnotationMethodMatcher extends StaticMethodMatcher {
  static override readonly javaName: string = `${ANNOTATION}AnnotationMethodMatcher`;

  constructor(
    private readonly annotation: JClass,
    private readonly checkInherited = false,
  ) {
    super();
  }

  override matches(method: JMethod, targetClass: JClass): boolean {
    if (has(method, this.annotation, this.checkInherited)) return true;
    if (isProxyClass(targetClass)) return false;
    const specific = AopUtils.getMostSpecificMethod(method, targetClass);
    return specific !== method && has(specific, this.annotation, this.checkInherited);
  }

  override toString(): string {
    return `${classOf(this).name}: ${this.annotation.toString()}`;
  }
}

export class AnnotationMatchingPointcut implements Pointcut {
  static readonly javaName: string = `${ANNOTATION}AnnotationMatchingPointcut`;
  private readonly filter: ClassFilter;
  private readonly matcher: MethodMatcher;

  /** The method's annotation may be left out, so that the flag comes second. */
  constructor(onClass: JClass | null, second: JClass | boolean | null = null, third = false) {
    const [onMethod, inherited] = typeof second === 'boolean' ? [null, second] : [second, third];
    if (!onClass && !onMethod) {
      throw new IllegalArgumentException(
        'Either Class annotation type or Method annotation type needs to be specified (or both)',
      );
    }
    this.filter = onClass ? new AnnotationClassFilter(onClass, inherited) : ANY_CLASS;
    this.matcher = onMethod ? new AnnotationMethodMatcher(onMethod, inherited) : ANY_METHOD;
  }

  static forClassAnnotation(annotation: JClass): AnnotationMatchingPointcut {
    return new AnnotationMatchingPointcut(annotation);
  }

  static forMethodAnnotation(annotation: JClass): AnnotationMatchingPointcut {
    return new AnnotationMatchingPointcut(null, annotation);
  }

  getClassFilter(): ClassFilter {
    return this.filter;
  }

  getMethodMatcher(): MethodMatcher {
    return this.matcher;
  }

  toString(): string {
    return `AnnotationMatchingPointcut: ${runtime().show(this.filter)}, ${runtime().show(this.matcher)}`;
  }
}
