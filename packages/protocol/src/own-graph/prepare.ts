import { fingerprint, PnError, printable } from '@pn/core';
import { check, is } from '@pn/core/internal';
import {
  buildPublicMap,
  encodePublicMap,
  type MapReport,
  type NetworkSketch,
  type SegmentSpeed,
  weighExits,
} from '@pn/graph';
import { computeLeanTables } from '../hops/building/tables.js';
import type { Suite } from '../hops/suite.js';
import { loadHubTables } from '../hub/server/load.js';
import { type HubSuite, hub } from '../hub/suite.js';
import { computeHubTables } from '../hub/tables/compute.js';
import { planHub } from '../hub/tables/plan.js';
import type { ServeTripOptions } from '../parties.js';
import { SUITE } from '../rules.js';
import type { PublicFiles } from './request.js';

/** The options of `prepareNetwork`. */
export interface PrepareOptions {
  /** The private speeds. A street that has none keeps its public one. */
  readonly speeds?: Iterable<SegmentSpeed>;
  /** The default is `hub` alone. */
  readonly suites?: readonly (Suite | HubSuite)[];
}

/** What `serveTrip` needs, for any number of trips. Only `publicFiles` may leave the server. */
export interface PreparedNetwork extends ServeTripOptions {
  readonly publicFiles: PublicFiles;
  /** What was kept of the network: the largest part in which every node can reach every other. */
  readonly report: MapReport;
}

const OPTIONS = is.options({ speeds: is.iterable, suites: is.listOf(SUITE) });

/** Ends and speeds are given by id, so one that two nodes share would mean either. */
function checkIds({ nodes }: NetworkSketch): void {
  const seen = new Set<string | null>();
  for (const { id } of nodes) {
    if (id && seen.has(id)) throw new PnError('bad-input', `two nodes have the id "${printable(id)}"`);
    seen.add(id);
  }
}

/**
 * Builds the public files and the secret tables of a network, so that a trip may begin and end at any node with an id.
 * Turns cost nothing, so every suite finds a route of the same time.
 *
 * @example
 * const prepared = await prepareNetwork({ nodes, ways }, { speeds });
 * await serveTrip(transport, prepared);
 * @throws A `PnError` with the code `bad-input` for a wrong argument, or a speed that names no street.
 */
export async function prepareNetwork(
  network: NetworkSketch,
  options: PrepareOptions = {},
): Promise<PreparedNetwork> {
  check('options', options, OPTIONS);
  const { speeds, suites = [hub], ...unknown } = options;
  // A misspelt `speeds` would give routes at the public speeds, without a word.
  if (Object.keys(unknown).length > 0) throw new PnError('bad-input', 'options takes only speeds and suites');
  if (suites.length === 0) throw new PnError('bad-input', 'options.suites must name a suite');
  const { map, report } = buildPublicMap(network, { everyNode: true });
  checkIds(network);
  const costs = weighExits(map, speeds);
  if (costs.unmatched > 0) {
    throw new PnError(
      'bad-input',
      `${costs.unmatched} of the speeds name no street of the map; each needs the ids of two neighbouring nodes, in a direction that may be driven`,
    );
  }

  const file = encodePublicMap(map);
  const known = { graph: map.graph, hash: fingerprint(file) };
  const hubTables = suites.some(({ needsIndex }) => needsIndex)
    ? await loadHubTables(computeHubTables({ map, hash: known.hash }, planHub(map), costs), known)
    : undefined;
  const tables = suites.some(({ needsIndex }) => !needsIndex)
    ? await computeLeanTables(map.graph, costs)
    : undefined;
  return {
    map: known,
    suites,
    hubTables: hubTables && (() => hubTables),
    tables: tables && (() => tables),
    publicFiles: { map: file, ...(hubTables && { index: hubTables.index }) },
    report,
  };
}
