import {
  FactoryBean,
  Lifecycle,
  SmartFactoryBean,
  SmartLifecycle,
  type Runnable,
} from '../../container/api/lifecycle';
import { LOWEST_PRECEDENCE, Ordered } from '../../container/api/ordered';
import type { JClass } from '../../reflect/class';
import type { JMethod, Value } from '../../reflect/members';
import { classOf } from '../../reflect/values';
import { Opaque } from './opaque';
import { finish, objectTypeOf, productOf } from './products';

const CONFIG = 'org.springframework.beans.factory.config.';
const BEAN_PROCESSOR = `${CONFIG}BeanPostProcessor`;

type Answer = (target: Opaque, args: readonly Value[]) => Value;

const firstArgument: Answer = (_, args) => args[0];

/** What the configuration set the property to, or else the interface's usual answer. */
function setOr(property: string, usual: Value): Answer {
  return (target) => {
    const value = Opaque.state(target).get(property);
    return value == null || value instanceof Opaque ? usual : value;
  };
}

function setRunning(running: boolean): Answer {
  return (target, [callback]) => {
    Opaque.state(target).set('running', running);
    (callback as Runnable | null | undefined)?.run();
    return null;
  };
}

/** How an object whose code was not run answers the container, so that it changes nothing. */
const ANSWERS: [type: string, methods: Record<string, Answer>][] = [
  [
    FactoryBean,
    {
      afterPropertiesSet: finish,
      getObject: productOf,
      getObjectType: objectTypeOf,
      isSingleton: setOr('singleton', true),
    },
  ],
  [
    SmartFactoryBean,
    { isPrototype: () => false, isEagerInit: () => false, supportsType: () => false },
  ],
  [
    BEAN_PROCESSOR,
    {
      postProcessBeforeInstantiation: () => null,
      predictBeanType: () => null,
      determineBeanType: firstArgument,
      determineCandidateConstructors: () => null,
      getEarlyBeanReference: firstArgument,
      postProcessAfterInstantiation: () => true,
      postProcessProperties: firstArgument,
      postProcessBeforeInitialization: firstArgument,
      postProcessAfterInitialization: firstArgument,
      requiresDestruction: () => true,
    },
  ],
  [Ordered, { getOrder: setOr('order', LOWEST_PRECEDENCE) }],
  [
    Lifecycle,
    { start: setRunning(true), stop: setRunning(false), isRunning: setOr('running', false) },
  ],
  [
    SmartLifecycle,
    {
      isAutoStartup: setOr('autoStartup', true),
      isPauseable: () => true,
      getPhase: setOr('phase', LOWEST_PRECEDENCE),
    },
  ],
];

/** Undefined if the method is not one of the container's callbacks. */
export function harmlessAnswer(method: JMethod, target: Opaque, args: readonly Value[]): Value {
  const type = classOf(target);
  const found = ANSWERS.find(
    ([role, methods]) => Object.hasOwn(methods, method.name) && type.isSubtypeOf(role),
  );
  return found?.[1][method.name]!(target, args);
}

/** A sentence for each role in which the container would have run the class's code. */
export function rolesOf(type: JClass): string[] {
  const sentences: string[] = [];
  if (type.isSubtypeOf(FactoryBean)) sentences.push('Its product is a stand-in.');
  if (type.isSubtypeOf(BEAN_PROCESSOR) || type.isSubtypeOf(`${CONFIG}BeanFactoryPostProcessor`)) {
    sentences.push('It is a post-processor, and is taken to change nothing.');
  }
  if (type.mayDefineBeans) sentences.push('It may define beans that are not shown.');
  return sentences;
}
