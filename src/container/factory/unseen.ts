import type { JClass } from '../../reflect/class';
import { perRun } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import { generators } from './generators';

/** Words in the names of things that may implement the user's own interfaces. */
const MAY_IMPLEMENT = /Scan|Application|AutoConfig|Repositor|Client|Mapper|Dubbo|Binding/;
/** These scan for classes, and implement nothing. */
const SCANS_CLASSES = /^(ServletComponent|Entity|ConfigurationProperties)Scan/;

const mayImplement = (name: string) => MAY_IMPLEMENT.test(name) && !SCANS_CLASSES.test(name);

/** Something that may define beans, and that the engine could not read or run. */
export interface UnseenSource {
  description: string;
  at?: SourcePosition | undefined;
  /** It sets up a library, and implements none of the user's own interfaces. */
  isLibraryOnly?: boolean;
  /** It is part of the application, and so may make beans even of the user's own classes. */
  isOwnCode?: boolean;
  /** Source files that are compiled against it, so that its code cannot name their types. */
  builtOnIt?: ReadonlySet<string> | undefined;
  /** Names that it spells out. */
  names?: ReadonlySet<string>;
  /** The other names that it may define; without this, any. */
  otherNames?: RegExp | undefined;
}

/** While there is one, a missing bean is uncertain and is assumed rather than reported. */
export const unseenSources = perRun(() => new Set<UnseenSource>());

export function noteUnseenSource(type: JClass, at: SourcePosition | undefined): void {
  if (generators().current?.standsFor(type)) return;
  const description = type.name;
  const sources = unseenSources();
  if (![...sources].some((source) => source.description === description))
    sources.add({ description, at, isLibraryOnly: setsUpLibraryOnly(type) });
}

/** What a known library imports or registers defines the library's own beans, unless it scans. */
function setsUpLibraryOnly({ name, simpleName, isLibrary, isAssumed }: JClass): boolean {
  const isKnownLibrary = isLibrary || (isAssumed && name.startsWith('org.springframework.'));
  return isKnownLibrary && !mayImplement(simpleName);
}

/** Whether, by its name, an annotation that nobody has seen may define beans. */
export function mayEnableBeans({ simpleName }: JClass): boolean {
  return /^Enable|Scan$|Application$/.test(simpleName);
}

export function noteUnseenAnnotation({ simpleName }: JClass, at: SourcePosition | undefined): void {
  const isLibraryOnly = !mayImplement(simpleName);
  unseenSources().add({ description: `@${simpleName}`, at, isLibraryOnly });
}

/** The beans that the user says are defined in files we do not have. */
export const beansElsewhere = perRun(() => new Set<string>());

/** Library classes for which an assumption about an XML element already says that they are not run. */
export const explainedClasses = perRun(() => new Set<string>());
