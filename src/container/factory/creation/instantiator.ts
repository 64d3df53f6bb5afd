import { type JClass, UNKNOWN_CLASS } from '../../../reflect/class';
import { InstantiationException, NoSuchMethodException } from '../../../reflect/exceptions';
import type { JConstructor, Value } from '../../../reflect/members';
import { caught } from '../../../reflect/throwable';
import { classOf } from '../../../reflect/values';
import type { SourcePosition } from '../../../trace/position';
import type { StepDetail, StepOf } from '../../../trace/steps';
import { tracer } from '../../../trace/tracer';
import { Autowire } from '../../definition/bean-definition';
import type { RootBeanDefinition } from '../../definition/kinds';
import { BeanInstantiationException } from '../../errors/beans';
import { BeanCreationException, UnsatisfiedDependencyException } from '../../errors/creation';
import { withNotConcrete } from '../../errors/facts';
import { markConstructor } from '../../faults/marks';
import { NullBean } from '../null-bean';
import { constructorOfOtherVersion } from '../other-version';
import type { Parts } from '../parts';
import { callText } from '../processor-chain';
import { ConstructorChoice } from './constructor-choice';
import { FactoryMethodChoice } from './factory-method-choice';
import { creationFailure } from './failure';
import { withMethodOverrides } from './method-injection';
import { ConstructionRecord, writtenConstructors } from '../../why/construction';

type Call = Pick<StepOf<'instantiate'>, 'how' | 'call'> & { at?: SourcePosition | undefined };

/** `createBeanInstance`: gets a raw object from a supplier, a factory method or a constructor. */
export class Instantiator {
  /** The bean whose supplier is running: it depends on whatever that looks up. */
  supplying: string | null = null;

  constructor(private readonly parts: Parts) {}

  createBeanInstance(
    name: string,
    definition: RootBeanDefinition,
    args: readonly Value[] | null,
  ): Value {
    return this.parts.journal.span(
      { kind: 'createBeanInstance', bean: name },
      definition.at,
      () => {
        const type = this.parts.predictor.beanClass(name, definition);
        if (type && !type.isPublic && !definition.nonPublicAccessAllowed) {
          const problem = `Bean class isn't public, and non-public access not allowed: ${type.name}`;
          throw new BeanCreationException(definition.resourceDescription, name, problem);
        }
        if (!args && definition.instanceSupplier) return this.fromSupplier(name, definition);
        if (definition.factoryMethodName !== null) {
          return new FactoryMethodChoice(this.parts, name, definition, args).instantiate();
        }
        if (!args && definition.resolved.executable && !definition.resolved.withArguments) {
          return this.withDefaultConstructor(name, definition);
        }
        const decided = !args && definition.resolved.executable !== null;
        const offered =
          type && !decided ? this.parts.processors.candidateConstructors(type, name) : null;
        const candidates = offered ?? (decided ? null : definition.getPreferredConstructors());
        const needsChoice =
          decided ||
          candidates !== null ||
          args !== null ||
          definition.hasConstructorArgumentValues() ||
          definition.getResolvedAutowireMode() === Autowire.CONSTRUCTOR;
        return needsChoice
          ? new ConstructorChoice(this.parts, name, definition, args).instantiate(candidates)
          : this.withDefaultConstructor(name, definition);
      },
    );
  }

  /** With no say for post-processors in the choice of constructor. */
  instantiateUnasked(name: string, definition: RootBeanDefinition): Value {
    return definition.getResolvedAutowireMode() === Autowire.CONSTRUCTOR
      ? new ConstructorChoice(this.parts, name, definition, null).instantiate(null)
      : this.withDefaultConstructor(name, definition);
  }

