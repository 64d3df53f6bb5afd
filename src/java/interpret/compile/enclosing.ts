import type { JClass } from '../../../reflect/class';
import type { SourcePosition } from '../../../trace/position';
import type { SourceClass } from '../../model/source-class';
import type { Captured, Frame } from '../frame';
import type { Instance } from '../objects/heap';
import { selfType } from '../types/static-types';
import type { Context } from './context';
import { Refusal, type Expr } from './expr';

/** One of the classes around the code that is being compiled. */
export interface Level {
  readonly type: SourceClass;
  /** Its `this`; null where the code has none. */
  readonly self: Expr | null;
  /** What that object keeps of the code that made it. */
  readonly captured: ((frame: Frame) => Captured) | null;
}

/** Innermost first. */
export function levelsOf(cx: Context): Level[] {
  const levels: Level[] = [];
  let self: Expr | null = cx.isStatic
    ? null
    : { type: selfType(cx.owner), run: (frame) => frame.self, source: 'this' };
  for (let type: SourceClass | null = cx.owner; type; type = type.enclosingClass) {
    const inner: Expr | null = self;
    const key = cx.vm.heap.keyOf(type);
    const site = cx.vm.sites.get(type);
    const captured: Level['captured'] =
      inner && (type.hasOuterInstance || site)
        ? (frame) => (inner.run(frame) as Instance)[key] as Captured
        : null;
    levels.push({ type, self, captured });
    self =
      captured && type.enclosingClass && !site?.isStatic
        ? {
            type: selfType(type.enclosingClass),
            run: (frame) => captured(frame).self,
            source: `${inner!.source}.this$0`,
          }
        : null;
  }
  return levels;
}

export function selfAt(level: Level, what: string, at: SourcePosition): Expr {
  if (level.self) return level.self;
  throw new Refusal(
    `${what} needs an instance of ${level.type.name}, and this code is static.`,
    at,
  );
}

/** The nearest instance of `outer` around the code, for a new object of one of its inner classes. */
export function enclosingInstance(cx: Context, outer: JClass, at: SourcePosition): Expr {
  const level = levelsOf(cx)
    .slice(cx.isEarly ? 1 : 0)
    .find(({ type }) => outer.isAssignableFrom(type));
  if (!level) throw new Refusal(`there is no enclosing instance of ${outer.name} here.`, at);
  return selfAt(level, 'an inner class', at);
}

/** The name of the hidden variable that holds what a local class has captured. */
export function captureName(type: JClass): string {
  return `class ${type.name}`;
}

export function capture(frame: Frame): Captured {
  return { self: frame.self, locals: frame.locals.slice() };
}
