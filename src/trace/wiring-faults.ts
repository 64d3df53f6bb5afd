import type { SourcePosition } from './position';

type Place = SourcePosition | undefined;

export interface TypeFacts {
  /** The binary name. */
  name: string;
  /** Simple names, with type arguments. */
  shown: string;
  /** Undefined for a class with no source. */
  at: Place;
  /** `new` can make one with no arguments. */
  isPlain: boolean;
  /** Text, a number or the like, which is seldom a bean. */
  isValue: boolean;
}

export interface BeanFacts {
  name: string;
  context: number;
  at: Place;
  /** What defines it. `method` is a `@Bean` method. */
  form: 'xml' | 'class' | 'method' | 'code';
  scope: string;
  /** As far as its definition tells. */
  type: TypeFacts | undefined;
  isPrimary: boolean;
}

/** A field or parameter that wants a bean. */
export interface PointFacts {
  name: string;
  at: Place;
  /** `lombok` is a parameter that Lombok made of a field. `byType` is a setter that XML autowires. */
  form: 'annotated' | 'resource' | 'lombok' | 'byType';
  /** The value of its `@Qualifier` or `@Named`, or the name in its `@Resource`. */
  label: { text: string; at: Place } | undefined;
}

/** `bean` cannot be finished without `target`. What an inner bean needs counts as its owner's need. */
export interface Need {
  bean: string;
  target: string;
  at: Place;
  through: string;
  /** `code` is a lookup or call that only running shows. */
  form: 'ref' | 'annotated' | 'lombok' | 'dependsOn' | 'factory' | 'code';
  /** It is needed before `bean` has an object. */
  isBeforeBirth: boolean;
  /** The name as a `ref` or `depends-on` has it, which may be an alias. */
  written?: string;
  /** A proxy could stand for the target here. */
  isProxyable?: boolean;
  /** The property that could take the place of this constructor argument. */
  property?: string | undefined;
}

/** Who needs whom, as the definitions tell. */
export interface Wiring {
  beans: BeanFacts[];
  needs: Need[];
  allowsCycles: boolean;
}

export interface Signature {
  /** Such as `Room(String view, int beds)`. */
  shown: string;
  at: Place;
  /** `beans` are those that have the parameter's type. */
  parameters: { name: string; type: TypeFacts; beans: string[] }[];
}

export interface ArgumentFacts {
  at: Place;
  name: string | null;
  type: string | null;
  index: number | null;
  text: string | undefined;
  /** A property that is named like the argument, or like the bean that it refers to. */
  property: string | undefined;
}

/** Why a bean could not be given what it needs. */
export type WiringFault =
  | {
      kind: 'noSuchName';
      context: number;
      name: string;
      point: PointFacts | undefined;
      /** What the place takes, if that is known, and the beans that are one. */
      type: TypeFacts | undefined;
      fitting: BeanFacts[];
      /** The names and aliases that could have been used. */
      known: string[];
    }
  | {
      kind: 'noSuchType';
      context: number;
      type: TypeFacts;
      point: PointFacts | undefined;
      /** Beans, in any context, whose definitions have the class. */
      fitting: BeanFacts[];
      /** `@Bean` methods that declare a supertype of it. */
      wider: BeanFacts[];
    }
  | {
      kind: 'severalBeans';
      type: TypeFacts;
      point: PointFacts | undefined;
      candidates: BeanFacts[];
    }
  | {
      kind: 'wrongType';
      bean: BeanFacts;
      type: TypeFacts;
      actual: TypeFacts;
      isNull: boolean;
      point: PointFacts | undefined;
      fitting: BeanFacts[];
    }
  | {
      kind: 'cycle';
      /** The bean that was asked for again. */
      bean: string;
      /** `wrapped`: `holders` have its raw object. `product`: a FactoryBean was not ready. */
      cause: 'inCreation' | 'dependsOn' | 'wrapped' | 'product';
      holders: string[];
      wiring: Wiring;
    }
  | {
      kind: 'constructor';
      bean: BeanFacts;
      problem: 'noDefault' | 'noMatch' | 'unfilled' | 'unconvertible' | 'tie' | 'markedTwice';
      /** Simple name. */
      owner: string;
      /** The factory method's name. */
      method: string | undefined;
      signatures: Signature[];
      given: ArgumentFacts[];
      /** The parameter that could not be filled. */
      parameter?: Signature['parameters'][number] | undefined;
    };
