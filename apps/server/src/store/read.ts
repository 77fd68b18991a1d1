import { type FileHandle, open, readdir, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { equalBytes, fingerprint, PnError, printable, toHex } from '@pn/core';
import { decodeMapDetails, decodePublicMap, type PublicMap } from '@pn/graph';
import { COMPANIONS } from '@pn/graph/internal';
import { decodePlaces } from '@pn/places';
import { checkScenery } from '@pn/places/internal';
import { fileFault, systemCode } from './faults.js';

export const MAP_FILE = 'map.pn';

/** A public file beside the map. No speed changes a byte of it. */
export interface PublicFile {
  readonly name: string;
  readonly file: Uint8Array;
  /** Its SHA-256, in hex. */
  readonly hash: string;
}

/** The public half of a built folder. */
export interface StoredMap {
  /** The folder's name. */
  readonly name: string;
  readonly folder: string;
  /** The public map as it is served. */
  readonly file: Uint8Array;
  /** The SHA-256 of `file`. */
  readonly hash: Uint8Array;
  /** With its details, where the folder has them. */
  readonly map: PublicMap;
  /** The file of those. A folder of the first release has none. */
  readonly details?: PublicFile;
  /** The file of its addresses and named places, if it has any. */
  readonly places?: PublicFile;
  /** The file of what the page draws besides the streets, if it has any. */
  readonly scenery?: PublicFile;
}

/** As much of that as it takes to read the folder's tables. It is quick to copy to a thread. */
export interface MapOutline extends Pick<StoredMap, 'folder' | 'hash'> {
  readonly map: Pick<PublicMap, 'graph'>;
}

export const namedByHash = (stem: string, hash: Uint8Array): string =>
  `${stem}-${toHex(hash.subarray(0, 8))}.pn`;

/** The names in a folder of the public files beside its map. They are named after their map, like the tables. */
export const companionNames = (mapHash: Uint8Array): string[] =>
  COMPANIONS.map((name) => namedByHash(name, mapHash));

export const publicFile = (name: (typeof COMPANIONS)[number], file: Uint8Array): PublicFile => ({
  name,
  file,
  hash: toHex(fingerprint(file)),
});

/** Those that a folder has. */
export const companionsOf = (stored: StoredMap): PublicFile[] =>
  COMPANIONS.flatMap((name) => stored[name] ?? []);

/** Whether two folders hold the same map with the same files beside it. */
export const isSameMap = (one: StoredMap, other: StoredMap): boolean =>
  equalBytes(one.hash, other.hash) && COMPANIONS.every((name) => one[name]?.hash === other[name]?.hash);

export const noTables = (folder: string): string =>
  `${folder} has no routing tables for its map; run pn-server build again`;

/** Opens a file of a built folder for as long as `use` takes, and names it in any fault. */
export async function useFile<Result>(
  path: string,
  ifMissing: string,
  use: (file: FileHandle) => Promise<Result>,
): Promise<Result> {
  const file = await open(path).catch((cause: unknown) => {
    if (!['ENOENT', 'ENOTDIR'].includes(systemCode(cause))) throw fileFault('read', path, cause);
    throw new PnError('bad-input', printable(ifMissing), { cause });
  });
  try {
    return await use(file);
  } catch (cause) {
    if (!(cause instanceof PnError)) throw systemCode(cause) ? fileFault('read', path, cause) : cause;
    const advice = cause.code === 'bad-input' ? '; run pn-server build again' : '';
    throw new PnError(cause.code, `${printable(path)}: ${cause.message}${advice}`, { cause });
  } finally {
    await file.close();
  }
}

export function loadFile<Result>(
  path: string,
  ifMissing: string,
  decode: (file: Uint8Array) => Result,
): Promise<Result> {
  return useFile(path, ifMissing, async (file) => decode(await file.readFile()));
}

/** Whether a file is there, whole or not. */
export const isPresent = (path: string): Promise<boolean> =>
  stat(path).then(
    () => true,
    (error: unknown) => !['ENOENT', 'ENOTDIR'].includes(systemCode(error)),
  );

/** For someone who named the folder that holds their built maps. */
async function adviceFor(folder: string): Promise<string> {
  const names = (await isPresent(join(folder, MAP_FILE))) ? [] : await readdir(folder).catch(() => []);
  for (const name of names.sort())
    if (await stat(join(folder, name, MAP_FILE)).catch(() => undefined))
      return `name one inside it, such as ${printable(join(folder, name))}`;
  return 'make one with pn-server build';
}

/** Reads the public map and the files beside it. What is still that of `known` is not decoded again. */
export async function readStoredMap(folder: string, known?: StoredMap): Promise<StoredMap> {
  const missing = `${folder} is not a built map; ${await adviceFor(folder)}`;
  const bare = await loadFile(join(folder, MAP_FILE), missing, (file) => {
    const hash = fingerprint(file);
    const map = known && equalBytes(known.hash, hash) ? known.map : decodePublicMap(file);
    return { name: basename(resolve(folder)), folder, file, hash, map };
  });
  const isKnown = known !== undefined && equalBytes(known.hash, bare.hash);
  const { details: _, ...plain } = bare.map;
  let stored: StoredMap = bare;
  for (const name of COMPANIONS) {
    const path = join(folder, namedByHash(name, bare.hash));
    if (!(await isPresent(path))) continue;
    stored = await loadFile(path, `${folder} changed while it was read; try again`, (file) => {
      const next = { ...stored, [name]: publicFile(name, file) };
      if (isKnown && known[name]?.hash === next[name]?.hash) return next;
      if (name === 'details')
        return { ...next, map: { ...plain, details: decodeMapDetails(file, plain, bare.hash) } };
      // The server only passes them on, but a file that clients would refuse must not be served.
      if (name === 'places') decodePlaces(file, plain, bare.hash);
      else checkScenery(file, bare.hash);
      return next;
    });
  }
  return stored.map.details && !stored.details ? { ...stored, map: plain } : stored;
}

/** Text that changes whenever one of the files is replaced, rewritten or removed. */
export async function stampOf(paths: readonly string[]): Promise<string> {
  const stamps = paths.map((path) =>
    stat(path).then(
      ({ ino, size, mtimeMs }) => `${ino} ${size} ${mtimeMs}`,
      () => 'missing',
    ),
  );
  return (await Promise.all(stamps)).join();
}
