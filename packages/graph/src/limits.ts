import type { RoadNode } from './network.js';
import type { PublicMap, Road, Street } from './public-map.js';

/** In UTF-16 units. OpenStreetMap allows 255 characters, and a converter may join several tags into one. */
export const MAX_TEXT = 10_000;
/** Oʻahu's longest street has 842. */
export const MAX_STREET_LINKS = 100_000;
/** Real crossings have under ten of either, but a traffic model may join a whole zone to one node. */
export const MAX_JUNCTION_STREETS = 1024;
export const MAX_JUNCTION_STATES = 4096;
/** The widest toll plazas have about 50. */
export const MAX_LANES = 255;
/** A real map's states cover each link about twice, once each way. */
const COVER = { perLink: 8, spare: 250_000 };

const hasLongText = ({ name, ref, signpost }: Road): boolean =>
  Math.max(name.length, ref.length, signpost.length) > MAX_TEXT;
const hasLongId = ({ id }: RoadNode): boolean => id !== null && id.length > MAX_TEXT;

function mostAlike(keys: Int32Array, range: number): number {
  const counts = new Int32Array(range);
  let most = 0;
  for (let i = 0; i < keys.length; i++) most = Math.max(most, ++counts[keys[i]]);
  return most;
}

/** No route that visits each state at most once drives more links than this. */
function coverOf({ graph, streets, exitArcs }: PublicMap): number {
  const longestInto = new Int32Array(graph.states);
  for (let exit = 0; exit < exitArcs.length; exit++) {
    if (exitArcs[exit] < 0) continue;
    const next = graph.exits[exit];
    longestInto[next] = Math.max(longestInto[next], streets[exitArcs[exit] >> 1].roads.length);
  }
  return longestInto.reduce((sum, links) => sum + links, 0);
}

/** Like `excessOf`, for streets between so many ends. */
export function excessOfStreets(streets: readonly Street[], junctions: number): string | undefined {
  const ends = new Int32Array(2 * streets.length);
  for (let street = 0; street < streets.length; street++) {
    const { from, to, nodes, roads } = streets[street];
    if (roads.length > MAX_STREET_LINKS)
      return `a street has more than ${MAX_STREET_LINKS} links between two junctions`;
    if (roads.some(hasLongText))
      return `a name, road number or signpost has more than ${MAX_TEXT} characters`;
    if (nodes.some(hasLongId)) return `a node's id has more than ${MAX_TEXT} characters`;
    ends[2 * street] = from;
    ends[2 * street + 1] = to;
  }
  if (mostAlike(ends, junctions) > MAX_JUNCTION_STREETS)
    return `more than ${MAX_JUNCTION_STREETS} streets meet at one junction`;
  return undefined;
}

/**
 * What a map holds that no real one does, if anything. Each would let a server make one place or route cost a client
 * far more than the size of the map accounts for.
 */
export function excessOf(map: PublicMap): string | undefined {
  const { graph, streets } = map;
  const excess = excessOfStreets(streets, graph.junctions);
  if (excess) return excess;
  if (mostAlike(graph.junctionOf, graph.junctions) > MAX_JUNCTION_STATES)
    return `one junction has more than ${MAX_JUNCTION_STATES} states`;
  const links = streets.reduce((sum, { roads }) => sum + roads.length, 0);
  if (coverOf(map) > COVER.perLink * links + COVER.spare)
    return `its turn restrictions could lead one route over its streets more than ${COVER.perLink} times`;
  return undefined;
}
