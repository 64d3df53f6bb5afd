/** A sentence kept apart from its values, so that the inspector can show it in another language. */
export interface Words {
  /** English, with `{name}` where a value goes. It is also the key of its translations. */
  template: string;
  values: Record<string, WordsValue>;
}

/** A list is joined with commas. */
export type WordsValue = string | number | Words | readonly (string | Words)[];

/** `template` is always one literal and a whole sentence or phrase, so that it can be translated. */
export function say(template: string, values: Words['values'] = {}): Words {
  return { template, values };
}

export function render(
  { template, values }: Words,
  translate: (template: string) => string = (english) => english,
  comma = ', ',
): string {
  const text = (value: WordsValue): string => {
    if (typeof value !== 'object') return String(value);
    return 'template' in value ? render(value, translate, comma) : value.map(text).join(comma);
  };
  return translate(template).replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? text(values[name]!) : whole,
  );
}
