import { NoSuchBeanDefinitionException } from '../container/errors/lookup';
import { wiringFault } from '../container/faults/describe';
import { isProgramComplete } from '../container/io/files';
import { MissingPart } from '../library/catalogue/catalogue';
import { FileNotFoundException } from '../reflect/exceptions';
import { causeChain, Throwable } from '../reflect/throwable';
import { classOf } from '../reflect/values';
import { type Fault, faultOf } from '../trace/faults';
import { EngineLimit } from '../trace/limit';
import { type Thrown, tracer } from '../trace/tracer';
import { factsInFields } from './exception-facts';
import type { RunResult } from './result';

export type Outcome = Pick<RunResult, 'verdict' | 'errors' | 'failure' | 'unknown'>;

export function describeThrown(error: unknown): Thrown | undefined {
  if (!(error instanceof Throwable)) return undefined;
  return { type: classOf(error).name, message: error.getMessage() ?? '', cause: error.getCause() };
}

/** Runs the program and gives the verdict. Only the program's own exception means "fails". */
export function outcomeOf(program: () => void): Outcome {
  try {
    program();
    return { verdict: 'starts', errors: [] };
  } catch (error) {
    if (error instanceof MissingPart) throw error;
    return error instanceof Throwable
      ? (lacksFile(error) ?? failed(error))
      : { verdict: 'unknown', errors: [], unknown: ourLimit(error) };
  }
}

/** That a paste leaves out a file which its code reads says nothing about the real program. */
function lacksFile(exception: Throwable): Outcome | undefined {
  const root = causeChain(exception).at(-1)!;
  if (isProgramComplete() || !(root instanceof FileNotFoundException)) return undefined;
  const at = tracer().trace.steps[tracer().threw(exception)!]?.at;
  const reason = `This reads a file that was not given: ${root.getMessage()}`;
  return { verdict: 'unknown', errors: [], unknown: { reason, at } };
}

function failed(exception: Throwable): Outcome {
  const step = tracer().threw(exception)!;
  const { steps } = tracer().trace;
  let duringRefresh = false;
  for (let at = steps[step]; at; at = steps[at.parent]) duringRefresh ||= at.kind === 'refresh';
  const chain = causeChain(exception);
  const root = chain.at(-1);
  const missingBean = (root instanceof NoSuchBeanDefinitionException && root.beanName) || undefined;
  const errors = chain.map((link) => ({
    type: classOf(link).name,
    message: link.getMessage() ?? '',
    text: link.toString(),
  }));
  const faults = chain.toReversed().flatMap(factsOf);
  return { verdict: 'fails', errors, failure: { step, duringRefresh, missingBean, faults } };
}

/** Gathering the facts may load classes. Trouble there must not change the verdict. */
function factsOf(exception: Throwable): Fault[] {
  const { changes, assumptions, notes } = tracer().trace;
  const lengths = [changes, assumptions, notes].map((list) => [list, list.length] as const);
  try {
    const fault = tracer().unrecorded(
      () => faultOf(exception) ?? wiringFault(exception) ?? factsInFields(exception),
    );
    return fault ? [fault] : [];
  } catch (error) {
    if (error instanceof Throwable || error instanceof EngineLimit) return [];
    throw error;
  } finally {
    // Looking is no part of the run.
    for (const [list, length] of lengths) list.length = length;
  }
}

export function ourLimit(error: unknown): NonNullable<Outcome['unknown']> {
  const at = tracer().trace.steps.findLast((step) => step.at)?.at;
  if (error instanceof EngineLimit) return { reason: error.message, at: error.at ?? at };
  const message = error instanceof Error ? error.message : String(error);
  if (/call stack|too much recursion/i.test(message)) {
    return { reason: 'Calls are nested more deeply here than Beanscope can follow.', at };
  }
  return {
    reason: `Beanscope itself went wrong here. This is not a fault in your files: ${message}`,
    at,
  };
}
