import type { Surroundings } from '../../container/annotation/surroundings';
import { generators, type Generators } from '../../container/factory/generators';
import type { XmlElement } from '../../container/xml/document/tree';
import type { JClass } from '../../reflect/class';
import { tracer } from '../../trace/tracer';
import { enableProperties, scanProperties } from '../boot/bind/register';
import { type Attributes, libraryAnnotations, sourceChain } from './attributes';
import { enableFeignClients } from './clients';
import { defineReferences, parseDubboElement, scanServices } from './dubbo';
import { injectedFields } from './fields';
import { defineMapStructMappers } from './mapstruct';
import { mapperScanOf, mapperScanOfElement, scanMappersLater } from './mybatis';
import { defineMappers, isMapperScanner } from './mybatis-beans';
import { repositoryScanOf, repositoryScanOfElement, scanRepositories } from './repositories';
import { searchOf } from './search';

type Enabler = (attributes: Attributes, declaring: JClass, around: Surroundings) => void;

const mapperScan: Enabler = (...given) => scanMappersLater(mapperScanOf(...given), given[2]);

/** By the annotation's simple name. */
const ENABLERS: [RegExp, Enabler][] = [
  [/^MapperScan$/, mapperScan],
  [
    /^MapperScans$/,
    (all, ...rest) => all.nested('value').forEach((each) => mapperScan(each, ...rest)),
  ],
  [/^Enable\w+Repositories$/, (...given) => scanRepositories(repositoryScanOf(...given), given[2])],
  [/^EnableConfigurationProperties$/, enableProperties],
  [/^ConfigurationPropertiesScan$/, scanProperties],
  [/^EnableFeignClients$/, enableFeignClients],
  [/^(EnableDubbo|DubboComponentScan)$/, (...given) => scanServices(searchOf(...given), given[2])],
];

function enablerFor(type: JClass): Enabler | undefined {
  return type.at ? undefined : ENABLERS.find(([name]) => name.test(type.simpleName))?.[1];
}

const GENERATORS: Generators = {
  standsFor: (type) => enablerFor(type) !== undefined || isMapperScanner(type),
  configure(type, around) {
    for (const attributes of sourceChain(type).flatMap((each) => libraryAnnotations(each)))
      enablerFor(attributes.annotation.type)?.(attributes, type, around);
  },
  parse,
  scanned: defineMapStructMappers,
  finish(factory) {
    defineMappers(factory);
    defineReferences(factory);
  },
  injectedFields,
};

/** For the run in progress. */
export function installGenerators(): void {
  generators().current = GENERATORS;
}

function parse(element: XmlElement, around: Surroundings): boolean {
  const { namespace, localName, at } = element;
  if (localName === 'scan' && namespace.includes('mybatis')) {
    scanMappersLater(mapperScanOfElement(element, around), around);
  } else if (localName === 'repositories' && namespace.includes('/schema/data/')) {
    scanRepositories(repositoryScanOfElement(element, around), around);
  } else if (namespace.endsWith('/schema/dubbo')) {
    const message =
      'Dubbo was not run. Its registry and the remote services are taken to be there.';
    tracer().assume({ kind: 'namespace', subject: 'Dubbo', message, at });
    parseDubboElement(element, around);
  } else {
    return false;
  }
  return true;
}
