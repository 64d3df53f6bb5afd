import { IllegalArgumentException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import { perRun, runtime } from '../../../reflect/runtime';
import { type Adapters, statics } from '../../values/bind';
import type { MapNode } from '../collections/entries';
import { Properties } from '../collections/properties';
import { required } from './arguments';

/** Passes every change on to the runtime's map, which is what the container reads. */
class SystemProperties extends Properties {
  override putNode(key: Value, value: Value): Value {
    const previous = super.putNode(key, value);
    if (typeof value === 'string') runtime().systemProperties.set(key as string, value);
    else runtime().systemProperties.delete(key as string);
    return previous;
  }

  override unlinkNode(node: MapNode): void {
    super.unlinkNode(node);
    runtime().systemProperties.delete(node.key as string);
  }
}

export const systemProperties = perRun(() => {
  const properties = new SystemProperties();
  for (const [key, value] of runtime().systemProperties) properties.put(key, value);
  return properties;
});

function checkKey(key: string): string {
  if (required(key, "key can't be null") === '')
    throw new IllegalArgumentException("key can't be empty");
  return key;
}

export const adapters: Adapters = {
  'java.lang.System': statics({
    getProperty: (key: string, fallback?: string) =>
      runtime().systemProperties.get(checkKey(key)) ?? fallback,
    setProperty: (key: string, value: string) => systemProperties().put(checkKey(key), value),
    clearProperty: (key: string) => systemProperties().remove(checkKey(key)),
    getProperties: systemProperties,
    setProperties(source: Properties | null) {
      if (source === null || source === systemProperties()) return;
      const entries = [...source.walkNodes()].map(({ key, value }) => [key, value]);

      if (source.defaults !== systemProperties()) systemProperties().clear();
      for (const [key, value] of entries) systemProperties().put(key, value);
    },
  }),
};
