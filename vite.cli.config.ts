import { chmodSync, cpSync } from 'node:fs';
import { defineConfig } from 'vite';
import { packagedAssets } from './src/cli/packaged-assets.ts';

const OUT = 'dist/cli';

// The libraries are inside, so that the command installs nothing. Java is a chunk of its own.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: OUT,
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'beanscope.js', chunkFileNames: '[name].js' } },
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
