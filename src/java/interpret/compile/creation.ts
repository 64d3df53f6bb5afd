import type { JClass } from '../../../reflect/class';
import { NullPointerException } from '../../../reflect/exceptions';
import type { JConstructor, Value } from '../../../reflect/members';
import { erase, type JType } from '../../../reflect/types';
import { classNamed } from '../../../reflect/values';
import { memberType } from '../../model/member-lookup';
import { SourceClass } from '../../model/source-class';
import { isXmlBeanFactory, newXmlBeanFactory } from '../../model/xml-bean-factory';
import type {
  EnumConstantNode,
  Expression,
  Node,
  Statement,
  TypeDeclaration,
} from '../../syntax/ast';
import type { Captured, Exec, Frame, Run } from '../frame';
import { ENUM_IDENTITY } from '../objects/enums';
import type { Instance } from '../objects/heap';
import { Inference } from '../types/inference';
import { Overloads } from '../types/overloads';
import { isUnknown, OBJECT, selfType, substitute, UNKNOWN } from '../types/static-types';
import type { Context } from './context';
import { byValues } from './dynamic';
import { capture, captureName, enclosingInstance } from './enclosing';
import { Refusal, type Argument, type Expr } from './expr';
import { variableNamed } from './names';
import { argumentsText, compileArguments, evaluate, hasDoubtfulType, select } from './selection';
import { classChain } from '../../../reflect/lookup';
import { sawNew } from '../../../reflect/sightings';

type NewNode = Expression & { kind: 'new' };

/** One use of a constructor: by `new`, `this(…)`, `super(…)` or an enum constant. */
interface Construction {
  readonly node: Node;
  readonly type: JType;
  readonly isDiamond?: boolean;
  readonly expected?: JType;
  /** The enclosing instance, where it is written. */
  readonly outer?: Expr | null;
  /** The object to run the constructor on. Without it, a new one of `type` is made. */
  readonly blank?: (frame: Frame) => Instance;
}

export function compileNew(cx: Context, node: NewNode, expected: JType): Expr {
  const outer = node.outer && nonNull(cx.expression(node.outer));
  const written = node.type.kind === 'named' ? node.type : null;
  const type =
    (outer && written && memberType(erase(outer.type), written.name)) ??
    cx.scope.resolveType(node.type);
  const isDiamond = written?.args?.length === 0;
  const construction = { node, type, isDiamond, expected, outer };
  if (node.body) return anonymousObject(cx, construction, node.body, node.args);
  if (isXmlBeanFactory(node.type, erase(type)) && node.args.length > 0) {
    const args = node.args.map((each) => cx.expression(each).run);
    return { type, run: (frame) => newXmlBeanFactory(evaluate(args, frame)) };
  }
  if (erase(type).isAbstract) throw new Refusal(`${erase(type).name} is abstract.`, node.at);
  const expr = withArguments(cx, construction, node.args);
  const made = erase(type);
  if (!classChain(made).some(hasAnnotatedMembers)) return expr;
  const run: Run = (frame) => {
    const object = expr.run(frame);
    sawNew(made, object, node.at);
    return object;
  };
  return { ...expr, run };
}

function hasAnnotatedMembers(type: JClass): boolean {
  const members = type instanceof SourceClass ? type.declaration.members : [];
  return members.some(
    (member) =>
      'annotations' in member && member.annotations.some(({ name }) => name !== 'Override'),
  );
}

/** For `X::new`. */
export function newObject(
  cx: Context,
  node: Node,
  type: JType,
  args: readonly Argument[],
  expected: JType,
): Expr {
  const construction = { node, type, isDiamond: type.kind === 'class', expected };
  return construct(cx, construction, [...outerArgument(cx, construction), ...args]);
}

export function hasConstructor(type: JClass, args: readonly Argument[]): boolean {
  const outer = type instanceof SourceClass && type.hasOuterInstance ? [{ type: UNKNOWN }] : [];
  return (
    type.isAssumed ||
    new Overloads(type.declaredConstructors, type).choose([...outer, ...args]) !== null
  );
}

/** `node` is null for the `super()` that javac adds. */
export function compileConstructorCall(
  cx: Context,
  node: (Statement & { kind: 'constructorCall' }) | null,
  place: Node,
): Exec {
  const { owner } = cx;
  const isThis = node?.target === 'this';
  if (!isThis && (owner.isEnum || owner.isRecord || owner.superclass?.name === OBJECT))
    return () => undefined;
  const early = Object.assign(cx.fork(), { isEarly: true });
  const construction: Construction = {
    node: node ?? place,
    type: isThis ? selfType(owner) : owner.genericSuperclass!,
    outer: node?.outer ? nonNull(early.expression(node.outer)) : null,
    blank: (frame) => frame.self as Instance,
  };
  const { run } = withArguments(early, construction, node?.args ?? []);
  return (frame) => void (frame.self = run(frame));
}

export function compileEnumConstant(cx: Context, node: EnumConstantNode, ordinal: number): Run {
  const { vm, owner } = cx;
  const body = node.body && cx.scope.declareLocal(node.body, true);
  const blank = () =>
    Object.assign(vm.allocate(body ?? owner), { [ENUM_IDENTITY]: { name: node.name, ordinal } });
  const { run } = withArguments(cx, { node, type: owner, blank }, node.args);
  return body ? withFields(cx, body, run) : run;
}

