import { check, is } from '@pn/core/internal';
import { WORK_OPTIONS } from '../rules.js';
import { readStoredMap } from '../store/read.js';
import { readAllTables } from '../tables/built-map.js';
import type { Verdict } from '../tables/kind.js';
import type { WorkOptions } from '../tables/work.js';

/** What a check of one kind of tables found. `pairs` is less than `allPairs` where it took a sample. */
export interface KindVerdict extends Verdict {
  readonly kind: string;
  readonly allPairs: number;
}

export async function verifyKinds(folder: string, options: WorkOptions): Promise<KindVerdict[]> {
  const stored = await readStoredMap(folder);
  const allPairs = stored.map.graph.states * stored.map.graph.junctions;
  const verdicts: KindVerdict[] = [];
  for (const { kind, tables } of await readAllTables(stored))
    verdicts.push({ kind: kind.name, allPairs, ...(await kind.verify(stored, tables, options)) });
  return verdicts;
}

/**
 * Checks the route from every state to every junction of a built folder against Dijkstra on its speeds, in each kind of
 * tables. On a large map `hub` is checked on a sample, and `sampled` then says of how many pairs.
 */
export async function verifyMap(
  folder: string,
  options: WorkOptions = {},
): Promise<{ pairs: number; wrong: number; sampled?: number }> {
  check('folder', folder, is.text);
  check('options', options, WORK_OPTIONS);
  const verdicts = await verifyKinds(folder, options);
  const sample = verdicts.find(({ pairs, allPairs }) => pairs < allPairs);
  return {
    pairs: Math.max(...verdicts.map(({ pairs }) => pairs)),
    wrong: verdicts.reduce((sum, { wrong }) => sum + wrong, 0),
    ...(sample && { sampled: sample.pairs }),
  };
}
