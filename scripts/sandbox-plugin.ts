import { basename } from 'node:path';
import { build, type Plugin } from 'vite';

const SUFFIX = '?sandbox';
const ROUTE = '/@sandbox';

/**
 * `import url from './x.worker.ts?sandbox'` gives the address of that module as one classic script.
 * The sandbox can load nothing itself, so the dev server's unbundled workers are of no use to it.
 */
export function sandboxScripts(): Plugin {
  const entries = new Map<string, string>();
  let serving = false;
  return {
    name: 'beanscope:sandbox-scripts',
    enforce: 'pre',
    load(id) {
      if (!id.endsWith(SUFFIX)) return undefined;
      const file = id.slice(0, -SUFFIX.length);
      if (!serving) return `export { default } from ${JSON.stringify(`${file}?worker&url`)};`;
      const path = `/${basename(file, '.ts')}`;
      entries.set(path, file);
      return `export default ${JSON.stringify(ROUTE + path)};`;
    },
    configureServer(server) {
      serving = true;
      server.middlewares.use(ROUTE, (request, response, next) => {
        const entry = entries.get(request.url ?? '');
        if (!entry) return next();
        bundle(entry).then((code) => {
          response.writeHead(200, {
            'Content-Type': 'text/javascript',
            'Cache-Control': 'no-store',
          });
          response.end(code);
        }, next);
      });
    },
  };
}

async function bundle(entry: string): Promise<string> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      write: false,
      minify: false,
      lib: { entry, formats: ['iife'], name: 'engine' },
      // Both are in paths of tree-sitter's loader that are not taken when it is given Java's bytes.
      rolldownOptions: { checks: { eval: false, emptyImportMeta: false } },
    },
  });
  const first = Array.isArray(result) ? result[0] : result;
  if (!first || !('output' in first)) throw new Error(`Bundling ${entry} gave no output.`);
  return first.output[0].code;
}
