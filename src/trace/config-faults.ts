import type { SourcePosition } from './position';
import type { Mend } from './trace';

type Place = SourcePosition | undefined;

export interface ClassFact {
  name: string;
  simpleName: string;
  /** Undefined for a class with no source. */
  at: Place;
}

export interface MethodFact {
  name: string;
  owner: ClassFact;
  at: Place;
  parameters: number;
  /** Simple name. */
  returns: string;
  modifiers: string[];
}

/** One of two that want the same bean name. */
export interface Claim {
  at: Place;
  type?: ClassFact | undefined;
  /** The annotation that makes a scanned class a bean. */
  stereotype?: string | undefined;
  /** The `@Bean` method. */
  method?: string | undefined;
}

export type MethodProblem =
  | 'autowiredBeanMethod'
  | 'voidBeanMethod'
  | 'fixedBeanMethod'
  | 'overloadedBeanMethod'
  | 'beanMethodNamedLikeClass'
  | 'voidFactoryMethod'
  | 'callbackWithParameters'
  | 'listenerWithParameters'
  | 'scheduledWithParameters'
  | 'asyncResult'
  | 'hiddenByProxy'
  | 'privateBehindProxy'
  | 'nullFromAdvice';

/** What went wrong, where that is not the choice of a bean or a constructor. */
export type ConfigFault =
  /** A bean's creation passed the exception on: the faults after this one are those of other beans. */
  | { kind: 'passedOn' }
  // Classes and their members
  | { kind: 'missingClass'; name: string; known: string[] }
  | { kind: 'classless' }
  | { kind: 'notConcrete'; type: ClassFact; isInterface: boolean; subclasses: ClassFact[] }
  | {
      kind: 'missingProperty';
      use: 'read' | 'write';
      type: ClassFact;
      property: string;
      known: string[];
      /** Where a field of that name is. */
      field: Place;
      isConstructorParameter: boolean;
      /** A method with the setter's name that does not count as one. */
      setter: MethodFact | undefined;
    }
  | { kind: 'nullInPath'; type: ClassFact; property: string }
  | {
      kind: 'missingMethod';
      role: 'init' | 'destroy' | 'staticFactory' | 'instanceFactory' | 'override' | 'advice';
      type: ClassFact;
      name: string;
      methods: MethodFact[];
    }
  | { kind: 'badMethod'; problem: MethodProblem; method: MethodFact }
  | { kind: 'finalConfiguration'; type: ClassFact }
  | { kind: 'notSubclassable'; type: ClassFact; isFinal: boolean }
  /** The last of `ring` imports the first. `others` is what else it imports. */
  | { kind: 'importCycle'; ring: ClassFact[]; others: string[] }
  // Values
  | {
      kind: 'conversion';
      /** Undefined if the value is not text. */
      text: string | undefined;
      from: string;
      to: ClassFact;
      property: string | undefined;
      constants: string[] | undefined;
      /** There is a converter, and it refused this value. */
      isSupported: boolean;
    }
  /** `step` is the `throw` of the setter's own exception. */
  | {
      kind: 'setterThrew';
      property: string;
      text: string | undefined;
      error: { type: string; message: string };
      step: number | undefined;
    }
  | { kind: 'placeholder'; key: string; isCircular: boolean; known: string[] }
  | { kind: 'requiredProperties'; keys: string[] }
  | { kind: 'expression'; text: string }
  /** `code` is a name in Spring's SpelMessage. */
  | { kind: 'spel'; code: string; inserts: string[]; message: string; isSyntax: boolean }
  // Definitions and files
  | { kind: 'abstractBean'; bean: string }
  | { kind: 'missingParent'; bean: string; parent: string }
  | { kind: 'nameClash'; how: 'xml' | 'scan' | 'override'; name: string; claims: [Claim, Claim] }
  | { kind: 'badAlias'; problem: 'circle' | 'taken' | 'isBean'; alias: string; name: string }
  | { kind: 'unknownScope'; bean: string; scope: string; known: string[]; at: Place }
  | { kind: 'inactiveScope'; bean: string }
  | { kind: 'noRequest' }
  | { kind: 'missingFile'; path: string; known: string[] }
  | { kind: 'fileCycle' }
  /** `problem` is Spring's own sentence. */
  | { kind: 'refused'; problem: string; mends?: Mend[] }
  // Using a context
  | { kind: 'contextState'; state: 'notRefreshed' | 'closed' | 'inactive' | 'refreshed' }
  | { kind: 'missingMessage'; code: string }
  | { kind: 'proxyNotExposed' }
  | { kind: 'badPointcut'; expression: string; expected: string; position: number }
  | { kind: 'badSchedule'; method: MethodFact; problem: string; cron: string }
  | { kind: 'missingCache'; name: string; known: string[] }
  | { kind: 'transaction'; problem: 'rollbackOnly' | 'mandatory' | 'never' }
  // Boot
  | {
      kind: 'binding';
      key: string;
      to: ClassFact;
      text: string | undefined;
      constants: string[] | undefined;
    }
  /** `known` are the keys that were looked for. */
  | { kind: 'unbound'; keys: string[]; known: string[]; gap: string | undefined }
  | { kind: 'noSetter'; type: ClassFact; property: string; field: Place }
  | { kind: 'invalidProperties'; violations: { key: string; message: string }[] }
  | { kind: 'badPrefix'; prefix: string }
  | { kind: 'notPropertiesClass'; type: ClassFact }
  | { kind: 'notAutoConfiguration'; names: string[] }
  | { kind: 'lateProfile' | 'oldProfileKey'; key: string }
  | { kind: 'badEscape' };
