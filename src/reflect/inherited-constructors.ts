import type { JClass } from './class';
import { JConstructor } from './members';
import { Modifier } from './modifiers';

/** A generated subclass's constructor, which only passes its arguments on to the superclass's. */
export abstract class InheritedConstructor<Owner extends JClass = JClass> extends JConstructor {
  readonly name: string;
  readonly modifiers = Modifier.PUBLIC;
  readonly annotations = [];
  readonly parameters: JConstructor['parameters'];
  readonly typeParameters: JConstructor['typeParameters'];
  readonly exceptionTypes: JConstructor['exceptionTypes'];
  readonly isVarArgs: boolean;

  constructor(
    readonly declaringClass: Owner,
    readonly original: JConstructor,
  ) {
    super();
    this.name = declaringClass.name;
    this.at = original.at;
    this.parameters = original.parameters;
    this.typeParameters = original.typeParameters;
    this.exceptionTypes = original.exceptionTypes;
    this.isVarArgs = original.isVarArgs;
  }
}

/** Maps a superclass's constructors to a subclass's, making each once. */
export function inheriting(make: (original: JConstructor) => JConstructor) {
  const made = new Map<JConstructor, JConstructor>();
  return (originals: readonly JConstructor[]): JConstructor[] =>
    originals
      .filter((original) => !original.isPrivate)
      .map((original) => {
        if (!made.has(original)) made.set(original, make(original));
        return made.get(original)!;
      });
}
