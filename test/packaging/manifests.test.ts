import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { derivedFields } from '../../scripts/root-manifest.mjs';
import { testFiles } from '../../scripts/test-files.mjs';
import { packages, ROOT, readManifest } from '../../scripts/workspace.mjs';

const root = readManifest(ROOT);

describe.for(packages)('$name', ({ name, folder, manifest }) => {
  const targets = Object.values<Record<string, string>>(manifest.exports);

  it("goes by its folder's name, with the root's version and licence", () => {
    const { version, license } = root;
    expect(manifest).toMatchObject({ name: `@pn/${name}`, version, license, type: 'module' });
  });

  it('gives each entry point its types, ahead of its code', () => {
    for (const target of targets) {
      expect(Object.keys(target)).toEqual(['types', 'default']);
      expect(target.types).toBe(target.default.replace(/\.js$/, '.d.ts'));
    }
  });

  it('points only at files that exist and are packed', () => {
    const paths = [...targets.flatMap(Object.values), ...Object.values(manifest.bin ?? {})];
    expect([...paths, ...manifest.files].filter((path) => !existsSync(join(folder, path)))).toEqual([]);
    expect(paths.filter((path) => !manifest.files.includes(path.split('/')[1]))).toEqual([]);
  });

  it('has a test task, and properties for it to run', () => {
    expect(manifest.scripts.test).toBe('node ../../scripts/test.mjs');
    const texts = testFiles(folder).map((file) => readFileSync(join(ROOT, file), 'utf8'));
    expect(texts.some((text) => text.includes('fc.assert('))).toBe(true);
  });

  it('is built afresh for its tarball', () => {
    expect(manifest.scripts.prepack).toBe('node ../../scripts/rebuild.mjs');
  });
});

it("no test task passes from turbo's cache", () => {
  expect(JSON.parse(readFileSync(join(ROOT, 'turbo.json'), 'utf8')).tasks.test.cache).toBe(false);
});

describe('the root package', () => {
  const WAY_OUT = 'out of date; run "npm run update:root"';

  it("has every package's commands, entry points and third-party dependencies", () => {
    const { bin, exports, files, dependencies } = root;
    expect({ bin, exports, files, dependencies }, `package.json is ${WAY_OUT}`).toEqual(derivedFields());
  });

  it('has a file for each command', () => {
    expect(Object.values<string>(root.bin).filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
  });

  it('asks for nothing that only pnpm can find', () => {
    expect(JSON.stringify([root.dependencies, root.devDependencies])).not.toMatch(/workspace:|@pn\//);
  });

  it('has a lockfile for "npm ci" that names no registry', () => {
    const text = readFileSync(join(ROOT, 'package-lock.json'), 'utf8');
    const locked = JSON.parse(text).packages[''];
    expect([locked.dependencies, locked.devDependencies], `package-lock.json is ${WAY_OUT}`).toEqual([
      root.dependencies,
      root.devDependencies,
    ]);
    expect(text).not.toContain('"resolved"');
  });
});
