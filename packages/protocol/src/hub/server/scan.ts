import { equalBytes, PnError } from '@pn/core';
import { type PirServer, type RecordSource, ringPir } from '@pn/pir';
import type { TripMap } from '../../trip/terms.js';
import type { Party } from '../../wire/frames.js';
import { indexOf } from '../index-file.js';
import { type HubLayout, layoutOf } from '../layout.js';
import { bytesIn, type DatabaseName } from '../scan-layout.js';
import { BOTH, type BothSides, type Side } from '../sides.js';
import type { HubTerms } from '../terms.js';
import { openCore, openEnds, type SideEncryption } from './databases.js';
import type { LoadedHubTables } from './load.js';

/** The two PIR answers of one exchange, as work. It holds the trip's secrets, so only the server's own threads may get it. */
export interface Scan {
  readonly terms: HubTerms;
  readonly publicKeys: Uint8Array;
  readonly database: DatabaseName;
  readonly zones: BothSides<number>;
  readonly queries: BothSides<Uint8Array>;
  readonly encryption: BothSides<SideEncryption>;
}

/** A scan that several threads work on, each taking the next part that no other has. */
export interface SharedScan extends Scan {
  /** In shared memory: for each side the next part and how many threads have begun it, and last how many have joined. */
  readonly progress: Int32Array;
}

/** What one thread did of each side's answer. */
export type ScanShares = Partial<Record<Side, Float64Array>>;

/** A server's idle threads. */
export interface ScanHelpers {
  /** How many should help now with a scan of so many bytes. */
  available(bytes: number): number;
  /** Has at most `most` of them call `joinScan` on the trip's tables. Gives all their shares, or nothing if one was lost. */
  ask(scan: SharedScan, most: number): Promise<readonly ScanShares[] | undefined>;
}

/** A thread must expand the query for itself, which costs about as much as scanning this. */
const BYTES_WORTH_JOINING = 4e6;

interface Scanner {
  readonly layout: HubLayout;
  readonly tables: LoadedHubTables;
  readonly pir: PirServer;
}

const shapeOf = ({ layout }: Scanner, { zones, database }: Scan, side: Side) =>
  layout.zones[side][zones[side]][database];

function open({ layout, tables }: Scanner, scan: Scan, side: Side): RecordSource {
  const scanned = layout.zones[side][scan.zones[side]];
  const parts = { side, layout, scanned, tables, encryption: scan.encryption[side] };
  return scan.database === 'ends' ? openEnds(parts) : openCore(parts);
}

function splitOf(scanner: Scanner, scan: Scan, side: Side) {
  const split = scanner.pir.split?.(shapeOf(scanner, scan, side));
  if (!split) throw new PnError('bad-input', 'this PIR scheme cannot share an answer among threads');
  return split;
}

function* claim(progress: Int32Array, at: number, parts: number): Generator<number> {
  for (let part = Atomics.add(progress, at, 1); part < parts; part = Atomics.add(progress, at, 1)) yield part;
}

/** Threads begin on the two sides in turn. One joins a side that another has begun only if enough of it is left. */
function takeShares(scanner: Scanner, scan: SharedScan): ScanShares {
  const { progress } = scan;
  const shares: ScanShares = {};
  const own = Atomics.add(progress, 2 * BOTH.length, 1) % 2;
  for (const number of [own, 1 - own]) {
    const side = BOTH[number];
    const { parts, share } = splitOf(scanner, scan, side);
    const isBegun = Atomics.add(progress, 2 * number + 1, 1) > 0;
    const left = bytesIn(shapeOf(scanner, scan, side)) * (1 - Atomics.load(progress, 2 * number) / parts);
    if (isBegun && left < BYTES_WORTH_JOINING) continue;
    shares[side] = share(scan.queries[side], open(scanner, scan, side), claim(progress, 2 * number, parts));
  }
  return shares;
}

/** Both answers, with the help of idle threads if there are any. If a helper is lost, this thread does it all again. */
export function* answerScan(scanner: Scanner, scan: Scan, helpers?: ScanHelpers): Party<Uint8Array[]> {
  const bytes = BOTH.reduce((sum, side) => sum + bytesIn(shapeOf(scanner, scan, side)), 0);
  const most = helpers?.available(bytes) ?? 0;
  if (helpers && scanner.pir.split && most > 0) {
    const shared = { ...scan, progress: new Int32Array(new SharedArrayBuffer(4 * (2 * BOTH.length + 1))) };
    let theirs: readonly ScanShares[] | undefined;
    const wait = helpers.ask(shared, most).then(
      (shares) => {
        theirs = shares;
      },
      () => {},
    );
    const own = takeShares(scanner, shared);
    yield { wait };
    const all = theirs && [own, ...theirs];
    if (all)
      return BOTH.map((side) => splitOf(scanner, scan, side).join(all.flatMap((each) => each[side] ?? [])));
  }
  return BOTH.map((side) =>
    scanner.pir.answer(shapeOf(scanner, scan, side), scan.queries[side], open(scanner, scan, side)),
  );
}

/** A helper is often asked for both scans of a trip. What it keeps follows from public keys alone. */
let lastHelped:
  | { readonly layout: HubLayout; readonly publicKeys: Uint8Array; readonly pir: PirServer }
  | undefined;

/** Helps with another thread's scan for as long as it has parts left. `tables` must be the very ones of its trip. */
export function joinScan(scan: SharedScan, tables: LoadedHubTables, map: TripMap): ScanShares {
  const layout = layoutOf(indexOf(tables.index, map), scan.terms, ringPir);
  const { publicKeys } = scan;
  if (lastHelped?.layout !== layout || !equalBytes(lastHelped.publicKeys, publicKeys))
    lastHelped = { layout, publicKeys, pir: ringPir.createServer(layout.shapes, publicKeys) };
  return takeShares({ layout, tables, pir: lastHelped.pir }, scan);
}
