import { chmodSync } from 'node:fs';
import { defineConfig } from 'vite';

/** The `realized` command, with its libraries bundled in. */
export default defineConfig({
  plugins: [{ name: 'executable', writeBundle: () => chmodSync('dist-cli/realized.js', 0o755) }],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/realized.ts',
    outDir: 'dist-cli',
    target: 'node20',
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
