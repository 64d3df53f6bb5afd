import type { Value } from '../../reflect/members';
import { CLASS } from '../../reflect/native';
import { classOf } from '../../reflect/values';
import { call } from '../io/jdk';
import { PropertyEditorSupport, type PropertyEditor } from './property-editor';

/** One of Spring's stock editors, made of a function that parses and one that adapts other values. */
export class TextEditor extends PropertyEditorSupport {
  constructor(
    /** As Spring's messages give it: qualified, unless it is in the package of the editors. */
    readonly editorName: string,
    private readonly parse: (text: string) => Value,
    private readonly adapt = (value: Value) => value,
  ) {
    super();
  }

  override setAsText(text: string): void {
    super.setValue(this.parse(text));
  }

  override setValue(value: Value): void {
    super.setValue(this.adapt(value));
  }
}

/** The program's editors are called by reflection: PropertyEditor is not one of Spring's interfaces. */
export function callable(editor: PropertyEditor): PropertyEditor {
  const isOurs = editor instanceof PropertyEditorSupport && !(CLASS in editor);
  if (isOurs) return editor;
  return {
    setAsText: (text) => call(editor, 'setAsText(String)', text),
    setValue: (value) => call(editor, 'setValue(Object)', value),
    getValue: () => call(editor, 'getValue()'),
  };
}

export function editorName(editor: PropertyEditor): string {
  if (!(editor instanceof TextEditor)) return classOf(editor).name;
  const name = editor.editorName;
  return name.includes('.') ? name : `org.springframework.beans.propertyeditors.${name}`;
}
