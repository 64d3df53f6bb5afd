import { perRun } from '../../../reflect/runtime';
import { classPathFile } from '../../io/files';
import { parseProperties } from '../../io/properties';
import { documentOf } from '../document/document';
import { UserSchema } from './schema';

const schemas = perRun(() => new Map<string, UserSchema | undefined>());

/** What one of the program's own `META-INF/spring.*` files maps a key to. */
export function mapping(file: 'handlers' | 'schemas', key: string): string | undefined {
  const text = classPathFile(`META-INF/spring.${file}`)?.text ?? '';
  return parseProperties(text)
    .findLast((entry) => entry.key === key)
    ?.value.trim();
}

/** The schema at a location of `xsi:schemaLocation`, if it is among the program's files. */
export function userSchemaAt(location: string): UserSchema | undefined {
  if (!schemas().has(location)) schemas().set(location, read(location));
  return schemas().get(location);
}

export function hasUserSchema(namespace: string): boolean {
  return [...schemas().values()].some((schema) => schema?.namespace === namespace);
}

function read(location: string): UserSchema | undefined {
  const mapped =
    mapping('schemas', location) ?? mapping('schemas', location.replace(/^https:/, 'http:'));
  const path = mapped ?? location.replace(/^classpath:/, '');
  const file = path.includes(':') ? undefined : classPathFile(path.replace(/^\//, ''));
  const document = file && documentOf(file);
  return document?.root?.localName === 'schema' && !document.problem
    ? new UserSchema(document.root)
    : undefined;
}
