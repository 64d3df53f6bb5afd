import { ScannedGenericBeanDefinition } from '../../container/annotation/definitions';
import type { Surroundings } from '../../container/annotation/surroundings';
import { BeanDefinitionHolder, Role } from '../../container/definition/bean-definition';
import { GenericBeanDefinition } from '../../container/definition/kinds';
import { registerHolder } from '../../container/definition/registry';
import { project } from '../../container/io/project';
import { MetadataReader } from '../../container/metadata/metadata';
import type { JClass } from '../../reflect/class';
import { perRun, runtime } from '../../reflect/runtime';
import { type Attributes, libraryAnnotation, libraryAnnotations } from './attributes';
import { implement } from './generated-bean';
import { beanNameOf, search, type Search, searchOf } from './search';

// Interfaces that stand for a remote service: Feign's, and those of starters like it.

const FEIGN = { library: 'Feign', products: 'clients' };
const SPECIFICATION = 'org.springframework.cloud.openfeign.FeignClientSpecification';

/** The first client of each name, by factory. */
const specifications = perRun(() => new Map<unknown, Map<string, JClass>>());

export function enableFeignClients(
  attributes: Attributes,
  declaring: JClass,
  around: Surroundings,
): void {
  const listed = attributes.classes('clients').filter(isFeignClient);
  const register = (definition: ScannedGenericBeanDefinition) => registerClient(definition, around);
  if (attributes.classes('clients').length === 0)
    search(searchOf(attributes, declaring, around), around, isFeignClient, register);
  for (const type of listed) register(new ScannedGenericBeanDefinition(new MetadataReader(type)));
}

/** Starters such as Retrofit's, Forest's and Spring Integration's implement what has their annotation. */
export function scanOtherClients(where: Search, around: Surroundings): void {
  const markOf = (type: JClass) =>
    libraryAnnotations(type)
      .map(({ annotation }) => annotation.type)
      .find(
        ({ isAssumed, simpleName }) =>
          isAssumed && /^(?!Feign).*(Client|Gateway|AiService|BaseRequest)$/.test(simpleName),
      );
  const accepts = (type: JClass) =>
    type.isInterface && markOf(type) !== undefined && !isImplemented(type);
  if (!runtime().sourceClasses().some(accepts)) return;
  search(where, around, accepts, (definition) => {
    const name = beanNameOf(definition, around);
    if (around.registry!.isBeanNameInUse(name)) return;
    const library = `the library of @${markOf(definition.metadata.type)!.simpleName}`;
    implement(name, definition, around, { library, products: 'interfaces' });
    around.registry!.registerBeanDefinition(name, definition);
  });
}

function isImplemented(type: JClass): boolean {
  return runtime()
    .sourceClasses()
    .some((each) => !each.isInterface && type.isAssignableFrom(each));
}

function isFeignClient(type: JClass): boolean {
  return type.isInterface && libraryAnnotation(type, 'FeignClient') !== undefined;
}

function registerClient(definition: ScannedGenericBeanDefinition, around: Surroundings): void {
  const { type } = definition.metadata;
  const registry = around.registry!;
  if (registry.containsBeanDefinition(type.name)) return;
  const client = libraryAnnotation(type, 'FeignClient')!;
  const [id] = client
    .values('contextId', 'value', 'name', 'serviceId')
    .filter((each) => each !== '');
  const qualifiers = client.strings('qualifiers', 'qualifier');
  if (typeof id === 'string') checkSpecification(id, type, around);
  const usual =
    typeof id === 'string' ? [`${around.environment.resolvePlaceholders(id)}FeignClient`] : [];
  const aliases = (qualifiers.length > 0 ? qualifiers : usual).filter(
    (alias) => !registry.isBeanNameInUse(alias),
  );
  // So that it wins over its fallback, which has the same interface.
  definition.primary = client.flag('primary') ?? true;
  implement(type.name, definition, around, FEIGN);
  registerHolder(new BeanDefinitionHolder(definition, type.name, aliases), registry);
}

/** Each client has a bean of settings under its name. They are shown only where two collide. */
function checkSpecification(
  id: string,
  client: JClass,
  { registry, beanFactory }: Surroundings,
): void {
  const known = specifications().get(beanFactory) ?? new Map<string, JClass>();
  specifications().set(beanFactory, known);
  const first = known.get(id);
  known.set(id, client);
  const name = `${id}.FeignClientSpecification`;
  // A configuration server may be what allows overriding.
  const hasRemoteSettings = [...(project().dependencies ?? [])].some((each) =>
    /-config(-client)?$|apollo/.test(each),
  );
  if (!first || hasRemoteSettings || registry!.isBeanDefinitionOverridable(name)) return;
  for (const { at } of [first, client]) {
    const definition = new GenericBeanDefinition().locatedAt(at);
    definition.beanClassName = SPECIFICATION;
    definition.role = Role.INFRASTRUCTURE;
    registry!.registerBeanDefinition(name, definition);
  }
}
