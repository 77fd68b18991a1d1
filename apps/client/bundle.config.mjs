// Puts the compiled `pn-client route` in one file, and its socket's thread in another beside it. See `src/main.ts`.
import { defineConfig } from 'vite';

export default defineConfig({
  ssr: { noExternal: true, external: ['socks'] },
  build: {
    ssr: true,
    outDir: 'dist/bundle',
    target: 'node20',
    license: { fileName: 'third-party.md' },
    reportCompressedSize: false,
    rolldownOptions: {
      input: { route: 'dist/commands/route-alone.js', 'socket-worker': 'dist/node/socket/socket-worker.js' },
      external: ['@pn/protocol/paillier', 'bufferutil', 'utf-8-validate'],
      output: { chunkFileNames: '[name].js' },
    },
  },
});
