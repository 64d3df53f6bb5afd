import { AnnotationConfigApplicationContext } from '../container/annotation/context';
import { arranged, ownName } from '../container/factory/experiment';
import { MergedAnnotations } from '../container/metadata/merged-annotations';
import type { JClass } from '../reflect/class';
import { classChain } from '../reflect/lookup';
import { classNamed } from '../reflect/values';
import { rootsOf } from './roots';

const CONTEXT = 'org.springframework.context.annotation';
const COMPONENTS = ['org.springframework.stereotype.Component', 'jakarta.inject.Named'];
const CONFIGURING = ['ComponentScan', 'Import', 'ImportResource'].map(
  (name) => `${CONTEXT}.${name}`,
);

/** The classes to register so that each annotated class gets into the context, and only once. */
export function rootClasses(classes: readonly JClass[]): JClass[] {
  const concrete = classes.filter(
    (type) => !type.isAbstract && (type.isStatic || !type.enclosingClass),
  );
  const components = new Set(concrete.filter((type) => hasAny(type, COMPONENTS)));
  const all = concrete.filter(
    (type) => components.has(type) || hasAny(type, CONFIGURING) || hasBeanMethods(type),
  );
  return rootsOf(all, (type) => {
    const scanned = scannedPackages(type);
    const isScanned = ({ name }: JClass) =>
      scanned.some((base) => base === '' || name.startsWith(`${base}.`));
    return [
      ...(scanned.length > 0 ? [...components].filter(isScanned) : []),
      ...importedClasses(type),
      ...(components.has(type) ? type.memberClasses : []),
      ...classChain(type).filter((parent) => !components.has(parent)),
    ];
  });
}

/** Makes a context of the classes, refreshes it and closes it. */
export function runClasses(names: readonly string[]): void {
  const context = new AnnotationConfigApplicationContext();
  // They stand for what a scan would find. One at a time, as nobody declared this list.
  for (const type of arranged('found', names.map(classNamed), ownName)) context.register(type);
  context.refresh();
  context.close();
}

function hasAny(type: JClass, annotations: readonly string[]): boolean {
  return annotations.some((name) => MergedAnnotations.from(type).isPresent(name));
}

function hasBeanMethods(type: JClass): boolean {
  return [...type.supertypes.values()].some(
    (owner) =>
      owner.at &&
      owner.declaredMethods.some((method) =>
        MergedAnnotations.from(method).isPresent(`${CONTEXT}.Bean`),
      ),
  );
}

function scannedPackages(type: JClass): string[] {
  return MergedAnnotations.from(type, 'SUPERCLASS')
    .all(`${CONTEXT}.ComponentScan`)
    .flatMap((scan) => {
      const packages = [
        ...scan.getStringArray('basePackages').flatMap((list) => list.split(/[,;\s]+/)),
        ...scan.getClassArray('basePackageClasses').map((each) => each.packageName),
      ];
      // What a wildcard or a placeholder stands for is not known yet, so it may be anything.
      return packages.length > 0
        ? packages.map((name) => name.replace(/\.?[^.]*[*$].*/, ''))
        : [type.packageName];
    });
}

function importedClasses(type: JClass): JClass[] {
  return MergedAnnotations.from(type, 'SUPERCLASS')
    .all(`${CONTEXT}.Import`)
    .flatMap((each) => each.getClassArray('value'));
}
