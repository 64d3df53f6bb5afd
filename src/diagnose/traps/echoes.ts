import { render } from '../../trace/words';
import type { Finding } from '../finding';

type Covers = (trap: Finding, other: Finding) => boolean;

const isOnSameLine: Covers = ({ at }, other) =>
  at !== undefined && other.at?.file === at.file && other.at.line === at.line;

const mentions = (other: Finding, text: unknown): boolean =>
  typeof text === 'string' &&
  [other.message, ...(other.details ?? []).map((each) => render(each))].some((said) =>
    said.includes(text),
  );

const failsThere: Covers = (trap, other) => other.severity === 'error' && isOnSameLine(trap, other);

/** By a trap's rule: whether another finding has named its cause already. */
const COVERS = new Map<string, Covers>([
  ['overridden-definition', failsThere],
  ['early-placeholder', failsThere],
  // Elsewhere it marks the child's configuration, which is what has to change.
  ['child-placeholders', failsThere],
  [
    'shadowed-property',
    ({ subject }, other) => other.rule === 'shadowed-value' && mentions(other, `'${subject}'`),
  ],
  [
    'property-is-expression',
    (trap, other) =>
      other.severity === 'error' &&
      mentions(other, trap.words?.values.value) &&
      mentions(other, trap.subject),
  ],
  [
    'unresolved-placeholder',
    ({ words }, other) =>
      other.rule.includes('placeholder') &&
      (mentions(other, words?.values.written) ||
        (other.rule === 'early-placeholder' && other.words?.values.bean === words?.values.bean)),
  ],
]);

/** Leaves out the traps that say again what another finding says. That one takes over their remedies. */
export function withoutEchoes(findings: Finding[]): Finding[] {
  return findings.filter((trap) => {
    const covers = COVERS.get(trap.rule);
    const other =
      covers &&
      findings.find(
        ({ rule }, index) =>
          rule !== trap.rule && rule !== 'failure' && covers(trap, findings[index]!),
      );
    if (other && !other.remedies?.length) other.remedies = trap.remedies;
    return !other;
  });
}
