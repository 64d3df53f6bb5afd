import { type Code, isObject, isPlainObject, parts } from '../parts';

const MAX_DEPTH = 2;
const MAX_ITEMS = 100;

/** What `console.log` prints: much as Node does, but never broken over several lines. */
export function formatLine(given: readonly unknown[]): string {
  const args = [...given];
  const plain = (value: unknown) => (typeof value === 'string' ? value : formatValue(value));
  if (typeof args[0] !== 'string' || args.length === 1) return args.map(plain).join(' ');
  const first = (args.shift() as string).replace(/%[sdifoO%]/g, (mark) => {
    if (mark === '%%') return '%';
    if (args.length === 0) return mark;
    const value = args.shift();
    if (mark === '%i') return String(Math.trunc(Number(value)));
    return mark === '%d' || mark === '%f' ? String(Number(value)) : plain(value);
  });
  return [first, ...args.map(plain)].join(' ');
}

export function formatValue(value: unknown, depth = 0): string {
  if (typeof value === 'string') return `'${value.replaceAll('\n', '\\n')}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return String(value as number);
  if (typeof value === 'function') {
    const type = parts().program.linkedClass(value);
    return type ? `[class ${type.name}]` : `[Function: ${value.name || '(anonymous)'}]`;
  }
  if (value instanceof Date) return Number.isNaN(+value) ? 'Invalid Date' : value.toISOString();
  if (value instanceof Error || value instanceof RegExp || parts().values.isFacade(value))
    return String(value as Error);
  const name = isPlainObject(value) ? '' : ((value.constructor as Code | undefined)?.name ?? '');
  if (depth > MAX_DEPTH) return `[${name || 'Object'}]`;
  const part = (item: unknown) => formatValue(item, depth + 1);
  if (Array.isArray(value)) return listed('[', value, part, ']');
  if (value instanceof Set) return listed(`${name}(${value.size}) {`, [...value], part, '}');
  if (value instanceof Map) {
    const entry = ([key, item]: [unknown, unknown]) => `${part(key)} => ${part(item)}`;
    return listed(`${name}(${value.size}) {`, [...value], entry, '}');
  }
  const property = ([key, item]: [string, unknown]) =>
    `${/^[a-z_$][\w$]*$/i.test(key) ? key : `'${key}'`}: ${part(item)}`;
  return listed(name ? `${name} {` : '{', Object.entries(value), property, '}');
}

function listed<T>(open: string, all: T[], text: (item: T) => string, close: string): string {
  const texts = all.slice(0, MAX_ITEMS).map((item) => text(item));
  if (all.length > MAX_ITEMS) texts.push(`... ${all.length - MAX_ITEMS} more items`);
  return all.length === 0 ? open + close : `${open} ${texts.join(', ')} ${close}`;
}
