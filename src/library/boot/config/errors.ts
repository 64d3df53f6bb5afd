import { RuntimeException } from '../../../reflect/exceptions';
import { OriginTrackedMapPropertySource } from './document';
import type { ConfigurationProperty } from './relaxed';

const CONFIG = 'org.springframework.boot.context.config.';

/** Where a property was written, as Boot's messages say it. */
export function originOf({ source, at, written }: ConfigurationProperty): string {
  const resource = source instanceof OriginTrackedMapPropertySource && source.resource;
  if (resource && at) return `${resource} - ${at.line}:${at.column}`;
  return `"${written}" from property source "${source.name}"`;
}

export class InvalidConfigDataPropertyException extends RuntimeException {
  static override readonly javaName: string = `${CONFIG}InvalidConfigDataPropertyException`;
}

export class InactiveConfigDataAccessException extends RuntimeException {
  static override readonly javaName: string = `${CONFIG}InactiveConfigDataAccessException`;
}

export class ConfigDataResourceNotFoundException extends RuntimeException {
  static override readonly javaName: string = `${CONFIG}ConfigDataResourceNotFoundException`;
}

export class ConfigDataLocationNotFoundException extends RuntimeException {
  static override readonly javaName: string = `${CONFIG}ConfigDataLocationNotFoundException`;
}