  construct(
    name: string,
    definition: RootBeanDefinition,
    declared: JConstructor,
    args: readonly Value[],
  ) {
    const type = declared.declaringClass;
    const call = {
      how: 'constructor',
      call: `new ${callText(declared)}`,
      at: declared.at,
    } as const;
    return this.record(name, definition, call, () => {
      try {
        const constructor = definition.hasMethodOverrides()
          ? withMethodOverrides(this.parts, definition, declared)
          : declared;
        return newInstance(type, constructor, args);
      } catch (error) {
        throw creationFailure(name, definition, error);
      }
    });
  }

  /** Records the call that makes the raw object. */
  record(
    name: string,
    definition: RootBeanDefinition,
    { how, call, at }: Call,
    make: () => Value,
  ): Value {
    const { journal } = this.parts;
    const step: StepDetail = { kind: 'instantiate', bean: name, how, call };
    return journal.span(step, at ?? definition.at, () => {
      const bean = make() ?? new NullBean();
      const type = classOf(bean);
      Object.assign(journal.bean(name), describeType(type));
      step.object = journal.instance(name, bean);
      return bean;
    });
  }

  private withDefaultConstructor(name: string, definition: RootBeanDefinition): Value {
    let constructor: JConstructor;
    try {
      const type = definition.getBeanClass();
      const all = definition.resolved.executable ? [] : writtenConstructors(type);
      const record = new ConstructionRecord('default', all, []);
      constructor = defaultConstructor(type, definition.hasMethodOverrides());
      record.note(constructor, 'chosen');
    } catch (error) {
      const failure = creationFailure(name, definition, error);
      const owner = definition.loadedClass;
      if (
        !owner ||
        owner.isAbstract ||
        owner.isInterface ||
        !(error instanceof BeanInstantiationException)
      )
        throw failure;
      const { parts } = this;
      throw markConstructor(failure, {
        parts,
        bean: name,
        definition,
        problem: 'noDefault',
        owner,
      });
    }
    definition.resolved.executable = constructor;
    return this.construct(name, definition, constructor, []);
  }

  private fromSupplier(name: string, definition: RootBeanDefinition): Value {
    const outer = this.supplying;
    this.supplying = name;
    try {
      const call = { how: 'supplier', call: 'supplier.get()' } as const;
      return this.record(name, definition, call, () => definition.instanceSupplier!.get());
    } catch (error) {
      if (error instanceof UnsatisfiedDependencyException) throw error;
      if (error instanceof BeanCreationException && error.beanName === name) throw error;
      throw creationFailure(name, definition, error, 'Instantiation of supplied bean failed');
    } finally {
      this.supplying = outer;
    }
  }
}

export function describeType(type: JClass): { type: string | null; assumed?: true } {
  const name =
    type.name === UNKNOWN_CLASS ? null : type.typeName.replace(/\$\$SpringCGLIB\$\$.*/, '');
  return type.isAssumed ? { type: name, assumed: true } : { type: name };
}

export function defaultConstructor(type: JClass, subclassed = false): JConstructor {
  if (type.isInterface && !subclassed)
    throw withNotConcrete(
      new BeanInstantiationException(type, 'Specified class is an interface'),
      type,
    );
  const constructor =
    type.constructorsFor({ args: [] }).find((each) => each.parameters.length === 0) ??
    constructorOfOtherVersion(type, { args: [] }, tracer().position);
  if (constructor) return constructor;
  const cause = new NoSuchMethodException(`${type.name}.<init>()`);
  throw new BeanInstantiationException(type, 'No default constructor found', cause);
}

export function newInstance(
  type: JClass,
  constructor: JConstructor,
  args: readonly Value[],
): Value {
  if (constructor.declaringClass.isAbstract) {
    throw withNotConcrete(
      new BeanInstantiationException(
        type,
        'Is it an abstract class?',
        new InstantiationException(),
      ),
      type,
    );
  }
  try {
    return constructor.newInstance(args);
  } catch (error) {
    throw new BeanInstantiationException(
      constructor.declaringClass,
      'Constructor threw exception',
      caught(error),
    );
  }
}
