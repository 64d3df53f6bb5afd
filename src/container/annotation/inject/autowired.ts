import type { JClass } from '../../../reflect/class';
import type { Annotated } from '../../../reflect/declaration';
import { classChain } from '../../../reflect/lookup';
import { type JConstructor, JField, type Value } from '../../../reflect/members';
import { ResolvableType } from '../../../reflect/resolvable-type';
import { classOf } from '../../../reflect/values';
import { thrownAt } from '../../../trace/tracer';
import { LOWEST_PRECEDENCE } from '../../api/ordered';
import type { MergedDefinitionAware, SmartInstantiationAware } from '../../api/processors';
import { RootBeanDefinition } from '../../definition/kinds';
import { LookupOverride } from '../../definition/method-overrides';
import type { MutablePropertyValues } from '../../definition/property-values';
import { BeansException } from '../../errors/beans';
import { BeanCreationException, UnsatisfiedDependencyException } from '../../errors/creation';
import type { DefaultListableBeanFactory } from '../../factory/bean-factory';
import { userClass } from '../../factory/creation/factory-method-choice';
import type { DependencyDescriptor } from '../../factory/dependency/descriptor';
import { log } from '../../factory/log';
import { markConstructor } from '../../faults/marks';
import { MergedAnnotations } from '../../metadata/merged-annotations';
import { AUTOWIRED, LOOKUP, VALUE } from '../names';
import {
  annotatedMembers,
  claim,
  descriptorsOf,
  type Injectable,
  injectInto,
  injectionFailure,
  isSetByDefinition,
} from './members';
import { generators } from '../../factory/generators';

interface Point {
  member: Injectable;
  required: boolean;
  descriptors: DependencyDescriptor[];
}

