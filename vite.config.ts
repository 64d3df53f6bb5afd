import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { sandboxScripts } from './scripts/sandbox-plugin.js';

const offline = VitePWA({
  injectRegister: false,
  manifest: false,
  workbox: {
    globPatterns: ['**/*'],
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    // The page of the first visit is served from the store too, so it can go offline without a reload.
    clientsClaim: true,
    ignoreURLParametersMatching: [/./],
    navigateFallback: null,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  base: './',
  plugins: [react(), sandboxScripts(), offline],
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
