import type { JClass } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { boxed } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { collectionOf, entriesOf, mapOf } from '../../reflect/values';
import { bytesOf, callStatic } from '../io/jdk';
import { defaultConstructor } from './collections';
import {
  CharacterEditor,
  CustomBooleanEditor,
  CustomCollectionEditor,
  CustomMapEditor,
  CustomNumberEditor,
  type PropertyEditor,
} from './property-editor';
import { TextEditor } from './text-editor';
import { classFor, commaList, TEXT_PARSERS } from './text-values';

const NUMBERS = /^java\.(lang\.(Byte|Short|Integer|Long|Float|Double)|math\.Big(Decimal|Integer))$/;
const COLLECTIONS = /^java\.util\.(Collection|Set|SortedSet|List)$/;

/** Spring's own editor for a type, other than those that load resources. */
export function defaultEditor(type: JClass): PropertyEditor | null {
  const name = boxed(type).typeName;
  const allowEmpty = !type.isPrimitive;
  if (NUMBERS.test(name)) return new CustomNumberEditor(boxed(type), allowEmpty);
  if (COLLECTIONS.test(name)) return new CustomCollectionEditor(type);
  switch (name) {
    case 'java.lang.Boolean':
      return new CustomBooleanEditor(allowEmpty);
    case 'java.lang.Character':
      return new CharacterEditor(allowEmpty);
    case 'java.util.SortedMap':
      return new CustomMapEditor(type);
    case 'java.util.Properties':
      return new TextEditor('PropertiesEditor', TEXT_PARSERS.get(name)!, (value) => {
        const entries = type.isInstance(value) ? null : entriesOf(value);
        return entries ? mapOf(type, entries) : value;
      });
    case 'byte[]':
      return new TextEditor('ByteArrayPropertyEditor', (text) =>
        runtime().fromHost(bytesOf(text), type),
      );
    case 'char[]':
      return new TextEditor('CharArrayPropertyEditor', (text) =>
        runtime().fromHost(text.split(''), type),
      );
    case 'java.lang.Class':
      return new TextEditor('ClassEditor', unlessBlank(classFor));
    case 'java.lang.Class[]': {
      const classes = (text: string) => commaList(text).map((each) => classFor(each.trim()));
      return new TextEditor(
        'ClassArrayEditor',
        unlessBlank((text) => collectionOf(type, classes(text))),
      );
    }
    case 'java.time.ZoneId':
      return new TextEditor('ZoneIdEditor', (text) => callStatic(type, 'of(String)', text.trim()));
  }
  const parse = TEXT_PARSERS.get(name);
  return parse ? new TextEditor(`${type.simpleName}Editor`, parse) : null;
}

/** The JavaBeans convention: the editor for `Money` is a class `MoneyEditor` beside it. */
export function editorByConvention(type: JClass): PropertyEditor | null {
  if (type.componentType || type.isPrimitive || type.name.startsWith('java.')) return null;
  const editor = runtime().findClass(`${type.name}Editor`);
  if (!editor?.isSubtypeOf('java.beans.PropertyEditor')) return null;
  return (defaultConstructor(editor)?.newInstance([]) as PropertyEditor | undefined) ?? null;
}

function unlessBlank(parse: (text: string) => Value): (text: string) => Value {
  return (text) => (text.trim() === '' ? null : parse(text.trim()));
}
