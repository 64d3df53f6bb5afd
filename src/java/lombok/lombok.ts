import type { ProgramFile } from '../../reflect/runtime';
import type { SourcePosition } from '../../trace/position';
import type { Note } from '../../trace/trace';
import { tracer } from '../../trace/tracer';
import { assumeOfName } from '../model/assumed-names';
import type { CompilationUnit, TypeDeclaration } from '../syntax/ast';
import type { AnyNode } from '../syntax/walk';
import { addAccessors } from './accessors';
import { rewriteCallables, withCleanups, withoutVal } from './bodies';
import { addBuilders, extractDefaults } from './builders';
import {
  addFieldNameConstants,
  addLogger,
  applyFieldDefaults,
  applyUtilityClass,
} from './class-shape';
import { LombokConfig } from './config';
import { addConstructors, addExceptionConstructors } from './constructors';
import { Draft, type LombokFile } from './draft';
import { isLombokName, LombokNames } from './marks';
import { addEqualsAndHashCode, addToString } from './object-methods';

/** In this order: each may depend on the modifiers and members that those before it have settled. */
const STAGES = [
  applyFieldDefaults,
  applyUtilityClass,
  extractDefaults,
  addAccessors,
  addConstructors,
  addExceptionConstructors,
  addBuilders,
  rewriteCallables,
  addEqualsAndHashCode,
  addToString,
  addFieldNameConstants,
  addLogger,
];

/** Writes what Lombok would into the syntax tree, and takes Lombok's annotations and imports out. */
export class Lombok {
  private readonly notes: Note[] = [];
  private readonly guessed = new Map<string, SourcePosition>();
  /** The packages that declare a class, by its simple name. */
  private readonly declared = new Map<string, Set<string>>();

  constructor(
    units: readonly CompilationUnit[],
    private readonly configs: readonly ProgramFile[],
    /** Whether imports may have been left out. */
    private readonly mayBePasted: boolean,
  ) {
    const declare = (type: TypeDeclaration, packageName: string) => {
      if (type.form === 'annotation')
        this.declared.set(
          type.name,
          (this.declared.get(type.name) ?? new Set<string>()).add(packageName),
        );
      for (const member of type.members) if (member.kind === 'type') declare(member, packageName);
    };
    for (const { types, packageName } of units)
      for (const type of types) declare(type, packageName);
  }

  expand(unit: CompilationUnit): CompilationUnit {
    const config = new LombokConfig(this.configs, unit.file);
    const imports = unit.imports.filter(({ name }) => !isLombokName(name));
    const isImported = imports.length < unit.imports.length;
    const hasDefaults =
      config.flag('fieldDefaults.defaultPrivate') || config.flag('fieldDefaults.defaultFinal');
    if (!isImported && !this.mayBePasted && !hasDefaults && !unit.types.some(namesLombok))
      return unit;
    const isUsers = (name: string) => {
      const packages = this.declared.get(name);
      return packages !== undefined && (packages.has(unit.packageName) || !isImported);
    };
    const names = new LombokNames(unit, isUsers, this.mayBePasted);
    const types = rewritten(unit.types, '', { names, config, notes: this.notes });
    for (const [name, at] of names.guessed) if (!this.guessed.has(name)) this.guessed.set(name, at);
    return { ...unit, imports, types };
  }

  /** Once the run has begun. */
  report(): void {
    for (const [name, at] of this.guessed) assumeOfName('fragment', name, at);
    for (const note of this.notes) tracer().note(note);
  }
}

function namesLombok({ annotations, members }: TypeDeclaration): boolean {
  return (
    annotations.some(({ name }) => isLombokName(name)) ||
    members.some((each) =>
      each.kind === 'type'
        ? namesLombok(each)
        : 'annotations' in each && each.annotations.some(({ name }) => isLombokName(name)),
    )
  );
}

/** Inner parts first. What does not change stays the same object. */
function rewritten<T>(tree: T, path: string, file: LombokFile): T {
  if (typeof tree !== 'object' || tree === null) return tree;
  const node = tree as unknown as AnyNode;
  const inner =
    node.kind === 'type'
      ? [path, node.name].filter(Boolean).join('.')
      : node.kind === 'block'
        ? ''
        : path;
  let result = node;
  for (const [key, part] of Object.entries(tree)) {
    const next: unknown = key === 'at' ? part : rewritten(part, inner, file);
    if (next === part) continue;
    if (result === node) result = (Array.isArray(node) ? [...node] : { ...node }) as AnyNode;
    Reflect.set(result, key, next);
  }
  if (result.kind === 'type') return expanded(result, inner, file) as T;
  if (result.kind === 'block') return withCleanups(result, file) as T;
  return (result.kind === 'named' ? withoutVal(result, file) : result) as T;
}

function expanded(type: TypeDeclaration, path: string, file: LombokFile): TypeDeclaration {
  const draft = new Draft(type, path, file);
  for (const stage of STAGES) stage(draft);
  return draft.finish();
}
