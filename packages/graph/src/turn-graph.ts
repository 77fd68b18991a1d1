import type { PublicMap } from './public-map.js';
import { type TurnDetails, TurnMemory, turnaboutsOf } from './turn-memory.js';
import type { TurnTable } from './turn-table.js';

/**
 * A map as a graph whose edges are turns, so that a route is a path in it. Its vertices are a destination for each
 * junction, then a start for each state, then an arc vertex for each arc and each state that it can end in.
 * An arc inside a turnabout has a further vertex for the cars that have begun it.
 *
 * An edge leads from a start or an arc vertex, through any moves within the junction, along one more arc or to a
 * destination. So every edge is a short run of exits, and a path spells the same exits as a walk on the states.
 */
export interface TurnGraph {
  readonly vertices: number;
  readonly tails: Int32Array;
  readonly heads: Int32Array;
  /** The vertex of state s is `firstStart + s`, and that of junction j is j. */
  readonly firstStart: number;
  readonly firstArc: number;
  /** For each arc vertex, from `firstArc` on, its arc. */
  readonly arcs: Int32Array;
  /** Edge e takes `exits[firstExits[e]]` up to `exits[firstExits[e + 1]]`, each numbered 4·state + direction. */
  readonly firstExits: Int32Array;
  readonly exits: Int32Array;
  /** For each edge, which of the map's turnabouts it completes, or -1. */
  readonly turnabouts: Int32Array;
}

/** All of a map that its turn graph depends on. */
export type TurnMap = Pick<PublicMap, 'graph' | 'exitArcs'> & { readonly details?: TurnDetails };

/** The turn graph of a map. */
export function buildTurnGraph({ graph, exitArcs, details }: TurnMap): TurnGraph {
  const firstStart = graph.junctions;
  const firstArc = firstStart + graph.states;
  const memories = new TurnMemory(turnaboutsOf(details));
  const numbers = new Map<number | string, number>();
  const arrivals: { arc: number; state: number; memory: number }[] = [];
  const vertexAfter = (exit: number, memory: number): number => {
    const plain = exitArcs[exit] * graph.states + graph.exits[exit];
    const key = memory === 0 ? plain : `${plain} ${memory}`;
    const known =
      numbers.get(key) ??
      firstArc + arrivals.push({ arc: exitArcs[exit], state: graph.exits[exit], memory }) - 1;
    numbers.set(key, known);
    return known;
  };
  const plainAfter = exitArcs.map((arc, exit) => (arc < 0 ? -1 : vertexAfter(exit, 0)));

  const tails: number[] = [];
  const heads: number[] = [];
  const turnabouts: number[] = [];
  const firstExits = [0];
  const exits: number[] = [];
  const link = (tail: number, head: number, run: readonly number[], turnabout = -1) => {
    if (tail === head) return;
    tails.push(tail);
    heads.push(head);
    turnabouts.push(turnabout);
    firstExits.push(exits.push(...run));
  };
  const drive = (tail: number, exit: number, run: readonly number[]) => {
    if (tail < firstArc) return link(tail, plainAfter[exit], run);
    const last = arrivals[tail - firstArc];
    const [memory, turnabout] = memories.follow(last.memory, last.arc, exitArcs[exit]);
    link(tail, memory === 0 ? plainAfter[exit] : vertexAfter(exit, memory), run, turnabout);
  };
  // A move within a junction leads to a higher state, so this ends.
  const leave = (tail: number, state: number, run: readonly number[], arrivedAt: number) => {
    const junction = graph.junctionOf[state];
    if (junction !== arrivedAt) link(tail, junction, run);
    for (let exit = 4 * state; exit < 4 * state + 4; exit++) {
      if (exitArcs[exit] >= 0) drive(tail, exit, [...run, exit]);
      else if (graph.exits[exit] >= 0) leave(tail, graph.exits[exit], [...run, exit], junction);
    }
  };
  for (let state = 0; state < graph.states; state++) leave(firstStart + state, state, [], -1);
  for (const [index, { state }] of arrivals.entries()) leave(firstArc + index, state, [], -1);
  return {
    vertices: firstArc + arrivals.length,
    tails: Int32Array.from(tails),
    heads: Int32Array.from(heads),
    firstStart,
    firstArc,
    arcs: Int32Array.from(arrivals, ({ arc }) => arc),
    firstExits: Int32Array.from(firstExits),
    exits: Int32Array.from(exits),
    turnabouts: Int32Array.from(turnabouts),
  };
}

/**
 * For each edge, the sum over its exits of a value that every exit has, such as its weight or its time. With `turns`, an
 * edge between two arcs gains that turn's `field` too, and comes to more than its moves within the junction. So it never
 * pays to drive through a destination and come back.
 */
export function sumOverTurns(
  { tails, heads, firstArc, arcs, firstExits, exits, turnabouts }: TurnGraph,
  values: ArrayLike<number>,
  turns?: TurnTable,
  field: 'weights' | 'times' = 'weights',
): Float64Array {
  const sums = new Float64Array(tails.length);
  for (let edge = 0; edge < sums.length; edge++) {
    for (let i = firstExits[edge]; i < firstExits[edge + 1]; i++) sums[edge] += values[exits[i]];
    if (!turns || tails[edge] < firstArc || heads[edge] < firstArc) continue;
    const turn = turns.firstTurn[arcs[tails[edge] - firstArc]] + turns.placeOf[arcs[heads[edge] - firstArc]];
    const turnabout = field === 'weights' && turnabouts[edge] >= 0 ? turns.turnabouts[turnabouts[edge]] : 0;
    const within = sums[edge] - values[exits[firstExits[edge + 1] - 1]];
    sums[edge] = Math.max(within + 1, sums[edge] + turnabout + turns[field][turn]);
  }
  return sums;
}
