// Turns what ReadClasses.java prints into the records of src/library/catalogue/format.ts.

export const PUBLIC = 0x1;
const PRIVATE = 0x2;
const PROTECTED = 0x4;
const INTERFACE = 0x200;
const CLASS_NAME = /[\w$]+(?:\.[\w$]+)+/g;

export const isVisible = ({ modifiers }) => (modifiers & (PUBLIC | PROTECTED)) !== 0;

/** The container calls such a member of Spring's own configuration classes, however hidden it is. */
const isInjected = ({ annotations }) =>
  annotations?.some(({ annotation }) => annotation.endsWith('.annotation.Autowired'));

export const classNamesIn = (type) => type.match(CLASS_NAME) ?? [];

export function parentsOf({ superclass, interfaces }) {
  return [superclass ?? [], interfaces].flat().map((type) => classNamesIn(type)[0]);
}

const some = (list) => (list?.length > 0 ? list : undefined);

/** `catalogued` holds every class that has a record, by name. */
export function encoder(catalogued) {
  const nested = new Map();
  for (const { name, enclosing } of catalogued.values()) {
    if (enclosing)
      nested.set(enclosing, [...(nested.get(enclosing) ?? []), name.slice(enclosing.length + 1)]);
  }

  function type(text) {
    return text.replace(CLASS_NAME, (name) => {
      const short = name
        .replace(/^java\.lang\.(?=[A-Z])/, '')
        .replace(/^org\.springframework\./, '~');
      return catalogued.has(name) ? short : `!${short}`;
    });
  }

  function value(given) {
    if (Array.isArray(given)) return given.map(value);
    if (given?.annotation) {
      const entries = Object.entries(given.values).map(([name, each]) => [name, value(each)]);
      return {
        annotation: type(given.annotation),
        values: some(entries) && Object.fromEntries(entries),
      };
    }
    if (given?.enum) return { enum: type(given.enum), name: given.name };
    return given?.class ? { class: type(given.class) } : given;
  }

  const annotations = (all) => all.filter((each) => catalogued.has(each.annotation)).map(value);

  const variables = (all) =>
    some(
      all.map(([name, ...bounds]) => [
        name,
        ...bounds.filter((bound) => bounds.length > 1 || bound !== 'java.lang.Object').map(type),
      ]),
    );

  function withExtras(record, extras) {
    return Object.values(extras).some((each) => each !== undefined) ? [...record, extras] : record;
  }

  function field(facts) {
    return withExtras([facts.name, facts.modifiers, type(facts.type)], {
      a: some(annotations(facts.annotations)),
      c: value(facts.value),
    });
  }

  function method(facts) {
    const parameters = facts.parameters.map((each, i) =>
      facts.names ? `${type(each)} ${facts.names[i]}` : type(each),
    );
    const onParameters = facts.parameterAnnotations?.map(annotations);
    return withExtras([facts.name, facts.modifiers, type(facts.type), parameters.join(';')], {
      v: variables(facts.variables),
      x: some(facts.thrown.map(type)),
      a: some(annotations(facts.annotations)),
      p: onParameters?.some(some) ? onParameters : undefined,
      c: value(facts.value),
    });
  }

  return {
    header(facts) {
      const implied =
        facts.superclass === 'java.lang.Object' || !facts.superclass || facts.modifiers & INTERFACE;
      return {
        m: facts.modifiers,
        s: implied ? undefined : type(facts.superclass),
        i: some(facts.interfaces.map(type)),
        v: variables(facts.variables),
        a: some(annotations(facts.annotations)),
        e: facts.enclosing && type(facts.enclosing),
        l: facts.isLibrary ? 1 : undefined,
        o: facts.lastIn,
      };
    },
    members(facts) {
      // Spring instantiates its own hidden classes as beans, through their hidden constructors.
      const shown = (member) =>
        isVisible(member) ||
        isInjected(member) ||
        (member.name === '<init>' && !isVisible(facts) && !(member.modifiers & PRIVATE));
      return {
        n: nested.get(facts.name),
        f: some(facts.fields.filter(shown).map(field)),
        m: some(facts.methods.filter(shown).map(method)),
      };
    },
  };
}
