import type { ProgramFile } from '../../reflect/runtime';

export function isLombokConfig({ path }: ProgramFile): boolean {
  return /(^|\/)lombok\.config$/.test(path);
}

const LINE = /^[ \t]*(?:clear[ \t]+([\w.]+)|([\w.]+)[ \t]*([-+]?=)(.*))/gm;

/** What the `lombok.config` files above one source file say. Keys are given without `lombok.`. */
export class LombokConfig {
  private readonly values = new Map<string, string[]>();

  constructor(files: readonly ProgramFile[], sourcePath: string) {
    const nearestFirst = files
      .filter(({ path }) => sourcePath.startsWith(path.slice(0, -'lombok.config'.length)))
      .sort((a, b) => b.path.length - a.path.length);
    const last = nearestFirst.findIndex(({ text }) =>
      /^\s*config\.stopBubbling\s*=\s*true/im.test(text),
    );
    for (const { text } of nearestFirst.slice(0, last < 0 ? undefined : last + 1).reverse())
      this.read(text);
  }

  list(key: string): readonly string[] {
    return this.values.get(`lombok.${key}`.toLowerCase()) ?? [];
  }

  text(key: string): string | undefined {
    return this.list(key)[0];
  }

  flag(key: string): boolean | undefined {
    const text = this.text(key);
    return text === undefined ? undefined : text.toLowerCase() === 'true';
  }

  private read(text: string): void {
    for (const [, cleared, written, operator, rest = ''] of text.matchAll(LINE)) {
      const key = (cleared ?? written!).toLowerCase();
      const value = rest.trim();
      const others = (this.values.get(key) ?? []).filter((each) => each !== value);
      if (cleared) this.values.delete(key);
      else
        this.values.set(
          key,
          operator === '=' ? [value] : operator === '+=' ? [...others, value] : others,
        );
    }
  }
}
