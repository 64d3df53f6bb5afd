import type { JClass } from '../../reflect/class';
import { classChain, methodsNamed } from '../../reflect/lookup';
import type { CallShape, JConstructor, JMethod, Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { classOf } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { tracer } from '../../trace/tracer';
import { capitalized, findProperty, propertiesOf } from '../convert/introspection';
import { project } from '../io/project';
import { didYouMean } from '../xml/schema/advice';

// What a configuration asks of a library class may be in the user's version, though ours lacks it.

/** The version that the build names, if the class is Spring's and the catalogue's is newer. */
function olderVersionOf({ name }: JClass): string | undefined {
  const { springVersion } = project();
  const isOlder = parseInt(springVersion ?? '') < 7 && name.startsWith('org.springframework.');
  return isOlder ? springVersion : undefined;
}

/** For a member that is looked up by name. With no near name, an older Spring is the likely cause. */
function warnOrAssume(
  type: JClass,
  what: string,
  hint: string,
  at: SourcePosition | undefined,
): void {
  const version = olderVersionOf(type);
  if (version === undefined || hint !== '') return warn(type, what, hint, at);
  tracer().assume({
    kind: 'legacy',
    subject: `${what} of ${type.name}`,
    message: `${type.simpleName} has no ${what} in the version that Beanscope knows. The project is on Spring ${version}, so its version is taken to have one.`,
    at,
    group: 'members that only older versions of Spring are taken to have',
  });
}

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
  warnOrAssume(type, `property '${name}'`, didYouMean(name, known), at);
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
  warnOrAssume(type, `method '${name}' that fits`, didYouMean(name, known), at);
}

/** Of what library code returned, only the declared type is known: its class has more methods. */
export function isOfUnknownSubclass(bean: Value): boolean {
  return runtime().isUnknown(bean) && classOf(bean).isAbstract;
}
