// The catalogue's classes, with their types parsed. See src/library/catalogue/format.ts.
import { readdirSync, readFileSync } from 'node:fs';

const DATA = new URL('../../src/library/catalogue/data/', import.meta.url);
const TOKEN = /[[<>,+\-?]|[^[<>,+\-?]+/g;
const PRIMITIVE = /^(void|boolean|char|byte|short|int|long|float|double)$/;

export const FLAGS = {
  public: 0x1,
  static: 0x8,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  annotation: 0x2000,
  enum: 0x4000,
};
export const is = (thing, flag) => (thing.modifiers & FLAGS[flag]) !== 0;
export const OBJECT = { name: 'java.lang.Object', args: [] };

/** A type is `{ name, args }`, `{ element }` or `{ variable }`. A wildcard is read as its bound. */
function next(tokens) {
  const token = tokens.pop();
  if (token === '[') return { element: next(tokens) };
  if (token === '?') return OBJECT;
  if (token === '+' || token === '-') return next(tokens);
  if (token.startsWith("'")) return { variable: token.slice(1) };
  const short = token.replace('!', '').replace('~', 'org.springframework.');
  const name = short.includes('.') || PRIMITIVE.test(short) ? short : `java.lang.${short}`;
  const args = [];
  if (tokens.at(-1) === '<') while (tokens.pop() !== '>') args.push(next(tokens));
  return { name, args };
}

const parse = (text) => next(text.match(TOKEN).reverse());
const variablesOf = (records = []) => records.map(([name]) => name);

function methodOf(owner, [name, modifiers, returns, parameters, extras = {}]) {
  return {
    owner,
    name,
    modifiers,
    returns: parse(returns),
    parameters: (parameters ? parameters.split(';') : []).map((text) => {
      const [type, given] = text.split(' ');
      return { type: parse(type), name: given };
    }),
    variables: variablesOf(extras.v),
    initial: extras.c,
  };
}

function classOf(name, [header, members = {}]) {
  const target = header.a?.find(({ annotation }) => annotation.endsWith('.Target'));
  return {
    name,
    simpleName: name.replace(/.*[.$]/, ''),
    modifiers: header.m,
    superclass: header.s && parse(header.s),
    interfaces: (header.i ?? []).map(parse),
    variables: variablesOf(header.v),
    bounds: (header.v ?? []).map(([, bound]) => (bound ? parse(bound) : OBJECT)),
    enclosing: header.e && parse(header.e).name,
    targets: target?.values.value.map((each) => each.name),
    fields: (members.f ?? []).map(([field, modifiers, type]) => ({
      name: field,
      modifiers,
      type: parse(type),
    })),
    methods: (members.m ?? []).map((record) => methodOf(name, record)),
  };
}

export const CLASSES = new Map(
  readdirSync(DATA)
    .filter((file) => file !== 'core.json')
    .sort()
    .flatMap((file) => Object.entries(JSON.parse(readFileSync(new URL(file, DATA), 'utf8'))))
    .filter(([, [header]]) => !header.l)
    .map(([name, record]) => [name, classOf(name, record)]),
);

export function namesIn(type) {
  if (type.element) return namesIn(type.element);
  return type.variable ? [] : [type.name, ...type.args.flatMap(namesIn)];
}

export const typesOf = (method) => [method.returns, ...method.parameters.map(({ type }) => type)];

export function parentsOf({ superclass, interfaces }) {
  return [superclass ?? [], interfaces].flat().filter(({ name }) => CLASSES.has(name));
}

/** Puts in the type arguments with which `parent` is inherited. */
export function substitution(parent, shadowed = []) {
  const { variables } = CLASSES.get(parent.name);
  return function apply(type) {
    if (type.element) return { element: apply(type.element) };
    if (!type.variable) return { name: type.name, args: type.args.map(apply) };
    const index = shadowed.includes(type.variable) ? -1 : variables.indexOf(type.variable);
    return index < 0 ? type : (parent.args[index] ?? OBJECT);
  };
}

export function inherited(method, parent) {
  const apply = substitution(parent, method.variables);
  const parameters = method.parameters.map(({ name, type }) => ({ name, type: apply(type) }));
  return { ...method, returns: apply(method.returns), parameters };
}

function isBelow({ name }, above) {
  return (
    CLASSES.has(name) &&
    parentsOf(CLASSES.get(name)).some(
      (parent) => parent.name === above.name || isBelow(parent, above),
    )
  );
}

const erased = (type) => (type.element ? `[${erased(type.element)}` : (type.name ?? OBJECT.name));
const allMethods = new Map();

/** Its own methods and then the inherited ones that they do not override. */
export function methodsOf(type) {
  if (!allMethods.has(type)) {
    const found = new Map();
    const fromParents = parentsOf(type).flatMap((parent) => {
      const above = CLASSES.get(parent.name);
      return methodsOf(above)
        .filter((method) => !(is(method, 'static') && is(above, 'interface')))
        .map((method) => inherited(method, parent));
    });
    for (const method of [...type.methods, ...fromParents]) {
      const key = `${method.name}(${method.parameters.map((each) => erased(each.type)).join()})`;
      const known = found.get(key);
      if (method.name !== '<init>' && (!known || isBelow(method.returns, known.returns)))
        found.set(key, method);
    }
    allMethods.set(type, [...found.values()]);
  }
  return allMethods.get(type);
}
