import { checkInteger, type Random } from '@pn/core';
import { check, checkedRandom } from '@pn/core/internal';
import type { TripMap } from '../../trip/terms.js';
import { drawColumns } from '../inputs.js';
import { TAG_WORDS } from '../record-format.js';
import { LOAD_OPTIONS } from '../rules.js';
import { BOTH, type BothSides, eachSide } from '../sides.js';
import { checkHubTables, type HubTables } from '../tables.js';
import type { HubTerms } from '../terms.js';
import { ENDS_AT_ONCE, labelMultiplier } from './products.js';

/** Tables in service. They hold a secret that must never be stored or sent, other than to the server's own threads. */
export interface LoadedHubTables extends HubTables, Pick<HubTerms, 'version' | 'updatedAt'> {
  /** For each side: its columns of A, and for each end A times the bits of its label. */
  readonly tags: BothSides<{ readonly columns: Uint32Array; readonly products: Uint32Array }>;
}

/** What travellers are told of some tables. */
export interface LoadOptions {
  /** Counts up with each traffic update. The default is 1. */
  readonly version?: number;
  /** Whole seconds since 1970. The default is now. */
  readonly updatedAt?: number;
  readonly random?: Random;
}

/** The most positions between two pauses, which is some 15 ms of work. */
const POSITIONS_A_TURN = 3_000_000;

/** Checks tables and makes them ready to serve. It pauses often, so that its thread goes on answering. */
export async function loadHubTables(
  tables: HubTables,
  map: TripMap,
  options: LoadOptions = {},
): Promise<LoadedHubTables> {
  check('options', options, LOAD_OPTIONS);
  const { version = 1, updatedAt = Math.floor(Date.now() / 1000) } = options;
  checkInteger("the tables' version", version, 0, 2 ** 32 - 1);
  checkInteger("the tables' time", updatedAt, 0, 2 ** 32 - 1);
  const index = checkHubTables(tables, map);
  const tags = eachSide((side) => ({
    columns: drawColumns(index, checkedRandom(options.random)),
    products: new Uint32Array(TAG_WORDS * index[side].lengths.length),
  }));
  const turnsToPause = Math.ceil(POSITIONS_A_TURN / (ENDS_AT_ONCE * index.positions));
  for (const side of BOTH) {
    const multiply = labelMultiplier(tags[side].columns, index[side], tables[side]);
    const ends = index[side].lengths.length;
    for (let first = 0, turns = 1; first < ends; first += ENDS_AT_ONCE, turns++) {
      tags[side].products.set(multiply(first, Math.min(ends, first + ENDS_AT_ONCE)), first * TAG_WORDS);
      if (turns % turnsToPause === 0) await new Promise((resolve) => setTimeout(resolve));
    }
  }
  const { localHops, coreHops, source, destination } = tables;
  return { index: tables.index, localHops, coreHops, source, destination, version, updatedAt, tags };
}
