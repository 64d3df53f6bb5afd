import { JClass } from '../../reflect/class';
import { findField } from '../../reflect/lookup';
import type { ResolvableType } from '../../reflect/resolvable-type';
import { Throwable } from '../../reflect/throwable';
import type { BeanFacts, PointFacts, TypeFacts } from '../../trace/wiring-faults';
import { isSimpleValueType } from '../convert/introspection';
import type { BeanDefinition } from '../definition/bean-definition';
import type { DependencyDescriptor } from '../factory/dependency/descriptor';
import type { Parts } from '../factory/parts';

// These run once the program has failed. They make no bean, and pass over broken definitions.

const LABELS = new Map([
  ['Qualifier', 'value'],
  ['Named', 'value'],
  ['Resource', 'name'],
]);

export function unlessBroken<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch (error) {
    if (error instanceof Throwable) return undefined;
    throw error;
  }
}

export function typeFacts(from: JClass | ResolvableType): TypeFacts {
  const type = from instanceof JClass ? from : from.toClass();
  const isConcrete = !type.isAbstract && !type.isInterface && !type.isAssumed;
  const text = from instanceof JClass ? from.typeName : from.toString();
  return {
    name: type.name,
    shown: text.replace(/\$\$SpringCGLIB\$\$\d*/, '').replace(/[\w$.]*[.$]/g, ''),
    at: type.at,
    isPlain:
      isConcrete &&
      type.declaredConstructors.some(
        (each) => each.parameters.length === 0 && (type.at ? !each.isPrivate : each.isPublic),
      ),
    isValue: isSimpleValueType(type),
  };
}

/** The factory and its ancestors. */
export function lineageOf(parts: Parts): Parts[] {
  return parts.parent ? [parts, ...lineageOf(parts.parent)] : [parts];
}

/** What the definition makes, before any proxy. For a FactoryBean, its product. */
export function declaredType(parts: Parts, name: string): JClass | undefined {
  return unlessBroken(() => {
    const definition = parts.merged.local(name);
    if (definition.abstract) return undefined;
    if (parts.predictor.isFactoryBean(name, definition))
      return parts.predictor.productType(name, definition, false).resolve() ?? undefined;
    return parts.predictor.targetType(name, definition) ?? undefined;
  });
}

export function beanFacts(asked: Parts, written: string): BeanFacts {
  const name = asked.aliases.beanName(written);
  const parts = lineageOf(asked).find(({ definitions }) => definitions.has(name));
  const definition = parts && unlessBroken(() => parts.merged.local(name));
  if (!definition) return factsOf(asked, name, undefined, undefined);
  const type = declaredType(parts, name);
  const returned = definition.resolved.factoryMethodReturnType;
  return factsOf(
    parts,
    name,
    parts.definitions.get(name),
    returned?.resolve() === type ? returned! : type,
    definition.scope,
  );
}

export function factsOf(
  { journal }: Parts,
  name: string,
  definition: BeanDefinition | undefined,
  type: JClass | ResolvableType | undefined,
  scope = definition?.scope,
): BeanFacts {
  return {
    name,
    context: journal.context,
    at: definition?.at,
    form: definition ? formOf(definition) : 'code',
    scope: scope || 'singleton',
    type: type && typeFacts(type),
    isPrimary: definition?.primary === true,
  };
}

function formOf(definition: BeanDefinition): BeanFacts['form'] {
  if (definition.at?.file.endsWith('.xml')) return 'xml';
  if (!definition.at || !('metadata' in definition)) return 'code';
  return definition.factoryMethodName === null ? 'class' : 'method';
}

/** The names in one factory whose definitions make that type. */
export function namesOfType(parts: Parts, wanted: JClass): string[] {
  return parts.definitions.names().filter((name) => {
    const type = declaredType(parts, name);
    return type !== undefined && wanted.isAssignableFrom(type);
  });
}

export function pointFacts(descriptor: DependencyDescriptor): PointFacts {
  const owner = descriptor.methodParameter?.executable;
  const annotations = [...descriptor.annotations, ...(owner?.annotations ?? [])].filter(
    ({ type }) => LABELS.has(type.simpleName),
  );
  const [label] = annotations.flatMap((annotation) => {
    const text = annotation.get(LABELS.get(annotation.type.simpleName)!);
    return typeof text === 'string' && text !== '' ? [{ text, at: annotation.at }] : [];
  });
  let form: PointFacts['form'] = 'annotated';
  if (annotations.some(({ type }) => type.simpleName === 'Resource')) form = 'resource';
  if (isLombokParameter(descriptor)) form = 'lombok';
  if (descriptor.property !== null) form = 'byType';
  return { name: descriptor.point.name, at: descriptor.at, form, label };
}

/** Such a parameter is placed at its field. So are a record's and TypeScript's, which people do write. */
function isLombokParameter({ methodParameter, member, at }: DependencyDescriptor): boolean {
  const { declaringClass } = member;
  if (!methodParameter || declaringClass.isRecord || !at?.file.endsWith('.java')) return false;
  const field = findField(declaringClass, methodParameter.parameterName ?? '');
  return field?.at !== undefined && field.at.start === at.start;
}
