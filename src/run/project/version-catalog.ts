/** Gradle's `libs.versions.toml`, which uses so little of TOML that each entry is read by itself. */
export class VersionCatalog {
  /** By `table.alias`, the entry's value as written. */
  private readonly entries = new Map<string, string>();

  constructor(text: string) {
    let table = '';
    for (const [, heading, key, value] of text.matchAll(
      /^[ \t]*(?:\[(\w+)\]|([\w.-]+)[ \t]*=[ \t]*(\[[^\]]*\]|.*))/gm,
    )) {
      if (heading) table = heading;
      else this.entries.set(`${table}.${accessor(key!)}`, value!);
    }
  }

  /** `group:artifact` of the library, or of each in the bundle, that `libs.ALIAS` means. */
  librariesOf(alias: string): string[] {
    const bundle = alias.startsWith('bundles.') ? this.entries.get(alias) : undefined;
    const aliases = bundle ? (bundle.match(/[\w.-]+/g) ?? []).map(accessor) : [alias];
    return aliases.flatMap((each) => {
      const entry = this.entries.get(`libraries.${each}`);
      return entry ? [coordinatesOf(entry)] : [];
    });
  }

  /** Of the first plugin or library whose id or coordinates begin so. */
  versionOf(prefix: string): string | undefined {
    return [...this.entries.values()]
      .filter((entry) => coordinatesOf(entry).startsWith(prefix))
      .map((entry) => {
        const reference = field(entry, 'version.ref');
        if (reference)
          return /\d[^'"]*/.exec(this.entries.get(`versions.${accessor(reference)}`) ?? '')?.[0];
        return field(entry, 'version') ?? /:(\d[^'":]*)['"]/.exec(entry)?.[1];
      })
      .find(Boolean);
  }
}

function accessor(alias: string): string {
  return alias.replace(/[-_]/g, '.');
}

function field(entry: string, name: string): string | undefined {
  return new RegExp(String.raw`\b${name}\s*=\s*['"]([^'"]+)`).exec(entry)?.[1];
}

function coordinatesOf(entry: string): string {
  const group = field(entry, 'group');
  if (group) return `${group}:${field(entry, 'name')}`;
  return field(entry, 'module') ?? field(entry, 'id') ?? /^['"]([^'"]+)/.exec(entry)?.[1] ?? '';
}
