import type { JClass } from '../../reflect/class';
import type { ResolvableType } from '../../reflect/resolvable-type';
import { classNamed } from '../../reflect/values';
import { BeansException } from './beans';

const FACTORY = 'org.springframework.beans.factory.';

export class NoSuchBeanDefinitionException extends BeansException {
  static override readonly javaName: string = `${FACTORY}NoSuchBeanDefinitionException`;
  readonly beanName: string | null;
  readonly resolvableType: ResolvableType | null;

  constructor(wanted: string | ResolvableType, detail?: string) {
    const byName = typeof wanted === 'string';
    const what = byName
      ? `bean named '${wanted}'`
      : `qualifying bean of type '${wanted.toString()}'`;
    super(`No ${what} available${detail === undefined ? '' : `: ${detail}`}`);
    this.beanName = byName ? wanted : null;
    this.resolvableType = byName ? null : wanted;
  }

  getBeanType(): JClass | null {
    return this.resolvableType?.resolve() ?? null;
  }

  getNumberOfBeansFound(): number {
    return 0;
  }
}

export class NoUniqueBeanDefinitionException extends NoSuchBeanDefinitionException {
  static override readonly javaName: string = `${FACTORY}NoUniqueBeanDefinitionException`;

  constructor(
    type: ResolvableType,
    readonly beanNamesFound: readonly string[],
    detail = `expected single matching bean but found ${beanNamesFound.length}: ${beanNamesFound.join(',')}`,
  ) {
    super(type, detail);
  }

  override getNumberOfBeansFound(): number {
    return this.beanNamesFound.length;
  }
}

export class BeanNotOfRequiredTypeException extends BeansException {
  static override readonly javaName: string = `${FACTORY}BeanNotOfRequiredTypeException`;

  constructor(
    readonly beanName: string,
    readonly requiredType: JClass,
    readonly actualType: JClass,
  ) {
    super(
      `Bean named '${beanName}' is expected to be of type '${requiredType.typeName}' but was actually of type '${actualType.typeName}'`,
    );
  }
}

export class BeanIsNotAFactoryException extends BeanNotOfRequiredTypeException {
  static override readonly javaName: string = `${FACTORY}BeanIsNotAFactoryException`;

  constructor(beanName: string, actualType: JClass) {
    super(beanName, classNamed(`${FACTORY}FactoryBean`), actualType);
  }
}
