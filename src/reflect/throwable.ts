import { classOf } from './values';

/**
 * The program's exceptions. They are not JavaScript errors: they capture no stack, and whatever
 * is not a Throwable is the engine's own trouble, which nothing may catch.
 */
export class Throwable {
  static readonly javaName: string = 'java.lang.Throwable';
  readonly suppressed: Throwable[] = [];

  constructor(
    protected readonly message: string | null = null,
    protected cause: Throwable | null = null,
  ) {}

  getMessage(): string | null {
    return this.message;
  }

  getLocalizedMessage(): string | null {
    return this.getMessage();
  }

  getCause(): Throwable | null {
    return this.cause;
  }

  initCause(cause: Throwable | null): this {
    this.cause = cause;
    return this;
  }

  addSuppressed(exception: Throwable): void {
    this.suppressed.push(exception);
  }

  toString(): string {
    const message = this.getLocalizedMessage();
    return message === null ? classOf(this).name : `${classOf(this).name}: ${message}`;
  }
}

/** The exception and its causes, outermost first. */
export function causeChain(exception: Throwable): Throwable[] {
  const chain = new Set<Throwable>();
  for (let link: Throwable | null = exception; link && !chain.has(link); link = link.getCause()) {
    chain.add(link);
  }
  return [...chain];
}

/** For a catch block that handles the program's exceptions and lets the engine's own pass. */
export function caught(error: unknown): Throwable {
  if (error instanceof Throwable) return error;
  throw error;
}
