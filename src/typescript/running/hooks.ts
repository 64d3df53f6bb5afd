import type ts from 'typescript';
import { boxed } from '../../reflect/primitives';
import { ResolvableType } from '../../reflect/resolvable-type';
import { selfCalled } from '../../reflect/self-calls';
import { erase, type JType } from '../../reflect/types';
import { classOf } from '../../reflect/values';

import type { ScriptEnum } from '../model/script-enum';
import { readType } from '../model/types';
import { type Code, isObject, parts } from '../parts';
import { findField } from '../../reflect/lookup';
import type { JField } from '../../reflect/members';
import { hasSeenEnough, sawNew, sawStaticWrite, sawUnsetRead } from '../../reflect/sightings';
import { positionOf } from '../syntax/nodes';

/** What a compiled file calls; see `syntax/instrument.ts`. A `site` is an index into its nodes. */
export class Hooks {
  /** What has left a `try` block, until `caught` has seen it. */
  unexamined: unknown;
  private readonly parts = parts();
  private readonly machine = this.parts.machine;

  constructor(private readonly sites: readonly ts.Node[]) {}

  at(site: number): void {
    this.machine.node = this.sites[site];
    if (this.unexamined) this.caught(this.unexamined);
    this.machine.spend(1);
  }

  back<T>(result: T, site: number): T {
    this.machine.node = this.sites[site];
    return result;
  }

  caught(error: unknown): unknown {
    this.machine.catchable(error);
    this.unexamined = undefined;
    return error;
  }

  define(site: number, code: Code): void {
    const type = this.parts.program.classBeingDefined(this.sites[site] as ts.ClassLikeDeclaration);
    this.machine.leave(() => this.parts.facades.adopt(type, code));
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
    return this.typeAs(site, (type) => boxed(erase(type)));
  }

  typeAt(site: number): unknown {
    return this.typeAs(site, (type) =>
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

  /** Before `this.name` is read. */
  reading<T>(owner: T, name: string): T {
    if (typeof owner === 'function') return this.readingStatic(owner, name);
    if (!isObject(owner) || name in owner || owner instanceof Error) return owner;
    const type = this.parts.program.linkedClass(owner.constructor);
    const field = type && findField(type, name);
    if (field?.at) sawUnsetRead(this.peerOf(owner), field, this.machine.line);
    return owner;
  }

  readingStatic<T>(owner: T, name: string): T {
    const isUnset = isObject(owner) && Object.getOwnPropertyDescriptor(owner, name)?.value == null;
    const field = isUnset && this.staticField(owner, name);
    if (field) sawUnsetRead(null, field, this.machine.line);
    return owner;
  }

  /** After `new`. */
  made<T>(object: T, site: number): T {
    const type = isObject(object) && this.parts.program.linkedClass(object.constructor);
    if (type && type.at && !(object instanceof Error) && !hasSeenEnough(type))
      sawNew(type, this.peerOf(object), positionOf(this.sites[site]!));
    return object;
  }

  /** After an assignment to `owner.name`. */
  wrote<T>(result: T, owner: unknown, name: string): T {
    this.parts.peers.noteWrite(owner, name);
    const field = typeof owner === 'function' && this.staticField(owner, name);
    if (field) sawStaticWrite(field);
    return result;
  }

  private peerOf(object: object): object {
    const { peers } = this.parts;
    return peers.existing(object) ?? this.machine.leave(() => peers.of(object));
  }

  private staticField(owner: object, name: string): JField | undefined {
    const type = this.parts.program.linkedClass(owner);
    const field = type?.at && findField(type, name);
    return field?.isStatic ? field : undefined;
  }

  private typeAs(site: number, form: (type: JType) => unknown): unknown {
    const node = this.sites[site] as ts.TypeNode;
    return this.machine.leave(() => this.parts.values.toScript(form(readType(node).type)));
  }
}
