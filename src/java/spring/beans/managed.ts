import { ManagedArray } from '../../../container/definition/managed';
import type { Adapters } from '../../values/bind';
import { hostStatics, SUPPORT } from '../tables';

// The collection methods of the managed classes are in jdk/collections/managed.ts.

export const adapters: Adapters = {
  [`${SUPPORT}ManagedArray`]: hostStatics({
    '<init>': (elementTypeName: string) => Object.assign(new ManagedArray(), { elementTypeName }),
  }),
};