/** `@Autowired`, `@Value`, `@Inject` and `@Lookup`. */
export class AutowiredAnnotationBeanPostProcessor
  implements SmartInstantiationAware, MergedDefinitionAware
{
  static readonly javaName: string =
    'org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor';
  order = LOWEST_PRECEDENCE - 2;
  requiredParameterName = 'required';
  private annotationTypes = [AUTOWIRED, VALUE, 'jakarta.inject.Inject'];
  private factory!: DefaultListableBeanFactory;
  private readonly points = new Map<string, { type: JClass; all: Point[] }>();

  getOrder(): number {
    return this.order;
  }

  setBeanFactory(factory: DefaultListableBeanFactory): void {
    this.factory = factory;
  }

  setAutowiredAnnotationType(type: JClass): void {
    this.annotationTypes = [type.name];
  }

  setAutowiredAnnotationTypes(types: Iterable<JClass>): void {
    this.annotationTypes = [...types].map(({ name }) => name);
  }

  /** The annotated constructors, or else the only one. Null leaves it to the no-argument one. */
  determineCandidateConstructors(type: JClass, name: string): JConstructor[] | null {
    this.addLookupMethods(type, name);
    const all = type.declaredConstructors;
    const marked: JConstructor[] = [];
    let required: JConstructor | undefined;
    for (const constructor of all) {
      const written = userClass(type).declaredConstructors.find((each) =>
        each.hasParameterTypes(constructor.parameterTypes),
      );
      const need = this.requirementOf(written ?? constructor);
      if (need === null) continue;
      const refuse = (problem: string) => {
        const { parts } = this.factory;
        const failure = thrownAt(new BeanCreationException(null, name, problem), written?.at);
        const definition = parts.definitions.has(name)
          ? parts.merged.local(name)
          : new RootBeanDefinition(type);
        const among = [...marked, constructor];
        return markConstructor(failure, {
          parts,
          bean: name,
          definition,
          problem: 'markedTwice',
          owner: type,
          among,
        });
      };
      if (required) {
        throw refuse(
          `Invalid autowire-marked constructor: ${constructor.toString()}. Found constructor with 'required' Autowired annotation already: ${required.toString()}`,
        );
      }
      if (need && marked.length > 0) {
        throw refuse(
          `Invalid autowire-marked constructors: [${marked.join(', ')}]. Found constructor with 'required' Autowired annotation: ${constructor.toString()}`,
        );
      }
      if (need) required = constructor;
      marked.push(constructor);
    }
    const plain = all.filter((each) => each.parameters.length === 0 && !marked.includes(each));
    if (marked.length > 0) return required ? marked : [...marked, ...plain];
    return all.length === 1 && plain.length === 0 ? [...all] : null;
  }

  postProcessMergedBeanDefinition(
    definition: RootBeanDefinition,
    type: JClass,
    name: string,
  ): void {
    const found = this.pointsOf(name, type);
    found.all = found.all.filter(({ member }) => claim(definition, member, this));
  }

  resetBeanDefinition(name: string): void {
    this.points.delete(name);
  }

  postProcessProperties<Values extends MutablePropertyValues | null>(
    values: Values,
    bean: Value,
    name: string,
  ): Values {
    try {
      for (const point of this.pointsOf(name, classOf(bean)).all) {
        if (!isSetByDefinition(point.member, values)) this.inject(name, bean, point);
      }
    } catch (error) {
      throw error instanceof BeanCreationException
        ? error
        : injectionFailure(name, 'autowired', error);
    }
    return values;
  }

  processInjection(bean: Value): void {
    this.postProcessProperties(null, bean, classOf(bean).name);
  }

  /** Whether the element must be injected; null if it is not marked at all. */
  private requirementOf(element: Annotated): boolean | null {
    if (element.annotations.length === 0) return null;
    const annotations = MergedAnnotations.from(element);
    const mark = this.annotationTypes
      .map((type) => annotations.get(type))
      .find((each) => each.isPresent());
    if (!mark) return null;
    const says = mark.type.declaredMethodsNamed(this.requiredParameterName).length > 0;
    return !says || mark.getBoolean(this.requiredParameterName);
  }

  private pointsOf(name: string, type: JClass) {
    let found = this.points.get(name);
    if (found?.type === type) return found;
    found = { type, all: [] };
    const supplied = generators().current?.injectedFields(type) ?? [];
    for (const member of [...supplied, ...annotatedMembers(type)]) {
      const required = this.requirementOf(member);
      if (required === null) continue;
      const kind = member instanceof JField ? 'fields' : 'methods';
      if (member.isStatic)
        log(
          'INFO',
          `Autowired annotation is not supported on static ${kind}: ${member.toString()}`,
        );
      else if (!type.isRecord || kind === 'methods')
        found.all.push({ member, required, descriptors: descriptorsOf(member, type, required) });
    }
    // A record's annotations reach its accessors too, but its constructor has done the work.
    if (type.isRecord) found.all = found.all.filter(({ descriptors }) => descriptors.length > 0);
    this.points.set(name, found);
    return found;
  }

  private inject(name: string, bean: Value, { member, required, descriptors }: Point): void {
    const { factory } = this;
    const { dependencies, settings, matcher, journal } = factory.parts;
    const autowired = new Set<string>();
    const values: Value[] = [];
    for (const descriptor of descriptors) {
      const used = new Set<string>();
      try {
        values.push(dependencies.inject(descriptor, name, used, settings.newConverter()));
      } catch (error) {
        throw error instanceof BeansException
          ? new UnsatisfiedDependencyException(null, name, descriptor, error)
          : error;
      }
      if (values.at(-1) === null && !required) return;
      const [only, other] = used;
      const type = ResolvableType.forRawClass(descriptor.dependencyType);
      if (only && !other && factory.containsBean(only) && matcher.isTypeMatch(only, type))
        descriptor.shortcut = only;
      for (const each of used) autowired.add(each);
    }
    for (const each of autowired)
      if (factory.containsBean(each)) factory.registerDependentBean(each, name);
    if (!(member instanceof JField) || values[0] !== null)
      injectInto(journal, name, bean, member, values);
  }

  private addLookupMethods(type: JClass, name: string): void {
    for (const method of classChain(type).flatMap((owner) =>
      owner.at ? owner.declaredMethods : [],
    )) {
      const lookup = method.annotations.find((each) => each.type.name === LOOKUP);
      if (!lookup) continue;
      const { methodOverrides } = this.factory.getMergedBeanDefinition(name);
      if (!methodOverrides.getOverride(method))
        methodOverrides.addOverride(new LookupOverride(method, lookup.get('value') as string));
    }
  }
}
