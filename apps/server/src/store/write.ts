import { access, constants, mkdir, open, readdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { COMPANIONS } from '@pn/graph/internal';
import { lock } from 'proper-lockfile';
import type { FolderFile } from '../tables/kind.js';
import { fileFault } from './faults.js';
import { firstMode, handOver, ownershipFor } from './ownership.js';

const STEMS = ['tables', 'hub', 'index', 'sources', ...COMPANIONS];
const OWN_FILES = new RegExp(String.raw`^((${STEMS.join('|')})-[0-9a-f]{16}|\.partial(-\d+)?)\.pn$`);

/**
 * A killed writer's lock lapses after `stale` milliseconds, and others wait longer than that. A live writer can pause
 * for seconds, as when it hashes large tables. It renews the lock within the 5 s that the first release allows.
 */
const LOCK = {
  stale: 20_000,
  update: 2500,
  retries: { retries: 240, factor: 1, minTimeout: 250 },
  onCompromised: () => {},
};

/** Makes the folder and checks that it can be written, so that a wrong path fails before the long part. */
export async function prepareFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((cause: unknown) => {
    throw fileFault('write to', folder, cause);
  });
  await checkWritable(folder);
}

export function checkWritable(folder: string): Promise<void> {
  return access(folder, constants.W_OK).catch((cause: unknown) => {
    throw fileFault('write to', folder, cause);
  });
}

/** Runs `work` while no other writer can change the folder. */
export async function whileLocked<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  // The lock would be tried for a minute, whatever the fault.
  await checkWritable(folder);
  try {
    const release = await lock(folder, { ...LOCK, lockfilePath: join(folder, '.lock') });
    return await work().finally(() => release().catch(() => {}));
  } catch (cause) {
    throw fileFault('write to', folder, cause);
  }
}

/** Writes a file to `path`, for the same readers as the one that it is to replace in the folder. */
export async function writeWhole(
  folder: string,
  path: string,
  { name, pieces, isPublic }: FolderFile,
): Promise<void> {
  const ownership = await ownershipFor(folder, name, isPublic);
  await rm(path, { force: true });
  const file = await open(path, 'wx', firstMode(isPublic, ownership));
  try {
    if (ownership) await handOver(file, ownership, join(folder, name));
    for (const piece of pieces) await file.writeFile(piece);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function syncListing(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const listing = await open(folder, 'r');
  await listing.sync().finally(() => listing.close());
}

/**
 * Puts files in place by rename, in order, once all of them are on the disk. It then removes this program's other
 * files, but for those that `spares` names.
 */
export async function replaceFiles(
  folder: string,
  files: readonly FolderFile[],
  spares: (name: string) => boolean,
): Promise<void> {
  const partials = files.map((_, index) => join(folder, `.partial-${index}.pn`));
  try {
    for (const [index, file] of files.entries()) await writeWhole(folder, partials[index], file);
    for (const [index, { name }] of files.entries()) {
      await rename(partials[index], join(folder, name));
      await syncListing(folder);
    }
  } catch (error) {
    await Promise.all(partials.map((path) => rm(path, { force: true }).catch(() => {})));
    throw error;
  }
  for (const other of await readdir(folder)) {
    if (OWN_FILES.test(other) && !spares(other) && !files.some(({ name }) => name === other))
      await rm(join(folder, other), { force: true });
  }
}
