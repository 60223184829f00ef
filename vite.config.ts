// Builds the static site, which works under any sub-path.

import { defineConfig } from 'vite';
import { paksetPlugin } from './src/cli/pakset-plugin.ts';

export default defineConfig({
  base: './',
  appType: 'mpa',
  plugins: [paksetPlugin(process.env.WAYBILL_PAK || undefined)],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/site',
    emptyOutDir: true,
    target: 'es2023',
    chunkSizeWarningLimit: 1000,
    // Compiling the pakset is most of a build, and no cause for a warning.
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
