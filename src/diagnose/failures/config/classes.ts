import type { FaultOf } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import { say, type Words } from '../../../trace/words';
import type { Remedy } from '../../remedy';
import { didYouMean, suggestClasses, suggestNames } from '../../suggest';
import { capitalized, error, isXml, type Mishap, reading, respell } from './mishap';

// A definition names a class, property or method that is not there, or cannot be used.

export const missingClass = reading('missingClass', ({ name, known }, { at }) => {
  const near = suggestClasses(name, known);
  const isNested = near.some((each) => each.replaceAll('$', '.') === name);
  return error('missing-class', say('There is no class {name}.', { name }), {
    subject: name,
    details: [
      ...didYouMean(near),
      isNested
        ? say('A nested class is named with $, not with a dot.')
        : say('Spring needs the full name of a class, with its package.'),
    ],
    remedies: respell(at, name, near),
  });
});

export const classless = reading('classless', (_, { bean = '', at }) => {
  const words = say("'{bean}' has no class, so Spring cannot create it.", { bean });
  return error('missing-class', words, {
    subject: bean,
    details: [say('A definition that is only a template for others must be abstract.')],
    remedies: isXml(at) ? [madeAbstract(bean, at)] : [],
  });
});

export const notConcrete = reading('notConcrete', ({ type, isInterface, subclasses }, mishap) => {
  const { bean = type.simpleName } = mishap;
  const values = { bean, type: type.simpleName };
  const at = mishap.attribute(bean, 'beanClassName')?.at ?? mishap.at;
  const names = subclasses.slice(0, 3).map(({ name }) => name);
  const isParent = mishap.beanNames.some(
    (each) => mishap.attribute(each, 'parentName')?.value === bean,
  );
  const words = isInterface
    ? say("'{bean}' cannot be created, since {type} is an interface.", values)
    : say("'{bean}' cannot be created, since {type} is an abstract class.", values);
  const swaps = isXml(at) ? respell(at, type.name, names) : [];
  return error('abstract-class', words, {
    at,
    subject: bean,
    details: [say('Name a class that Spring can call new on.'), ...didYouMean(names)],
    remedies: isParent && isXml(at) ? [madeAbstract(bean, at), ...swaps] : swaps,
  });
});

function madeAbstract(bean: string, at: SourcePosition): Remedy {
  return {
    title: say("Mark '{bean}' as abstract", { bean }),
    changes: [{ kind: 'attribute', at, element: 'bean', name: 'abstract', value: 'true' }],
  };
}

export const missingProperty = reading('missingProperty', (fault, mishap) => {
  const { type, property, known, setter, use } = fault;
  const { at } = mishap;
  const values = { type: type.simpleName, property, name: capitalized(property) };
  const near = suggestNames(property, known);
  const subject = `${type.name}.${property}`;
  // Its own setter is missing, not misspelt: another property's name would only hide that.
  const isMeant = fault.field !== undefined || fault.isConstructorParameter || setter !== undefined;
  const remedies =
    isMeant && near[0]?.toLowerCase() !== property.toLowerCase() ? [] : respell(at, property, near);
  if (use === 'read') {
    const words = say("{type} has no getter get{name}, so '{property}' cannot be read.", values);
    return error('missing-property', words, { subject, details: didYouMean(near), remedies });
  }
  const details = didYouMean(near);
  if (near.length === 0 && known.length > 0 && known.length <= 12)
    details.push(say('It has setters for {known}.', { known }));
  if (setter) {
    details.unshift(say('A setter must be public, not static, and take one parameter.'));
    if (setter.at && !setter.modifiers.includes('public')) {
      const remove = ['private', 'protected'].filter((each) => setter.modifiers.includes(each));
      remedies.push({
        title: say('Make {method}() public', { method: setter.name }),
        changes: [{ kind: 'modifiers', at: setter.at, on: 'method', add: ['public'], remove }],
      });
    }
  } else if (fault.isConstructorParameter) {
    details.unshift(
      say(
        "The constructor of {type} takes '{property}': pass it as a constructor argument.",
        values,
      ),
    );
    if (isXml(at) && /^<property[^>]*\/>$/.test(mishap.textAt(at))) {
      remedies.push({
        title: say("Pass '{property}' to the constructor", values),
        changes: [{ kind: 'replace', at, from: '<property', to: '<constructor-arg' }],
      });
    }
  } else if (fault.field) {
    details.unshift(
      say('It has a field of that name, but Spring sets a property only through a setter.'),
    );
    remedies.push(addedSetter(fault.field, property));
  }
  const words = say(
    "{type} has no usable setter set{name}, so the property '{property}' cannot be set.",
    values,
  );
  return error('missing-property', words, { subject, details, remedies });
});

