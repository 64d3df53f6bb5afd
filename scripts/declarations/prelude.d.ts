// The part of `beanscope/spring` that has no class in the catalogue.

// Only what says `export` is exported.
export {};

/** A class, where Java has `X.class`. For an interface of yours, write `classOf<T>()`. */
export interface Class<T = unknown> extends Function {
  readonly prototype: T;
}

declare global {
  /** The methods of Java's `Class`, which every class has that the container knows. */
  interface Function {
    /** The name with its package, as pointcuts and XML write it. */
    getName(): string;
    getSimpleName(): string;
    getPackageName(): string;
    getSuperclass(): Class;
    getInterfaces(): Class[];
    getClassLoader(): ClassLoader;
    isInterface(): boolean;
    isInstance(value: unknown): boolean;
    isAssignableFrom(other: Class): boolean;
    isAnnotationPresent(annotation: Class): boolean;
    getAnnotation<A>(annotation: Class<A>): A;
    getMethods(): Method[];
    getDeclaredMethods(): Method[];
    getMethod(name: string, ...parameterTypes: Class[]): Method;
    getDeclaredMethod(name: string, ...parameterTypes: Class[]): Method;
    getDeclaredFields(): Field[];
    getDeclaredField(name: string): Field;
    getConstructors(): Constructor[];
    getDeclaredConstructors(): Constructor[];
  }
}

/** An array that the container sees as a `List`. */
export type List<T> = T[];
/** An array that the container sees as a `Collection`. */
export type Collection<T> = T[];
/** A number that the container sees as an `int`. */
export type int = number;
/** A number that the container sees as a `long`. */
export type long = number;
/** A number that the container sees as a `float`. */
export type float = number;
/** A number that the container sees as a `double`, as it does a plain `number`. */
export type double = number;

type OneOrMore<T> = T | readonly T[];
type OnClass = (target: Function) => void;
type OnMethod = (target: object, name: string | symbol, descriptor: object) => void;
type OnField = (target: object, name: string | symbol, descriptor?: undefined) => void;
type OnParameter = (target: object, method: string | symbol | undefined, index: number) => void;
type Anywhere = OnClass & OnMethod & OnField & OnParameter;
/** Any decorator, with or without its arguments. */
type Applied = (...args: never[]) => unknown;

type Accepted<T> = T extends readonly (infer E)[]
  ? OneOrMore<[E] extends [never] ? unknown : E>
  : T;

/** An annotation of your own, with the attributes `A`. */
export type OwnAnnotation<A> = Anywhere & {
  (value: A extends { value: infer V } ? Accepted<V> : never): Anywhere;
  (attributes?: { [K in keyof A]?: Accepted<A[K]> }): Anywhere;
  readonly prototype: { [K in keyof A]: () => A[K] };
};

/** Makes an annotation of your own, named after its `const`, that stands for the given decorators. */
export declare function annotation(...decorators: Applied[]): OwnAnnotation<object>;
/** Makes an annotation of your own. Each attribute has the type of its initial value. */
export declare function annotation<A extends object>(
  attributes: A,
  ...decorators: Applied[]
): OwnAnnotation<A>;

/** An attribute of your own annotation that has annotations itself, such as `AliasFor`. */
export declare function attribute<T>(
  initial: T,
  ...decorators: Applied[]
): T extends string ? string : T extends number ? number : T extends boolean ? boolean : T;

/** The class of `T`, also if that is an interface. */
export declare function classOf<T>(): Class<T>;
/** The class of an object. For a proxy, that is the proxy's own class. */
export declare function classOf<T>(object: T): Class<T>;

/** The type `T` with its generics, for a lookup that must tell `Store<Book>` from `Store<Film>`. */
export declare function typeOf<T>(): ResolvableType;

/** The class of that full name, such as `java.lang.String`. */
export declare function javaClass<T = unknown>(name: string): Class<T>;
