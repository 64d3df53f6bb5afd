import { chmodSync, cpSync } from 'node:fs';
import { defineConfig } from 'vite';
import { packagedAssets } from './src/cli/packaged-assets.ts';

const OUT = 'dist/cli';

// The libraries are inside, so that the command installs nothing. Java is a chunk of its own.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: OUT,
    target: 'node20',
    rolldownOptions: {
      // The second entry lets the conformance tools run many programs in one process.
      input: { beanscope: 'src/cli/main.ts', command: 'src/cli/command.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name].js' },
      // The parser's loader has an eval for kinds of wasm module that we never give it.
      checks: { eval: false },
    },
  },
  plugins: [
    {
      name: 'command-assets',
      closeBundle() {
        cpSync('src/library/catalogue/data', `${OUT}/assets`, { recursive: true });
        for (const [name, path] of packagedAssets()) cpSync(path, `${OUT}/assets/${name}`);
        chmodSync(`${OUT}/beanscope.js`, 0o755);
      },
    },
  ],
});
