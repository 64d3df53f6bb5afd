import {
  hasForgottenBean,
  likelyBean,
} from '../../../container/factory/dependency/unseen-candidate';
import { isMultiple } from '../../../container/factory/dependency/search';
import type { WantedBean } from '../../../container/factory/hooks';
import type { Parts } from '../../../container/factory/parts';
import { WITHOUT_INIT } from '../../../container/factory/types/finder';
import { mayNotExist } from '../../../container/factory/undecided';
import type { JClass } from '../../../reflect/class';
import { runtime } from '../../../reflect/runtime';
import { tracer } from '../../../trace/tracer';
import { declares, hasLibrary, isInOwnPackage, unknownStarter } from '../libraries';
import { KNOWN_BEANS, type KnownBean, NEVER_CONFIGURED } from './known-beans';
import { type AutoConfigured, autoConfigured, isExcluded } from './state';
import { Role } from '../../../container/definition/bean-definition';
import { RootBeanDefinition } from '../../../container/definition/kinds';
import { TransactionTemplate } from '../../../container/transaction/template';
import { classNamed } from '../../../reflect/values';
import { SPRING } from '../names';

// Libraries' auto-configurations are not run. Their beans are assumed when something asks for one.

/** Defines the bean if auto-configuration may have, and gives its name. */
export function supplyAutoConfigured(parts: Parts, wanted: WantedBean): string | null {
  const state = autoConfigured().get(parts);
  if (!state) return parts.parent && supplyAutoConfigured(parts.parent, wanted);
  const { type, name } = wanted;
  if (!type) return name && mayHaveName(state, name) ? assumeBean(parts, name, null) : null;
  if (!mayHaveType(state, type, wanted)) return null;
  // One of the user's own beans may be meant, of a class that we know only in part.
  const own = likelyBean(
    parts,
    { dependencyType: type, dependencyName: name ?? null },
    parts.journal.requester ?? null,
  );
  if (own !== null && !mayNotExist(parts, own)) return null;
  const qualifier = wanted.qualifier ?? undefined;
  if (qualifier && parts.factory.containsBean(qualifier))
    return mayNotExist(parts, qualifier) ? qualifier : null;
  const usual = type.simpleName.charAt(0).toLowerCase() + type.simpleName.slice(1);
  // The same bean may have been assumed already, as another of its types.
  const isFree = (each: string | undefined) => each && !parts.factory.containsBean(each);
  let chosen = [qualifier, knownOfType(type)?.name].find(isFree) ?? usual;
  while (!isFree(chosen)) chosen += '_';
  return chosen === 'transactionTemplate'
    ? defineTransactionTemplate(parts)
    : assumeBean(parts, chosen, type);
}

/** A real one, since the user's own code runs inside it. */
function defineTransactionTemplate(parts: Parts): string {
  const managerType = classNamed(`${SPRING}transaction.PlatformTransactionManager`);
  const definition = new RootBeanDefinition(classNamed(TransactionTemplate.javaName));
  definition.instanceSupplier = {
    get: () => new TransactionTemplate(parts.factory.getBean(managerType)),
  };
  definition.role = Role.INFRASTRUCTURE;
  parts.factory.registerBeanDefinition('transactionTemplate', definition);
  return 'transactionTemplate';
}

export function assumeBean(parts: Parts, name: string, type: JClass | null): string {
  const at = tracer().position;
  const what = type ? `a ${type.simpleName}, '${name}'` : `the bean '${name}'`;
  tracer().assume({
    kind: 'bean',
    subject: name,
    message: `Auto-configuration is taken to supply ${what}.`,
    at,
    group: 'beans that auto-configuration is taken to supply',
  });
  parts.getter.defineUnseen(name, type, at);
  return name;
}

/** Whether a library's auto-configuration may give a bean of the type. Never one of the project's own. */
export function mayBeAutoConfigured(type: JClass): boolean {
  if (type.at || type.isPrimitive || type.componentType || isMultiple(type)) return false;
  if (type.name.startsWith('java.lang.') || isInOwnPackage(type.name)) return false;
  return !NEVER_CONFIGURED.test(type.name) || unknownStarter() !== undefined;
}

function mayHaveType(
  state: AutoConfigured,
  type: JClass,
  { qualifier, isRequired }: WantedBean,
): boolean {
  if (!mayBeAutoConfigured(type) || hasForgottenBean(type)) return false;
  const known = knownOfType(type);
  if (
    known?.topic &&
    isExcluded(state, known.topic) &&
    !declares(/druid|dynamic-datasource|shardingsphere/) &&
    !unknownStarter()
  )
    return false;
  // Where the code copes without the bean, it gets one only if the build shows that there is one.
  if (!isRequired && !(known && declares(known.starters))) return false;
  if (!qualifier) return true;
  const { parts } = state.factory;
  const hasOwn = parts.finder.names(type, WITHOUT_INIT).some((each) => !mayNotExist(parts, each));
  // Boot's beans give way to the user's, so beside those an unknown name is a misspelling.
  return hasOwn
    ? qualifier !== known?.name && mayHaveName(state, qualifier)
    : isRequired && (!!known || type.isAssumed || mayHaveName(state, qualifier));
}

export function mayHaveName({ factory }: AutoConfigured, name: string): boolean {
  const known = KNOWN_BEANS.find((each) => each.name === name);
  if (known) return hasLibrary(known.starters) !== false;
  const ownNames = [
    ...factory.getBeanDefinitionNames(),
    ...runtime()
      .sourceClasses()
      .flatMap((type) => [
        type.simpleName,
        ...type.declaredMethods
          .filter((each) => each.annotations.length > 0)
          .map((each) => each.name),
      ]),
  ];
  return unknownStarter() !== undefined && !ownNames.some((own) => isNear(own, name));
}

export function knownOfType({ simpleName }: JClass): KnownBean | undefined {
  return KNOWN_BEANS.find(({ types }) => types.includes(simpleName));
}

/** The same but for case and a slip of two characters at most. */
function isNear(first: string, second: string): boolean {
  const [a, b] = [first.toLowerCase(), second.toLowerCase()];
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  return Math.max(a.length, b.length) - start - end <= 2;
}
