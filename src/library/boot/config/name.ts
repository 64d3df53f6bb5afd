/** One part of a name: `a.b[0]` has three, of which the last is indexed. */
export interface NameElement {
  /** As written. */
  readonly text: string;
  readonly isIndexed: boolean;
}

const CANONICAL = /^(?:[a-z\d][a-z\d-]*|\[[^\]]+\])(?:\.[a-z\d][a-z\d-]*|\.?\[[^\]]+\])*$/;

/** A property's name, under which `first-name`, `firstName` and `first_name` are the same. */
export class ConfigurationPropertyName {
  static readonly javaName: string =
    'org.springframework.boot.context.properties.source.ConfigurationPropertyName';
  /** Each element without what relaxed names may differ in. */
  readonly uniform: readonly string[];

  constructor(readonly elements: readonly NameElement[]) {
    this.uniform = elements.map(({ text, isIndexed }) =>
      isIndexed ? text : text.toLowerCase().replace(/[^a-z\d]/g, ''),
    );
  }

  static of(text: string): ConfigurationPropertyName {
    const elements = [...text.matchAll(/\[((?:[^[\]]|\[[^[\]]*\])*)\]|[^.[]+/g)].map(
      ([whole, index]) => ({ text: index ?? whole, isIndexed: index !== undefined }),
    );
    return new ConfigurationPropertyName(elements);
  }

  /** Whether it is in lower case with dashes. Only such a name finds its other spellings. */
  static isValid(text: string): boolean {
    return text === '' || CANONICAL.test(text);
  }

  /** Equal for equal names. */
  get key(): string {
    return this.uniform.join('\0');
  }

  get size(): number {
    return this.elements.length;
  }

  append(text: string): ConfigurationPropertyName {
    const { elements } = ConfigurationPropertyName.of(text);
    return new ConfigurationPropertyName([...this.elements, ...elements]);
  }

  chop(size: number): ConfigurationPropertyName {
    return new ConfigurationPropertyName(this.elements.slice(0, size));
  }

  isAncestorOf(other: ConfigurationPropertyName): boolean {
    return this.size < other.size && this.uniform.every((each, i) => each === other.uniform[i]);
  }

  isNumericIndex(position: number): boolean {
    const element = this.elements[position];
    return !!element?.isIndexed && /^\d+$/.test(element.text);
  }

  /** The elements from that position on, as the key of a map. Brackets keep every character. */
  mapKey(from: number): string {
    return this.elements
      .slice(from)
      .map(({ text, isIndexed }) => (isIndexed ? text : text.replace(/[^\w-]/g, '')))
      .join('.');
  }

  toString(): string {
    return this.elements
      .map(({ text, isIndexed }, i) =>
        isIndexed ? `[${text}]` : (i > 0 ? '.' : '') + text.toLowerCase().replace(/[^a-z\d-]/g, ''),
      )
      .join('');
  }
}

/** A Java name as a property's: `firstName` is `first-name`. */
export function dashed(javaName: string): string {
  return javaName
    .replaceAll('_', '-')
    .replace(/(?<=[^-])\p{Lu}/gu, '-$&')
    .toLowerCase();
}
