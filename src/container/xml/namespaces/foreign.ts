import type { UnseenSource } from '../../factory/unseen';
import type { XmlAttribute, XmlElement } from '../document/tree';
import { nameList } from '../text';

// What can be told from an element whose handler is not here.

/** For well-known namespaces: the names that their handlers give beans without being told to. */
const OWN_NAMES: [namespace: RegExp, names: RegExp][] = [
  [/\/schema\/security/, /^(org\.springframework\.security\.|springSecurity|_|oauth2)/],
  [/\/schema\/mvc$/, /^(org\.springframework\.web\.|mvc)/],
  [/\/schema\/integration/, /channel|^taskScheduler$|^integration|\.(handler|adapter)$/i],
  [/\/schema\/batch/, /^job(Repository|Registry|Explorer|Launcher)$/],
  [/\/schema\/data\//, /mongo|mapping|converter|redis|cassandra|neo4j|elastic|solr|gemfire|audit/i],
  [/\/schema\/(rabbit|jms)$/, /^(rabbit|amqp|jms|org\.springframework\.(amqp|jms)\.)/],
  [/\/schema\/websocket$/, /broker|channel|websocket|simp|^user(Registry|Destination)/i],
  [/\/schema\/webflow-config$/, /^flow(Executor|Registry|BuilderServices)$/],
  [/\/schema\/(web-services|lang|oxm|jee|jdbc|dubbo)$/, /^org\.springframework\./],
  [/\/\/cxf\.apache\.org\//, /^(cxf$|org\.apache\.cxf\.)/],
];

const SCANS = /^(base-?)?packages?$/i;
const NAMES_INTERFACE = /^(service-?class|(service-)?interface)$/i;
const DECLARES = /^(id|name|alias)$|-channel$/;
const REFERS =
  /(^|-)refs?$|^(data-source|transaction-manager|connection-factory|task-executor|message-converter|job-repository)$/;

/** The element and those of other namespaces below it, short of any `<bean>`. */
export function foreignElements(element: XmlElement): XmlElement[] {
  return [element, ...element.children.filter((each) => !each.isDefault).flatMap(foreignElements)];
}

/** The beans that an attribute names. CXF writes `#name` where a class could stand too. */
export function referredTo({ name, value }: XmlAttribute): string[] {
  if (/^(implementor|serviceBean)$/.test(name)) return /^#[^{]/.test(value) ? [value.slice(1)] : [];
  return REFERS.test(name) && !value.includes('{') ? nameList(value) : [];
}

/** Which missing beans the element could explain. */
export function sourceOf(element: XmlElement): UnseenSource {
  const attributes = foreignElements(element).flatMap((each) => each.attributes);
  const has = (pattern: RegExp) => attributes.some(({ name }) => pattern.test(name));
  const own = has(SCANS) ? undefined : OWN_NAMES.find(([each]) => each.test(element.namespace));
  return {
    description: `<${element.name}>`,
    at: element.at,
    isLibraryOnly: own !== undefined && !has(NAMES_INTERFACE),
    names: new Set(
      attributes.flatMap(({ name, value }) => (DECLARES.test(name) ? nameList(value) : [])),
    ),
    otherNames: own?.[1],
  };
}
