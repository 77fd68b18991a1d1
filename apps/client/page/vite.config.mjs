import { defineConfig } from 'vite';

/** Lists the files that a kept page needs. */
const listAssets = {
  name: 'list-assets',
  enforce: 'post',
  generateBundle(_options, bundle) {
    const assets = Object.keys(bundle).filter((name) => name.startsWith('assets/'));
    this.emitFile({ type: 'asset', fileName: 'assets.json', source: JSON.stringify(assets.sort()) });
  },
};

export default defineConfig({
  base: './',
  plugins: [listAssets],
  worker: { format: 'es' },
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    target: 'es2023',
    modulePreload: { polyfill: false },
    rolldownOptions: {
      input: { index: 'index.html', 'service-worker': 'src/offline/service-worker.ts' },
      // A service worker reaches no higher than its own folder, and must keep its name.
      output: { entryFileNames: ({ name }) => (name === 'index' ? 'assets/[name]-[hash].js' : '[name].js') },
    },
    reportCompressedSize: false,
    // In kB. MapLibre alone is over 1,000.
    chunkSizeWarningLimit: 1300,
  },
});
