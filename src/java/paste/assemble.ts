import { Modifier } from '../../reflect/modifiers';
import type { ProgramFile } from '../../reflect/runtime';
import type { Assumption } from '../../trace/trace';
import type { CompilationUnit, TypeDeclaration } from '../syntax/ast';
import type { Repair } from '../syntax/mend';
import type { ParsedFile } from '../syntax/parser';
import { completed } from './omissions';
import { placeInPackages } from './packages';
import { isMain, Wrapping } from './wrap';

export interface Assembly {
  readonly units: readonly CompilationUnit[];
  /** The classes that were made to hold loose members and statements. */
  readonly wrappers: ReadonlySet<TypeDeclaration>;
  readonly assumptions: readonly Assumption[];
}

const REPAIRS: Record<Repair, string> = {
  fences: 'Markdown fences, and any text outside the Java ones, are left out.',
  spaces: 'No-break and invisible spaces are read as plain ones.',
  quotes: 'Curly quotes are read as straight ones.',
  remark: 'What follows an arrow such as "<--" is read as a comment.',
  stackTrace: 'The stack trace is left out.',
  omission: 'What "..." leaves out is taken to make no difference.',
};

/** Makes whole compilation units of what was pasted, and says what that took. */
export function assemble(files: readonly ParsedFile[], xmlFiles: readonly ProgramFile[]): Assembly {
  const assumptions = files.flatMap(assumptionsOf);
  const sections = files.flatMap((file) => file.sections);
  const isWhole =
    sections.some(({ types }) => types.some(hasMain)) &&
    sections.some(({ imports }) => imports.length > 0);
  const wrapping = new Wrapping(sections);
  const wrappers = new Set<TypeDeclaration>();
  const units = sections.map((section): CompilationUnit => {
    const { file, packageName, imports } = section;
    const types = section.types.map((type) => (isWhole ? whole(type) : completed(type)));
    assumptions.push(...types.flatMap(omissionOf));
    for (const { type, assumption } of wrapping.wrap(section)) {
      wrappers.add(type);
      types.push(type);
      assumptions.push(assumption);
    }
    return { file, packageName, imports, types };
  });
  // A whole program means the packages that it has, even if a scan then finds nothing.
  return {
    units: isWhole ? units : placeInPackages(units, xmlFiles, assumptions),
    wrappers,
    assumptions,
  };
}

/** A project's file needs none of that. */
export function unitsOf({ sections }: ParsedFile): CompilationUnit[] {
  return sections.map(({ file, packageName, imports, types }) => ({
    file,
    packageName,
    imports,
    types: types.map(whole),
  }));
}

function hasMain({ members }: TypeDeclaration): boolean {
  return members.some((member) => isMain(member) || (member.kind === 'type' && hasMain(member)));
}

/** In a whole program, a comment leaves nothing out. */
function whole(type: TypeDeclaration): TypeDeclaration {
  const members = type.members.map((member) => (member.kind === 'type' ? whole(member) : member));
  return { ...type, members, omission: undefined };
}

function omissionOf({ name, form, members, omission: at }: TypeDeclaration): Assumption[] {
  const nested = members.flatMap((member) => (member.kind === 'type' ? omissionOf(member) : []));
  if (!at || form !== 'class' || !members.some(({ kind }) => kind === 'field')) return nested;
  const message = `Members of ${name} are left out here. It is taken to have plain getters and setters.`;
  return [{ kind: 'fragment', subject: `members of ${name}`, message, at }, ...nested];
}

/** The subjects are the same for every file, so that each thing is said once. */
function assumptionsOf({ repairs, sections }: ParsedFile): Assumption[] {
  const assumptions = repairs.map(([subject, at]): Assumption => ({
    kind: 'fragment',
    subject,
    message: REPAIRS[subject],
    at,
  }));
  const types = sections.flatMap((section) => section.types);
  const second =
    sections[1]?.types[0] ?? types.filter(({ modifiers }) => modifiers & Modifier.PUBLIC)[1];
  if (second) {
    const message =
      'A file with several public classes or package lines is read as that many files.';
    assumptions.push({ kind: 'fragment', subject: 'several files', message, at: second.at });
  }
  return assumptions;
}
