import { oncePer } from '@pn/core/internal';
import { type PublicMap, U_TURN_PENALTY } from '@pn/graph';
import { LAST_RESORT, TurnMemory, turnCostAt } from '@pn/graph/internal';
import { PassageCosts } from './costs.js';
import { EdgeList } from './edge-list.js';
import { chainsOf, SearchGraph, type Weights } from './search-graph.js';
import { verticesOf } from './vertices.js';

/** At a junction with more ways on than this, angles are left out. Their number would be the square of its streets'. */
const WIDEST = 24;

/** What belongs to an exit: it could dodge a restriction, or is banned at times. */
const DODGES = 1;
const TIMED = 2;

/**
 * A map's turns. The vertices are a destination for each junction, then each state, then each arc with its `stateAfter`,
 * then each arc with any other state that it can end in, or inside a turnabout.
 */
export interface Turns {
  readonly graph: SearchGraph;
  readonly firstState: number;
  readonly firstArc: number;
  /** For each vertex, its arc or -1, and the state at the end of that arc. */
  readonly arcs: readonly number[];
  readonly states: readonly number[];
  /** The vertices of each arc. */
  readonly ofArc: ReturnType<typeof chainsOf>;
  /** For each arc, 1 if the state at its end depends on what came before it. */
  readonly remembers: Uint8Array;
  readonly memories: TurnMemory;
  /** The weights at public speeds of a trip that pays for its turns, and of one that does not. */
  readonly paid: Weights;
  readonly free: Weights;
  isTimed(edge: number): boolean;
}

/** For each state, how many exits a car can take there before it has driven an arc. */
function widthsOf({ graph, exitArcs }: PublicMap): Float64Array {
  const widths = new Float64Array(graph.states);
  // A move within a junction leads to a higher state.
  for (let exit = exitArcs.length - 1; exit >= 0; exit--)
    if (graph.exits[exit] >= 0) widths[exit >> 2] += 1 + (exitArcs[exit] < 0 ? widths[graph.exits[exit]] : 0);
  return widths;
}

export const turnsOf = oncePer((map: PublicMap): Turns => {
  const { graph, exitArcs, details } = map;
  const meter = new PassageCosts(map);
  const firstState = graph.junctions;
  const firstArc = firstState + graph.states;
  const { arcs, states, recalled, remembers, vertexAfter } = verticesOf(map, firstArc);
  const turnabouts = details?.turnCosts ? details.turnabouts : [];
  const memories = new TurnMemory(turnabouts);
  const widths = widthsOf(map);
  const exitFlags = map.uTurns.map((uTurn) => DODGES * uTurn);
  for (const { exit } of details?.timedExits ?? []) exitFlags[exit] |= TIMED;

  const edges = new EdgeList(4 * arcs.length);
  const turnFrom = (tail: number, state: number, flagsSoFar: number): void => {
    const from = { arc: arcs[tail], at: meter.linksOn(arcs[tail]) };
    edges.add(tail, graph.junctionOf[state], flagsSoFar);
    for (let exit = 4 * state; exit < 4 * state + 4; exit++) {
      const flag = flagsSoFar | exitFlags[exit];
      const arc = exitArcs[exit];
      if (arc >= 0) {
        const { 0: memory, 1: turnabout } = memories.follow(recalled[tail], from.arc, arc);
        const { weight } = turnCostAt(map, from, { arc, at: 0 });
        edges.add(
          tail,
          vertexAfter(exit, memory),
          flag,
          weight + (turnabout < 0 ? 0 : turnabouts[turnabout].weight),
        );
      } else if (graph.exits[exit] >= 0) turnFrom(tail, graph.exits[exit], flag);
    }
  };
  for (let state = 0; state < graph.states; state++) {
    edges.add(firstState + state, graph.junctionOf[state], 0);
    for (let exit = 4 * state; exit < 4 * state + 4; exit++) {
      const head = exitArcs[exit] < 0 ? firstState + graph.exits[exit] : vertexAfter(exit);
      if (graph.exits[exit] >= 0) edges.add(firstState + state, head, exitFlags[exit]);
    }
  }
  for (let vertex = firstArc; vertex < arcs.length; vertex++) {
    if (arcs[vertex] < 0) continue;
    if (details?.turnCosts && widths[states[vertex]] <= WIDEST) turnFrom(vertex, states[vertex], 0);
    else edges.add(vertex, firstState + states[vertex], 0);
  }

  const { tails, heads, flags, weights } = edges.finish();
  const paid = { edges: weights, vertices: new Float64Array(arcs.length) };
  const free = { edges: new Float64Array(flags.length), vertices: new Float64Array(arcs.length) };
  for (let vertex = firstArc; vertex < arcs.length; vertex++) {
    if (arcs[vertex] < 0) continue;
    free.vertices[vertex] = meter.weightOf(arcs[vertex]);
    paid.vertices[vertex] = free.vertices[vertex] + meter.summaryOf(arcs[vertex]).signs;
  }
  const dodge = U_TURN_PENALTY + (details?.turnCosts ? LAST_RESORT : 0);
  for (let edge = 0; edge < flags.length; edge++) {
    if (!(flags[edge] & DODGES)) continue;
    paid.edges[edge] = Math.max(paid.edges[edge], dodge);
    free.edges[edge] = U_TURN_PENALTY;
  }
  return {
    graph: new SearchGraph(arcs.length, tails, heads),
    firstState,
    firstArc,
    arcs,
    states,
    ofArc: chainsOf(arcs, map.stateAfter.length),
    remembers,
    memories,
    paid,
    free,
    isTimed: (edge) => (flags[edge] & TIMED) !== 0,
  };
});
