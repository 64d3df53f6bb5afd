import { anyNumber, atMostOne, element, FOREIGN, schemaOf } from './rules';

const SWITCH = 'default|true|false';
const AUTOWIRE = 'default|no|byName|byType|constructor';
const VALUES = `bean ref idref value null array list set map props ${FOREIGN}`;
const DESCRIPTION = atMostOne('description');

export const COLLECTION_CONTENT = [DESCRIPTION, anyNumber(VALUES)];
export const MAP_CONTENT = [DESCRIPTION, anyNumber('entry')];
export const PROPS_CONTENT = [anyNumber('prop')];

const collection = element(`value-type merge=${SWITCH}`, COLLECTION_CONTENT);
const keyAndValue = element('key! value!', 'empty');

export const BEANS_SCHEMA = schemaOf({
  beans: {
    ...element(
      `profile default-lazy-init=${SWITCH} default-merge=${SWITCH} default-autowire=${AUTOWIRE}
       default-autowire-candidates default-init-method default-destroy-method`,
      [DESCRIPTION, anyNumber(`import alias bean ${FOREIGN}`), anyNumber('beans')],
    ),
    foreignAttributes: true,
  },
  bean: {
    ...element(
      `id name class parent scope abstract=boolean lazy-init=${SWITCH} autowire=${AUTOWIRE}
       depends-on autowire-candidate=${SWITCH} primary=boolean init-method destroy-method
       factory-method factory-bean`,
      [
        DESCRIPTION,
        anyNumber(
          `meta constructor-arg property qualifier lookup-method replaced-method ${FOREIGN}`,
        ),
      ],
    ),
    foreignAttributes: true,
  },
  description: element('', 'text'),
  import: element('resource!', 'empty'),
  alias: element('name! alias!', 'empty'),
  meta: keyAndValue,
  'constructor-arg': element('index type name ref value', [DESCRIPTION, atMostOne(VALUES)]),
  property: element('name! ref value', [DESCRIPTION, atMostOne(`meta ${VALUES}`)]),
  qualifier: element('type value', [anyNumber('attribute')]),
  attribute: keyAndValue,
  'lookup-method': element('name bean', 'empty'),
  'replaced-method': element('name replacer', [anyNumber('arg-type')]),
  'arg-type': element('match', 'text'),
  ref: element('bean parent', 'empty'),
  idref: element('bean', 'empty'),
  value: element('type', 'text'),
  null: element('', 'text'),
  array: collection,
  list: collection,
  set: collection,
  map: element(`key-type value-type merge=${SWITCH}`, MAP_CONTENT),
  entry: element('key key-ref value value-ref value-type', [
    atMostOne('key'),
    ...COLLECTION_CONTENT,
  ]),
  key: element('', COLLECTION_CONTENT),
  props: element(`value-type merge=${SWITCH}`, PROPS_CONTENT),
  prop: element('key!', 'text'),
});
