import { FactoryBean, InitializingBean } from '../../container/api/lifecycle';
import { JClass, UNKNOWN_CLASS } from '../../reflect/class';
import type { Value } from '../../reflect/members';
import { ResolvableType } from '../../reflect/resolvable-type';
import { classNamed, classOf, elementsOf } from '../../reflect/values';
import { Opaque } from './opaque';

// What a library's FactoryBean makes, without running it.

/** Properties by which FactoryBeans are told their product's type. */
const TYPE_PROPERTIES = [
  'proxyInterface',
  'proxyInterfaces',
  'serviceInterface',
  'businessInterface',
  'mapperInterface',
  'repositoryInterface',
  'entityManagerFactoryInterface',
  'entityManagerInterface',
  'expectedType',
  'objectType',
];

/** Products that the generic argument does not tell. */
const PRODUCTS = new Map([
  [
    'org.apache.shiro.spring.web.ShiroFilterFactoryBean',
    'org.apache.shiro.web.servlet.AbstractShiroFilter',
  ],
]);

/** The type that the factory's class alone tells. */
function declaredProduct(factory: JClass): JClass | undefined {
  for (const [owner, product] of PRODUCTS)
    if (factory.isSubtypeOf(owner)) return classNamed(product);
  const type = ResolvableType.forClass(factory).as(FactoryBean).getGeneric().resolve();
  return type && type.name !== 'java.lang.Object' ? type : undefined;
}

function configuredProduct(factory: Opaque, declared: JClass | undefined): JClass | undefined {
  return TYPE_PROPERTIES.map((property) => Opaque.state(factory).get(property))
    .flatMap((value) =>
      value == null || value instanceof Opaque ? [] : (elementsOf(value) ?? [value]),
    )
    .filter((value) => value instanceof JClass)
    .find((type) => declared?.isAssignableFrom(type) ?? true);
}

function productType(factory: Opaque): JClass | undefined {
  const declared = declaredProduct(classOf(factory));
  return configuredProduct(factory, declared) ?? declared;
}

const finished = new WeakSet<Opaque>();

export function finish(factory: Opaque): null {
  finished.add(factory);
  return null;
}

/** Null while a property may still tell, so that the container finishes the factory and asks again. */
export function objectTypeOf(factory: Opaque): JClass | null {
  const type = classOf(factory);
  const isTold = () =>
    [...type.supertypes.values()].some((owner) =>
      owner.declaredMethods.some(({ name }) =>
        TYPE_PROPERTIES.some((property) => name.toLowerCase() === `set${property.toLowerCase()}`),
      ),
    );
  const isEarly = () => type.isSubtypeOf(InitializingBean) && !finished.has(factory) && isTold();
  return productType(factory) ?? (isEarly() ? null : classNamed(UNKNOWN_CLASS));
}

export function productOf(factory: Opaque): Value {
  return Opaque.read(factory, 'object', productType(factory) ?? classNamed(UNKNOWN_CLASS));
}
