import { CLASS } from '../../reflect/native';
import { runtime } from '../../reflect/runtime';
import { classOf, identityString } from '../../reflect/values';
import type { AdapterTable } from './bindings';

/** `Object`'s own methods, which serve when nothing nearer does. */
export const OBJECT_ADAPTERS: Record<string, AdapterTable> = {
  'java.lang.Object': {
    '<init>': (_, __, member) => ({ [CLASS]: member.declaringClass }),
    'getClass()': (target) => classOf(target),
    'equals(java.lang.Object)': (target, [other]) => target === other,
    'hashCode()': (target) => runtime().identityHash(Object(target) as object),
    'toString()': (target) => identityString(Object(target) as object),
  },
};
