import type { Omission } from '../../../trace/reasons';
import { say } from '../../../trace/words';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';
import { whyOmitted } from '../../why/not-bean';
import type { Cause } from './absent';
import { escapeXml, isXml, placeIn } from './places';

/** Definitions are loaded on one line, and the profiles are set a few lines below. */
const LATE_PROFILE =
  /\b(\w+)\.(?:register|scan|load)\(.*\r?\n(?:.*\r?\n){0,6}?[ \t]*(\1\.getEnvironment\(\)\.(?:set|add)ActiveProfiles?\([^;\n]*\);)/d;

/** Definitions that were read, and left out. */
export function omittedCause(scene: Scene, omissions: Omission[]): Cause {
  const reasons = omissions.slice(0, 3).map((each) => whyOmitted(scene.trace, each));
  const profiles = omissions.flatMap(({ step: index }) => {
    const step = scene.trace.steps[index];
    if (step?.kind === 'profile') return step.expression.split(/[,; ]+/);
    return (step?.kind === 'condition' && step.profiles?.wanted) || [];
  });
  const names = [...new Set(profiles)].filter((name) => /^[\w.-]+$/.test(name));
  const details = reasons.map(({ words }) => words);
  const late = lateProfile(scene, names);
  if (late) return { ...late, details: [...details, ...late.details] };
  return {
    details,
    remedies: names.slice(0, 2).flatMap((name) => activate(scene, name)),
    at: reasons[0]?.at,
  };
}

function lateProfile({ workspace }: Scene, wanted: string[]): Cause | undefined {
  for (const { path, text } of workspace.files) {
    const match = text.includes('ActiveProfile') ? LATE_PROFILE.exec(text) : null;
    const statement = match?.[2] ?? '';
    if (!match || !wanted.some((name) => statement.includes(name))) continue;
    const at = placeIn(path, text, match.indices![2]![0], statement.length);
    const first = placeIn(path, text, match.index, match[1]!.length);
    const indent = /^\s*/.exec(text.slice(match.index - first.column! + 1, match.index))![0];
    const lineBefore = /\r?\n[ \t]*$/.exec(text.slice(match.index, at.start))![0];
    const whole = text.slice(match.index, at.end);
    const to = `${statement}${lineBefore.replace(/[ \t]*$/, indent)}${whole.slice(0, -statement.length - lineBefore.length)}`;
    return {
      at,
      details: [
        say(
          'The profile is set after the definitions were registered, and a class is checked when it is registered.',
        ),
      ],
      remedies: [
        {
          title: say('Set the profile first'),
          changes: [{ kind: 'replace', at: first, from: whole, to }],
        },
      ],
    };
  }
  return undefined;
}

function activate({ trace }: Scene, profile: string): Remedy[] {
  const loaded = trace.steps.flatMap((step) => (step.kind === 'loadFile' ? step.file : []));
  const file = loaded.find((each) => /(^|\/)application\.properties$/.test(each));
  if (file === undefined) return [];
  const title = say('Activate the profile {profile}', { profile });
  return [
    { title, changes: [{ kind: 'appendLine', file, text: `spring.profiles.include=${profile}` }] },
  ];
}

/** An XML file that defines the name, and that this context never read. */
export function unreadFileCause(scene: Scene, context: number, name: string): Cause | undefined {
  const read = new Set(
    scene.trace.steps.flatMap((step) =>
      step.kind === 'loadFile' && step.context === context ? step.file : [],
    ),
  );
  const defines = (text: string) =>
    [...text.replace(/<!--[^]*?-->/g, '').matchAll(/\sid\s*=\s*["']([^"']*)/g)].some(
      ([, id]) => id === name,
    );
  const file = scene.workspace.files.find(
    ({ path, text }) =>
      path.endsWith('.xml') && !read.has(path) && text.includes('<beans') && defines(text),
  )?.path;
  if (file === undefined) return undefined;
  const details = [
    say("{file} defines '{name}', but this context does not load that file.", { file, name }),
  ];
  const { at } = scene;
  if (!at || !isXml(at)) return { details, remedies: [] };
  const xml = `<import resource="${escapeXml(relativePath(at.file, file))}"/>`;
  const title = say('Import {file}', { file });
  return { details, remedies: [{ title, changes: [{ kind: 'addElement', at, xml }] }] };
}

function relativePath(from: string, to: string): string {
  const [folders, parts] = [from.split('/').slice(0, -1), to.split('/')];
  while (folders.length > 0 && folders[0] === parts[0]) {
    folders.shift();
    parts.shift();
  }
  return [...folders.map(() => '..'), ...parts].join('/');
}
