import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { check, is } from '@pn/core/internal';
import type { MapCache } from '../remote/shelf.js';

/** Under a full pin a map comes with its further files and their list. */
const MAX_FILES = 64;

export function defaultCacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'private-navigation');
}

async function keepNewest(folder: string): Promise<void> {
  const paths = (await readdir(folder))
    .filter((name) => /^[0-9a-f]{64}\.pn/.test(name))
    .map((name) => join(folder, name));
  const files = await Promise.all(paths.map(async (path) => ({ path, time: (await stat(path)).mtimeMs })));
  for (const { path } of files.sort((a, b) => b.time - a.time).slice(MAX_FILES))
    await rm(path, { force: true });
}

/** Keeps the latest public files in a folder, and nothing about any trip. A cache that fails only costs a download. */
export function folderCache(folder: string = defaultCacheFolder()): MapCache {
  check('folder', folder, is.text);
  const pathOf = (hash: string) => join(folder, `${hash}.pn`);
  return {
    get: (hash) => readFile(pathOf(hash)).catch(() => undefined),
    async put(hash, file) {
      const partial = `${pathOf(hash)}.${process.pid}`;
      try {
        await mkdir(folder, { recursive: true, mode: 0o700 });
        await writeFile(partial, file);
        await rename(partial, pathOf(hash));
        await keepNewest(folder);
      } catch {
        await rm(partial, { force: true }).catch(() => {});
      }
    },
  };
}
