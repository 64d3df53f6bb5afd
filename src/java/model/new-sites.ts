import type { JClass } from '../../reflect/class';
import { classChain } from '../../reflect/lookup';
import { type NewSite, WIRES_AN_OBJECT } from '../../reflect/sightings';
import type { Expression, MemberNode } from '../syntax/ast';
import { type AnyNode, lastSegment, walk } from '../syntax/walk';
import { SourceClass } from './source-class';

type New = Expression & { kind: 'new' };

/** Every `new` of one of `wanted` in the classes' code. */
export function newSites(classes: readonly SourceClass[], wanted: ReadonlySet<JClass>): NewSite[] {
  const names = new Set([...wanted].map(({ simpleName }) => simpleName));
  const sites: NewSite[] = [];
  for (const owner of classes) {
    for (const member of owner.declaration.members) {
      if (member.kind === 'type') continue;
      walk(member.kind === 'field' ? member.initializer : member.body, (node) => {
        if (node.kind !== 'new' || node.type.kind !== 'named') return;
        if (!names.has(lastSegment(node.type.name))) return;
        const type = owner.scope.resolveClass(node.type);
        if (wanted.has(type)) sites.push(siteOf(node, type, member, owner));
      });
    }
  }
  return sites;
}

function siteOf(made: New, type: JClass, member: MemberNode, owner: SourceClass): NewSite {
  const { variable, reach } = keeperOf(made, member, owner);
  const isIt = (node: AnyNode | null | undefined): boolean => {
    if (!node) return false;
    if (node === made) return true;
    if (node.kind === 'cast') return isIt(node.value);
    if (node.kind === 'conditional') return isIt(node.consequence) || isIt(node.alternative);
    // A chain of calls on the object may well give the object.
    if (node.kind === 'call') return isIt(node.target) && givesItself(type, node.name);
    return variable !== undefined && variableIn(node) === variable;
  };
  const touched = new Set<string>();
  let isHandedOn = wiresItself(type, touched);
  walk(reach, (node) => {
    if (node.kind === 'return' || node.kind === 'yield') isHandedOn ||= isIt(node.value);
    else if (node.kind === 'lambda') isHandedOn ||= isIt(node.body);
    else if (node.kind === 'switch') walk(node.cases, (part) => void (isHandedOn ||= isIt(part)));
    else if (node.kind === 'assign' && node.target.kind === 'select' && isIt(node.target.target))
      touched.add(node.target.name);
    else if (node.kind === 'call') {
      if (isIt(node.target)) touched.add(node.name);
      const mayWire =
        WIRES_AN_OBJECT.test(node.name) ||
        node.name === 'setField' ||
        (!node.target && owner.declaredMethodsNamed(node.name).length > 0);
      isHandedOn ||= mayWire && node.args.some(isIt);
    }
  });
  return { type, at: made.at, isHandedOn, touched };
}

/** The variable that the object is put in, and the code that can use that. */
function keeperOf(made: New, member: MemberNode, { declaration }: SourceClass) {
  if (member.kind === 'field' && member.initializer === made)
    return { variable: member.name, reach: declaration as AnyNode };
  let variable: string | undefined;
  const locals = new Set<string>();
  const gives = (value: Expression | null): boolean =>
    value === made ||
    (value?.kind === 'conditional' && (gives(value.consequence) || gives(value.alternative)));
  walk(member, (node) => {
    if (node.kind === 'variable') locals.add(node.name);
    if (node.kind === 'variable' && gives(node.initializer)) variable = node.name;
    if (node.kind === 'assign' && gives(node.value)) variable = variableIn(node.target);
  });
  const isField = variable !== undefined && !locals.has(variable);
  return { variable, reach: isField ? declaration : member };
}

function variableIn(node: AnyNode): string | undefined {
  const isVariable =
    node.kind === 'name' || (node.kind === 'select' && node.target.kind === 'this');
  return isVariable ? node.name : undefined;
}

function givesItself(type: JClass, method: string): boolean {
  return classChain(type).some(
    (owner) =>
      owner.at &&
      owner
        .declaredMethodsNamed(method)
        .some(({ returnType }) => returnType.kind !== 'class' || returnType.isAssignableFrom(type)),
  );
}

/** Whether the class has itself injected. Adds what it sets for itself to `touched`. */
function wiresItself(type: JClass, touched: Set<string>): boolean {
  let wires = false;
  for (const owner of classChain(type)) {
    wires ||= WIRES_AN_OBJECT.test(owner.simpleName) && !owner.at;
    if (!(owner instanceof SourceClass)) continue;
    for (const member of owner.declaration.members) {
      if (member.kind === 'field' && member.initializer) touched.add(member.name);
      walk(member, (node) => {
        const assigned = node.kind === 'assign' && !isSetter(member) && variableIn(node.target);
        if (assigned) touched.add(assigned);
        if (node.kind !== 'call') return;
        if (member.kind === 'constructor') touched.add(node.name);
        wires ||= WIRES_AN_OBJECT.test(node.name) && node.args.some(({ kind }) => kind === 'this');
      });
    }
  }
  return wires;
}

function isSetter(member: MemberNode): boolean {
  return member.kind === 'method' && /^set\p{Lu}/u.test(member.name);
}
