import { structuredPatch } from 'diff';
import type { Colors } from 'picocolors/types';
import { editedText } from '../diagnose/edits/apply';
import type { Finding, Fix, Link } from '../diagnose/finding';
import type { WorkspaceFile } from '../run/workspace';
import type { SourcePosition } from '../trace/position';
import { render } from '../trace/words';
import { printable } from './printable';

const MAX_LINKS = 12;
const MAX_DIFF_LINES = 24;
const MAX_LINE_LENGTH = 160;

/** The cause, the way to it, the reasons, and the fixes. */
export function findingLines(
  finding: Finding,
  files: readonly WorkspaceFile[],
  colours: Colors,
): string[] {
  const { bold, dim } = colours;
  const { at, message, isBeyond, path = [], cycle = [], details = [], fixes } = finding;
  const place = (position: SourcePosition | undefined) =>
    position ? dim(`${printable(position.file)}:${position.line}`) : '';
  const links = (title: string, all: Link[]) => {
    if (all.length === 0) return [];
    const lines = all.map((link) => `  ${printable(linkText(link))} ${place(link.at)}`.trimEnd());
    if (lines.length > MAX_LINKS)
      lines.splice(3, lines.length - MAX_LINKS, `  … ${lines.length - MAX_LINKS} more`);
    return [title, ...lines];
  };
  const leadIn = path.filter((link) => !cycle.some(({ bean }) => bean === link.bean));
  const below = [
    ...(isBeyond ? [dim('Spring stops before it gets here.')] : []),
    ...links('Path:', leadIn),
    ...links('Cycle:', cycle),
    ...details.map((words) => printable(render(words))),
    ...fixes.flatMap((fix) => [
      `${bold('Fix:')} ${printable(fix.title)}`,
      ...diffLines(fix, files, colours).map((line) => `  ${line}`),
    ]),
  ];
  return [`${place(at)} ${printable(message)}`.trimStart(), ...below.map((line) => `  ${line}`)];
}

function linkText({ bean, target, through, blocks }: Link): string {
  const how = [through, blocks && 'cannot be given early'].filter(Boolean).join(', ');
  return `${bean} → ${target}${how && ` (${how})`}`;
}

function diffLines({ edits }: Fix, files: readonly WorkspaceFile[], colours: Colors): string[] {
  const { dim, green, red } = colours;
  const plain = (text: string) => text.replace(/\r\n?/g, '\n');
  const lines = [...new Set(edits.map(({ file }) => file))].flatMap((path) => {
    const old = files.find((file) => file.path === path)?.text ?? '';
    const own = edits.filter(({ file }) => file === path);
    const { hunks } = structuredPatch(path, path, plain(old), plain(editedText(old, own)), '', '', {
      context: 0,
    });
    return hunks.flatMap((hunk) => [
      dim(`${printable(path)}:${hunk.newStart}`),
      ...hunk.lines
        .filter((line) => !line.startsWith('\\'))
        .map((line) => {
          const cut = line.length > MAX_LINE_LENGTH ? '…' : '';
          const text = printable(`${line[0]} ${line.slice(1, MAX_LINE_LENGTH)}${cut}`).trimEnd();
          return line.startsWith('+') ? green(text) : red(text);
        }),
    ]);
  });
  const more = lines.length - MAX_DIFF_LINES;
  return more > 0 ? [...lines.slice(0, MAX_DIFF_LINES), dim(`… ${more} more lines`)] : lines;
}
