import * as applicationContext from '../container/context/application-context';
import * as beanPostProcessors from '../container/context/bean-post-processors';
import * as builtInProcessors from '../container/context/built-in-processors';
import * as contextEvents from '../container/context/events';
import * as lifecycleProcessor from '../container/context/lifecycle-processor';
import * as messageSource from '../container/context/message-source';
import * as multicaster from '../container/context/multicaster';
import * as xmlContexts from '../container/context/xml-contexts';
import * as beanWrapper from '../container/convert/bean-wrapper';
import * as conversionService from '../container/convert/conversion-service';
import * as customEditorConfigurer from '../container/convert/custom-editor-configurer';
import * as editorRegistry from '../container/convert/editor-registry';
import * as convertErrors from '../container/convert/errors';
import * as introspection from '../container/convert/introspection';
import * as propertyEditor from '../container/convert/property-editor';
import * as resourceEditorRegistrar from '../container/convert/resource-editor-registrar';
import * as typeConverter from '../container/convert/type-converter';
import * as typeDescriptor from '../container/convert/type-descriptor';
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
import * as beanFactory from '../container/factory/bean-factory';
import * as creationFailure from '../container/factory/creation/failure';
import * as candidateResolver from '../container/factory/dependency/candidate-resolver';
import * as descriptor from '../container/factory/dependency/descriptor';
import * as dependencyProvider from '../container/factory/dependency/provider';
import * as factoryNullBean from '../container/factory/null-bean';
import * as factoryOrder from '../container/factory/order';
import * as disposable from '../container/factory/registry/disposable';
import * as registryMerged from '../container/factory/registry/merged';
import * as antPathMatcher from '../container/io/ant-path-matcher';
import * as resourceLoader from '../container/io/resource-loader';
import * as ioResources from '../container/io/resources';
import * as abstractFactoryBean from '../container/support/abstract-factory-bean';
import * as collectionFactoryBeans from '../container/support/collection-factory-beans';
import * as fieldRetrievingFactoryBean from '../container/support/field-retrieving-factory-bean';
import * as methodInvoking from '../container/support/method-invoking';
import * as propertyPathFactoryBean from '../container/support/property-path-factory-bean';
import * as xmlErrors from '../container/xml/errors';
import * as xmlReader from '../container/xml/reader';
import * as classLoader from '../reflect/class-loader';
import * as exceptions from '../reflect/exceptions';
import * as resolvableType from '../reflect/resolvable-type';
import * as reflectThrowable from '../reflect/throwable';

/** Every module of the container that exports a native class. A test keeps this list complete. */
export const NATIVE_MODULES: readonly object[] = [
  applicationContext,
  beanPostProcessors,
  builtInProcessors,
  contextEvents,
  lifecycleProcessor,
  messageSource,
  multicaster,
  xmlContexts,
  beanWrapper,
  conversionService,
  customEditorConfigurer,
  editorRegistry,
  convertErrors,
  introspection,
  propertyEditor,
  resourceEditorRegistrar,
  typeConverter,
  typeDescriptor,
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
  beanFactory,
  creationFailure,
  candidateResolver,
  descriptor,
  dependencyProvider,
  factoryNullBean,
  factoryOrder,
  disposable,
  registryMerged,
  antPathMatcher,
  resourceLoader,
  ioResources,
  abstractFactoryBean,
  collectionFactoryBeans,
  fieldRetrievingFactoryBean,
  methodInvoking,
  propertyPathFactoryBean,
  xmlErrors,
  xmlReader,
  classLoader,
  exceptions,
  resolvableType,
  reflectThrowable,
];
