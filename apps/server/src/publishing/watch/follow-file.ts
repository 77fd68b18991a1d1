import { open, stat } from 'node:fs/promises';
import { PnError, printable } from '@pn/core';
import { fileFault } from '../../store/faults.js';
import { stampOf } from '../../store/read.js';
import { originOf, type Snapshot } from '../sources/snapshot.js';
import { pause } from './pace.js';
import type { LookListener } from './poll.js';

/** A file that has changed in place for so many looks is read in a shorter lull. One that only grows gets longer. */
const PATIENCE = { rewritten: 4, growing: 120 };
const LULL = 1 / 10;

interface FileLook {
  readonly snapshot?: Snapshot;
  readonly hasGrown: boolean;
  /** As `stampOf` gives it. */
  readonly stamp: string;
}

/**
 * Reads a file if it stands still for a while. It is held open meanwhile, so one that is replaced by rename does
 * stand still, however often that happens.
 */
async function readIfStill(path: string, stillness: number, signal: AbortSignal): Promise<FileLook> {
  // Opening a pipe would wait for its writer.
  if (!(await stat(path)).isFile())
    throw new PnError('bad-input', `${printable(path)}: it is a folder, a pipe or a device, not a file`);
  const file = await open(path);
  try {
    const { ino, size, mtimeMs } = await file.stat();
    const isStill = async () => file.stat().then((now) => now.size === size && now.mtimeMs === mtimeMs);
    await pause(stillness, signal);
    const bytes = (await isStill()) ? await file.readFile() : undefined;
    const snapshot: Snapshot | undefined =
      bytes && (await isStill())
        ? { ...originOf(path), bytes, modifiedAt: Math.min(mtimeMs, Date.now()) }
        : undefined;
    const hasGrown = (await file.stat()).size > size;
    return { snapshot, hasGrown, stamp: `${ino} ${size} ${mtimeMs}` };
  } finally {
    await file.close();
  }
}

/** Reads a file now and whenever it changes, until `signal` aborts. */
export async function followFile(
  path: string,
  look: number,
  listener: LookListener,
  signal: AbortSignal,
): Promise<void> {
  let known = '';
  let misses = 0;
  let isRewritten = false;
  let faults: string[] = [];
  while (!signal.aborted) {
    if ((await stampOf([path])) === known) {
      await pause(look, signal);
      continue;
    }
    const isRestless = misses >= (isRewritten ? PATIENCE.rewritten : PATIENCE.growing);
    const read: FileLook | PnError = await readIfStill(path, isRestless ? look * LULL : look, signal).catch(
      (cause: unknown) => fileFault('read', path, cause),
    );
    if (signal.aborted) return;
    if (read instanceof PnError) {
      // Said once, and not of a file that is gone for a moment while it is replaced.
      if (faults[0] === read.message && faults[1] !== read.message) listener.onFault(read);
      faults = [read.message, faults[0]];
      known = '';
      await pause(look, signal);
    } else if (read.snapshot) {
      known = read.stamp;
      misses = 0;
      isRewritten = false;
      faults = [];
      listener.onContent(read.snapshot);
    } else {
      misses++;
      if (!read.hasGrown) isRewritten = true;
    }
  }
}
