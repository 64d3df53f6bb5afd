import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { isNativeClass } from './binding/bindings';
import { NATIVE_MODULES } from './natives';
import { fullCatalogue } from './plain-run.test-util';

const SRC = fileURLToPath(new URL('..', import.meta.url));
const registered = new Set(NATIVE_MODULES.flatMap(Object.values).filter(isNativeClass));

/** These hand their own natives to the runtime, so they are not in the library's list. */
const hasOwnList = (file) => /^(java|typescript|library[\\/](boot|generated))[\\/]/.test(file);

async function exportedNatives() {
  const files = readdirSync(SRC, { recursive: true }).filter(
    (file) =>
      /(?<!\.test|\.test-util)\.ts$/.test(file) &&
      /static (override )?(readonly )?javaName/.test(readFileSync(SRC + file, 'utf8')),
  );
  const modules = await Promise.all(files.map((file) => import(SRC + file)));
  return modules.flatMap((module, i) =>
    Object.values(module)
      .filter(isNativeClass)
      .map((native) => ({ file: files[i], native })),
  );
}

test('every exported native class is registered', async () => {
  const missing = (await exportedNatives()).filter(
    ({ file, native }) => !hasOwnList(file) && !registered.has(native),
  );
  expect(missing.map(({ file, native }) => `${file}: ${native.javaName}`)).toEqual([]);
});

test('every native class is in the catalogue', async () => {
  const names = (await exportedNatives()).map(({ native }) => native.javaName);
  expect(names.length).toBeGreaterThan(50);
  expect(names.filter((name) => !fullCatalogue().hasClass(name))).toEqual([]);
});

test('no two natives implement the same class', () => {
  const names = [...registered].map((native) => native.javaName);
  expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
});
