import { chmodSync, cpSync } from 'node:fs';
import { defineConfig } from 'vite';

const OUT = 'dist/cli';

// One file with its libraries inside, so that the command starts fast and installs nothing.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: OUT,
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'beanscope.js' } },
  },
  plugins: [
    {
      name: 'command-assets',
      closeBundle() {
        cpSync('src/library/catalogue/data', `${OUT}/assets`, { recursive: true });
        chmodSync(`${OUT}/beanscope.js`, 0o755);
      },
    },
  ],
});
