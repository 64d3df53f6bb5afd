import type ts from 'typescript';
import { boxed } from '../../reflect/primitives';
import { ResolvableType } from '../../reflect/resolvable-type';
import { selfCalled } from '../../reflect/self-calls';
import { erase } from '../../reflect/types';
import { classOf } from '../../reflect/values';
import type { ScriptClass } from '../model/script-class';
import type { ScriptEnum } from '../model/script-enum';
import { readType } from '../model/types';
import { type Code, parts } from '../parts';

/** What a compiled file calls; see `syntax/instrument.ts`. A `site` is an index into its nodes. */
export class Hooks {
  private readonly parts = parts();
  private readonly machine = this.parts.machine;

  constructor(private readonly sites: readonly ts.Node[]) {}

  at(site: number): void {
    this.machine.node = this.sites[site];
    this.machine.spend(1);
  }

  back<T>(result: T, site: number): T {
    this.machine.node = this.sites[site];
    return result;
  }

  caught(error: unknown): unknown {
    return this.machine.catchable(error);
  }

  define(site: number, code: Code): void {
    const type = this.parts.program.classOf(this.sites[site] as ts.ClassLikeDeclaration);
    this.parts.facades.adopt(type as ScriptClass, code);
  }

  defineEnum(site: number, members: Record<string, unknown>): void {
    const type = this.parts.program.classOf(this.sites[site] as ts.EnumDeclaration);
    (type as ScriptEnum).defined = members;
    this.parts.program.link(members, type);
  }

  decorator(site: number, callee: () => unknown, args?: () => unknown[]): unknown {
    return this.parts.decorators.decorator(this.sites[site] as ts.Decorator, callee, args);
  }

  classAt(site: number): unknown {
    const { type } = readType(this.sites[site] as ts.TypeNode);
    return this.parts.values.toScript(boxed(erase(type)));
  }

  typeAt(site: number): unknown {
    const { type } = readType(this.sites[site] as ts.TypeNode);
    return this.parts.values.toScript(
      ResolvableType.forType(type.kind === 'class' ? boxed(type) : type),
    );
  }

  /** Before `this.name(…)`. */
  self<T>(owner: T, name: string): T {
    const peer = this.parts.peers.existing(owner);
    const method = peer && this.parts.dispatch.scriptMethod(classOf(peer), name);
    if (method) selfCalled(peer, method);
    return owner;
  }

  /** After an assignment to `owner.name`. */
  wrote<T>(result: T, owner: unknown, name: string): T {
    this.parts.peers.noteWrite(owner, name);
    return result;
  }
}