export function compileLocalClass(cx: Context, node: TypeDeclaration): Exec {
  cx.scope = cx.scope.child();
  const type = cx.scope.declareLocal(node, cx.isStatic);
  if (node.form !== 'class') return () => undefined;
  const { slot } = cx.declare(node, { name: captureName(type), type: UNKNOWN });
  cx.vm.sites.set(type, cx.fork());
  return (frame) => {
    // It captures itself too, so that its own code can make more of it.
    const locals = frame.locals.slice();
    const captured: Captured = { self: frame.self, locals };
    frame.locals[slot] = locals[slot] = captured;
    cx.vm.lastCaptured.set(type, captured);
    return undefined;
  };
}

function anonymousObject(
  cx: Context,
  construction: Construction,
  body: TypeDeclaration,
  args: readonly Expression[],
): Expr {
  const { vm } = cx;
  const type = cx.scope.declareLocal(body, cx.isStatic || cx.isEarly);
  vm.sites.set(type, cx.fork());
  const key = vm.heap.keyOf(type);
  const blank = (frame: Frame) => Object.assign(vm.allocate(type), { [key]: capture(frame) });
  const named = erase(construction.type);
  const parent = named.isInterface ? classNamed(OBJECT) : construction.type;
  const { run } = withArguments(cx, { ...construction, type: parent, blank }, args);
  return { type, run: withFields(cx, type, run) };
}

function withFields({ vm }: Context, type: SourceClass, run: Run): Run {
  return (frame) => {
    const object = run(frame) as Instance;
    vm.initializeFields(type, object);
    return object;
  };
}

function withArguments(
  cx: Context,
  construction: Construction,
  nodes: readonly Expression[],
): Expr {
  const type = construction.isDiamond ? expectedAs(construction) : construction.type;
  const outer = outerArgument(cx, construction);
  const overloads = new Overloads(erase(type).declaredConstructors, type);
  return construct(cx, construction, [
    ...outer,
    ...compileArguments(cx, nodes, overloads, outer.length),
  ]);
}

/** What `X<>` stands for, as far as the place where the object goes can tell. */
function expectedAs({ type, expected = UNKNOWN }: Construction): JType {
  const raw = erase(type);
  const inference = new Inference(raw.typeParameters);
  inference.expect(selfType(raw), expected);
  const { solution } = inference;
  return [...solution.values()].some(isUnknown) ? type : substitute(selfType(raw), solution);
}

/** The enclosing instance, which an inner class's constructors take first. */
function outerArgument(cx: Context, { type: written, outer, node }: Construction): Expr[] {
  const type = erase(written);
  if (!(type instanceof SourceClass) || !type.hasOuterInstance) return [];
  const captured = capturedBy(cx, type, node);
  if (captured)
    return [{ type: type.enclosingClass!, run: (frame) => (captured(frame) as Captured).self }];
  return [outer ?? enclosingInstance(cx, type.enclosingClass!, node.at)];
}

function capturedBy(cx: Context, type: JClass, { at }: Node): Run | undefined {
  return cx.vm.sites.has(type) ? variableNamed(cx, captureName(type), at)?.run : undefined;
}

function construct(
  cx: Context,
  construction: Construction,
  args: readonly Argument[],
  isFinal = false,
): Expr {
  const { node, isDiamond, expected = UNKNOWN } = construction;
  const type = erase(construction.type);
  const constructors = type.constructorsFor({ args: args.map(() => ({})) });
  const overloads = new Overloads(constructors, construction.type);
  const isDecided = isFinal || !hasDoubtfulType(args);
  let choice = !isFinal && overloads.needsValues(args) ? null : overloads.choose(args);
  if (!choice && isDecided) {
    const member = type.assumedConstructor({ args: args.map(() => ({})) });
    if (member) choice = { member, spreads: false };
  }
  if (!choice) {
    if (isDecided)
      throw new Refusal(`cannot find the constructor ${type.name}${argumentsText(args)}.`, node.at);
    const { run } = byValues(cx, node, args, false, (later, typed) =>
      construct(later, construction, typed, true),
    );
    return { type: construction.type, run };
  }
  const selection = select(choice, args, {
    receiver: isDiamond ? null : construction.type,
    expected,
  });
  const make = maker(cx, construction, choice.member);
  const initialize = cx.vm.statics.initializerOf(type);
  const run: Run = (frame) => {
    initialize();
    const values = evaluate(selection.args, frame);
    frame.at = node.at;
    return make(frame, values);
  };
  return { type: selection.type, run };
}

function maker(
  cx: Context,
  { blank, node }: Construction,
  constructor: JConstructor,
): (frame: Frame, args: Value[]) => Value {
  const { vm } = cx;
  const type = constructor.declaringClass;
  if (!blank && !(type instanceof SourceClass))
    return (_, args) => vm.newLibraryObject(constructor, args);
  const captured = capturedBy(cx, type, node);
  const key = vm.heap.keyOf(type);
  return (frame, args) => {
    const object = blank ? blank(frame) : vm.heap.blank(type);
    if (captured) object[key] = captured(frame);
    return vm.construct(constructor, object, args);
  };
}

/** Fails with no message, as javac's own check does. */
export function nonNull(expr: Expr): Expr {
  const run: Run = (frame) => {
    const value = expr.run(frame);
    if (value === null) throw new NullPointerException();
    return value;
  };
  return { ...expr, run };
}
