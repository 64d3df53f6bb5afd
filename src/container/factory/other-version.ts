import type { JClass } from '../../reflect/class';
import { classChain, methodsNamed } from '../../reflect/lookup';
import type { CallShape, JConstructor, JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { capitalized, findProperty, propertiesOf } from '../convert/introspection';
import { didYouMean } from '../xml/schema/advice';

// What a configuration asks of a library class may be in the user's version, though ours lacks it.

function warn(type: JClass, what: string, hint: string, at: SourcePosition | undefined): void {
  // What it lacks may be in a superclass that is not catalogued.
  if (classChain(type).some((each) => each.isAssumed)) return;
  const message = `${type.simpleName} has no ${what} in the version that Beanscope knows.${hint} The run goes on, since your version may differ.`;
  tracer().note({ rule: 'library-member', severity: 'warning', message, at });
}

export function warnOfUnknownProperty(
  type: JClass,
  path: string,
  at: SourcePosition | undefined,
): void {
  const [name] = path.split(/[.[]/) as [string];
  const method = name === path ? 'writeMethod' : 'readMethod';
  if (!type.mayDiffer || findProperty(type, name)?.[method]) return;
  if (methodsNamed(type, `set${capitalized(name)}`).some((each) => each.parameters.length === 1))
    return;
  const known = propertiesOf(type).flatMap((each) => (each[method] ? each.name : []));
  warn(type, `property '${name}'`, didYouMean(name, known), at);
}

/** The constructor that the user's version is taken to have; null if the class cannot differ. */
export function constructorOfOtherVersion(
  type: JClass,
  wanted: CallShape,
  at: SourcePosition | undefined,
): JConstructor | null {
  const constructor = type.mayDiffer ? type.assumedConstructor(wanted) : null;
  if (!constructor) return null;
  const known = type.declaredConstructors.map(
    ({ parameterTypes }) => `(${parameterTypes.map((each) => each.simpleName).join(', ')})`,
  );
  const what = wanted.args.length === 0 ? 'without arguments' : 'that takes these arguments';
  const hint = known.length > 0 ? ` Its constructors take ${known.join(', ')}.` : '';
  warn(type, `constructor ${what}`, hint, at);
  return constructor;
}

/** For a factory, init or destroy method that was found, perhaps only by assuming it. */
export function warnOfUnknownMethod(
  type: JClass,
  { name, declaringClass }: JMethod,
  at: SourcePosition | undefined,
): void {
  if (!type.mayDiffer || !declaringClass.isAssumed || type.isInterface) return;
  const known = [...type.supertypes.values()].flatMap((each) =>
    each.declaredMethods.flatMap((method) => (method.name === name ? [] : method.name)),
  );
  warn(type, `method '${name}' that fits`, didYouMean(name, known), at);
}

/** Of what library code returned, only the declared type is known: its class has more methods. */
export function isOfUnknownSubclass(bean: Value): boolean {
  return runtime().isUnknown(bean) && classOf(bean).isAbstract;
}
