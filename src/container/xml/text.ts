/** The names in a list such as `a, b; c`. */
export function nameList(text: string): string[] {
  return text.split(/[,;\s]+/).filter((name) => name !== '');
}

export function hasText(text: string): boolean {
  return text.trim() !== '';
}

/** `static-field` as `staticField`. */
export function propertyNameOf(attribute: string): string {
  return attribute.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** As Java's `Integer.parseInt`, but null where that throws. */
export function integerOf(text: string): number | null {
  const value = /^[+-]?\d+$/.test(text) ? Number(text) : NaN;
  return (value | 0) === value ? value : null;
}
