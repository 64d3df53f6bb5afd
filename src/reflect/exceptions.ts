import { Throwable } from './throwable';

// The JDK's exceptions that the container throws or tests for.

export class JavaError extends Throwable {
  static override readonly javaName: string = 'java.lang.Error';
}

export class Exception extends Throwable {
  static override readonly javaName: string = 'java.lang.Exception';
}

export class RuntimeException extends Exception {
  static override readonly javaName: string = 'java.lang.RuntimeException';
}

export class IllegalArgumentException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.IllegalArgumentException';
}

export class IllegalStateException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.IllegalStateException';
}

export class NumberFormatException extends IllegalArgumentException {
  static override readonly javaName: string = 'java.lang.NumberFormatException';
}

export class NullPointerException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.NullPointerException';
}

export class ClassCastException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.ClassCastException';
}

export class UnsupportedOperationException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.UnsupportedOperationException';
}

export class IndexOutOfBoundsException extends RuntimeException {
  static override readonly javaName: string = 'java.lang.IndexOutOfBoundsException';
}

export class ReflectiveOperationException extends Exception {
  static override readonly javaName: string = 'java.lang.ReflectiveOperationException';
}

export class ClassNotFoundException extends ReflectiveOperationException {
  static override readonly javaName: string = 'java.lang.ClassNotFoundException';
}

export class NoSuchMethodException extends ReflectiveOperationException {
  static override readonly javaName: string = 'java.lang.NoSuchMethodException';
}

export class NoSuchFieldException extends ReflectiveOperationException {
  static override readonly javaName: string = 'java.lang.NoSuchFieldException';
}

export class InstantiationException extends ReflectiveOperationException {
  static override readonly javaName: string = 'java.lang.InstantiationException';
}

export class IOException extends Exception {
  static override readonly javaName: string = 'java.io.IOException';
}

export class FileNotFoundException extends IOException {
  static override readonly javaName: string = 'java.io.FileNotFoundException';
}

export class InvocationTargetException extends ReflectiveOperationException {
  static override readonly javaName: string = 'java.lang.reflect.InvocationTargetException';

  constructor(readonly targetException: Throwable) {
    super(null, targetException);
  }
}
