import type { MapDetails } from './details/details.js';
import type { RoadNode, Way } from './network.js';

/**
 * What a trip walks on. A junction is a place where a trip can end. A state is a junction plus what the way in
 * forbids next, and has at most four exits.
 *
 * Every state can reach every junction. The states are strongly connected, except for a few in which a trip can
 * only start, such as that of a junction whose every way in is restricted. Junctions are numbered along a Hilbert
 * curve and states in the order of their junctions, so near numbers are near places.
 */
export interface StateGraph {
  readonly junctions: number;
  readonly states: number;
  /** The junction of each state. */
  readonly junctionOf: Int32Array;
  /**
   * Four entries a state, one for each direction: the next state, or -1 where there is no exit. A direction is
   * 2·b_ne + b_nw, so north is 0, east 1, west 2 and south 3.
   */
  readonly exits: Int32Array;
}

/** The facts of a stretch of street. Forward is the order of the street's `nodes`. */
export type Road = Omit<Way, 'nodes' | 'detail'>;

/** The road between two junctions, with none in between. Each direction is open all along it or not at all. */
export interface Street {
  /** The junctions at its first and its last node. They are equal for a loop. */
  readonly from: number;
  readonly to: number;
  /** Two or more, ends included. Coordinates are rounded to seven decimals. */
  readonly nodes: readonly RoadNode[];
  /** `roads[i]` lies between `nodes[i]` and `nodes[i + 1]`. Equal roads are one object. */
  readonly roads: readonly Road[];
}

/**
 * All that a client needs besides the trip. It depends on no private speed. Treat it as immutable.
 *
 * An arc is one direction of a street: `2 * street` forward and `2 * street + 1` backward. An arc that some state may
 * not enter has an entrance: a junction of its own just inside it, where a trip can end having made a legal turn.
 */
export interface PublicMap {
  readonly graph: StateGraph;
  /** Where each junction is. An entrance repeats the node that its arc leaves, and is no street's `from` or `to`. */
  readonly junctions: readonly RoadNode[];
  readonly streets: readonly Street[];
  /** Beside `graph.exits`: the arc that each exit drives, or -1 for a move within a junction or to an entrance. */
  readonly exitArcs: Int32Array;
  /** Beside `graph.exits`: 1 where the exit is a U-turn that could dodge a restriction. */
  readonly uTurns: Uint8Array;
  /** For each junction, the state of a car that starts there. */
  readonly stateAt: Int32Array;
  /** For each arc, the state at its end of a car that started on it, or -1 if that direction is forbidden. */
  readonly stateAfter: Int32Array;
  /** For each arc, its entrance, or -1 if it has none. */
  readonly entranceOf: Int32Array;
  /** They come in a file of their own, and are put here as `{ ...map, details }`. Everything works without them. */
  readonly details?: MapDetails;
}
