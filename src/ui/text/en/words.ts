import type { InjectionPoint } from '../../../trace/steps';

export function count(n: number, one: string, many = `${one}s`): string {
  return `${n.toLocaleString('en')} ${n === 1 ? one : many}`;
}

export function list(items: string[], most = 4): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return new Intl.ListFormat('en-GB').format(shown);
}

export function clip(text: string, most = 80): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

export function pointName({ kind, name }: InjectionPoint): string {
  if (kind === 'dependsOn') return 'depends-on';
  if (kind === 'call') return `call to ${name}`;
  if (kind === 'parameter' && name.endsWith(')')) return `method ${name}`;
  return kind === 'factoryBean' ? 'factory bean' : `${kind} ${name}`;
}

export function asCall(method: string): string {
  return method.endsWith(')') ? method : `${method}()`;
}
