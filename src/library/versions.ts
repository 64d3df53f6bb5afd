import { isProgramComplete } from '../container/io/files';
import { project } from '../container/io/project';
import { didYouMean } from '../container/xml/schema/advice';
import type { SourcePosition } from '../trace/position';
import { tracer } from '../trace/tracer';
import { type Catalogue, packageOf } from './catalogue/catalogue';

// How the catalogue's versions of Spring and the libraries may differ from the user's.

const SPRING_FRAMEWORK = /^org\.springframework\.(?!(boot|data|security)\.)/;

/** A program with its own main and no project around it runs on Spring 7, with just what it names. */
export function isSmallProgram(): boolean {
  return isProgramComplete() && !project().isWhole;
}

export function mayDifferFromCatalogue(className: string, isLibrary: boolean): boolean {
  if (!SPRING_FRAMEWORK.test(className)) return isLibrary;
  const { isWhole, springVersion, bootVersion } = project();
  if (isLibrary) return !isSmallProgram();
  return isWhole && !(springVersion?.startsWith('7.') ?? bootVersion?.startsWith('4.'));
}

/** `lastIn` is the last release line that has the class, such as `Spring 5.3`. */
export function assumeOlderVersion(
  name: string,
  lastIn: string,
  at: SourcePosition | undefined,
): void {
  const product = lastIn.replace(/ [\d.]+$/, '');
  tracer().assume({
    kind: 'legacy',
    subject: name,
    message: `The current ${product} has no class ${name}. It is taken from ${lastIn}.`,
    at,
    group: `classes that only older versions of ${product} have`,
  });
}

/** Warns if a class that the catalogue lacks is a slip of the pen away from one that it has. */
export function warnOfMisspeltClass(catalogue: Catalogue, name: string, at: SourcePosition): void {
  const hint = nearestInPackage(catalogue, name) || inNearPackage(catalogue, name);
  if (hint === '') return;
  const message = `There is no class ${name} in the versions that Beanscope knows.${hint} The run goes on, since your version may differ.`;
  tracer().note({ rule: 'library-class', severity: 'warning', message, at });
}

const simpleNameOf = (name: string) => name.slice(name.lastIndexOf('.') + 1);
/** Names that differ in a number, as `tiles2` and `tiles3` do, are versions and no slips. */
const isVariant = (a: string, b: string) => a.replace(/\d/g, '') === b.replace(/\d/g, '');
const capitals = (name: string) => name.replace(/[^A-Z]/g, '').length;

function nearestInPackage(catalogue: Catalogue, name: string): string {
  const [packageName, written] = [packageOf(name), simpleNameOf(name)];
  // Where some classes are left out, one word more or less may well be one of those.
  const maySlipTo = (other: string) =>
    catalogue.knowsPackage(packageName) ||
    capitals(other) === capitals(written) ||
    other.toLowerCase() === written.toLowerCase();
  const known = catalogue.classesIn(packageName).map(simpleNameOf);
  return didYouMean(
    written,
    known.filter((other) => !isVariant(other, written) && maySlipTo(other)),
  );
}

/** The right class in a package that is misspelt, or is one level too high or too low. */
function inNearPackage(catalogue: Catalogue, name: string): string {
  const packageName = packageOf(name);
  const isNear = (other: string) =>
    !isVariant(other, packageName) &&
    (packageOf(other) === packageName ||
      (other === packageOf(packageName) && !catalogue.partOf(packageName) && other.length > 20) ||
      (Math.abs(other.length - packageName.length) <= 2 &&
        didYouMean(packageName, [other]) !== ''));
  if (packageName.split('.').length < 3) return '';
  const meant = catalogue.packageNames
    .filter(isNear)
    .map((other) => `${other}.${simpleNameOf(name)}`)
    .find((other) => catalogue.hasClass(other));
  return meant ? ` Did you mean "${meant}"?` : '';
}
