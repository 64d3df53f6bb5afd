import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sandboxScripts } from './scripts/sandbox-plugin.js';

export default defineConfig({
  base: './',
  plugins: [react(), sandboxScripts()],
  // tree-sitter's loader has an `eval` for grammars with embedded scripts, which Java's has not.
  worker: { format: 'iife', rolldownOptions: { checks: { eval: false } } },
  optimizeDeps: { entries: ['index.html'], include: ['typescript', '@dagrejs/dagre'] },
  build: {
    outDir: 'dist/app',
    // Catalogue files must stay files, to be fetched only when a run asks for them.
    assetsInlineLimit: 0,
    // Monaco is one big chunk, loaded after the page already works.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
