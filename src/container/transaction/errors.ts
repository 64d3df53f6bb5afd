import type { Throwable } from '../../reflect/throwable';
import { NestedRuntimeException } from '../errors/beans';

export const TX = 'org.springframework.transaction.';

export class TransactionException extends NestedRuntimeException {
  static override readonly javaName: string = `${TX}TransactionException`;
}

export class TransactionUsageException extends TransactionException {
  static override readonly javaName: string = `${TX}TransactionUsageException`;
}

export class IllegalTransactionStateException extends TransactionUsageException {
  static override readonly javaName: string = `${TX}IllegalTransactionStateException`;
}

export class NoTransactionException extends TransactionUsageException {
  static override readonly javaName: string = `${TX}NoTransactionException`;
}

export class InvalidTimeoutException extends TransactionUsageException {
  static override readonly javaName: string = `${TX}InvalidTimeoutException`;

  constructor(
    message: string,
    readonly timeout: number,
  ) {
    super(message);
  }
}

export class CannotCreateTransactionException extends TransactionException {
  static override readonly javaName: string = `${TX}CannotCreateTransactionException`;
}

export class NestedTransactionNotSupportedException extends CannotCreateTransactionException {
  static override readonly javaName: string = `${TX}NestedTransactionNotSupportedException`;
}

export class TransactionSuspensionNotSupportedException extends CannotCreateTransactionException {
  static override readonly javaName: string = `${TX}TransactionSuspensionNotSupportedException`;
}

export class UnexpectedRollbackException extends TransactionException {
  static override readonly javaName: string = `${TX}UnexpectedRollbackException`;
}

export class TransactionSystemException extends TransactionException {
  static override readonly javaName: string = `${TX}TransactionSystemException`;
  declare private application: Throwable | undefined;

  initApplicationException(exception: Throwable): void {
    this.application = exception;
  }

  getApplicationException(): Throwable | null {
    return this.application ?? null;
  }

  getOriginalException(): Throwable | null {
    return this.application ?? this.getCause();
  }
}
