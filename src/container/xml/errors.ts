import { Exception } from '../../reflect/exceptions';
import type { Throwable } from '../../reflect/throwable';
import { BeanDefinitionStoreException } from '../errors/store';

export class SAXParseException extends Exception {
  static override readonly javaName: string = 'org.xml.sax.SAXParseException';

  constructor(
    message: string,
    readonly lineNumber: number,
    readonly columnNumber: number,
  ) {
    super(message);
  }

  override toString(): string {
    const place = `lineNumber: ${this.lineNumber}; columnNumber: ${this.columnNumber}`;
    return `${SAXParseException.javaName}; ${place}; ${this.message}`;
  }
}

export class XmlBeanDefinitionStoreException extends BeanDefinitionStoreException {
  static override readonly javaName: string =
    'org.springframework.beans.factory.xml.XmlBeanDefinitionStoreException';
  readonly lineNumber: number;

  constructor(resource: string, cause: SAXParseException) {
    super(`Line ${cause.lineNumber} in XML document from ${resource} is invalid`, cause, resource);
    this.lineNumber = cause.lineNumber;
  }
}

export class BeanDefinitionParsingException extends BeanDefinitionStoreException {
  static override readonly javaName: string =
    'org.springframework.beans.factory.parsing.BeanDefinitionParsingException';

  /** `state` is what was being read, outermost first; null where Spring does not say. */
  constructor(
    readonly problem: string,
    resource: string,
    state: readonly string[] | null,
    cause: Throwable | null,
  ) {
    const lines = [`Configuration problem: ${problem}`, `Offending resource: ${resource}`];
    const entries = state?.toReversed().map((entry, depth) => {
      return depth === 0 ? entry : `${'\t'.repeat(depth)}-> ${entry}`;
    });
    if (entries) lines.push(entries.join('\n'));
    super(lines.join('\n'), cause);
  }
}
