// Finds what looks like a password, token or key. It goes by names and shapes, so it can miss one.
import { languageOfFile } from '../../run/language';
import type { WorkspaceDocument } from '../state/format';

/** It never holds the value, since the page may be on a projector. */
export interface Secret {
  in: 'file' | 'setting' | 'console' | 'note';
  file?: string;
  /** A line of the file or of the console. */
  line?: number;
  /** What the value is called, or how it begins. */
  name: string;
}

/** At the end of the name, since `passwordEncoder` and `token.ttl` hold no secret. */
const SECRET_NAME =
  /(pass(word|wd|phrase)|pwd|(^|[._-])pass|secret|token|credentials?|authorization|(api|app|access|secret|private|signing|encryption|license|auth|account|master|jwt)[._-]?key([._-]?id)?|密码|密钥)\d*$/i;
const NO_VALUE = /^(|[$#]\{.*|\{\{.*|true|false|null|~|\?|\*+|%s)$/is;

// Every repetition that may fail is bounded, so that the time stays linear in the text.
const NAME = String.raw`(?<![\p{L}\d_.-])(?<name>[\p{L}\d_.-]{1,100})`;
const QUOTED = String.raw`(?<quote>["'\x60])(?<value>(?:(?!\k<quote>).){0,4000})\k<quote>`;
const NAMED = String.raw`\b(?:name|key)\s{0,9}=\s{0,9}["'](?<name>[^"'<>]{1,100})["']`;
const VALUE = String.raw`\bvalue\s{0,9}=\s{0,9}${QUOTED}`;
const pattern = (source: string) => new RegExp(source, 'gmud');

const ANYWHERE = [
  // password = "x", "password": "x", p:password="x", password: string = 'x', setPassword("x")
  String.raw`${NAME}["']?(?:: ?string)?\s{0,40}[=:(]\s{0,80}(?=${QUOTED})`,
  // put("password", "x")
  String.raw`["']${NAME}["']\s{0,9},\s{0,80}(?=${QUOTED})`,
  // A placeholder's default, and a parameter in a URL or a connection string
  String.raw`\$\{${NAME}:(?<value>[^}\n]{0,400})\}`,
  String.raw`[?&;"']${NAME}=(?<value>[^\s&;"'<]{1,400})`,
  // XML: the value in an attribute after or before the name, in the element, or under its own tag
  String.raw`${NAMED}[^<>]{0,200}?${VALUE}`,
  String.raw`${VALUE}[^<>]{0,200}?${NAMED}`,
  String.raw`${NAMED}[^<>/]{0,200}>(?:\s{0,200}<value[^<>]{0,80}>)?(?:<!\[CDATA\[)?(?<value>[^<]{1,4000})<`,
  String.raw`<${NAME}>(?<value>[^<]{1,4000})</`,
].map(pattern);

/** A line of properties or YAML, commented out or not. In code, an unquoted value is a variable. */
const BARE = pattern(
  String.raw`^[ \t#!-]{0,80}${NAME}[ \t]{0,80}[=:][ \t]{0,80}(?<value>[^\s"'].*)`,
);

/** Secrets whatever they are called. */
const SHAPES = [
  String.raw`(?<name>://[^\s/:@"']{0,100}:)(?<value>[^\s/@"']{1,200})@`,
  String.raw`(?<name>jdbc:oracle:\w{1,9}:\w{1,100}/)(?<value>[^\s@"']{1,200})@`,
  String.raw`-----BEGIN (?<name>[A-Z ]{0,20}PRIVATE KEY)(?<value>-)`,
  String.raw`\b(?<name>AKIA|ASIA|LTAI)(?<value>[A-Za-z\d]{16})`,
  String.raw`\b(?<name>gh[pousr]_|github_pat_|glpat-|xox[abprs]-|sk-|[sr]k_live_|AIza|eyJ|Bearer )(?<value>[\w-]{16})`,
].map(pattern);

function scan(text: string, isCode: boolean): { line: number; name: string }[] {
  const hits: { offset: number; name: string }[] = [];
  for (const each of [...ANYWHERE, ...(isCode ? [] : [BARE]), ...SHAPES]) {
    const isShape = SHAPES.includes(each);
    for (const { groups, indices } of text.matchAll(each)) {
      const { name = '', value = '' } = groups!;
      if (NO_VALUE.test(value.trim()) || !(isShape || SECRET_NAME.test(name))) continue;
      hits.push({ offset: indices!.groups!.value![0], name: isShape ? `${name}…` : name });
    }
  }
  const names = new Map<number, string>();
  let [line, counted] = [1, 0];
  for (const { offset, name } of hits.sort((a, b) => a.offset - b.offset)) {
    for (; counted < offset; counted++) if (text[counted] === '\n') line++;
    if (!names.has(line)) names.set(line, name);
  }
  return Array.from(names, ([at, name]) => ({ line: at, name }));
}

export function findSecrets(workspace: WorkspaceDocument): Secret[] {
  const { files, settings, console = [], notes = [] } = workspace;
  return [
    ...files.flatMap((file) => {
      const language = languageOfFile(file);
      const hits = scan(file.text, language === 'java' || language === 'typescript');
      return hits.map((hit): Secret => ({ in: 'file', file: file.path, ...hit }));
    }),
    ...Object.entries(settings.properties ?? {})
      .filter(
        ([key, value]) =>
          (SECRET_NAME.test(key) && !NO_VALUE.test(value)) || scan(value, false).length > 0,
      )
      .map(([name]): Secret => ({ in: 'setting', name })),
    ...console.flatMap(({ text }, index) =>
      scan(text, true).map(({ name }): Secret => ({ in: 'console', line: index + 1, name })),
    ),
    ...notes.flatMap(({ text, predict }) =>
      scan([text, predict?.ask, ...(predict?.choices ?? [])].join('\n'), false).map(
        ({ name }): Secret => ({ in: 'note', name }),
      ),
    ),
  ];
}
