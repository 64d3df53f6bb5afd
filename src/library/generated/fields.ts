import { decapitalized } from '../../container/convert/introspection';
import { Annotation, type AnnotationValue } from '../../reflect/annotation';
import type { JClass } from '../../reflect/class';
import { classChain } from '../../reflect/lookup';
import { JField, type Value } from '../../reflect/members';
import { Modifier } from '../../reflect/modifiers';
import { ResolvableType } from '../../reflect/resolvable-type';
import type { JType } from '../../reflect/types';
import { classNamed } from '../../reflect/values';
import type { SourcePosition } from '../../trace/position';
import { sourceChain } from './attributes';
import { referenceBeans } from './dubbo';
import { mapperOfImplementation, usedMappers } from './mapstruct';

const PLUS_SERVICE =
  /^(com\.baomidou\.[\w.]+\.(ServiceImpl|CrudRepository)|com\.mybatisflex\.[\w.]+\.ServiceImpl|ServiceImpl)$/;

/** A field that a library has filled with a bean, made to look as though it were `@Autowired`. */
class InjectedField extends JField {
  readonly modifiers = Modifier.PROTECTED;

  constructor(
    readonly declaringClass: JClass,
    readonly name: string,
    readonly type: JType,
    readonly annotations: readonly Annotation[],
    at: SourcePosition | undefined,
    private readonly real?: JField,
  ) {
    super();
    this.at = at;
  }

  get(target: Value): Value {
    return this.real?.get(target) ?? null;
  }

  set(target: Value, value: Value): void {
    this.real?.set(target, value);
  }
}

export function injectedFields(type: JClass): JField[] {
  return [...baseMapperOf(type), ...referencesOf(type), ...usesOf(type)];
}

/** MyBatis-Plus's `ServiceImpl<M, T>` has an `@Autowired M baseMapper`. */
function baseMapperOf(type: JClass): JField[] {
  const last = sourceChain(type).at(-1);
  const parent = last?.genericSuperclass;
  if (
    parent?.kind !== 'parameterized' ||
    !parent.raw.isAssumed ||
    !PLUS_SERVICE.test(parent.raw.name)
  )
    return [];
  const mapper = ResolvableType.forType(parent.args[0]!, type).resolve();
  if (!mapper?.at) return [];
  const name = parent.raw.name.includes('flex') ? 'mapper' : 'baseMapper';
  return [
    new InjectedField(parent.raw, name, mapper, [mark('Autowired')], sourceChain(type)[0]!.at),
  ];
}

function referencesOf(type: JClass): JField[] {
  if (referenceBeans().size === 0) return [];
  return sourceChain(type)
    .flatMap((owner) => owner.declaredFields)
    .filter((field) => referenceBeans().has(field))
    .map((field) => {
      const marks = [mark('Autowired'), mark('Qualifier', ['value', referenceBeans().get(field)!])];
      return new InjectedField(
        field.declaringClass,
        field.name,
        field.type,
        marks,
        field.at,
        field,
      );
    });
}

/** Mappers that use each other are left unconnected: it is unlikely that both directions are needed. */
function usesOf(type: JClass): JField[] {
  const mapper = classChain(type)
    .map((each) => mapperOfImplementation().get(each))
    .find(Boolean);
  if (!mapper) return [];
  const marks = [mark('Autowired', ['required', false])];
  return usedMappers(mapper)
    .filter((used) => !leadsTo(used, mapper))
    .map((used) => new InjectedField(type, decapitalized(used.simpleName), used, marks, mapper.at));
}

function leadsTo(from: JClass, to: JClass): boolean {
  const reached = new Set([from]);
  for (const each of reached) for (const used of usedMappers(each)) reached.add(used);
  return reached.has(to);
}

function mark(name: string, ...values: [string, AnnotationValue][]): Annotation {
  return new Annotation(
    classNamed(`org.springframework.beans.factory.annotation.${name}`),
    new Map(values),
  );
}
