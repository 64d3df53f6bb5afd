import { newCollection, newMap } from '../../../container/convert/collections';
import { zeroOf } from '../../../container/convert/numbers';
import { newInstance } from '../../../container/factory/creation/instantiator';
import { callStatic } from '../../../container/io/jdk';
import { project } from '../../../container/io/project';
import { MergedAnnotations } from '../../../container/metadata/merged-annotations';
import { declaredAnnotation } from '../../../reflect/annotation';
import type { JClass } from '../../../reflect/class';
import type { Annotated } from '../../../reflect/declaration';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { JConstructor, Parameter, Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { classNamed, collectionOf } from '../../../reflect/values';
import { dashed, type ConfigurationPropertyName } from '../config/name';
import { BIND, Bindable } from './bindable';
import type { Binding } from './binding';
import { PROPERTIES } from './errors';

/** Boot 2 has the annotation in another package, and also takes it on the class. */
const CONSTRUCTOR_BINDING = [`${BIND}ConstructorBinding`, `${PROPERTIES}ConstructorBinding`];
const AUTOWIRED = 'org.springframework.beans.factory.annotation.Autowired';

/** The constructor that takes properties: an annotated one, or else the only one with parameters. */
function bindConstructorOf(type: JClass): JConstructor | undefined {
  if (!type.at || type.isAbstract || type.isEnum) return undefined;
  if (type.enclosingClass && !type.isStatic) return undefined;
  const all = type.declaredConstructors;
  const [annotated, second] = all.filter(asksForConstructorBinding);
  const isAutowired = all.some((each) => MergedAnnotations.from(each).isPresent(AUTOWIRED));
  const problem =
    (annotated?.parameters.length === 0 &&
      'declares @ConstructorBinding on a no-args constructor') ||
    (second && 'has more than one @ConstructorBinding constructor') ||
    (annotated && isAutowired && 'declares @ConstructorBinding and @Autowired constructor');
  if (problem) throw new IllegalStateException(`${type.name} ${problem}`);
  if (annotated || isAutowired) return annotated;
  const [only, other] =
    all.length === 1 && !type.enclosingClass ? all : all.filter((each) => !each.isPrivate);
  return only?.parameters.length && !other ? only : undefined;
}

/** Whether a bean of this class is made by the binder. Before Boot 3, only if it asks to be. */
export function isValueObject(type: JClass): boolean {
  const constructor = bindConstructorOf(type);
  if (!constructor) return false;
  const mustAsk = parseInt(project().bootVersion ?? '') < 3 && !type.isRecord;
  return !mustAsk || [type, constructor].some(asksForConstructorBinding);
}

function asksForConstructorBinding({ annotations }: Annotated): boolean {
  return annotations.some(({ type }) => CONSTRUCTOR_BINDING.includes(type.name));
}

export function bindValueObject(
  binding: Binding,
  name: ConfigurationPropertyName,
  target: Bindable,
): Value {
  const constructor = constructorFor(target);
  if (!constructor) return null;
  let isBound = false;
  const args = constructor.parameters.map((parameter) => {
    const renamed = declaredAnnotation(parameter, `${BIND}Name`)?.get('value');
    const label = dashed(typeof renamed === 'string' ? renamed : (parameter.name ?? ''));
    const part = bindableOf(parameter, target);
    const value = binding.bind(name.append(label), part);
    isBound ||= value !== null;
    return value ?? defaultOf(binding, part);
  });
  return isBound ? newInstance(target.rawClass, constructor, args) : null;
}

export function createValueObject(binding: Binding, target: Bindable): Value {
  const constructor = constructorFor(target);
  if (!constructor) return null;
  const args = constructor.parameters.map((each) => defaultOf(binding, bindableOf(each, target)));
  return newInstance(target.rawClass, constructor, args);
}

/** An object that exists already and can be changed is filled in, rather than made again. */
function constructorFor(target: Bindable): JConstructor | undefined {
  const constructor = bindConstructorOf(target.rawClass);
  if (!constructor || target.rawClass.isRecord || asksForConstructorBinding(constructor))
    return constructor;
  return target.existing?.() == null ? constructor : undefined;
}

function bindableOf({ type, annotations }: Parameter, owner: Bindable): Bindable {
  return new Bindable(ResolvableType.forType(type, owner.type), annotations);
}

function defaultOf(binding: Binding, part: Bindable): Value {
  const { rawClass: type, descriptor } = part;
  const annotation = declaredAnnotation(part, `${BIND}DefaultValue`);
  if (!annotation) return zeroOf(type);
  const texts = [annotation.get('value') ?? []].flat();
  if (texts.length === 1) return binding.converter.convert(texts[0], descriptor);
  const strings = classNamed('java.lang.String').arrayType;
  if (texts.length > 1) return binding.converter.convert(collectionOf(strings, texts), descriptor);
  if (type.name === 'java.util.Optional') return callStatic(type, 'empty()');
  if (descriptor.isArray()) return collectionOf(type, []);
  if (descriptor.isMap()) return newMap(type, [], descriptor.getMapKeyTypeDescriptor()?.type);
  if (descriptor.isCollection())
    return newCollection(type, [], descriptor.getElementTypeDescriptor()?.type);
  if (!type.isPrimitive && !type.name.startsWith('java.')) return binding.create(part);
  throw new IllegalStateException(
    `Parameter of type ${part.type.toString()} must have a non-empty default value.`,
  );
}
