import { NotWritablePropertyException } from '../../../container/convert/errors';
import { BeanInstantiationException } from '../../../container/errors/beans';
import {
  BeanCreationException,
  BeanCreationNotAllowedException,
} from '../../../container/errors/creation';
import {
  NoSuchBeanDefinitionException,
  NoUniqueBeanDefinitionException,
} from '../../../container/errors/lookup';
import { BeanDefinitionStoreException } from '../../../container/errors/store';
import { JClass } from '../../../reflect/class';
import { type Executable, JMethod } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { erase } from '../../../reflect/types';
import { causeChain, type Throwable } from '../../../reflect/throwable';
import type { Adapters } from '../../values/bind';
import { BEANS, CORE, FACTORY, hostStatics } from '../tables';

type Text = string | null;
type Wanted = JClass | ResolvableType;

const typeOf = (type: Wanted) => (type instanceof JClass ? ResolvableType.forClass(type) : type);

const creation = {
  plain: (message: Text, cause?: Throwable) =>
    new BeanCreationException(null, null, message, cause),
  named: (name: Text, message: Text, cause?: Throwable) =>
    new BeanCreationException(null, String(name), message, cause),
};

const store = {
  plain: (message: Text, cause?: Throwable) => new BeanDefinitionStoreException(message, cause),
  located: (resource: Text, message: Text, cause?: Throwable) =>
    new BeanDefinitionStoreException(message, cause, resource),
};

export const adapters: Adapters = {
  [`${FACTORY}BeanCreationException`]: {
    ...hostStatics({
      '<init>(String)': creation.plain,
      '<init>(String,Throwable)': creation.plain,
      '<init>(String,String)': creation.named,
      '<init>(String,String,Throwable)': creation.named,
      '<init>': (resource: Text, name: Text, message: Text, cause?: Throwable) =>
        new BeanCreationException(resource, String(name), message, cause),
    }),
  },
  [`${FACTORY}BeanCreationNotAllowedException`]: hostStatics({
    '<init>': (name: string, message: Text) =>
      new BeanCreationNotAllowedException(null, name, message),
  }),
  [`${FACTORY}BeanDefinitionStoreException`]: hostStatics({
    '<init>(String)': store.plain,
    '<init>(String,Throwable)': store.plain,
    '<init>(String,String)': store.located,
    '<init>(String,String,Throwable)': store.located,
    '<init>': (resource: Text, name: string, problem: Text, cause?: Throwable) =>
      BeanDefinitionStoreException.invalid(resource, name, problem, cause),
  }),
  [`${FACTORY}NoSuchBeanDefinitionException`]: hostStatics({
    '<init>': (wanted: Wanted | string, detail?: string) =>
      new NoSuchBeanDefinitionException(
        typeof wanted === 'string' ? wanted : typeOf(wanted),
        detail,
      ),
  }),
  [`${FACTORY}NoUniqueBeanDefinitionException`]: hostStatics({
    '<init>(Class,int,String)': (type: JClass, count: number, detail: string) =>
      Object.assign(new NoUniqueBeanDefinitionException(typeOf(type), [], detail), {
        beanNamesFound: null,
        getNumberOfBeansFound: () => count,
      }),
    '<init>': (type: Wanted, names: Iterable<string>, detail?: string) =>
      new NoUniqueBeanDefinitionException(typeOf(type), [...names], detail),
  }),
  [`${BEANS}BeanInstantiationException`]: hostStatics({
    '<init>': (maker: JClass | Executable, message: string, cause?: Throwable) => {
      if (maker instanceof JClass) return new BeanInstantiationException(maker, message, cause);
      const type = maker instanceof JMethod ? erase(maker.returnType) : maker.declaringClass;
      return new BeanInstantiationException(type, message, cause);
    },
  }),
  [`${BEANS}NotWritablePropertyException`]: hostStatics({
    '<init>(Class,String)': (type: JClass, name: string) =>
      NotWritablePropertyException.suggesting(type, name, name, []),
    '<init>(Class,String,String,String[])': (
      type: JClass,
      name: string,
      problem: string,
      possibleMatches: string[],
    ) => Object.assign(new NotWritablePropertyException(type, name, problem), { possibleMatches }),
    '<init>': (type: JClass, name: string, problem: string, cause?: Throwable) =>
      new NotWritablePropertyException(type, name, problem, cause),
  }),
  [`${CORE}NestedExceptionUtils`]: hostStatics({
    getRootCause: (thrown: Throwable | null) => thrown?.getCause() && causeChain(thrown).at(-1),
    getMostSpecificCause: (thrown: Throwable) => causeChain(thrown).at(-1),
  }),
};
