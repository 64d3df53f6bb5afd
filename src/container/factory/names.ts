/** Before a FactoryBean's name, asks for the factory itself and not its product. */
export const FACTORY_PREFIX = '&';

export function isDereference(name: string): boolean {
  return name.startsWith(FACTORY_PREFIX);
}

export function withoutPrefix(name: string): string {
  return isDereference(name) ? name.replace(/^&+/, '') : name;
}
