import { caught } from '../../reflect/throwable';

/** Java's `finally`. It does not run the program's code after the engine itself has given up. */
export function ensuring<T>(body: () => T, cleanUp: () => void): T {
  let result: T;
  try {
    result = body();
  } catch (error) {
    caught(error);
    cleanUp();
    throw error;
  }
  cleanUp();
  return result;
}
