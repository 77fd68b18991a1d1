import { compress, type Decomposition } from '@pn/compress';
import { PnError } from '@pn/core';
import { nextHops, type StateGraph } from '@pn/graph';
import type { Tables } from '../tables.js';
import { sweep } from './sweep.js';

export interface Factors
  extends Pick<Tables, 'rank' | 'productBits' | 'longestPath' | 'sources' | 'destinations'> {
  /** The bits of an entry, with its sign. */
  readonly precision: number;
}

export interface FactorOptions {
  /** The default is one for each core. */
  readonly threads?: number;
  /** Stops the work; the promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  onProgress?(stage: 'routes' | 'compression', fraction: number): void;
}

/** `compress` advises a higher rank, which no caller here can set. */
function readvise(cause: unknown): never {
  if (!(cause instanceof PnError && cause.code === 'incompressible')) throw cause;
  const [finding] = cause.message.split(';');
  throw new PnError('incompressible', `${finding}; use a smaller map, or only the suite hub`, { cause });
}

/** Each row of the first matrix, then the same row of the second, with zeros up to `rank`. */
function interleave(
  axes: readonly Decomposition[],
  side: 'rowFactors' | 'columnFactors',
  rank: number,
): Int16Array {
  const rows = axes[0][side].length / axes[0].rank;
  const table = new Int16Array(2 * rank * rows);
  for (const [axis, { rank: own, [side]: factors }] of axes.entries()) {
    for (let row = 0; row < rows; row++)
      table.set(factors.subarray(row * own, (row + 1) * own), (2 * row + axis) * rank);
  }
  return table;
}

/** The next hop of every pair, compressed and checked entry by entry (the paper's Section 3). */
export async function computeFactors(
  graph: StateGraph,
  weights: Float64Array,
  options: FactorOptions = {},
): Promise<Factors> {
  const { threads, signal, onProgress } = options;
  const rowWords = Math.ceil(graph.states / 32);
  const matrices = [0, 1].map(() => ({
    rows: graph.junctions,
    columns: graph.states,
    bits: new Uint32Array(graph.junctions * rowWords),
    freeRowOf: graph.junctionOf,
  }));
  let longestPath = 0;
  onProgress?.('routes', 0);
  await sweep(
    {
      data: { graph, weights },
      run: (_, first, count) => nextHops(graph, weights, first, count),
      script: new URL('./next-hops-worker.js', import.meta.url),
    },
    (hops, first) => {
      matrices[0].bits.set(hops.northEast, first * rowWords);
      matrices[1].bits.set(hops.northWest, first * rowWords);
      longestPath = Math.max(longestPath, hops.longestPath);
    },
    { threads, signal, onProgress: (fraction) => onProgress?.('routes', fraction) },
  );

  onProgress?.('compression', 0);
  const axes = await compress(matrices, {
    threads,
    signal,
    onProgress: ({ fraction }) => onProgress?.('compression', fraction),
  }).catch(readvise);
  const most = (figure: 'rank' | 'precision' | 'productBits') =>
    Math.max(...axes.map((axis) => axis[figure]));
  const rank = most('rank');
  return {
    rank,
    precision: most('precision'),
    productBits: most('productBits'),
    longestPath,
    sources: interleave(axes, 'columnFactors', rank),
    destinations: interleave(axes, 'rowFactors', rank),
  };
}
