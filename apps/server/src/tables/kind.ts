import type { PublicMap } from '@pn/graph';
import type { LoadedHubTables, Tables } from '@pn/protocol';
import type { MapOutline, PublicFile, StoredMap } from '../store/read.js';
import type { Costs, Edition } from './edition.js';
import type { ZoneSetting } from './hub/zones.js';
import type { WorkOptions } from './work.js';

/** A file of a built folder, in pieces. */
export interface FolderFile {
  readonly name: string;
  readonly pieces: readonly Uint8Array[];
  readonly isPublic: boolean;
}

/** What threads serve trips from. Its large arrays lie in shared memory. */
export interface SharedTables {
  readonly tables?: Tables;
  readonly hubTables?: LoadedHubTables;
}

/** How many routes were compared with Dijkstra's, and how many of them were not the fastest. */
export interface Verdict {
  readonly pairs: number;
  readonly wrong: number;
}

/** A job for one kind of tables. An update keeps whatever its folder holds that depends on the map alone. */
export interface Work extends WorkOptions {
  readonly isUpdate: boolean;
  /** What a build was told. */
  readonly zones?: ZoneSetting;
}

/** What a job starts from: for an update the tables that the folder has, and for a build what it was told. */
export interface Outset<Head extends Edition = Edition> extends Pick<Work, 'zones'> {
  readonly head?: Head;
}

/**
 * How one kind of tables is computed, checked, stored and shared with threads. `Head` is as much of them as is quick
 * to read.
 */
export interface TablesKind<Head extends Edition = Edition, Whole extends Head = Head> {
  readonly name: string;
  /** The suites that run on it. */
  readonly suites: readonly string[];
  readonly maxJunctions: number;
  /** Tables are named after their map, so that renaming a new map into place switches all files at once. */
  fileName(mapHash: Uint8Array): string;
  /** The public files in the folder that go with some tables. */
  publicFiles(head: Head): (Omit<PublicFile, 'file'> & { readonly fileName: string })[];
  /** Begins the part that needs no speeds, for the next `compute` on that map to go on with. Returns what ends it. */
  begin?(map: PublicMap, outset: Outset<Head>): (() => Promise<void>) | undefined;
  /** The long part of a build or an update. */
  compute(stored: StoredMap, speeds: Costs, work: Work): Promise<Omit<Whole, keyof Edition>>;
  verify(stored: StoredMap, tables: Whole, work: WorkOptions): Promise<Verdict>;
  /** In the order in which they must appear. */
  write(stored: StoredMap, tables: Whole): FolderFile[];
  readHead(stored: StoredMap): Promise<Head>;
  read(stored: MapOutline): Promise<Whole>;
  share(stored: MapOutline, tables: Whole): Promise<{ shared: SharedTables; files: PublicFile[] }>;
  /** The rounds of a plain trip. */
  rounds(head: Head): number;
  /** What a build chose for it, if the public map does not show that. Only a build may change it. */
  shapeOf?(tables: Omit<Head, keyof Edition>): number;
  /** Its own sizes, by the names that they have in JSON. */
  sizes(head: Head): Record<string, number>;
}

/** Tables, or their head, with their kind. */
export interface Held {
  readonly kind: TablesKind;
  readonly tables: Edition;
}
