import { Modifier } from '../../reflect/modifiers';
import type { CompilationUnit, Import, MemberNode, Statement, TypeDeclaration } from './ast';
import type { Mended } from './mend';
import { readExpression } from './read-expressions';
import { readMembers } from './read-members';
import { readStatements } from './read-statements';
import { readDeclared } from './read-types';
import type { Reader } from './reader';
import type { SourceText } from './source-text';
import { child, field, parts, type Cst } from './tree';

/** What would be one file, with whatever a paste has outside any class. */
export interface Section extends CompilationUnit {
  readonly imports: Import[];
  readonly types: TypeDeclaration[];
  readonly members: MemberNode[];
  readonly statements: Statement[];
}

/** A `package` line starts a new section, and so does an import after a class. */
export function readSections(root: Cst, source: SourceText, mended: Mended): Section[] {
  const reader: Reader = {
    source,
    mended,
    expression: (node) => readExpression(node, reader),
    statements: (node) => readStatements(node, reader),
    members: (node) => readMembers(node, reader),
  };
  const sections: Section[] = [];
  const begin = (packageName: string, imports: Import[] = []) => {
    sections.push({
      file: source.file,
      packageName,
      imports,
      types: [],
      members: [],
      statements: [],
    });
    return sections.at(-1)!;
  };
  let section = begin('');
  let ownImports = 0;
  for (const node of parts(root)) {
    if (node.type === 'package_declaration') {
      section = begin(source.name(parts(node).at(-1)!));
      ownImports = 0;
    } else if (node.type === 'import_declaration') {
      if (section.types.length > 0) {
        section = begin(section.packageName, [...section.imports]);
        ownImports = 0;
      }
      section.imports.splice(ownImports++, 0, readImport(node, source));
    } else if (
      node.type === 'local_variable_declaration'
        ? isField(node, reader)
        : node.type.endsWith('_declaration')
    ) {
      for (const member of node.type === 'module_declaration' ? [] : reader.members(node)) {
        if (member.kind === 'type') section.types.push(member);
        else section.members.push(member);
      }
    } else section.statements.push(...reader.statements(node));
  }
  return sections.filter(
    ({ types, members, statements }) => types.length + members.length + statements.length > 0,
  );
}

function readImport(node: Cst, source: SourceText): Import {
  return {
    name: source.name(parts(node)[0]!),
    isStatic: child(node, 'static') !== undefined,
    isWildcard: child(node, 'asterisk') !== undefined,
    at: source.at(node),
  };
}

/** Outside a class, a variable is a field if it has what only fields have. */
function isField(node: Cst, reader: Reader): boolean {
  const { modifiers, annotations } = readDeclared(node, reader, field(node, 'declarator'));
  return (
    (modifiers & ~Modifier.FINAL) !== 0 ||
    annotations.some(({ name }) => name !== 'SuppressWarnings')
  );
}
