import { aopNamespace } from './aop';
import { cacheNamespace } from './cache';
import { contextNamespace } from './context';
import type { NamespaceHandler } from './handler';
import { mvcNamespace } from './mvc';
import { jdbcNamespace, jeeNamespace, oxmNamespace } from './resources';
import { constructorNamespace, propertyNamespace } from './shortcuts';
import { taskNamespace } from './task';
import { txNamespace } from './tx';
import { utilNamespace } from './util';

/** To support another namespace, write its handler in a file of its own and list it here. */
const HANDLERS = [
  aopNamespace,
  propertyNamespace,
  constructorNamespace,
  utilNamespace,
  contextNamespace,
  txNamespace,
  taskNamespace,
  cacheNamespace,
  mvcNamespace,
  jdbcNamespace,
  jeeNamespace,
  oxmNamespace,
];

export function handlerFor(namespace: string): NamespaceHandler | undefined {
  return HANDLERS.find((handler) => handler.namespace === namespace);
}
