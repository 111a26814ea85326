import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { devPages } from './scripts/dev-pages.ts';
import { serviceWorker } from './scripts/service-worker.ts';

export default defineConfig({
  base: './',
  plugins: [react(), devPages(), serviceWorker()],
  worker: { format: 'es' },
  build: {
    // Fonts stay files, fetched only for the alphabets that a page uses.
    assetsInlineLimit: 0,
    // scripts/prerender.ts holds the real budget, in gzipped bytes.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
});
