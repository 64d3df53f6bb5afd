// Annotations, as decorators.
import { CLASSES, is } from './classes.mjs';
import { isShared, NAMES } from './selection.mjs';
import { DECORATORS } from './text/decorators.mjs';
import { comment, typeText } from './type-text.mjs';

/** An annotation for annotations is passed to `annotation()`, which takes any decorator. */
const PLACES = { TYPE: 'OnClass', METHOD: 'OnMethod', FIELD: 'OnField', PARAMETER: 'OnParameter' };

const attributesName = (type) => `${NAMES.get(type.name)}$Attributes`;

function singleText(type) {
  const named = CLASSES.get(type.name);
  if (named && is(named, 'annotation')) return `${attributesName(named)} | Applied`;
  if (!named || !is(named, 'enum')) return typeText(type);
  const constants = named.fields.filter((field) => is(field, 'enum'));
  return [typeText(type), ...constants.map(({ name }) => `'${name}'`)].join(' | ');
}

const attributeText = (type) =>
  type.element ? `OneOrMore<${singleText(type.element)}>` : singleText(type);

function defaultText(initial) {
  const shown = initial?.enum ? initial.name : initial;
  return typeof shown === 'boolean' || initial?.enum ? `Default: \`${shown}\`.` : '';
}

/** An attribute, as reflection reads it. */
function accessorText({ name, returns }) {
  return `${name}(): ${typeText(returns)};`;
}

/** `statics` are its nested types and constants. */
export function annotationText(type, exported, statics) {
  const name = NAMES.get(type.name);
  const [summary, texts = {}] = [DECORATORS[type.simpleName]].flat();
  const attributes = type.methods.filter((method) => is(method, 'abstract'));
  const required = attributes.filter(({ initial }) => initial === undefined);
  const value = attributes.find((each) => each.name === 'value');
  const places = (type.targets ?? Object.keys(PLACES)).flatMap((target) => PLACES[target] ?? []);
  const decorator = [...new Set(places)].join(' & ') || 'Applied';
  const about = comment(summary);

  const calls = [];
  if (value && required.every((each) => each === value)) {
    calls.push(`(value: ${attributeText(value.returns)})`);
    const each = value.returns.element && singleText(value.returns.element);
    if (each) calls.push(`(first: ${each}, second: ${each}, ...more: (${each})[])`);
  }
  calls.push(
    attributes.length === 0
      ? '()'
      : `(attributes${required.length > 0 ? '' : '?'}: ${attributesName(type)})`,
  );
  const bare = required.length === 0 && places.length > 0 ? `${decorator} & ` : '';
  const instance = `{ ${attributes.map(accessorText).join(' ')} }`;
  const fields = attributes.map(
    (each) =>
      comment(
        [Object.hasOwn(texts, each.name) ? texts[each.name] : '', defaultText(each.initial)]
          .join(' ')
          .trim(),
      ) + `${each.name}${required.includes(each) ? '' : '?'}: ${attributeText(each.returns)};`,
  );
  return [
    attributes.length > 0 ? `interface ${attributesName(type)} {\n${fields.join('\n')}\n}` : '',
    isShared(type) ? '' : `${exported}interface ${name} ${instance}`,
    `${about}${exported}declare const ${name}: ${bare}{`,
    ...calls.map((call) => `${about}${call}: ${decorator};`),
    `readonly prototype: ${isShared(type) ? instance : name};`,
    ...statics,
    '};',
  ].join('\n');
}
