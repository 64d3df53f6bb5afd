import {
  Annotation,
  type AnnotationValue,
  declaredAnnotation,
  EnumConstant,
} from '../../reflect/annotation';
import { JClass } from '../../reflect/class';
import { runtime } from '../../reflect/runtime';
import { erase } from '../../reflect/types';
import { attributesOf, isList } from './annotation-values';

/** Spring's stand-in for an annotation whose values it has merged. It prints unlike the JDK's. */
export class SynthesizedAnnotation extends Annotation {
  override toString(): string {
    const parts = [...attributesOf(this.type)].map(
      ([name, { returnType }]) => `${name}=${sourceText(this.get(name)!, erase(returnType))}`,
    );
    return `@${canonicalName(this.type)}(${parts.join(', ')})`;
  }
}

/** Whether the type, or an annotation nested in it, declares an alias. */
export function hasAliases(type: JClass): boolean {
  return [...attributesOf(type).values()].some((attribute) => {
    const returned = erase(attribute.returnType);
    const nested = returned.componentType ?? returned;
    if (nested.isAnnotation && nested !== type && hasAliases(nested)) return true;
    return !!declaredAnnotation(attribute, 'org.springframework.core.annotation.AliasFor');
  });
}

function sourceText(value: AnnotationValue, type: JClass): string {
  if (isList(value))
    return `{${value.map((item) => sourceText(item, type.componentType ?? type)).join(', ')}}`;
  if (value instanceof JClass) return `${canonicalName(value)}.class`;
  if (value instanceof EnumConstant) return value.name;
  if (typeof value === 'string') return type.name === 'char' ? `'${value}'` : `"${value}"`;
  if (type.name === 'byte')
    return `(byte) 0x${(Number(value) & 0xff).toString(16).toUpperCase().padStart(2, '0')}`;
  const suffix = { long: 'L', float: 'f', double: 'd' }[type.isPrimitive ? type.name : ''] ?? '';
  return runtime().show(runtime().fromHost(value, type)) + suffix;
}

function canonicalName(type: JClass): string {
  return type.typeName.replaceAll('$', '.');
}
