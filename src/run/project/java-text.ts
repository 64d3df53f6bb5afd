import type { ProgramFile } from '../../reflect/runtime';

// What a source file's text shows without parsing it: enough to decide which files to parse.

const STRING_OR_COMMENT =
  /"""[^]*?"""|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;

/** Lines keep their numbers. */
export function withoutComments(text: string): string {
  return text.replace(STRING_OR_COMMENT, (found) =>
    found.startsWith('/') ? found.replace(/[^\n]+/g, '') : found,
  );
}

/** A Java, Kotlin or Groovy file. */
export class SourceFile {
  readonly packageName: string;
  /** Of the class that the file is named for. */
  readonly className: string;
  readonly isJava: boolean;
  private stripped: string | undefined;

  constructor(readonly file: ProgramFile) {
    this.packageName = /^[ \t\uFEFF]*package\s+([\p{L}\p{N}_.$]+)/mu.exec(file.text)?.[1] ?? '';
    const simpleName = file.path.slice(file.path.lastIndexOf('/') + 1, file.path.lastIndexOf('.'));
    this.className = this.packageName ? `${this.packageName}.${simpleName}` : simpleName;
    this.isJava = file.path.endsWith('.java');
  }

  /** The top-level classes that it imports, and the packages as `a.b.*`. */
  get imports(): string[] {
    return [
      ...this.file.text.matchAll(/^[ \t]*import\s+(?:static\s+)?((?:[a-z_]\w*\.)+(?:\*|\w+))/gm),
    ].map((match) => match[1]!);
  }

  /** Whether the pattern occurs outside comments. */
  has(pattern: RegExp): boolean {
    return (
      pattern.test(this.file.text) &&
      pattern.test((this.stripped ??= withoutComments(this.file.text)))
    );
  }
}

export function isSource(path: string): boolean {
  return /\.(java|kt|groovy|scala)$/.test(path) && !/(^|\/)module-info\.java$/.test(path);
}

/** Annotations that make a bean of a class, or of its methods' results. */
export const DEFINES_BEANS =
  /@(\w*(Component|Service|Repository|Controller|ControllerAdvice|Configuration)|SpringBootApplication|Named|Bean|Mapper|FeignClient)\b/;
