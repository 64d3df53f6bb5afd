import { readFileSync } from 'node:fs';
import { withRuntime } from '../reflect/runtime';
import { Throwable } from '../reflect/throwable';
import { classOf } from '../reflect/values';
import { Tracer, withTracer } from '../trace/tracer';
import { Catalogue, CORE_PART } from './catalogue/catalogue';
import type { RuntimeOptions } from './library-runtime';
import { PlainRuntime } from './plain-runtime';

export function readPart(part: string): string {
  return readFileSync(new URL(`./catalogue/data/${part}.json`, import.meta.url), 'utf8');
}

let full: Catalogue | undefined;

export function fullCatalogue(): Catalogue {
  if (!full) {
    full = new Catalogue();
    full.add(CORE_PART, readPart(CORE_PART));
    for (const part of full.partNames) if (!full.has(part)) full.add(part, readPart(part));
  }
  return full;
}

/** Runs `body` as a program with no Java and the given files. `tracer().trace` has what it did. */
export function withPlainRun<T>(
  files: Record<string, string>,
  body: () => T,
  options: Partial<RuntimeOptions> = {},
): T {
  const runtime = new PlainRuntime({
    catalogue: fullCatalogue(),
    files: new Map(Object.entries(files).map(([path, text]) => [path, { path, text }])),
    systemProperties: new Map(),
    ...options,
  });
  const tracer = new Tracer({
    position: () => undefined,
    thrown: (error) =>
      error instanceof Throwable
        ? { type: classOf(error).name, message: error.getMessage() ?? '', cause: error.getCause() }
        : undefined,
  });
  return withTracer(tracer, () => withRuntime(runtime, body));
}
