// Which problem the graph and the editor mark.
import { useMemo } from 'react';
import type { Finding } from '../../diagnose/finding';
import { chainOf, NO_HOPS, type Hop } from '../model/chain';
import { goTo, revealSource, useSession, type Session } from './session';

/** The same for a finding before and after its investigation. */
export function problemKey({ rule, at, message }: Finding): string {
  return `${rule}\0${at?.file}\0${at?.line}\0${message}`;
}

/** The problem that ended the run. */
export function causeOf({ problems, latest }: Session): Finding | undefined {
  if (latest?.verdict !== 'fails') return undefined;
  return problems.find(({ severity, isBeyond }) => severity === 'error' && !isBeyond);
}

/** The one that the user picked, or else the cause of the failure. */
export function markedProblem(session: Session): Finding | undefined {
  const { problems, picked, stale } = session;
  if (stale) return undefined;
  return (picked && problems.find((each) => problemKey(each) === picked.key)) ?? causeOf(session);
}

/** The marked problem's chain. It stays the same object when its fixes arrive, so the graph holds still. */
export function useChain(): readonly Hop[] {
  const problem = useSession(markedProblem);
  const json = useMemo(() => JSON.stringify(chainOf(problem)), [problem]);
  return useMemo(() => (json === '[]' ? NO_HOPS : (JSON.parse(json) as Hop[])), [json]);
}

export function pickProblem(problem: Finding): void {
  useSession.setState({ picked: { key: problemKey(problem) }, consoleTab: 'problems' });
}

/** Marks it, and goes to its step and its line. */
export function showProblem(problem: Finding): void {
  pickProblem(problem);
  // A step beyond the failure is one of another run.
  if (problem.step !== undefined && !problem.isBeyond && !useSession.getState().stale)
    goTo(problem.step);
  revealSource(problem.at);
}
