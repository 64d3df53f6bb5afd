import type { JClass } from '../../../reflect/class';
import type { Value } from '../../../reflect/members';
import { caught, type Throwable } from '../../../reflect/throwable';
import { erase } from '../../../reflect/types';
import { classOf } from '../../../reflect/values';
import { SourceClass } from '../../model/source-class';
import type { SourceField } from '../../model/source-members';
import { defaultValue } from '../../values/boxes';
import { exception } from '../../values/objects';

export interface Cell {
  value: Value;
}

/** The static fields of the program's classes, and their initialisation on first use. */
export class Statics {
  private readonly cells = new Map<SourceField, Cell>();
  private readonly initializers = new Map<JClass, () => void>();

  constructor(private readonly runStaticCode: (type: SourceClass) => void) {}

  cellOf(field: SourceField): Cell {
    let cell = this.cells.get(field);
    if (!cell) {
      cell = { value: field.constantValue ?? defaultValue(erase(field.type)) };
      this.cells.set(field, cell);
    }
    return cell;
  }

  /** A function that initialises the class, unless that has begun. It is cheap to call again. */
  initializerOf(type: JClass): () => void {
    let initialize = this.initializers.get(type);
    if (initialize) return initialize;
    let hasBegun = false;
    let failure: Throwable | undefined;
    initialize = () => {
      if (failure) throw unusable(type, failure);
      if (hasBegun) return;
      hasBegun = true;
      try {
        for (const parent of initializedFirst(type)) this.initializerOf(parent)();
        if (type instanceof SourceClass) this.runStaticCode(type);
      } catch (error) {
        failure = caught(error);
        if (classOf(failure).isSubtypeOf('java.lang.Error')) throw failure;
        throw exception('java.lang.ExceptionInInitializerError', null, failure);
      }
    };
    this.initializers.set(type, initialize);
    return initialize;
  }
}

/** The superclass, and those interfaces that have code for its instances. */
function initializedFirst(type: JClass): JClass[] {
  if (type.isInterface || !type.superclass) return [];
  const withCode = (each: JClass): JClass[] => {
    if (!(each instanceof SourceClass)) return [];
    const hasCode = each.declaredMethods.some((method) => !method.isAbstract && !method.isStatic);
    return [...each.interfaces.flatMap(withCode), ...(hasCode ? [each] : [])];
  };
  return [type.superclass, ...type.interfaces.flatMap(withCode)];
}

function unusable(type: JClass, failure: Throwable): Throwable {
  const message = failure.getMessage();
  const what = `Exception ${classOf(failure).name}${message === null ? '' : `: ${message}`}`;
  const cause = exception('java.lang.ExceptionInInitializerError', `${what} [in thread "main"]`);
  return exception(
    'java.lang.NoClassDefFoundError',
    `Could not initialize class ${type.name}`,
    cause,
  );
}
