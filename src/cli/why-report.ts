import picocolors from 'picocolors';
import { suggestNames } from '../diagnose/suggest';
import type { Answer } from '../diagnose/why/bean';
import { explainableNames, whyNamed } from '../diagnose/why/named';
import type { Reason } from '../diagnose/why/reason';
import type { Trace } from '../trace/trace';
import { render } from '../trace/words';
import { printable } from './printable';

const MARKS = { chosen: '+', dropped: '-', tied: '?', absent: 'x' };

/** Undefined if no bean or class has that name. */
export function whyReport(trace: Trace, name: string, colour: boolean): string | undefined {
  const { bold, dim } = picocolors.createColors(colour);
  const sentence = ({ words, at }: Reason) =>
    printable(render(words)) + (at ? dim(` (${printable(at.file)}:${at.line})`) : '');
  const lines = ({ title, reasons, candidates, more }: Answer) => [
    '',
    `  ${bold(printable(render(title)))}`,
    ...reasons.map((reason) => `    ${sentence(reason)}`),
    ...candidates.map(
      (each) => `      ${MARKS[each.status]} ${printable(each.name)}: ${sentence(each)}`,
    ),
    ...(more > 0 ? [`      and ${more} more`] : []),
  ];
  const parts = whyNamed(trace, name).map(({ title, answers }) =>
    [bold(printable(render(title))), ...answers.flatMap(lines)].join('\n'),
  );
  return parts.length > 0 ? `${parts.join('\n\n')}\n` : undefined;
}

export function unknownName(trace: Trace, name: string): string {
  const near = suggestNames(name, explainableNames(trace));
  const hint = near.length > 0 ? ` Did you mean ${near.join(' or ')}?` : '';
  return printable(`beanscope: This run has no bean or class named "${name}".${hint}\n`);
}
