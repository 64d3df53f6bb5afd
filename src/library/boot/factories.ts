import { defaultConstructor, newInstance } from '../../container/factory/creation/instantiator';
import { parseProperties } from '../../container/io/properties';
import { PathMatchingResourcePatternResolver } from '../../container/io/resource-loader';
import { openResource } from '../../container/io/resources';
import { AnnotationAwareOrderComparator } from '../../container/metadata/order';
import type { JClass } from '../../reflect/class';
import { ClassNotFoundException, IllegalArgumentException } from '../../reflect/exceptions';
import type { Value } from '../../reflect/members';
import { type ProgramFile, runtime } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { thrownAt, tracer } from '../../trace/tracer';

/** A class that one of the project's own `META-INF` files names. */
export interface Listed {
  name: string;
  at: SourcePosition;
}

export function listedInFactories(...keys: string[]): Listed[] {
  return filesAt('META-INF/spring.factories').flatMap(({ path, text }) =>
    parseProperties(text)
      .filter(({ key }) => keys.includes(key))
      .flatMap(({ value, line }) =>
        value.split(',').map((name) => ({ name: name.trim(), at: { file: path, line } })),
      )
      .filter(({ name }) => name !== ''),
  );
}

export function listedInImports(annotation: string): Listed[] {
  return filesAt(`META-INF/spring/${annotation}.imports`).flatMap(({ path, text }) =>
    text
      .split(/\r?\n/)
      .map((line, index) => ({
        name: line.replace(/#.*/, '').trim(),
        at: { file: path, line: index + 1 },
      }))
      .filter(({ name }) => name !== ''),
  );
}

/** The project's own implementations of the interfaces, in order. A constructor may ask for what is offered. */
export function loadFactories<T>(keys: string[], ...offered: Value[]): T[] {
  const made = new Map<string, T>();
  for (const { name, at } of listedInFactories(...keys)) {
    try {
      const type = runtime().loadClass(name, at);
      if (made.has(name)) continue;
      if (type.at) made.set(name, instantiate(type, offered) as T);
      else {
        const message = `${name} is a library class, and was not run. It is taken to change nothing.`;
        tracer().assume({ kind: 'call', subject: name, message, at });
      }
    } catch (error) {
      if (!(error instanceof ClassNotFoundException)) throw error;
      const message = `Unable to instantiate factory class [${name}] for factory type [${keys[0]}]`;
      throw thrownAt(new IllegalArgumentException(message, error), at);
    }
  }
  return AnnotationAwareOrderComparator.INSTANCE.sorted([...made.values()]);
}

function instantiate(type: JClass, offered: readonly Value[]): Value {
  const [only, other] = type.declaredConstructors;
  const constructor = only && !other ? only : defaultConstructor(type);
  const args = constructor.parameterTypes.map(
    (wanted) => offered.find((each) => wanted.isInstance(each)) ?? runtime().unknownValue(wanted),
  );
  return newInstance(type, constructor, args);
}

function filesAt(path: string): ProgramFile[] {
  return new PathMatchingResourcePatternResolver()
    .getResources(`classpath*:${path}`)
    .filter((resource) => resource.exists())
    .map(openResource);
}
