import { decapitalized } from '../convert/introspection';
import type { Candidates } from '../factory/dependency/candidates';
import type { DependencyDescriptor } from '../factory/dependency/descriptor';
import { suspect } from './notice';

/** A primary bean has been chosen. Another candidate may have the point's very name. */
export function noticePrimary(
  bean: string | null,
  descriptor: DependencyDescriptor,
  candidates: Candidates,
  primary: string,
): void {
  const { dependencyName: point, dependencyType, at } = descriptor;
  if (bean === null || point === null || !at || point === primary) return;
  // A point that is named after its type asks for no bean in particular.
  const typeName = dependencyType.simpleName;
  if (point === decapitalized(typeName) || typeName.toLowerCase().endsWith(point.toLowerCase()))
    return;
  const named = candidates.named(point);
  if (named !== null && named !== primary)
    suspect(() => ({ kind: 'primaryOverName', bean, point, named, primary, at }));
}

/** A collection is filled without the requester's own products. `fitting` says which would have done. */
export function noticeOwnBeans(
  bean: string,
  { point, at }: DependencyDescriptor,
  fitting: () => string[],
): void {
  suspect(() => {
    const own = at ? fitting() : [];
    return own.length > 0
      ? { kind: 'ownBeansLeftOut', bean, point: point.name, own, at }
      : undefined;
  });
}