export function addedSetter(at: SourcePosition, name: string): Remedy {
  const title = say('Add the setter set{name}', { name: capitalized(name) });
  return { title, changes: [{ kind: 'addSetter', at, name }] };
}

export const nullInPath = reading('nullInPath', ({ type, property }) => {
  const words = say("'{property}' of {type} is null, so nothing inside it can be reached.", {
    property,
    type: type.simpleName,
  });
  const details = [say('Create that object in the class, or set it in an earlier property.')];
  return error('null-in-path', words, { subject: `${type.name}.${property}`, details });
});

const USUAL_NAMES = new Map([
  ['init', /^(init|start|open|load|set[uU]p|connect|begin)/],
  ['destroy', /^(destroy|stop|close|unload|shut|clean|dispose|disconnect|release|tear)/],
]);

export const missingMethod = reading('missingMethod', (fault, mishap) => {
  const { role, type, name, methods } = fault;
  const isFactory = role.endsWith('Factory');
  const at =
    (isFactory ? mishap.attribute(mishap.bean, 'factoryMethodName')?.at : undefined) ?? mishap.at;
  const subject = `${type.name}.${name}`;
  const values = { type: type.simpleName, name, bean: mishap.bean ?? type.simpleName };
  const namesakes = methods.filter((each) => each.name === name);
  if (namesakes.length > 0) return unfitMethod(fault, mishap, values);
  const usual = USUAL_NAMES.get(role);
  const fitting = methods
    .filter(({ parameters }) => !usual || parameters === 0)
    .filter(({ modifiers }) => role !== 'staticFactory' || modifiers.includes('static'))
    .filter(({ returns }) => !isFactory || returns !== 'void')
    .map((each) => each.name);
  const spelt = suggestNames(name, fitting);
  const likely = fitting.filter(
    (each) => usual?.test(each) ?? (role === 'staticFactory' && fitting.length === 1),
  );
  const near = spelt.length > 0 ? spelt : likely.slice(0, 3);
  const sentences: Record<typeof role, Words> = {
    init: say("The init method of '{bean}' is {name}(), and {type} has no such method.", values),
    destroy: say(
      "The destroy method of '{bean}' is {name}(), and {type} has no such method.",
      values,
    ),
    staticFactory: say(
      "'{bean}' is to be made by {type}.{name}(), and there is no such method.",
      values,
    ),
    instanceFactory: say(
      "'{bean}' is to be made by {type}.{name}(), and there is no such method.",
      values,
    ),
    override: say('{type} has no method {name}() for Spring to override.', values),
    advice: say('The aspect {type} has no method {name}() to run as advice.', values),
  };
  const quoted = (word: string) => (mishap.textAt(at).includes(`"${name}"`) ? `"${word}"` : word);
  const remedies = respell(at, quoted(name), near.map(quoted));
  return error('missing-method', sentences[role], {
    at,
    subject,
    details: didYouMean(near),
    remedies,
  });
});

function unfitMethod(
  { role, type, name, methods }: FaultOf<'missingMethod'>,
  mishap: Mishap,
  values: Words['values'],
) {
  const subject = `${type.name}.${name}`;
  const namesakes = methods.filter((each) => each.name === name);
  const [{ at } = { at: undefined }] = namesakes;
  if (
    role === 'staticFactory' &&
    !namesakes.some(({ modifiers }) => modifiers.includes('static'))
  ) {
    const words = say(
      "'{bean}' is to be made by {type}.{name}(), and that method is not static.",
      values,
    );
    const title = say('Make {method}() static', { method: name });
    return error('missing-method', words, {
      subject,
      details: [say('Make it static, or name a bean to call it on with factory-bean.')],
      remedies: at
        ? [{ title, changes: [{ kind: 'modifiers', at, on: 'method', add: ['static'] }] }]
        : [],
    });
  }
  if (!role.endsWith('Factory')) {
    const words = say(
      "Spring cannot call {type}.{name}() for '{bean}', since it takes parameters.",
      values,
    );
    return error('missing-method', words, { subject });
  }
  const counts = [...new Set(namesakes.map(({ parameters }) => String(parameters)))];
  const given =
    mishap.definition(mishap.bean)?.attributes.filter(({ group }) => group === 'argument').length ??
    0;
  const words = say(
    "The arguments of '{bean}' do not fit the factory method {type}.{name}().",
    values,
  );
  const details = [
    say('Arguments given: {given}. Parameters that it takes: {counts}.', { given, counts }),
  ];
  return error('missing-method', words, { subject, details });
}
