import { basename, join, resolve } from 'node:path';
import { PnError, printable } from '@pn/core';
import { type Bounds, boundsOf } from '@pn/graph/internal';
import {
  companionNames,
  companionsOf,
  isSameMap,
  MAP_FILE,
  noTables,
  type PublicFile,
  readStoredMap,
  type StoredMap,
  stampOf,
} from '../store/read.js';
import type { Held, SharedTables, TablesKind } from '../tables/kind.js';
import { KINDS, kindsFor, kindsIn, namesOf } from '../tables/kinds.js';
import type { Follower } from './follow.js';
import type { Log } from './log.js';
import type { ServeSettings } from './settings.js';
import { loadTables } from './threads/load.js';

/** One kind of tables in service. */
export interface ServedTables extends Held {
  /** Those of its suites that are offered. */
  readonly suites: readonly string[];
  readonly shared: SharedTables;
  readonly files: readonly PublicFile[];
  /** That of its file when it was read. */
  readonly stamp: string;
}

export interface ServedMap extends StoredMap {
  readonly bounds: Bounds;
  readonly held: readonly ServedTables[];
}

/** The public files of a map, besides itself. */
export const furtherFilesOf = (served: ServedMap): PublicFile[] => [
  ...served.held.flatMap(({ files }) => files),
  ...companionsOf(served),
];

type Offered = Pick<ServeSettings, 'suites' | 'namesSuites'>;

function checkNames(folders: readonly string[]): void {
  if (folders.length === 0) throw new PnError('bad-input', 'there is no folder to serve; name at least one');
  const names = folders.map((folder) => basename(resolve(folder)));
  for (const [index, name] of names.entries()) {
    const first = names.indexOf(name);
    if (first === index) continue;
    const clash = `${folders[first]} and ${folders[index]} would both be served as "${name}"`;
    throw new PnError('bad-input', printable(`${clash}; a map's name is its folder's, so rename one`));
  }
}

/** What to tell an operator whose folder has no tables for some suites. */
function lacking({ folder }: StoredMap, has: readonly TablesKind[], missing: readonly TablesKind[]): string {
  if (has.length === 0) return printable(noTables(folder));
  const all = namesOf(KINDS.filter((kind) => has.includes(kind) || missing.includes(kind)));
  return printable(
    `${folder} has no tables for ${namesOf(missing)}; add them with pn-server traffic ${folder} --suites ${all}`,
  );
}

async function putInService(
  stored: StoredMap,
  kind: TablesKind,
  offered: Offered,
  known?: ServedTables,
): Promise<ServedTables> {
  const stamp = await stampOf([join(stored.folder, kind.fileName(stored.hash))]);
  if (known?.stamp === stamp) return known;
  const { tables, shared, files } = await loadTables(stored, kind);
  if (known?.tables.version === tables.version && known.tables.requestedAt === tables.requestedAt)
    return { ...known, stamp };
  const suites = kind.suites.filter((name) => offered.suites.includes(name));
  return { kind, tables, suites, stamp, shared, files };
}

/**
 * Reads each kind of a folder's tables that is offered, and lists the faults. A kind that is damaged keeps what `known`
 * has of it. So does one that is missing, until the speeds in the folder have moved on, which is how a kind is dropped.
 */
async function readOffered(stored: StoredMap, offered: Offered, known: readonly ServedTables[]) {
  const wanted = kindsFor(offered.suites);
  const has = await kindsIn(stored);
  const faults: unknown[] = [];
  const read: ServedTables[] = [];
  for (const kind of wanted.filter((each) => has.includes(each))) {
    const old = known.find((each) => each.kind === kind);
    const fresh = await putInService(stored, kind, offered, old).catch((error: unknown) => {
      faults.push(error);
      return old;
    });
    if (fresh) read.push(fresh);
  }
  const version = Math.max(0, ...read.map(({ tables }) => tables.version));
  const missed = known.filter(({ kind, tables }) => !has.includes(kind) && tables.version >= version);
  const held = wanted.flatMap((kind) => [...read, ...missed].filter((each) => each.kind === kind));
  const absent = wanted.filter((kind) => !has.includes(kind));
  const advice = absent.length > 0 ? lacking(stored, has, absent) : undefined;
  if (advice && (missed.length > 0 || held.length === 0)) faults.push(new PnError('bad-input', advice));
  return { held, faults, advice };
}

/** The maps in service by name, each with its newest good tables. */
export async function openCatalog(
  folders: readonly string[],
  offered: Offered,
  onChange: (map: ServedMap) => void,
  log: Log,
  follower: Follower,
): Promise<ReadonlyMap<string, ServedMap>> {
  checkNames(folders);
  const maps = new Map<string, ServedMap>();
  for (const folder of folders) {
    // The map on the disk, which is ahead of the one in service while its tables are missing or damaged.
    let stored: StoredMap = await readStoredMap(folder);
    let mapStamp = '';
    const mapPaths = () => [MAP_FILE, ...companionNames(stored.hash)].map((name) => join(folder, name));
    const load = async () => {
      // Hashing a large map again at every update would hold up the server.
      const stamp = await stampOf(mapPaths());
      if (stamp !== mapStamp) stored = await readStoredMap(folder, stored);
      mapStamp = stamp;
      const previous = maps.get(stored.name);
      const same = previous && isSameMap(previous, stored) ? previous : undefined;
      const { held, faults, advice } = await readOffered(stored, offered, same?.held ?? []);
      // A new map goes into service whole or not at all.
      if (!same && faults.length > 0) throw faults[0];
      if (!same && advice && offered.namesSuites) log.warn(advice);

      const served = { ...stored, held, bounds: same?.bounds ?? boundsOf(stored.map) };
      const renewed = held.filter(({ tables }) => !same?.held.some((old) => old.tables === tables));
      maps.set(served.name, served);
      if (renewed.length > 0 || held.length !== same?.held.length) onChange(served);
      for (const { kind, tables } of previous ? renewed : [])
        log.info(
          { map: served.name, kind: kind.name, version: tables.version },
          same ? 'new tables' : 'new map',
        );
      if (faults.length > 0) throw faults[0];
    };
    const paths = () => [...mapPaths(), ...KINDS.map((kind) => join(folder, kind.fileName(stored.hash)))];
    await follower.follow({ what: 'tables', paths, load });
  }
  return maps;
}
