import { EngineLimit } from '../../../trace/limit';
import { tracer } from '../../../trace/tracer';
import { unseenSources } from '../../factory/unseen';
import { tagName, type XmlDocument } from '../document/document';
import { completedHeader } from '../document/header';
import { BEANS, SPRING_SCHEMAS, XSI, type XmlElement, type XmlProblem } from '../document/tree';
import { SAXParseException, XmlBeanDefinitionStoreException } from '../errors';
import { handlerFor } from '../namespaces/handlers';
import { xmlSettings } from '../settings';
import { syntaxNote } from '../sniff';
import { userSchemaAt } from '../xsd/locate';
import { dtdProblem } from './dtd';
import { modernForm } from './legacy';
import { schemaProblem, type Validation } from './validate';

/** The root of a document that Spring would take once repaired. Records repairs and problems. */
export function acceptDocument(
  document: XmlDocument,
  resource: string,
  validating: boolean,
): XmlElement {
  const { root, problem } = document;
  if (problem?.isOurLimit) throw new EngineLimit(problem.message, problem.at);
  const check = document.usesDtd ? dtdProblem : schemaProblem;
  const invalid = root && validating ? check(root, validationOf(document, root)) : undefined;
  if (document.isBeans) {
    for (const repair of document.repairs) noteRepair(repair);
  }
  if (problem) {
    // Xerces validates as it reads, so an unclosed tag often shows first as a misplaced element.
    tracer().note(syntaxNote(problem));
    throw refusal(resource, invalid ?? problem, problem);
  }
  if (invalid) {
    const { message, at, mends } = invalid;
    tracer().note({ rule: 'schema', severity: 'error', message, at, mends });
    throw refusal(resource, invalid, invalid);
  }
  assumeLegacy(root!);
  assumeOmissions(document, root!);
  return root!;
}

function noteRepair(repair: XmlDocument['repairs'][number]): void {
  tracer().note({ rule: 'repaired', severity: 'warning', ...repair });
}

function refusal(resource: string, { xerces, noticed }: XmlProblem, cause: XmlProblem) {
  const parseError = new SAXParseException(xerces, noticed.line, noticed.column);
  const error = new XmlBeanDefinitionStoreException(resource, parseError);
  tracer().threw(error, cause.at);
  return error;
}

function validationOf(document: XmlDocument, root: XmlElement): Validation {
  const { strictXml } = xmlSettings();
  const located = new Map(root.all().flatMap(schemaLocations));
  const excused = new Set(document.undeclared).add(BEANS);
  const needsLocations = document.isBeans && !document.isFragment && !document.usesDtd;
  if (needsLocations && !located.has(BEANS) && !document.undeclared.has(BEANS)) {
    const message = `xsi:schemaLocation does not list ${BEANS}. Spring needs it to find its schema; the file was read as if it did.`;
    noteRepair({ message, at: tagName(root), mends: completedHeader(document) });
  }
  return {
    schemaFor: (namespace) => handlerFor(namespace)?.schema,
    userSchemaFor(namespace) {
      const location = located.get(namespace);
      const schema =
        location && !namespace.startsWith(SPRING_SCHEMAS) ? userSchemaAt(location) : undefined;
      return schema?.namespace === namespace ? schema : undefined;
    },
    tolerates: (element, attribute) => !strictXml && modernForm(element, attribute) !== undefined,
    headerMends: () => completedHeader(document),
    lacksSchema(element) {
      const { namespace } = element;
      if (!located.has(BEANS) || located.has(namespace) || excused.has(namespace)) return false;
      // A list that lacks one namespace is a mistake of the program's, not damage from pasting.
      if (strictXml) return true;
      excused.add(namespace);
      const message = `xsi:schemaLocation does not list ${namespace}. Spring refuses <${element.name}> without it; the file was read as if it did.`;
      noteRepair({ message, at: tagName(element), mends: completedHeader(document) });
      return false;
    },
  };
}

/** Pairs of a namespace and where its schema is. */
function schemaLocations({ attributes }: XmlElement): [string, string][] {
  const list = attributes.find(
    (each) => each.namespace === XSI && each.localName === 'schemaLocation',
  );
  const words = list?.value.match(/\S+/g) ?? [];
  return words.flatMap((word, i): [string, string][] =>
    i % 2 === 1 ? [[words[i - 1]!, word]] : [],
  );
}

function assumeLegacy(root: XmlElement): void {
  if (xmlSettings().strictXml) return;
  for (const element of root.all()) {
    for (const attribute of element.attributes) {
      const modern = modernForm(element, attribute);
      if (!modern) continue;
      const subject = `<${element.localName} ${attribute.name}>`;
      const message = `Only older versions of Spring accept ${attribute.name}="${attribute.value}" on <${element.name}>, so one of those is assumed. For Spring 7, ${modern}.`;
      tracer().assume({ kind: 'legacy', subject, message, at: attribute.at });
    }
  }
}

function assumeOmissions({ omissions }: XmlDocument, root: XmlElement): void {
  const beans = root.all().filter((element) => element.is('bean'));
  for (const at of omissions) {
    if (beans.some((bean) => bean.at.start < at.start && at.start < bean.at.end)) continue;
    const message = 'The dots are taken to stand for beans that were left out.';
    tracer().assume({ kind: 'fragment', subject: `${at.file}:${at.line}`, message, at });
    unseenSources().add({ description: 'the part that was left out', at });
  }
}
