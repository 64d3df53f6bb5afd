import type { MethodFact, MethodProblem } from '../../../trace/config-faults';
import { say, type Words } from '../../../trace/words';
import type { Alteration, Remedy } from '../../remedy';
import { classProxies } from '../wiring/proxied';
import {
  ANNOTATION,
  capitalized,
  decapitalized,
  error,
  type Mishap,
  reading,
  respell,
} from './mishap';

// Classes and methods that are declared in a way that Spring cannot work with.

const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';

export const finalConfiguration = reading('finalConfiguration', ({ type }) => {
  const values = { type: type.simpleName };
  return error(
    'invalid-configuration',
    say('{type} is a @Configuration class, so it cannot be final.', values),
    {
      subject: type.name,
      details: [
        say(
          'Spring makes a subclass of it, so that one @Bean method calling another gets the same bean.',
        ),
      ],
      remedies: type.at && [
        {
          title: say('Remove final from {type}', values),
          changes: [{ kind: 'modifiers', at: type.at, on: 'class', remove: ['final'] }],
        },
      ],
    },
  );
});

export const notSubclassable = reading('notSubclassable', ({ type, isFinal }) => {
  const values = { type: type.simpleName };
  const words = isFinal
    ? say('{type} needs a proxy, and Spring cannot make one of a final class.', values)
    : say(
        '{type} needs a proxy, and Spring cannot make one of a class with only private constructors.',
        values,
      );
  const { at } = type;
  return error('cannot-proxy', words, {
    at,
    subject: type.name,
    details: [say('A class proxy is a subclass that Spring makes at run time.')],
    remedies:
      at && isFinal
        ? [
            {
              title: say('Remove final from {type}', values),
              changes: [{ kind: 'modifiers', at, on: 'class', remove: ['final'] }],
            },
          ]
        : [],
  });
});

export const importCycle = reading('importCycle', ({ ring, others }, { at }) => {
  const names = [...ring, ring[0]!].map(({ simpleName }) => simpleName);
  const words = say('These classes import each other in a circle: {ring}.', {
    ring: names.join(' → '),
  });
  const target = at && ({ at, on: 'class', annotation: `${ANNOTATION}Import` } as const);
  const change: Alteration | undefined =
    target &&
    (others.length === 0
      ? { kind: 'unannotate', ...target }
      : { kind: 'annotate', ...target, values: { value: others.map((type) => ({ type })) } });
  return error('import-cycle', words, {
    subject: ring[0]!.name,
    details: [
      say(
        'A class need not import another to use its beans: it is enough that something imports it.',
      ),
    ],
    remedies: change && [
      {
        title: say('Stop {last} importing {first}', { last: names.at(-2)!, first: names[0]! }),
        changes: [change],
      },
    ],
  });
});

