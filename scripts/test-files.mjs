import { existsSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { packages, ROOT } from './workspace.mjs';

const FOLDERS = [ROOT, ...packages.map(({ folder }) => folder)]
  .map((folder) => join(folder, 'test'))
  .filter(existsSync);

/** The test files under a folder, by their paths from the root. */
export function testFiles(under) {
  return FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  )
    .filter((file) => file.endsWith('.test.ts') && !relative(under, file).startsWith('..'))
    .map((file) => relative(ROOT, file).replaceAll(sep, '/'));
}
