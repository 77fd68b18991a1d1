import { join } from 'node:path';
import type { StateGraph } from '@pn/graph';
import { baseTerms } from '@pn/protocol';
import { computeFactors } from '@pn/protocol/internal/node';
import { counted } from '../../counted.js';
import { loadFile, type MapOutline, namedByHash, noTables } from '../../store/read.js';
import type { TablesKind } from '../kind.js';
import { withProvenance } from '../provenance.js';
import { sweepCheck } from '../sweep/sweep.js';
import { decodeTables, encodeTables, type StoredTables } from './file.js';

export const tablesFile = (mapHash: Uint8Array): string => namedByHash('tables', mapHash);

function describeJob({ junctions, states }: StateGraph): string {
  const megabytes = Math.ceil((junctions * states) / 4e6).toLocaleString('en');
  const size = `${counted(junctions, 'junction')}, ${counted(states, 'state')}`;
  return `Job: ${size}, ${counted(junctions * states, 'route')} to compress (${megabytes} MB of next hops)`;
}

function read({ folder, hash, map }: MapOutline): Promise<StoredTables> {
  return loadFile(join(folder, tablesFile(hash)), noTables(folder), (file) =>
    decodeTables(file, map.graph, hash),
  );
}

/** The paper's compressed next-hop matrices. */
export const leanKind: TablesKind<StoredTables> = {
  name: 'lean',
  suites: ['lean', 'ndss16'],
  // The next-hop matrices grow with the square of this: at the limit they take 2.5 GB.
  maxJunctions: 100_000,
  fileName: tablesFile,
  publicFiles: () => [],

  compute({ map }, { weights }, work) {
    work.onReport?.(describeJob(map.graph));
    return computeFactors(map.graph, weights, work);
  },

  async verify({ map: { graph } }, input, work) {
    return {
      pairs: graph.states * graph.junctions,
      wrong: await sweepCheck({ name: 'countWrongRoutes', graph, input }, work),
    };
  },

  write: ({ hash }, tables) => [
    { name: tablesFile(hash), pieces: [encodeTables(tables, hash)], isPublic: false },
  ],
  readHead: read,
  read: async (stored) => withProvenance(stored, await read(stored)),
  share: async (_, tables) => ({ shared: { tables }, files: [] }),
  rounds: (tables) => baseTerms(tables).rounds,
  sizes: ({ rank, precision, productBits }) => ({ d: rank, nu: precision, tau: productBits }),
};