export const badMethod = reading('badMethod', ({ problem, method }, mishap) => {
  const values = { method: `${method.owner.simpleName}.${method.name}()`, returns: method.returns };
  const sentences: Record<MethodProblem, [rule: string, Words]> = {
    autowiredBeanMethod: [
      'invalid-configuration',
      say(
        '{method} is a @Bean method, so it cannot be @Autowired: its parameters are injected anyway.',
        values,
      ),
    ],
    voidBeanMethod: [
      'invalid-configuration',
      say('{method} is a @Bean method, so it must return the bean.', values),
    ],
    fixedBeanMethod: [
      'invalid-configuration',
      say(
        '{method} is a @Bean method that Spring must override, so it cannot be private or final.',
        values,
      ),
    ],
    overloadedBeanMethod: [
      'invalid-configuration',
      say(
        'There are two @Bean methods called {method}, and each bean needs a name of its own.',
        values,
      ),
    ],
    beanMethodNamedLikeClass: [
      'name-clash',
      say('{method} gives its bean the same name as the class that it is in.', values),
    ],
    voidFactoryMethod: [
      'missing-method',
      say('{method} returns nothing, so it cannot be a factory method.', values),
    ],
    callbackWithParameters: [
      'invalid-method',
      say('{method} is a lifecycle callback, so it cannot take parameters.', values),
    ],
    listenerWithParameters: [
      'invalid-method',
      say('{method} is an event listener, so it can take only the event.', values),
    ],
    scheduledWithParameters: [
      'invalid-method',
      say('{method} is @Scheduled, so it cannot take parameters.', values),
    ],
    asyncResult: [
      'invalid-method',
      say('{method} is @Async, so it must return void or a Future, and not {returns}.', values),
    ],
    hiddenByProxy: [
      'hidden-by-proxy',
      say(
        'Spring must call {method}, but the bean is behind an interface proxy, and no interface has that method.',
        values,
      ),
    ],
    privateBehindProxy: [
      'hidden-by-proxy',
      say(
        'Spring must call {method}, but the bean is behind a proxy, which cannot reach a private method.',
        values,
      ),
    ],
    nullFromAdvice: [
      'invalid-advice',
      say(
        'An around advice returned null for {method}, which must return {returns}: it should return what proceed() gives.',
        values,
      ),
    ],
  };
  const [rule, words] = sentences[problem];
  const at =
    problem === 'nullFromAdvice'
      ? lastAroundAdvice(mishap)
      : problem === 'voidFactoryMethod'
        ? undefined
        : method.at;
  return error(rule, words, {
    at,
    subject: values.method,
    remedies: remediesFor(problem, method, mishap),
  });
});

function lastAroundAdvice({ scene, step }: Mishap) {
  return scene.trace.steps.findLast(
    (each, index) => index < step && each.kind === 'advice' && each.role === 'around',
  )?.at;
}

function remediesFor(problem: MethodProblem, method: MethodFact, mishap: Mishap): Remedy[] {
  const { at, name } = method;
  if (!at) return [];
  switch (problem) {
    case 'autowiredBeanMethod':
      return [
        {
          title: say('Remove @Autowired'),
          changes: [{ kind: 'unannotate', at, on: 'method', annotation: AUTOWIRED }],
        },
      ];
    case 'fixedBeanMethod':
    case 'privateBehindProxy': {
      const remove = ['private', 'final'].filter((each) => method.modifiers.includes(each));
      return [
        {
          title: say('Remove {remove} from {name}()', { remove, name }),
          changes: [{ kind: 'modifiers', at, on: 'method', remove }],
        },
      ];
    }
    case 'overloadedBeanMethod':
    case 'beanMethodNamedLikeClass': {
      const byType = decapitalized(method.returns);
      const other = byType === name ? `other${capitalized(name)}` : byType;
      return [
        {
          title: say('Rename this method to {other}', { other }),
          changes: [{ kind: 'replace', at, from: name, to: other }],
        },
      ];
    }
    case 'hiddenByProxy':
      return classProxies(mishap.scene, mishap.context);
    default:
      return [];
  }
}

export const badPointcut = reading('badPointcut', ({ expression, expected, position }, { at }) => {
  const words = say(
    "The pointcut {expression} is not well-formed: '{expected}' is expected at character {position}.",
    { expression, expected, position: position + 1 },
  );
  const guesses = [
    `${expression})`,
    expression.replace(/execution\((?=[\w.*]+\()/, 'execution(* '),
  ];
  return error('invalid-pointcut', words, {
    subject: expression,
    remedies: respell(
      at,
      expression,
      guesses.filter((each) => each !== expression),
    ),
  });
});

export const badSchedule = reading('badSchedule', ({ method, problem, cron }, { at }) => {
  const name = `${method.owner.simpleName}.${method.name}()`;
  if (cron.trim().split(/\s+/).length !== 5)
    return error(
      'invalid-schedule',
      say('The schedule of {name} is not valid: {problem}', { name, problem }),
      { subject: name },
    );
  const words = say(
    "The cron expression of {name} has five fields, and Spring's have six: the first is the second.",
    { name },
  );
  return error('invalid-schedule', words, {
    subject: name,
    remedies: respell(at, cron, [`0 ${cron}`]),
  });
});
