import type { ProgramFile } from '../../reflect/runtime';
import type { Assumption } from '../../trace/trace';
import type { CompilationUnit } from '../syntax/ast';
import { lastSegment, walk } from '../syntax/walk';
import { stringsIn } from './strings';

const PACKAGE = /^[a-z_]\w*(\.[a-z_]\w*)*$/;
const CLASS_NAME = /(?<![\w.])((?:[a-z_]\w*\.)+)([A-Z]\w*)/g;
const LIBRARY =
  /^(javax?|jakarta|lombok|org\.(aspectj|slf4j|apache|springframework(?!\.samples)))\./;

/**
 * A paste often drops its `package` lines while the configuration still names the packages. Each
 * class without one goes where its full name is written, else into the package that is scanned.
 */
export function placeInPackages(
  units: readonly CompilationUnit[],
  xmlFiles: readonly ProgramFile[],
  assumptions: Assumption[],
): readonly CompilationUnit[] {
  if (units.every(({ packageName }) => packageName !== '')) return units;
  const named = packagesByClass(units, xmlFiles);
  const scanned = scannedPackages(units, xmlFiles).find(
    (base) => !units.some(({ packageName }) => `${packageName}.`.startsWith(`${base}.`)),
  );
  const placed = units.flatMap((unit) => {
    if (unit.packageName !== '') return [unit];
    const packageOf = (name: string) => named.get(name) ?? scanned ?? '';
    return [...new Set(unit.types.map(({ name }) => packageOf(name)))].map((packageName) => ({
      ...unit,
      packageName,
      types: unit.types.filter(({ name }) => packageOf(name) === packageName),
    }));
  });
  const written = new Set(units);
  const moved = placed.filter((unit) => unit.packageName !== '' && !written.has(unit));
  for (const packageName of new Set(moved.map((unit) => unit.packageName))) {
    const types = moved
      .filter((unit) => unit.packageName === packageName)
      .flatMap((unit) => unit.types);
    const names = types.map(({ name }) => name).join(', ');
    const message = `There is no package line for ${names}. The package ${packageName} is assumed, since the configuration names it.`;
    assumptions.push({
      kind: 'fragment',
      subject: `package ${packageName}`,
      message,
      at: types[0]!.at,
    });
  }
  return placed;
}

function packagesByClass(
  units: readonly CompilationUnit[],
  xmlFiles: readonly ProgramFile[],
): Map<string, string> {
  const declared = new Set(
    units.flatMap(({ packageName, types }) => types.map(({ name }) => `${packageName}.${name}`)),
  );
  const texts = [
    ...xmlFiles.map(({ text }) => text.replace(/<!--[^]*?-->/g, '')),
    ...units.flatMap(({ imports, types }) => [
      ...imports.map(({ name }) => name),
      ...stringsIn(types),
    ]),
  ];
  const packages = new Map<string, string>();
  for (const [full, prefix = '', name = ''] of texts.join('\n').matchAll(CLASS_NAME)) {
    const isOurs = !LIBRARY.test(full) && !declared.has(full);
    if (isOurs && !packages.has(name)) packages.set(name, prefix.slice(0, -1));
  }
  return packages;
}

function scannedPackages(
  units: readonly CompilationUnit[],
  xmlFiles: readonly ProgramFile[],
): string[] {
  const lists = xmlFiles.flatMap(({ text }) =>
    [...text.matchAll(/base-package\s*=\s*["']([^"']*)/g)].map((match) => match[1]!),
  );
  walk(units, (node) => {
    if (node.kind === 'annotation' && lastSegment(node.name) === 'ComponentScan')
      lists.push(
        ...stringsIn(node.values.filter(([name]) => name === 'value' || name === 'basePackages')),
      );
    const makesContext =
      node.kind === 'new' && node.type.kind === 'named' && /AnnotationConfig/.test(node.type.name);
    if (makesContext || (node.kind === 'call' && node.name === 'scan'))
      lists.push(...stringsIn(node.args));
  });
  return lists.flatMap((list) => list.split(/[,;\s]+/)).filter((name) => PACKAGE.test(name));
}
