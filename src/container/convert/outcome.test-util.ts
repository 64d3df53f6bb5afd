import type { Value } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { caught } from '../../reflect/throwable';
import { classOf, elementsOf } from '../../reflect/values';

/** A result as text, an array as `<a|b>`, an exception as `! Type: message`. Line breaks are `~`. */
export function outcome(body: () => Value): string {
  return describe(body).replaceAll('\n', '~');
}

function describe(body: () => Value): string {
  const show = (value: Value) => runtime().show(value);
  try {
    const value = body();
    const isArray = value != null && classOf(value).componentType;
    return isArray ? `<${elementsOf(value)!.map(show).join('|')}>` : show(value);
  } catch (error) {
    return `! ${classOf(error).simpleName}: ${caught(error).getMessage()}`;
  }
}
