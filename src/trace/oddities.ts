import type { SourcePosition } from './position';

/** Something that Spring lets pass without a word, and that is seldom meant. */
export type Oddity = OddityDetail & {
  at?: SourcePosition | undefined;
  step?: number | undefined;
  /** The `throw` step of the NullPointerException or TypeError that came of it. */
  crash?: number | undefined;
};

export type OddityOf<K extends Oddity['kind']> = Extract<Oddity, { kind: K }>;

/** A field or method of the program. */
export interface MemberFact {
  name: string;
  /** The class that declares it. */
  owner: ClassFact;
  isField: boolean;
  /** The simple name of the annotation that asks Spring to fill or call it. */
  annotation?: string | undefined;
  at?: SourcePosition | undefined;
}

export interface ClassFact {
  name: string;
  simpleName: string;
  at?: SourcePosition | undefined;
}

export interface DefinitionFact {
  form: 'xml' | 'method' | 'class' | 'code';
  /** The class, or a `@Bean` method's return type. */
  type: string | null;
  /** Of a `@Bean` method. */
  method?: string | undefined;
  /** The full name of the annotation that makes its class a component. */
  stereotype?: string | undefined;
  at?: SourcePosition | undefined;
}

/** `at` is where the member is read. */
interface Read {
  member: MemberFact;
}

type OddityDetail =
  /** `isUsedStatically`: static code may read it, so it cannot simply stop being static. */
  | { kind: 'staticMember'; member: MemberFact; isUsedStatically: boolean }
  /** `at` is the `new`. `isBean`: the container has an object of that class too. */
  | {
      kind: 'unmanaged';
      type: ClassFact;
      members: MemberFact[];
      isBean: boolean;
    }
  /** The bean has annotations for a post-processor that its factory lacks. */
  | {
      kind: 'unread';
      context: number;
      bean: string;
      members: MemberFact[];
      definedAt?: SourcePosition | undefined;
    }
  /** The field is read while the bean is being constructed. */
  | ({ kind: 'readBeforeInjection'; bean: string } & Read)
  /** The field is read for `reader`, which is being created inside `bean`'s own creation. */
  | ({
      kind: 'readInCycle';
      bean: string;
      reader: string;
      setBy: 'injection' | 'init' | 'unknown';
    } & Read)
  /** A static field is read before `holder`, the bean that fills it, exists. Null: no bean does. */
  | ({ kind: 'emptyHolder'; holder: string | null; reader: string | null; context: number } & Read)
  /** `replaced`: the later one wins. `skipped`: the earlier one does. `overload`: two methods, one bean. */
  | {
      kind: 'sameName';
      how: 'replaced' | 'skipped' | 'overload';
      bean: string;
      winner: DefinitionFact;
      loser: DefinitionFact;
    }
  /** A file's value is hidden by a system property or an environment variable. */
  | { kind: 'shadowedProperty'; key: string; source: string; value: string; hidden: string }
  | { kind: 'primaryOverName'; bean: string; point: string; named: string; primary: string }
  /** A collection gets other beans, and so not those that `bean`'s own methods define. */
  | { kind: 'ownBeansLeftOut'; bean: string; point: string; own: string[] }
  /** A bean is given a text that still has `${…}` in it. */
  | { kind: 'placeholder'; context: number; bean: string; text: string; isAnnotation: boolean }
  /** A property's value has `#{…}`, and is evaluated. */
  | {
      kind: 'propertyExpression';
      key: string;
      value: string;
      isAnnotation: boolean;
      valueAt?: SourcePosition | undefined;
    };
