import { createRequire, isBuiltin } from 'node:module';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/workspace.mjs';

const PAGE = join(ROOT, 'apps/client/page');

/** Has the page's own bundler follow every import, into workers and other people's packages too. */
async function trace(input: string) {
  const { build } = await import(pathToFileURL(createRequire(`${PAGE}/`).resolve('vite')).href);
  const reached = new Set<string>();
  const nodeImports = new Set<string>();
  const watcher = () => ({
    name: 'watch-imports',
    enforce: 'pre',
    resolveId(specifier: string, importer = input) {
      reached.add(specifier);
      if (!specifier.startsWith('node:') && !isBuiltin(specifier)) return null;
      nodeImports.add(`${relative(ROOT, importer)} imports ${specifier}`);
      return { id: specifier, external: true };
    },
  });
  await build({
    root: PAGE,
    logLevel: 'silent',
    plugins: [watcher()],
    worker: { plugins: () => [watcher()] },
    build: { write: false, emptyOutDir: false, minify: false, rolldownOptions: { input, treeshake: false } },
  });
  return { reached: [...reached], nodeImports: [...nodeImports] };
}

it('nothing that the page or its worker imports needs Node', async () => {
  const { reached, nodeImports } = await trace(join(PAGE, 'index.html'));
  expect(reached).toEqual(expect.arrayContaining(['@pn/protocol', '@pn/pir', '@noble/curves/ed25519.js']));
  expect(nodeImports).toEqual([]);
});

it('an import of Node in another package would be found', async () => {
  const { nodeImports } = await trace(join(ROOT, 'packages/protocol/dist/paillier.js'));
  expect(nodeImports).toContainEqual(expect.stringMatching(/^packages.pir.* imports node:module$/));
});
