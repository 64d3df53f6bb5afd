import type { StandardEnvironment } from '../../container/env/environment';
import { project } from '../../container/io/project';
import type { JClass } from '../../reflect/class';
import { runtime } from '../../reflect/runtime';
import { classNamed } from '../../reflect/values';

export interface EnumValue {
  name(): string;
}

export function enumValue(type: string, name: string): EnumValue {
  return (classNamed(type).enumConstants as EnumValue[]).find((each) => each.name() === name)!;
}

/** With no build file to say otherwise, Boot is the newest. */
export function isBootAtLeast(major: number, minor = 0): boolean {
  const [, first, second = '0'] = /^(\d+)(?:\.(\d+))?/.exec(project().bootVersion ?? '') ?? [];
  if (first === undefined) return true;
  return Number(first) === major ? Number(second) >= minor : Number(first) > major;
}

export function flag(environment: StandardEnvironment, key: string, otherwise: boolean): boolean {
  const text = environment.getProperty(key)?.trim();
  return text ? /^(true|on|yes|1)$/i.test(text) : otherwise;
}

/** A property that is written with commas, or as a list in YAML. */
export function listProperty(environment: StandardEnvironment, key: string): string[] {
  const items = environment.getProperty(key)?.split(',') ?? [];
  if (items.length === 0) {
    while (environment.containsProperty(`${key}[${items.length}]`))
      items.push(environment.getProperty(`${key}[${items.length}]`) ?? '');
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** Whether a class or method of the program has an annotation, or a class a supertype, of such a name. */
export function sourcesUse(pattern: RegExp): boolean {
  const uses = (type: JClass) =>
    [type, ...type.declaredMethods].some(({ annotations }) =>
      annotations.some((each) => pattern.test(each.type.name)),
    ) || [...type.supertypes.keys()].some((name) => name !== type.name && pattern.test(name));
  return runtime().sourceClasses().some(uses);
}
