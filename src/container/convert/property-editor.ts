import type { JClass } from '../../reflect/class';
import { Exception, IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { primitive } from '../../reflect/primitives';
import { runtime } from '../../reflect/runtime';
import { classNamed, collectionOf, elementsOf, entriesOf, isA } from '../../reflect/values';
import { call } from '../io/jdk';
import { newCollection, newMap } from './collections';
import { convertNumber, parseNumber } from './numbers';
import { booleanOf, charValue, commaList } from './text-values';

const EDITORS = 'org.springframework.beans.propertyeditors.';

export interface PropertyEditor {
  setAsText(text: string): void;
  setValue(value: Value): void;
  getValue(): Value;
}

export class PropertyEditorSupport implements PropertyEditor {
  static readonly javaName: string = 'java.beans.PropertyEditorSupport';
  private held: Value = null;

  setValue(value: Value): void {
    this.held = value;
  }

  getValue(): Value {
    return this.held;
  }

  setAsText(text: string): void {
    if (typeof this.held !== 'string') throw new IllegalArgumentException(text);
    this.setValue(text);
  }

  getAsText(): string | null {
    return this.held == null ? null : runtime().show(this.held);
  }
}

export class StringTrimmerEditor extends PropertyEditorSupport {
  static override readonly javaName: string = `${EDITORS}StringTrimmerEditor`;
  private readonly charsToDelete: string;
  private readonly emptyAsNull: boolean;

  constructor(first: string | boolean | null, emptyAsNull = false) {
    super();
    this.charsToDelete = typeof first === 'string' ? first : '';
    this.emptyAsNull = first === true || emptyAsNull;
  }

  override setAsText(text: string | null): void {
    const kept = text
      ?.trim()
      .split('')
      .filter((char) => !this.charsToDelete.includes(char));
    this.setValue(!kept || (this.emptyAsNull && kept.length === 0) ? null : kept.join(''));
  }
}

export class CustomNumberEditor extends PropertyEditorSupport {
  static override readonly javaName: string = `${EDITORS}CustomNumberEditor`;
  private readonly format: Value;
  private readonly allowEmpty: boolean;

  /** Takes an optional NumberFormat before `allowEmpty`. */
  constructor(
    private readonly type: JClass,
    ...rest: Value[]
  ) {
    super();
    this.format = rest.length > 1 ? rest[0] : null;
    this.allowEmpty = rest.at(-1) === true;
  }

  override setAsText(text: string): void {
    if (this.allowEmpty && text.trim() === '') this.setValue(null);
    else if (this.format) this.setValue(parsedBy(this.format, text.replace(/\s/g, ''), 'number'));
    else this.setValue(parseNumber(text, this.type));
  }

  override setValue(value: Value): void {
    super.setValue(isA(value, 'java.lang.Number') ? convertNumber(value, this.type) : value);
  }

  override getAsText(): string {
    const value = this.getValue();
    if (value == null) return '';
    return runtime().show(this.format ? call(this.format, 'format(Object)', value) : value);
  }
}

export class CustomDateEditor extends PropertyEditorSupport {
  static override readonly javaName: string = `${EDITORS}CustomDateEditor`;

  constructor(
    private readonly format: Value,
    private readonly allowEmpty: boolean,
    private readonly exactLength = -1,
  ) {
    super();
  }

  override setAsText(text: string): void {
    if (this.allowEmpty && text.trim() === '') return this.setValue(null);
    if (this.exactLength >= 0 && text.length !== this.exactLength) {
      throw new IllegalArgumentException(
        `Could not parse date: it is not exactly${this.exactLength}characters long`,
      );
    }
    this.setValue(parsedBy(this.format, text, 'date'));
  }

  override getAsText(): string {
    const date = this.getValue();
    return date == null ? '' : (call(this.format, 'format(Date)', date) as string);
  }
}

function parsedBy(format: Value, text: string, what: string): Value {
  try {
    return call(format, 'parse(String)', text);
  } catch (error) {
    if (!(error instanceof Exception && isA(error, 'java.text.ParseException'))) throw error;
    throw new IllegalArgumentException(`Could not parse ${what}: ${error.getMessage()}`, error);
  }
}

export class CustomBooleanEditor extends PropertyEditorSupport {
  static override readonly javaName: string = `${EDITORS}CustomBooleanEditor`;
  private readonly words: (string | null)[];
  private readonly allowEmpty: boolean;

  /** Takes optional words for true and for false before `allowEmpty`. */
  constructor(...args: (string | boolean | null)[]) {
    super();
    this.words = args.slice(0, -1) as (string | null)[];
    this.allowEmpty = args.at(-1) === true;
  }

  override setAsText(text: string): void {
    const input = text.trim().toLowerCase();
    if (this.allowEmpty && input === '') return this.setValue(null);
    const value = [true, false].find((meaning, index) => {
      const word = this.words[index];
      return word == null ? booleanOf(input) === meaning : word.toLowerCase() === input;
    });
    if (value === undefined) throw new IllegalArgumentException(`Invalid boolean value [${text}]`);
    this.setValue(value);
  }
}

export class CharacterEditor extends PropertyEditorSupport {
  static override readonly javaName: string = `${EDITORS}CharacterEditor`;

  constructor(private readonly allowEmpty: boolean) {
    super();
  }

  override setAsText(text: string): void {
    if (this.allowEmpty && text === '') return this.setValue(null);
    if (text.length === 1) return this.setValue(charValue(text));
    if (!text.startsWith('\\u') || text.length !== 6) {
      throw new IllegalArgumentException(
        `String [${text}] with length ${text.length} cannot be converted to char type: neither Unicode nor single character`,
      );
    }
    const code = runtime().show(parseNumber(`0x${text.slice(2)}`, primitive('int')));
    this.setValue(charValue(String.fromCharCode(Number(code))));
  }
}

export class StringArrayPropertyEditor extends PropertyEditorSupport {
  static override readonly javaName: string = `${EDITORS}StringArrayPropertyEditor`;

  constructor(private readonly separator = ',') {
    super();
  }

  override setAsText(text: string): void {
    const parts = this.separator === ',' ? commaList(text) : text.split(this.separator);
    const trimmed = parts.map((part) => part.trim());
    this.setValue(collectionOf(classNamed('java.lang.String').arrayType, trimmed));
  }
}

export class CustomCollectionEditor extends PropertyEditorSupport {
  static override readonly javaName: string = `${EDITORS}CustomCollectionEditor`;

  constructor(
    private readonly type: JClass,
    private readonly nullAsEmpty = false,
  ) {
    super();
  }

  override setAsText(text: string): void {
    this.setValue(text);
  }

  override setValue(value: Value): void {
    if (value == null ? !this.nullAsEmpty : this.type.isInstance(value))
      return super.setValue(value);
    const items = value == null ? [] : (elementsOf(value) ?? [value]);
    super.setValue(
      newCollection(
        this.type,
        items.map((item) => this.convertElement(item)),
      ),
    );
  }

  convertElement(element: Value): Value {
    return element;
  }
}

export class CustomMapEditor extends PropertyEditorSupport {
  static override readonly javaName: string = `${EDITORS}CustomMapEditor`;

  constructor(private readonly type: JClass) {
    super();
  }

  override setAsText(text: string): void {
    this.setValue(text);
  }

  override setValue(value: Value): void {
    if (value == null || this.type.isInstance(value)) return super.setValue(value);
    const entries = entriesOf(value);
    if (entries) return super.setValue(newMap(this.type, entries));
    throw new IllegalArgumentException(
      `Value cannot be converted to Map: ${runtime().show(value)}`,
    );
  }
}
