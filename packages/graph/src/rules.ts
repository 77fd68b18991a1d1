// What the arguments of this package, and of those above it, must be.
import { check, is, type Rule } from '@pn/core/internal';
import type { Position } from './network.js';
import type { StateGraph } from './public-map.js';

export const POSITION = is.fields({ lat: is.anyNumber, lon: is.anyNumber });

/** For inner loops: the compiler folds the first test into the reads that follow it. */
export function checkPoint(name: string, point: Position): void {
  if (typeof point?.lat !== 'number' || typeof point.lon !== 'number') check(name, point, POSITION);
}

const GRAPH_FIELDS = is.fields({
  junctions: is.count,
  states: is.count,
  junctionOf: is.numbers,
  exits: is.numbers,
});

function graphSizes({ states, junctionOf, exits }: StateGraph): ReturnType<Rule> {
  if (junctionOf.length !== states) return `.junctionOf has length ${junctionOf.length}, not ${states}`;
  return exits.length === 4 * states ? undefined : `.exits has length ${exits.length}, not ${4 * states}`;
}

export const GRAPH = is.madeBy(
  'the graph of a public map',
  (graph) => GRAPH_FIELDS(graph) ?? graphSizes(graph as StateGraph),
);

export const STREETS = is.listLike(
  is.fields({ from: is.count, to: is.count, nodes: is.array, roads: is.array }),
);

export const DETAILS = is.fields({
  sideStreets: is.array,
  ways: is.array,
  meetings: is.array,
  marks: is.array,
  stubBans: is.array,
  turnabouts: is.array,
  timedExits: is.array,
});

const MAP_MAKERS = 'the map that buildPublicMap or decodePublicMap gives';

export const TURN_MAP = is.madeBy(MAP_MAKERS, is.fields({ graph: GRAPH_FIELDS, exitArcs: is.numbers }));

export const MAP = is.once(
  is.madeBy(
    MAP_MAKERS,
    is.fields({
      graph: GRAPH_FIELDS,
      junctions: is.array,
      streets: STREETS,
      exitArcs: is.numbers,
      uTurns: is.numbers,
      stateAt: is.numbers,
      stateAfter: is.numbers,
      entranceOf: is.numbers,
      details: is.optional(DETAILS),
    }),
  ),
);

export const MAP_HASH: Rule = (hash) =>
  is.bytes(hash) ??
  ((hash as Uint8Array).length === 32 ? undefined : " must be the 32 bytes of the SHA-256 of the map's file");

export const EXIT_WEIGHTS = is.madeBy(
  'what weighExits gives',
  is.fields({ weights: is.numbers, times: is.numbers }),
);

export const TURN_WEIGHTS = is.madeBy(
  'what weighTurns gives',
  is.fields({ weights: is.numbers, turns: is.fields({ weights: is.numbers, firstTurn: is.numbers }) }),
);

export const SPEED = is.options(
  { through: is.nullable(POSITION), segment: is.count, localAccessOnly: is.flag },
  { from: is.text, to: is.text },
);

export const TURN_RULES = is.options({
  penalties: is.listOf(is.fields({ from: is.text, via: is.text, to: is.text })),
  closed: is.methods('has'),
});
