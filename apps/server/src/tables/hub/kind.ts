import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { equalBytes, fingerprint, PnError, toHex } from '@pn/core';
import type { StateGraph } from '@pn/graph';
import { scaleTurnWeights } from '@pn/graph/internal';
import { loadHubTables } from '@pn/protocol/hub-tables';
import { loadFile, namedByHash, noTables, type StoredMap, useFile } from '../../store/read.js';
import type { TablesKind } from '../kind.js';
import { withProvenance } from '../provenance.js';
import { sweepCheck } from '../sweep/sweep.js';
import { encodeHubTables, type HubHead, readHubFile, type StoredHubTables } from './file.js';
import { beginRun, runHub } from './run.js';
import { turnMapOf, turnWeightsOf } from './turns.js';

/** Up to this many pairs all are checked. Beyond it, every start is checked with some destinations drawn afresh. */
const ALL_PAIRS = 5_000_000;
const SAMPLE = { pairs: 1_000_000, leastDestinations: 16 };

const hubFile = (mapHash: Uint8Array) => namedByHash('hub', mapHash);
/** The index is named after its own hash, so that it changes together with the tables that name it. */
const indexFile = ({ indexHash }: HubHead) => namedByHash('index', indexHash);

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
export const hubKind: TablesKind<HubHead, StoredHubTables> = {
  name: 'hub',
  suites: ['hub'],
  // A map as dense as New York then has 3 GB of tables, and a server holds two copies while it takes up new ones.
  maxJunctions: 250_000,
  fileName: hubFile,
  publicFiles: (head) => [{ name: 'index', hash: toHex(head.indexHash), fileName: indexFile(head) }],

  begin: beginRun,

  async compute(stored, speeds, work) {
    const findHead = async () => (work.isUpdate ? readHead(stored).catch(() => undefined) : undefined);
    const result = await runHub(stored, speeds, work, findHead);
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
