import type { Fault, FaultOf } from '../../../trace/faults';
import type { SourcePosition } from '../../../trace/position';
import type { BeanInfo, Mend } from '../../../trace/trace';
import type { DefinitionView } from '../../../trace/views';
import { say, type Words } from '../../../trace/words';
import { type Finding, finding } from '../../finding';
import type { Remedy } from '../../remedy';
import type { Scene } from '../../scene';

export const ANNOTATION = 'org.springframework.context.annotation.';

/** A failure, seen from where it began. */
export class Mishap {
  readonly step: number;
  readonly context: number;
  readonly at: SourcePosition | undefined;
  /** The bean that was being made. */
  readonly bean: string | undefined;
  private readonly faults: Fault[];

  constructor(readonly scene: Scene) {
    const { step, faults = [] } = scene.result.failure!;
    const passedOn = faults.findIndex(({ kind }) => kind === 'passedOn');
    this.faults = passedOn < 0 ? faults : faults.slice(0, passedOn);
    this.step = step;
    this.context = scene.ancestors.at(-1)!.context;
    this.at = scene.at;
    this.bean = scene.innermost('createBean')?.bean;
  }

  /** Nearest to the root cause, and never of a bean that only waited for the one that failed. */
  fault<K extends Fault['kind']>(kind: K): FaultOf<K> | undefined {
    return this.faults.find((fault): fault is FaultOf<K> => fault.kind === kind);
  }

  get beans(): BeanInfo[] {
    return this.scene.trace.contexts[this.context]?.beans ?? [];
  }

  get beanNames(): string[] {
    return this.beans
      .filter(({ origin, internal }) => !internal && origin !== 'missing' && origin !== 'inner')
      .map(({ name }) => name);
  }

  definition(bean: string | undefined): DefinitionView | undefined {
    const definitions = this.scene.replay.contexts[this.context]?.definitions;
    return (bean !== undefined && definitions?.at(bean, this.step)) || undefined;
  }

  attribute(bean: string | undefined, name: string) {
    return this.definition(bean)?.attributes.find((each) => each.name === name);
  }

  /** What stands at a position, or on its line. */
  textAt(at: SourcePosition | undefined): string {
    const text = (at && this.scene.text(at.file)) ?? '';
    if (at?.start !== undefined && at.end !== undefined) return text.slice(at.start, at.end);
    return this.lineAt(at);
  }

  lineAt(at: SourcePosition | undefined): string {
    return (at && this.scene.text(at.file)?.split(/\r\n?|\n/)[at.line - 1]) ?? '';
  }
}

export type Reading = (mishap: Mishap) => Finding | undefined;

/** A reading of the failures that carry facts of one kind. */
export function reading<K extends Fault['kind']>(
  kind: K,
  explain: (fault: FaultOf<K>, mishap: Mishap) => Finding | undefined,
): Reading {
  return (mishap) => {
    const fault = mishap.fault(kind);
    return fault && explain(fault, mishap);
  };
}

export function error(rule: string, words: Words, rest: Partial<Finding> = {}): Finding {
  return finding(rule, 'error', words, rest);
}

export function respell(at: SourcePosition | undefined, from: string, to: string[]): Remedy[] {
  if (!at) return [];
  return to.map((each) => ({
    title: say('Change {from} to {to}', { from, to: each }),
    changes: [{ kind: 'replace', at, from, to: each }],
  }));
}

export function remedyOf({ title, splices }: Mend): Remedy {
  return { title, changes: splices.map((splice) => ({ kind: 'splice', ...splice })) };
}

export const isXml = (
  at: SourcePosition | undefined,
): at is SourcePosition & { file: `${string}.xml` } => at?.file.endsWith('.xml') ?? false;

export const placeOf = ({ file, line }: SourcePosition) => `${file.replace(/.*\//, '')}:${line}`;
export const simpleName = (name: string) => name.replace(/.*[.$]/, '');
export const capitalized = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);
export const decapitalized = (name: string) => name.charAt(0).toLowerCase() + name.slice(1);
