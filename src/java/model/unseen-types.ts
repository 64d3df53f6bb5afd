import { knowsBootProperties } from '../../container/io/outside-values';
import { assumeMentioned, mentionedClasses } from '../../container/factory/mentioned';
import { mayEnableBeans } from '../../container/factory/unseen';
import type { JClass } from '../../reflect/class';
import type { JField } from '../../reflect/members';
import { runtime } from '../../reflect/runtime';
import { tracer } from '../../trace/tracer';
import { lastSegment } from '../syntax/walk';
import type { Program } from './program';
import { generators } from '../../container/factory/generators';

// What the program's own text shows of a type that has no source.

/** Annotations of JPA, EJB, Dubbo, Mockito and the like that have a field filled in. */
const INJECTS = /^(Persistence(Context|Unit)|EJB|\w*Reference|(Mock|Spy)\w*|Inject\w*|\w+Value)$/;

/** Those that `library/generated` looks for when it scans. */
const GENERATES =
  /\.(FeignClient|Dubbo(Service|Reference))$|^org\.mapstruct\.Mapper$|\.dubbo\..*\.(Service|Reference)$/;

const BOUND = 'ConfigurationProperties';

/** The full name that an import in another file, or a bean in XML, gives a class. */
export function fullNameOf(simpleName: string, program: Program): string | undefined {
  const imported = program.classes
    .flatMap(({ scope }) => scope.file.unit.imports)
    .filter(({ isStatic, isWildcard }) => !isStatic && !isWildcard)
    .map(({ name }) => name);
  const inXml = [...runtime().files.values()]
    .flatMap(({ text }) => [...text.matchAll(/\sclass\s*=\s*["']([\w.]+)["']/g)])
    .map((match) => match[1]!);
  return [...imported, ...inXml].find(
    (name) => lastSegment(name) === simpleName && !/\p{Lu}.*\./u.test(name),
  );
}

export function describeAnnotation(type: JClass): void {
  const effect =
    generators().current?.standsFor(type) || GENERATES.test(type.name)
      ? 'Its beans are defined as its library would define them.'
      : mayEnableBeans(type)
        ? 'By its name, it may define beans that are not shown.'
        : INJECTS.test(type.simpleName) || type.simpleName === BOUND
          ? 'By its name, it fills fields with values that are not known.'
          : type.name.endsWith('.transaction.Transactional')
            ? "It is read as Spring reads Jakarta's."
            : undefined;
  reword(type, `@${type.name} has no source here. ${effect ?? 'It is ignored.'}`);
  if (effect) assumeMentioned(type);
}

export function describeInterface(type: JClass): void {
  reword(
    type,
    `The interface ${type.name} has no source here, so nothing calls its methods but the code that is shown.`,
  );
}

export function isFilledByUnseen(field: JField): boolean {
  const isBound = field.declaringClass.annotations.some(({ type }) => type.simpleName === BOUND);
  if (isBound && !knowsBootProperties()) return true;
  return field.annotations.some(({ type }) => type.isAssumed && INJECTS.test(type.simpleName));
}

/** The class loader made the assumption without knowing what kind of type it was asked for. */
function reword({ name }: JClass, message: string): void {
  const assumption =
    mentionedClasses().get(name) ??
    tracer().trace.assumptions.findLast(
      ({ kind, subject }) => kind === 'class' && subject === name,
    );
  if (!assumption) return;
  // That a library has no such class is worth keeping: the name may be misspelt.
  const [absence] = /^.* has no class \S+\. /.exec(assumption.message) ?? [''];
  assumption.message = absence + message;
}
