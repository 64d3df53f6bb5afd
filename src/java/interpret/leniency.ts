import { unseenSources } from '../../container/factory/unseen';
import { MissingPart } from '../../library/catalogue/catalogue';
import { NullPointerException } from '../../reflect/exceptions';
import { gaps } from '../../reflect/gaps';
import type { Value } from '../../reflect/members';
import { causeChain, Throwable } from '../../reflect/throwable';
import { classOf } from '../../reflect/values';
import { EngineLimit } from '../../trace/limit';
import { tracer } from '../../trace/tracer';
import { ProgramExit, stackTraces } from '../values/call-stack';
import type { Frame } from './frame';

// A real project's start-up code talks to libraries, databases and the machine. Where the engine
// cannot follow it, that method is left as an assumption, and the container goes on.

/** The whole run has passed a limit, so leaving one method would not help. */
export class Exhausted extends EngineLimit {}

/** One call from the container has had its share of the work. */
export class Overrun extends EngineLimit {}

const DEFINES_BEANS = /^(postProcessBeanDefinitionRegistry|registerBeanDefinitions|selectImports)$/;
const RETURNS_ITS_ARGUMENT =
  /^(postProcess(Before|After)Initialization|postProcessProperties|getEarlyBeanReference)$/;

/** Decides, in a whole project, which troubles are the engine's and not the user's. */
export class Leniency {
  /** The classes whose fields may not hold what they really would. */
  private readonly unfinished = new Set<string>();
  private gapsAtCall = 0;
  private absencesAtCall = 0;
  private lastCalled = '';

  /** The container calls the program's code. */
  beginCall({ className }: Frame): void {
    // A null for a file that we lack may be kept in a field, and do its harm in a later call.
    if (gaps().absences > this.absencesAtCall) this.unfinished.add(this.lastCalled);
    this.lastCalled = className;
    this.absencesAtCall = gaps().absences;
    this.gapsAtCall = gaps().count;
  }

  /** Why the frame is left here, to follow its method's name. Undefined if the error must go on. */
  excuse(frame: Frame, error: unknown, isOutermost: boolean): string | undefined {
    // What has come through one of the container's steps has left the container's work undone.
    if (tracer().hasLeftStep(error)) return undefined;
    if (error instanceof Throwable) {
      if (!isOutermost || !this.followsFromGap(frame, error)) return undefined;
      return `throws ${classOf(error).simpleName} here, which may well follow from code or data that Beanscope lacks`;
    }
    if ([Exhausted, MissingPart, ProgramExit].some((kind) => error instanceof kind))
      return undefined;
    if (error instanceof Overrun)
      return isOutermost ? 'was still running here after much work' : undefined;
    const why =
      error instanceof EngineLimit
        ? ` (${error.message.replace(/^This does not compile: |\.$/g, '')})`
        : '';
    return `does something here that Beanscope cannot follow${why}`;
  }

  noteUnfinished({ className, methodName, at }: Frame): void {
    gaps().count++;
    this.unfinished.add(className);
    if (DEFINES_BEANS.test(methodName))
      unseenSources().add({ description: `${className}.${methodName}`, at });
  }

  private followsFromGap({ methodName }: Frame, exception: Throwable): boolean {
    const chain = causeChain(exception);
    if (chain.some((link) => classOf(link).isSubtypeOf('org.springframework.beans.BeansException')))
      return false;
    // Boot's complaints about its files are about what we have read.
    if (classOf(exception).packageName === 'org.springframework.boot.context.config') return false;
    const root = chain.at(-1)!;
    const calls = stackTraces.get(root) ?? [];
    if (gaps().absences > this.absencesAtCall) return true;
    if (calls.some(({ className }) => this.unfinished.has(className))) return true;
    const metGap = gaps().count > this.gapsAtCall;
    if (!(root instanceof NullPointerException)) return metGap;
    // No library has had the object yet, so a null field in a constructor is the user's own slip.
    if (methodName === '<init>' && /because "this\.\w+" is null/.test(root.getMessage() ?? ''))
      return false;
    return (
      metGap ||
      (this.unfinished.size > 0 && !/because "this\.\w+" is null/.test(root.getMessage() ?? ''))
    );
  }
}

/** What a post-processor's method gives if it changes nothing; undefined for any other method. */
export function harmlessResult({ methodName, locals }: Frame): Value {
  if (RETURNS_ITS_ARGUMENT.test(methodName)) return locals[0];
  if (methodName === 'postProcessAfterInstantiation') return true;
  return methodName === 'postProcessBeforeInstantiation' ? null : undefined;
}
