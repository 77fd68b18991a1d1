import { fingerprint, PnError } from '@pn/core';
import type { Transport } from '@pn/core/internal';
import { check, is } from '@pn/core/internal';
import { decodePublicMap, type PublicMap } from '@pn/graph';
import { lean } from '../hops/lean/suite.js';
import type { Suite } from '../hops/suite.js';
import { type HubSuite, hub } from '../hub/suite.js';
import { openTrip, type TripOptions } from '../parties.js';
import { CLIENT_OPTIONS, TRANSPORT } from '../rules.js';
import type { Ends, Stretch } from '../trip/ends.js';
import type { TripResult } from '../trip/run.js';

/** What a server gives to every client alike, by any means. No private speed changes a byte of it. */
export interface PublicFiles {
  readonly map: Uint8Array;
  /** Only `hub` has one. */
  readonly index?: Uint8Array;
}

/** A route by the ids of its nodes. */
export interface NodeRoute extends Pick<TripResult, 'liveSeconds'> {
  /** From the start to the destination, or as far as the server's answers led. */
  readonly nodes: readonly string[];
  /** False only if the server's answers were wrong. Do not then ask again, since the server would see it. */
  readonly arrived: boolean;
}

/** The ids of a route's first and last node. */
interface NodeEnds {
  readonly from: string;
  readonly to: string;
}

const FILES = is.madeBy(
  'the publicFiles that prepareNetwork gives',
  is.options({ index: is.bytes }, { map: is.bytes }),
);
const NODE_ENDS = is.fields({ from: is.text, to: is.text });

/** Goes through the whole map, so that its time does not say where the ends are. */
function endsOn({ streets, junctions, stateAt }: PublicMap, ends: NodeEnds): Ends {
  const byId = new Map<string | null, number | undefined>();
  // By streets, since an entrance repeats the id of a junction.
  for (const junction of new Set(streets.flatMap(({ from, to }) => [from, to]))) {
    const { id } = junctions[junction];
    byId.set(id, byId.has(id) ? undefined : junction);
  }
  const junctionOf = (end: keyof NodeEnds) => {
    const junction = byId.get(ends[end]);
    if (junction !== undefined) return junction;
    const fault = byId.has(ends[end])
      ? 'is the id of several nodes'
      : 'is no junction of the map, which keeps only nodes that can all reach each other';
    throw new PnError('bad-input', `ends.${end} ${fault}`);
  };
  return { start: stateAt[junctionOf('from')], destination: junctionOf('to') };
}

function nodesAlong({ graph, junctions, streets, exitArcs }: PublicMap, { start, exits }: Stretch): string[] {
  const nodes = [junctions[graph.junctionOf[start]]];
  let state = start;
  for (const direction of exits) {
    const arc = exitArcs[4 * state + direction];
    const street = arc >= 0 ? streets[arc >> 1].nodes : [];
    for (const node of (arc & 1 ? street.toReversed() : street).slice(1)) nodes.push(node);
    state = graph.exits[4 * state + direction];
  }
  return nodes.flatMap(({ id }) => id ?? []);
}

/**
 * Runs one trip between two nodes, and closes the transport. The suite is `hub` if the files have an index, and else `lean`.
 *
 * @example
 * const { nodes } = await requestRoute(transport, publicFiles, { from: 'home', to: 'work' });
 * @throws A `PnError`: `bad-input` before anything is sent, and later whatever `openTrip` and `run` throw.
 */
export async function requestRoute(
  transport: Transport,
  files: PublicFiles,
  ends: NodeEnds,
  options: Omit<TripOptions<Suite | HubSuite>, 'detours'> = {},
): Promise<NodeRoute> {
  check('transport', transport, TRANSPORT);
  try {
    check('files', files, FILES);
    check('ends', ends, NODE_ENDS);
    check('options', options, CLIENT_OPTIONS);
    if (Reflect.get(options, 'pin') !== undefined)
      throw new PnError(
        'bad-input',
        'requestRoute takes no pin; compare the fingerprint of each file yourself',
      );
    const map = decodePublicMap(files.map);
    const known = { graph: map.graph, hash: fingerprint(files.map), index: files.index };
    const secret = endsOn(map, ends);
    const trip = await openTrip(transport, known, {
      ...options,
      suite: options.suite ?? (files.index ? hub : lean),
    });
    const { stretches, liveSeconds } = await trip.run(secret);
    return { nodes: nodesAlong(map, stretches[0]), arrived: stretches[0].arrived, liveSeconds };
  } catch (error) {
    transport.close();
    throw error;
  }
}
