import type { ProgramFile } from '../reflect/runtime';

const CONFIG_FILE = /(?:^|\/)(?:application|bootstrap)(?:-([^/]+))?\.(?:properties|ya?ml)$/;
/** The keys that name profiles, in full or as the last line of a YAML path. */
const NAMING =
  /^[ \t]*(?:[\w.]*\bon-profile|(?:spring\.)?profiles(?:\.(?:active|include|default))?)[ \t]*[:=][ \t]*([^#\r\n]+)/gm;
const GROUP = /^[ \t]*spring\.profiles\.group\.([\w-]+)/gm;
const GROUP_BLOCK =
  /\bprofiles(?:\.|:\s*\n(?:[ \t#].*\n|\r?\n)*?[ \t]+)group:[ \t\r]*\n([ \t]+)(.*(?:\n\1.*)*)/g;

/** The profiles that Boot's files mention. Read from their text, so that a run that fails has them too. */
export function profilesInConfigFiles(files: ReadonlyMap<string, ProgramFile>): string[] {
  return [...files].flatMap(([name, { text }]) => {
    const match = CONFIG_FILE.exec(name);
    if (!match) return [];
    const named = [...text.matchAll(NAMING), ...text.matchAll(GROUP)].flatMap(
      ([, value]) => value!.replace(/\$\{[^}]*\}|@[\w.-]+@/g, '').match(/\w[\w.-]*/g) ?? [],
    );
    const groups = [...text.matchAll(GROUP_BLOCK)].flatMap(([, indent, block]) =>
      block!.split(`\n${indent}`).flatMap((line) => /^["']?(\w[\w-]*)["']?:/.exec(line)?.[1] ?? []),
    );
    return [...(match[1] ? [match[1]] : []), ...named, ...groups];
  });
}
