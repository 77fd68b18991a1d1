import { checkInteger, checkLength } from '@pn/core';
import { check } from '@pn/core/internal';
import type { StateGraph } from '@pn/graph';
import { TABLES } from '../rules.js';
import { refuseMixUps } from './mix-ups.js';
import { LIMITS, type TripParameters } from './parameters.js';

/** The server's secret: the compressed next-hop matrices of one set of speeds. */
export interface Tables {
  /** Counts up with each traffic update. Public, like `updatedAt`. */
  readonly version: number;
  /** Whole seconds since 1970. */
  readonly updatedAt: number;
  readonly rank: number;
  /** Every product is smaller than 2 to this power. */
  readonly productBits: number;
  /** The most hops of any route. */
  readonly longestPath: number;
  /**
   * For each state, `rank` entries for the north-east axis, then as many for the north-west one. These are the
   * `columnFactors` that `compress` gives for the matrices of `nextHops`, whose columns are states.
   */
  readonly sources: Int16Array;
  /** For each junction likewise: the `rowFactors`. */
  readonly destinations: Int16Array;
  /** Four a state: the tenths of a second that each exit takes. Only a live arrival time reads them. */
  readonly exitTimes: ArrayLike<number>;
  /** Room that a trip leaves so that it can switch to later tables. */
  readonly spare: { readonly rounds: number; readonly columns: number };
}

const walked = new WeakSet<Tables>();

export function checkTables(tables: Tables, graph: StateGraph): void {
  check('tables', tables, TABLES);
  checkInteger("the tables' rank", tables.rank + tables.spare.columns, 1, LIMITS.rank);
  checkInteger("the tables' product bits", tables.productBits, 0, LIMITS.productBits);
  if (!walked.has(tables)) refuseMixUps(tables, graph);
  walked.add(tables);
  checkLength('the source table', tables.sources, 2 * tables.rank * graph.states);
  checkLength('the destination table', tables.destinations, 2 * tables.rank * graph.junctions);
  checkLength('the table of times', tables.exitTimes, graph.exits.length);
}

/** Whether a running trip can take up these tables and still arrive from anywhere. */
export function fits(tables: Tables, parameters: TripParameters, round: number): boolean {
  return (
    tables.rank <= parameters.rank &&
    tables.productBits <= parameters.productBits &&
    tables.longestPath < parameters.rounds - round
  );
}

const widened = new WeakMap<Tables, Tables>();

/** The same tables with columns of zeros added. Trips of one rank share the copy. */
export function withRank(tables: Tables, rank: number): Tables {
  if (tables.rank === rank) return tables;
  const known = widened.get(tables);
  if (known?.rank === rank) return known;
  const widen = (table: Int16Array) => {
    const rows = table.length / tables.rank;
    const wide = new Int16Array(rows * rank);
    for (let row = 0; row < rows; row++) {
      wide.set(table.subarray(row * tables.rank, (row + 1) * tables.rank), row * rank);
    }
    return wide;
  };
  const wide = { ...tables, rank, sources: widen(tables.sources), destinations: widen(tables.destinations) };
  widened.set(tables, wide);
  return wide;
}
