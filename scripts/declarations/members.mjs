// The members of a class or interface.
import { CLASSES, inherited, is, methodsOf, OBJECT, parentsOf, substitution } from './classes.mjs';
import { NAMES } from './selection.mjs';
import { TYPES } from './text/types.mjs';
import {
  comment,
  isExpressible,
  parametersText,
  reference,
  returnText,
  typeText,
} from './type-text.mjs';

/** Interfaces that a program is handed, not ones that it implements: their default methods are always there. */
const HANDED_OUT =
  /^java\.(?!util\.Comparator)|(ObjectProvider|BeanFactory|Context|Environment|PropertyResolver|Metadata|Definition|Registry|Resource|Annotations?|Values|Sources|Service|Publisher|Cache|Status|Execution|Operations|Point|Advised|Executor|Scheduler|Request|Session)$/;
const OF_OBJECT = /^(equals|hashCode|toString|clone|finalize)$/;
/** The lookups that take their type from a type argument. */
const BY_TYPE_ARGUMENT = new Map([
  ['getBean', ['<T>(): T', '<T = unknown>(name: string): T']],
  ['getBeansOfType', ['<T>(): Map<string, T>']],
  ['getBeanNamesForType', ['<T>(): string[]']],
  ['getBeanProvider', ['<T>(): ObjectProvider<T>']],
]);

/** Its nearest supertypes that are declared. */
export function declaredParents(type) {
  return parentsOf(type).flatMap((parent) =>
    NAMES.has(parent.name)
      ? [parent]
      : declaredParents(CLASSES.get(parent.name)).map(substitution(parent)),
  );
}

/** The supertypes after `extends`. A class has its interfaces' methods written out instead. */
export function extended(type) {
  const parents = declaredParents(type);
  return is(type, 'interface')
    ? parents
    : parents.filter(({ name }) => !is(CLASSES.get(name), 'interface'));
}

function textOf(type, name) {
  const own = TYPES[type.simpleName]?.[1];
  if (own && Object.hasOwn(own, name)) return own[name];
  return parentsOf(type)
    .map((parent) => textOf(CLASSES.get(parent.name), name))
    .find(Boolean);
}

/** TypeScript takes the first overload that fits, so the vague ones go last. */
const vagueness = (text) => text.split(': unknown').length + 10 * text.split('...').length;

function overloads(type, methods) {
  const { name } = methods[0];
  const shown = methods.some((each) => is(each, 'public'))
    ? methods.filter((each) => is(each, 'public'))
    : methods;
  const returns = new Map(
    shown.toReversed().map((each) => [parametersText(each), returnText(each)]),
  );
  const signatures = [...new Set(shown.map(parametersText))]
    .sort((a, b) => vagueness(a) - vagueness(b))
    .map((parameters) => `${parameters}: ${returns.get(parameters)}`);
  const isLookup = shown.some(({ owner }) => /(BeanFactory|ApplicationContext)$/.test(owner));
  if (isLookup) signatures.unshift(...(BY_TYPE_ARGUMENT.get(name) ?? []));

  const isOpen = shown.every((each) => is(each, 'abstract'));
  if (is(type, 'interface')) {
    const isOptional = shown.every(
      (each) => !is(each, 'abstract') && !is(each, 'static') && !HANDED_OUT.test(each.owner),
    );
    return signatures.map((signature) => `${name}${isOptional ? '?' : ''}${signature};`);
  }
  const access = is(shown[0], 'public') ? '' : 'protected ';
  const kind = is(shown[0], 'static')
    ? 'static '
    : isOpen && is(type, 'abstract') && !is(type, 'enum')
      ? 'abstract '
      : '';
  return signatures.map((signature) => `${access}${kind}${name}${signature};`);
}

/** The overloads of each name, as text. */
function groups(type, methods, isStatic) {
  const byName = new Map();
  for (const method of methods) {
    if (is(method, 'static') !== isStatic || OF_OBJECT.test(method.name)) continue;
    // TypeScript cannot have a protected and a public method of one name.
    if (method.name === 'createBean' && !is(method, 'public')) continue;
    const mustImplement = is(method, 'abstract') && CLASSES.get(method.owner).simpleName in TYPES;
    if (isExpressible(method) || mustImplement)
      byName.set(method.name, [...(byName.get(method.name) ?? []), method]);
  }
  return new Map([...byName].map(([name, each]) => [name, overloads(type, each)]));
}

/** A method hides all inherited ones of its name, so each name is declared whole or not at all. */
export function methodLines(type, isStatic) {
  const parents = isStatic && is(type, 'interface') ? [] : extended(type);
  const above = parents.map((parent) => {
    const named = CLASSES.get(parent.name);
    return groups(
      named,
      methodsOf(named).map((method) => inherited(method, parent)),
      isStatic,
    );
  });
  return [...groups(type, methodsOf(type), isStatic)].flatMap(([name, lines]) => {
    const given = above.filter((each) => each.has(name));
    const isInherited =
      given.length > 0 && given.every((each) => each.get(name).join() === lines.join());
    return isInherited ? [] : lines.map((line) => comment(textOf(type, name)) + line);
  });
}

/** A supertype as `extends` names it: without the methods that a default makes optional here. */
export function parentText(type, parent) {
  const optionalIn = (each) =>
    [...groups(each, methodsOf(each), false)].map(([name, [line]]) => [
      name,
      line.startsWith(`${name}?`),
    ]);
  const here = new Map(optionalIn(type));
  const relaxed = optionalIn(CLASSES.get(parent.name)).filter(
    ([name, isOptional]) => !isOptional && here.get(name),
  );
  if (relaxed.length === 0) return reference(parent);
  return `Omit<${reference(parent)}, ${relaxed.map(([name]) => `'${name}'`).join(' | ')}>`;
}

/** A TypeScript constructor has no type parameters of its own. */
function withoutVariables(method) {
  const erase = (type) => {
    if (type.element) return { element: erase(type.element) };
    if (type.variable) return method.variables.includes(type.variable) ? OBJECT : type;
    return { name: type.name, args: type.args.map(erase) };
  };
  const parameters = method.parameters.map(({ name, type }) => ({ name, type: erase(type) }));
  return { ...method, variables: [], parameters };
}

/** What Java can loop over, `for … of` can. */
export function iteratorLines(type) {
  const found = methodsOf(type).find(
    ({ name, returns }) => name === 'iterator' && returns.name === 'java.util.Iterator',
  );
  return found
    ? [`[Symbol.iterator](): Iterator<${typeText(found.returns.args[0] ?? OBJECT)}>;`]
    : [];
}

export function constructorLines(type) {
  const all = type.methods.filter((each) => each.name === '<init>' && isExpressible(each));
  const open = all.filter((each) => is(each, 'public') || is(type, 'abstract'));
  const lists = new Set(open.map(withoutVariables).map(parametersText));
  return lists.size > 0
    ? [...lists].map((list) => `constructor${list};`)
    : ['protected constructor();'];
}

function constantsOf(type) {
  const own = type.fields.filter((field) => is(field, 'static') && is(field, 'public'));
  return [...own, ...parentsOf(type).flatMap(({ name }) => constantsOf(CLASSES.get(name)))];
}

export function constantLines(type) {
  const fromSuperclass = is(type, 'interface')
    ? []
    : extended(type).flatMap(({ name }) => constantsOf(CLASSES.get(name)));
  const own = constantsOf(type).filter(
    (field) => !fromSuperclass.some(({ name }) => name === field.name),
  );
  return [
    ...new Map(
      own.map((field) => [field.name, `readonly ${field.name}: ${typeText(field.type)};`]),
    ).values(),
  ];
}
