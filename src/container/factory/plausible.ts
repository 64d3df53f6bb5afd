import { runtime } from '../../reflect/runtime';
import { project } from '../io/project';
import { BeanFactoryUtils } from './factory-utils';
import type { Parts } from './parts';
import { type UnseenSource, unseenSources } from './unseen';

/** What could plausibly define a bean of that name, though nothing that was read does. */
export function unseenSourceOf(parts: Parts, name: string): UnseenSource | undefined {
  const sources = [...unseenSources()];
  const naming = sources.find(({ names }) => names?.has(name));
  if (naming) return naming;
  const source = sources.find(({ otherNames }) => otherNames?.test(name) ?? true);
  return source && project().isWhole && isProjectsOwn(parts, name) ? undefined : source;
}

/** It is the name of one of the project's classes, or a slip away from that or from a bean's name. */
function isProjectsOwn({ factory }: Parts, name: string): boolean {
  const classes = runtime()
    .sourceClasses()
    .filter((type) => !type.isAbstract && !type.enclosingClass)
    .map(({ simpleName }) => simpleName.toLowerCase());
  const wanted = name.toLowerCase();
  if (classes.includes(wanted)) return true;
  return BeanFactoryUtils.beanNamesIncludingAncestors(factory).some((other) =>
    isSlip(wanted, other.toLowerCase()),
  );
}

/** They differ in a short stretch only. Numbered siblings, such as `dataSource2`, are meant. */
function isSlip(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const rests = [a, b].map((each) => each.slice(start, each.length - end));
  return shorter >= 5 && rests.every((rest) => rest.length <= 2) && !/^\d+$/.test(rests.join(''));
}
