import { MapPropertySource } from '../../../container/env/property-sources';
import { MalformedEscapeException, parseProperties } from '../../../container/io/properties';
import { IllegalStateException } from '../../../reflect/exceptions';
import type { Value } from '../../../reflect/members';
import type { ProgramFile } from '../../../reflect/runtime';
import { withFault } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import { thrownAt } from '../../../trace/tracer';

/** The flat properties of a file, or of one part of a file that has several. */
export type ConfigDocument = Map<string, { value: Value; at: SourcePosition }>;

export class OriginTrackedMapPropertySource extends MapPropertySource {
  static override readonly javaName: string =
    'org.springframework.boot.env.OriginTrackedMapPropertySource';
  private document: ConfigDocument | undefined;
  /** The file as Spring's messages describe it. */
  resource: string | undefined;

  static from(name: string, document: ConfigDocument, resource: string) {
    const values = new Map([...document].map(([key, { value }]) => [key, value]));
    const source = new OriginTrackedMapPropertySource(name, values);
    source.document = document;
    source.resource = resource;
    return source;
  }

  override positionOf(name: string): SourcePosition | undefined {
    return this.document?.get(name)?.at;
  }
}

/** One source a document, named as Boot names them. */
export function sourcesOf(
  name: string,
  documents: readonly ConfigDocument[],
  resource: string,
): OriginTrackedMapPropertySource[] {
  return documents.map((document, index) => {
    const suffix = documents.length > 1 ? ` (document #${index})` : '';
    return OriginTrackedMapPropertySource.from(name + suffix, document, resource);
  });
}

/** Boot's dialect of .properties: `#---` starts a document, and `key[]=a,b` is a list. */
export function propertiesDocuments({ path, text }: ProgramFile): ConfigDocument[] {
  const lines = text.split(/\r\n|\r|\n/);
  const breaks = lines.flatMap((_, index) => (isSeparator(lines, index) ? [index + 1] : []));
  const documents = [0, ...breaks].map((): ConfigDocument => new Map());
  try {
    for (const { key, value, line } of parseProperties(text)) {
      const document = documents[breaks.filter((each) => each < line).length]!;
      const column = /^\s*(?:\\.|[^=:\s])*\s*[=:]?\s*/.exec(lines[line - 1]!)![0].length + 1;
      const at = { file: path, line, column };
      if (!key.endsWith('[]')) document.set(key, { value, at });
      else
        for (const [index, item] of value.split(',').entries())
          document.set(`${key.slice(0, -2)}[${index}]`, { value: item.trimStart(), at });
    }
  } catch (error) {
    if (!(error instanceof MalformedEscapeException)) throw error;
    throw thrownAt(
      withFault(new IllegalStateException(error.getMessage()), { kind: 'badEscape' }),
      { file: path, line: error.line },
    );
  }
  return documents.filter(({ size }) => size > 0);
}

/** Right after a comment of the same sign, it is only more of that comment. */
function isSeparator(lines: readonly string[], index: number): boolean {
  const sign = /^([#!])---\s*$/.exec(lines[index]!)?.[1];
  return sign !== undefined && !lines[index - 1]?.trimStart().startsWith(sign);
}
