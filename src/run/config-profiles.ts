import type { ProgramFile } from '../reflect/runtime';

const CONFIG_FILE = /(?:^|\/)(?:application|bootstrap)(?:-([^/]+))?\.(?:properties|ya?ml)$/;
const NAMING =
  /^spring\.(?:config\.activate\.on-profile|profiles(?:\.(?:active|include|default|group\.([^.[]+)))?)(?:\[\d+\])?$/;
const LINE = /^(\s*)(?:["']?([\w.[\]-]+)["']?\s*[:=]|-(?=\s))([^#]*)/;

/** The profiles that Boot's files mention. Read from their lines, so that a run that fails has them too. */
export function profilesInConfigFiles(files: ReadonlyMap<string, ProgramFile>): string[] {
  return [...files].flatMap(([name, { text }]) => {
    const match = CONFIG_FILE.exec(name);
    return match ? [...(match[1] ? [match[1]] : []), ...namedIn(text)] : [];
  });
}

function namedIn(text: string): string[] {
  const names: string[] = [];
  let path: { indent: number; key: string }[] = [];
  for (const line of text.split('\n')) {
    const [, indent, key, value = ''] = LINE.exec(line) ?? [];
    if (indent === undefined) continue;
    if (key)
      path = [
        ...path.filter((each) => each.indent < indent.length),
        { indent: indent.length, key },
      ];
    const naming = NAMING.exec(path.map((each) => each.key).join('.'));
    if (!naming) continue;
    const known = value.replace(/\$\{[^:}]*:?|@[\w.-]+@/g, '');
    names.push(...(`${naming[1] ?? ''} ${known}`.match(/\w[\w.-]*/g) ?? []));
  }
  return names;
}
