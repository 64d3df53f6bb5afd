import { BEANS } from '../document/tree';

// A compact way to say what a schema allows. It covers what Spring's schemas use.

export interface AttributeRule {
  required?: boolean;
  /** The values that it may have. */
  values?: readonly string[] | 'boolean';
}

/** Stands for any declared element of a namespace other than `beans`. */
export const FOREIGN = '*';

/** One optional place in a sequence of children. */
export interface Particle {
  namespace: string;
  names: readonly string[];
  repeats: boolean;
}

export interface ElementRule {
  attributes: ReadonlyMap<string, AttributeRule>;
  content: 'empty' | 'text' | readonly Particle[];
  /** Whether attributes of other namespaces, such as `p:`, may stand on it. */
  foreignAttributes?: boolean;
}

/** A namespace's elements by local name. One that is `unchecked` exists, but is not described. */
export type Schema = ReadonlyMap<string, ElementRule | 'unchecked'>;

/** From words such as `id name! abstract=boolean mode=on|off`, where `!` means required. */
export function element(attributes: string, content: ElementRule['content']): ElementRule {
  const rules = new Map<string, AttributeRule>();
  for (const word of attributes.match(/\S+/g) ?? []) {
    const [name = '', values] = word.split('=');
    rules.set(name.replace('!', ''), {
      required: name.endsWith('!'),
      values: values === 'boolean' ? values : values?.split('|'),
    });
  }
  return { attributes: rules, content };
}

export function atMostOne(names: string, namespace = BEANS): Particle {
  return { namespace, names: names.split(' '), repeats: false };
}

export function anyNumber(names: string, namespace = BEANS): Particle {
  return { namespace, names: names.split(' '), repeats: true };
}

export function schemaOf(elements: Record<string, ElementRule | 'unchecked'>): Schema {
  return new Map(Object.entries(elements));
}
