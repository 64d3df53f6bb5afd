import type { JClass } from '../../../reflect/class';
import { JField, type Member } from '../../../reflect/members';
import { Modifier, modifierText } from '../../../reflect/modifiers';
import { perRun, runtime } from '../../../reflect/runtime';
import { callStack } from '../../values/call-stack';
import { exception, stringOf } from '../../values/objects';
import { unnamedModule } from './modules';

// The JDK hands out a copy of a member each time, with a flag of its own. Here one object stands
// for the member, so once it is opened it stays open.

const opened = perRun(() => new WeakSet<Member>());

export function isOpened(member: Member): boolean {
  return opened().has(member);
}

export function mayOpen(member: Member): boolean {
  const owner = member.declaringClass;
  return !owner.name.startsWith('java.') || (member.isPublic && owner.isPublic);
}

export function setAccessible(member: Member, flag = true): void {
  if (!flag) return void opened().delete(member);
  if (mayOpen(member)) return void opened().add(member);
  const what = `${member instanceof JField ? 'field ' : ''}${stringOf(member)}`;
  throw exception(
    'java.lang.reflect.InaccessibleObjectException',
    `Unable to make ${what} accessible: module java.base does not "opens ${member.declaringClass.packageName}" to ${stringOf(unnamedModule())}`,
  );
}

export function nestHost(type: JClass): JClass {
  return type.enclosingClass ? nestHost(type.enclosingClass) : type;
}

function caller(): JClass | null {
  const call = callStack().at(-1);
  return call ? runtime().findClass(call.className) : null;
}

/** Whether the program's code that is running may use the member. */
export function mayAccess(member: Member): boolean {
  const from = caller();
  const owner = member.declaringClass;
  if (!from || isOpened(member)) return true;
  if (member.isPrivate) return nestHost(from) === nestHost(owner);
  if (from.packageName === owner.packageName) return true;
  if (!(owner.modifiers & (Modifier.PUBLIC | Modifier.PROTECTED))) return false;
  return (
    member.isPublic ||
    ((member.modifiers & Modifier.PROTECTED) !== 0 && owner.isAssignableFrom(from))
  );
}

export function checkAccess(member: Member): void {
  if (mayAccess(member)) return;
  const owner = member.declaringClass;
  const module = owner.name.startsWith('java.') ? ' (in module java.base)' : '';
  throw exception(
    'java.lang.IllegalAccessException',
    `class ${caller()!.name} cannot access a member of class ${owner.name}${module} with modifiers "${modifierText(member.modifiers)}"`,
  );
}
