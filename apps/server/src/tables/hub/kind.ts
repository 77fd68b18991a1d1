import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { equalBytes, fingerprint, PnError, toHex } from '@pn/core';
import { type StateGraph, scaleTurnWeights } from '@pn/graph';
import { loadHubTables } from '@pn/protocol/hub-tables';
import { counted } from '../../counted.js';
import { loadFile, namedByHash, noTables, type StoredMap, useFile } from '../../store/read.js';
import type { Kind, Work } from '../kind.js';
import { withProvenance } from '../provenance.js';
import { sweepCheck } from '../sweep/sweep.js';
import { beginHubJob, type HubJob, type HubResult } from './compute.js';
import { encodeHubTables, type HubHead, readHubFile, type StoredHubTables } from './file.js';
import { HubThread } from './thread.js';
import { turnMapOf, turnWeightsOf } from './turns.js';
import { zoneSizeFor } from './zones.js';

/** A thread takes a third of a second to start. A job gets one if it is long, or not short and may have to be stopped. */
const THREADED_STATES = { always: 10_000, withSignal: 1000 };

/** Up to this many pairs all are checked. Beyond it, every start is checked with some destinations drawn afresh. */
const ALL_PAIRS = 5_000_000;
const SAMPLE = { pairs: 1_000_000, leastDestinations: 16 };

const hubFile = (mapHash: Uint8Array) => namedByHash('hub', mapHash);
/** The index is named after its own hash, so that it changes together with the tables that name it. */
const indexFile = ({ indexHash }: HubHead) => namedByHash('index', indexHash);

/** The threads that have begun an update of a map while its speeds are read. */
const begun = new WeakMap<StoredMap, HubThread>();

async function jobFor(stored: StoredMap, { isUpdate, zones, onReport }: Work): Promise<HubJob> {
  const { map, hash } = stored;
  const plan = isUpdate ? (await readHead(stored).catch(() => undefined))?.plan : undefined;
  if (plan) return { map: turnMapOf(map), hash, plan };
  return { map, hash, zoneJunctions: zoneSizeFor(map.graph.junctions, zones, (line) => onReport?.(line)) };
}

function destinationsToCheck({ junctions, states }: StateGraph): number[] {
  if (junctions * states <= ALL_PAIRS) return Array.from({ length: junctions }, (_, junction) => junction);
  const count = Math.min(junctions, Math.max(SAMPLE.leastDestinations, Math.floor(SAMPLE.pairs / states)));
  const edgeOf = (part: number) => Math.floor((part * junctions) / count);
  return Array.from({ length: count }, (_, part) => randomInt(edgeOf(part), edgeOf(part + 1)));
}

function readHead({ folder, hash, map }: StoredMap): Promise<HubHead> {
  return useFile(
    join(folder, hubFile(hash)),
    noTables(folder),
    async (file) => (await readHubFile(file, map.graph, hash)).head,
  );
}

/** Hub labels on a customizable contraction hierarchy. */
export const hubKind: Kind<HubHead, StoredHubTables> = {
  name: 'hub',
  suites: ['hub'],
  maxJunctions: 250_000,
  fileName: hubFile,
  publicFiles: (head) => [{ name: 'index', hash: toHex(head.indexHash), fileName: indexFile(head) }],

  begin(stored, { plan }) {
    const { map, hash } = stored;
    if (map.graph.states < THREADED_STATES.always) return async () => {};
    const thread = new HubThread({ map: turnMapOf(map), hash, plan });
    begun.set(stored, thread);
    return () => {
      begun.delete(stored);
      return thread.close();
    };
  },

  async compute(stored, speeds, work) {
    const { map } = stored;
    const { signal, onReport } = work;
    let thread = begun.get(stored);
    begun.delete(stored);
    const job = thread?.job ?? (await jobFor(stored, work));
    onReport?.(
      `Job: ${counted(map.graph.junctions, 'junction')}, ${job.plan ? '' : 'a hierarchy and '}hub labels to work out`,
    );
    if (map.graph.states >= (signal ? THREADED_STATES.withSignal : THREADED_STATES.always))
      thread ??= new HubThread(job);
    let result: HubResult;
    try {
      const costs = turnWeightsOf(map, speeds);
      result = thread ? await thread.finish(costs, signal) : beginHubJob(job)(costs);
    } finally {
      await thread?.close();
    }
    return { ...result, indexHash: fingerprint(result.index), indexBytes: result.index.length };
  },

  async verify({ map, hash }, tables, work) {
    const { graph } = map;
    const destinations = destinationsToCheck(graph);
    const exact = turnWeightsOf(map, tables);
    const costs = { ...exact, ...scaleTurnWeights(map, exact, tables.scale) };
    const input = { tables, mapHash: hash, destinations, map: turnMapOf(map), costs };
    return {
      pairs: graph.states * destinations.length,
      wrong: await sweepCheck({ name: 'countWrongHubRoutes', graph, input }, work),
    };
  },

  write: ({ hash }, tables) => [
    { name: indexFile(tables), pieces: [tables.index], isPublic: true },
    { name: hubFile(hash), pieces: encodeHubTables(tables, hash), isPublic: false },
  ],

  readHead,

  async read(stored) {
    const { folder, hash, map } = stored;
    const bare = await useFile(join(folder, hubFile(hash)), noTables(folder), async (file) => {
      const { head, readArrays } = await readHubFile(file, map.graph, hash);
      return { ...head, ...(await readArrays()) };
    });
    const tables = await withProvenance(stored, bare);
    const missing = `${folder} has no index for its hub tables; run pn-server build again`;
    return loadFile(join(folder, indexFile(tables)), missing, (file) => {
      if (!equalBytes(fingerprint(file), tables.indexHash))
        throw new PnError('bad-input', 'the hub index file is damaged or cut short');
      return { ...tables, index: new Uint8Array(file) };
    });
  },

  async share({ map, hash }, tables) {
    const hubTables = await loadHubTables(tables, { graph: map.graph, hash }, tables);
    return {
      shared: { hubTables },
      files: [{ name: 'index', file: tables.index, hash: toHex(tables.indexHash) }],
    };
  },

  rounds: () => 3,

  shapeOf: ({ plan }) => plan.zoneJunctions ?? 0,

  sizes: ({ positions, plan, localHops, coreHops, scannedBytes, tripBytes, indexBytes, scale }) => ({
    positions,
    coreSize: plan.coreSize,
    zoneJunctions: plan.zoneJunctions ?? 0,
    localHops,
    coreHops,
    scannedBytes,
    tripBytes,
    indexBytes,
    unitMilliseconds: scale.unit,
  }),
};
