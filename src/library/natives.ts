import * as beanDefinition from '../container/definition/bean-definition';
import * as constructorArguments from '../container/definition/constructor-arguments';
import * as definitionKinds from '../container/definition/kinds';
import * as definitionManaged from '../container/definition/managed';
import * as methodOverrides from '../container/definition/method-overrides';
import * as propertyValues from '../container/definition/property-values';
import * as definitionQualifier from '../container/definition/qualifier';
import * as definitionValues from '../container/definition/values';
import * as definitionVisitor from '../container/definition/visitor';
import * as configurers from '../container/env/configurers';
import * as environment from '../container/env/environment';
import * as mutablePropertySources from '../container/env/mutable-property-sources';
import * as placeholders from '../container/env/placeholders';
import * as envProfiles from '../container/env/profiles';
import * as propertiesLoader from '../container/env/properties-loader';
import * as propertyResolver from '../container/env/property-resolver';
import * as propertySources from '../container/env/property-sources';
import * as errorsBeans from '../container/errors/beans';
import * as errorsCreation from '../container/errors/creation';
import * as errorsLookup from '../container/errors/lookup';
import * as errorsStore from '../container/errors/store';
import * as creationFailure from '../container/factory/creation/failure';
import * as factoryNullBean from '../container/factory/null-bean';
import * as factoryOrder from '../container/factory/order';
import * as disposable from '../container/factory/registry/disposable';
import * as registryMerged from '../container/factory/registry/merged';
import * as antPathMatcher from '../container/io/ant-path-matcher';
import * as resourceLoader from '../container/io/resource-loader';
import * as ioResources from '../container/io/resources';
import * as xmlErrors from '../container/xml/errors';
import * as xmlReader from '../container/xml/reader';
import * as exceptions from '../reflect/exceptions';
import * as resolvableType from '../reflect/resolvable-type';
import * as reflectThrowable from '../reflect/throwable';

/** Every module of the container that exports a native class. A test keeps this list complete. */
export const NATIVE_MODULES: readonly object[] = [
  beanDefinition,
  constructorArguments,
  definitionKinds,
  definitionManaged,
  methodOverrides,
  propertyValues,
  definitionQualifier,
  definitionValues,
  definitionVisitor,
  configurers,
  environment,
  mutablePropertySources,
  placeholders,
  envProfiles,
  propertiesLoader,
  propertyResolver,
  propertySources,
  errorsBeans,
  errorsCreation,
  errorsLookup,
  errorsStore,
  creationFailure,
  factoryNullBean,
  factoryOrder,
  disposable,
  registryMerged,
  antPathMatcher,
  resourceLoader,
  ioResources,
  xmlErrors,
  xmlReader,
  exceptions,
  resolvableType,
  reflectThrowable,
];
