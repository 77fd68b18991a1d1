import type { Stats } from 'node:fs';
import { type FileHandle, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { PnError, printable } from '@pn/core';

const PUBLIC = 0o644;
const PRIVATE = 0o600;
const PRIVATE_FILES = /^(tables|hub)-[0-9a-f]{16}\.pn$/;
const PUBLIC_FILES = /^map\.pn$/;

/** Who may read a file. */
export type Ownership = Pick<Stats, 'uid' | 'gid' | 'mode'>;

const stemOf = (name: string) => name.replace(/-[0-9a-f]{16}\.pn$/, '');

/**
 * What a file is to take over: from the one that it replaces, which a new map renames, or else from the others that are
 * as public or private. Where those differ, it gets only what all of them allow. A new folder has nothing to hand on.
 */
export async function ownershipFor(
  folder: string,
  name: string,
  isPublic: boolean,
): Promise<Ownership | undefined> {
  const names = await readdir(folder);
  const models = [
    names.filter((other) => other === name),
    names.filter((other) => stemOf(other) === stemOf(name)),
    names.filter((other) => (isPublic ? PUBLIC_FILES : PRIVATE_FILES).test(other)),
  ].find((found) => found.length > 0);
  const entries = await Promise.all(
    (models ?? []).map((each) => stat(join(folder, each)).catch(() => undefined)),
  );
  const files = entries.filter((entry) => entry !== undefined).filter((entry) => entry.isFile());
  if (files.length === 0) return undefined;
  const { uid, gid } = files[0];
  const allowed = (file: Stats) => file.mode & (file.gid === gid ? 0o777 : 0o707);
  return { uid, gid, mode: files.reduce((mode, file) => mode & allowed(file), 0o777) };
}

/** The mode to create a file with. One that is to be handed over starts closed, since its group is not yet the right one. */
export const firstMode = (isPublic: boolean, ownership?: Ownership): number =>
  isPublic && !ownership ? PUBLIC : PRIVATE;

/** Gives a new file its owner, group and mode. It fails rather than lock a reader out or let another in. */
export async function handOver(file: FileHandle, { uid, gid, mode }: Ownership, path: string): Promise<void> {
  if (process.platform === 'win32') return;
  let now = await file.stat();
  if (now.uid !== uid || now.gid !== gid) {
    // Only root can give a file away, but a member of the group can keep that.
    await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(() => {}));
    now = await file.stat();
  }
  const byGroup = (mode >> 3) & 7;
  const byOthers = mode & 7;
  const losesGroup = now.gid !== gid && byGroup !== byOthers;
  const losesOwner = now.uid !== uid && uid !== 0 && ((byGroup | byOthers) & 4) === 0;
  if (losesGroup || losesOwner)
    throw new PnError(
      'system',
      `cannot keep the owner and group of ${printable(path)} (${uid}:${gid}); run this as that user and group, or as root`,
    );
  if ((now.mode & 0o777) !== mode) await file.chmod(mode);
}
