// Java's types and signatures, written as TypeScript. docs/typescript.md has the rules.
import { CLASSES, inherited, is, methodsOf, namesIn, OBJECT, typesOf } from './classes.mjs';
import { NAMES } from './selection.mjs';

const SCALARS = [
  [/^void$/, 'void'],
  [/^(boolean|java\.lang\.Boolean)$/, 'boolean'],
  [/^(char|java\.lang\.(String|CharSequence|Character))$/, 'string'],
  [
    /^(byte|short|int|long|float|double|java\.lang\.(Byte|Short|Integer|Long|Float|Double|Number))$/,
    'number',
  ],
  [/^java\.lang\.(Object|Void|annotation\.Annotation)$/, 'unknown'],
];
const LIST = /^java\.(util\.(List|Collection)|lang\.Iterable)$/;
const GENERIC = new Map([
  ['java.util.Set', 'Set'],
  ['java.util.Map', 'Map'],
  ['java.util.concurrent.ConcurrentMap', 'Map'],
  ['java.lang.Class', 'Class'],
]);
const RESERVED = /^(function|in|var|delete|typeof|with|export|arguments|eval)$/;
/** Where Java's `null` is an ordinary answer. The catalogue does not record that. */
const MAY_GIVE_NULL =
  /^(postProcessProperties|determineCandidateConstructors|predictBeanType|getObjectType|getIfAvailable|getIfUnique|getConversationId|getBeanClassName|getParentName|getParent|getParentBeanFactory|getCause)$/;
const MAY_TAKE_NULL = /^(scope|parent|parentName|parentBeanFactory)$/;

const scalar = (name) => SCALARS.find(([pattern]) => pattern.test(name))?.[1];
const isFunction = (name) => name.startsWith('java.util.function.');
const grouped = (text) => (/=>|\|/.test(text) ? `(${text})` : text);

/** Whether every type in the signature has a TypeScript form. */
export function isExpressible(method) {
  return typesOf(method)
    .flatMap(namesIn)
    .every(
      (name) =>
        scalar(name) || LIST.test(name) || GENERIC.has(name) || NAMES.has(name) || isFunction(name),
    );
}

export function reference({ name, args }, declared = NAMES.get(name)) {
  const given = CLASSES.get(name).variables.map((_, i) => typeText(args[i] ?? OBJECT));
  return given.length > 0 ? `${declared}<${given.join(', ')}>` : declared;
}

export function typeText(type) {
  if (type.variable) return type.variable;
  if (type.element) return `${grouped(typeText(type.element))}[]`;
  if (scalar(type.name)) return scalar(type.name);
  if (LIST.test(type.name)) return typeText({ element: type.args[0] ?? OBJECT });
  if (GENERIC.has(type.name)) return reference(type, GENERIC.get(type.name));
  return NAMES.has(type.name) ? reference(type) : 'unknown';
}

/** The function that may stand for an interface with one abstract method. */
function functionText(type) {
  const named = CLASSES.get(type.name);
  if (!named || !is(named, 'interface') || !(NAMES.has(type.name) || isFunction(type.name)))
    return undefined;
  const open = methodsOf(named).filter(
    (method) => is(method, 'abstract') && method.name !== 'equals',
  );
  if (open.length !== 1 || open[0].variables.length > 0) return undefined;
  // A bare wildcard is at least what its type variable is bound to.
  const args = named.bounds.map((bound, i) =>
    type.args[i] === OBJECT && bound.args?.length === 0 ? bound : (type.args[i] ?? OBJECT),
  );
  const { parameters, returns } = inherited(open[0], { ...type, args });
  const list = parameters.map((each, i) => `${parameterName(each, i)}: ${typeText(each.type)}`);
  return `(${list.join(', ')}) => ${typeText(returns)}`;
}

function parameterName({ name }, index) {
  return name === undefined || RESERVED.test(name) ? `arg${index}` : name;
}

function argumentText(type) {
  const [plain, lambda] = [typeText(type), functionText(type)];
  if (lambda) return plain === 'unknown' ? lambda : `${plain} | (${lambda})`;
  if (type.name === 'java.lang.Throwable') return 'Error';
  const takesRecord = plain.startsWith('Map<string, ');
  return takesRecord ? `${plain} | ${plain.replace('Map', 'Record')}` : plain;
}

export const variablesText = (names, suffix = '') =>
  names.length > 0 ? `<${names.map((name) => name + suffix).join(', ')}>` : '';

export function parametersText(method) {
  const list = method.parameters.map((parameter, i, all) => {
    const { type } = parameter;
    const name = parameterName(parameter, i);
    if (is(method, 'varargs') && i === all.length - 1) {
      const each = `${grouped(argumentText(type.element))}[]`;
      return each === 'unknown[]' ? `...${name}: ${each}` : `...${name}: ${each} | [${each}]`;
    }
    const takesNull =
      type.element?.name === OBJECT.name ||
      type.name === 'java.lang.ClassLoader' ||
      MAY_TAKE_NULL.test(name);
    return `${name}: ${argumentText(type)}${takesNull ? ' | null' : ''}`;
  });
  return `${variablesText(method.variables)}(${list.join(', ')})`;
}

export function returnText({ name, parameters, returns }) {
  const text = typeText(returns);
  if (name.startsWith('getIf') && parameters.length > 0) return text;
  return MAY_GIVE_NULL.test(name) && text !== 'unknown' ? `${text} | null` : text;
}

export const comment = (text) => (text ? `/** ${text} */\n` : '');
