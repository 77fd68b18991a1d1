import type { StateGraph } from '@pn/graph';

/** Source records grouped for PIR. Both parties derive it from the public map, so it is part of the wire format. */
export interface Blocks {
  readonly count: number;
  /** Records a block. */
  readonly capacity: number;
  /** `capacity` states a block, or -1 for an empty place. */
  readonly members: Int32Array;
  /** For each state, a block that holds it. */
  readonly holding: Int32Array;
  /** For each state, a block that holds all of its exits. Only a cover has them. */
  readonly ahead: Int32Array;
}

/** One record a block, as in the paper. */
export function singleBlocks({ states }: StateGraph): Blocks {
  const members = Int32Array.from({ length: states }, (_, state) => state);
  return { count: states, capacity: 1, members, holding: members, ahead: new Int32Array() };
}

const covers = new WeakMap<StateGraph, Blocks>();

/** Blocks of at least four records, such that all exits of any state lie in one. The last result is cached. */
export function coverBlocks(graph: StateGraph, capacity: number): Blocks {
  const known = covers.get(graph);
  if (known?.capacity === capacity) return known;
  const blocks = greedyCover(graph, capacity);
  covers.set(graph, blocks);
  return blocks;
}

/** What must lie in one block: each state's exits, then each state that is no one's exit. */
function setsToCover({ states, exits }: StateGraph): { sets: number[][]; setsWith: number[][] } {
  const sets: number[][] = [];
  const setsWith = Array.from({ length: states }, (): number[] => []);
  for (let state = 0; state < states; state++) {
    const set: number[] = [];
    for (let exit = 4 * state; exit < 4 * state + 4; exit++) {
      if (exits[exit] < 0 || set.includes(exits[exit])) continue;
      set.push(exits[exit]);
      setsWith[exits[exit]].push(state);
    }
    sets.push(set);
  }
  for (const [state, owners] of setsWith.entries())
    if (owners.length === 0) owners.push(sets.push([state]) - 1);
  return { sets, setsWith };
}

/** How many uncovered sets are tried, in order, to fill a block that no neighbour fits. */
const FILL_WINDOW = 64;

/** How many of the sets with one state are tried. No street map has more; a made-up one could take quadratic time. */
const MAX_NEIGHBOURS = 64;

/**
 * Starts each block with the first uncovered set. It then adds the set that needs the fewest new records, of those
 * that share a record with the block; ties go to the larger set, then to the one met first.
 */
function greedyCover(graph: StateGraph, capacity: number): Blocks {
  const { sets, setsWith } = setsToCover(graph);
  const blockOfSet = Int32Array.from(sets, (set) => (set.length > 0 ? -1 : 0));
  const holding = new Int32Array(graph.states).fill(-1);
  const members: number[] = [];
  let count = 0;

  for (let seed = 0; seed < sets.length; seed++) {
    if (blockOfSet[seed] >= 0) continue;
    const block = count++;
    const neighbours: number[] = [];
    const cost = (set: number) => sets[set].reduce((sum, state) => sum + Number(holding[state] !== block), 0);
    const cheapest = (candidates: readonly number[]) => {
      let best = -1;
      let bestScore = Number.POSITIVE_INFINITY;
      for (const set of candidates) {
        if (blockOfSet[set] >= 0) continue;
        const added = cost(set);
        const score = 8 * added - sets[set].length;
        if (members.length + added <= count * capacity && score < bestScore) [best, bestScore] = [set, score];
      }
      return best;
    };
    for (let set = seed; set >= 0; ) {
      blockOfSet[set] = block;
      for (const state of sets[set]) {
        if (holding[state] === block) continue;
        holding[state] = block;
        members.push(state);
        neighbours.push(...setsWith[state].slice(0, MAX_NEIGHBOURS));
      }
      set = cheapest(neighbours);
      if (set < 0 && members.length < count * capacity) {
        set = cheapest(Array.from({ length: Math.min(FILL_WINDOW, sets.length - seed) }, (_, i) => seed + i));
      }
    }
    while (members.length < count * capacity) members.push(-1);
  }
  return {
    count,
    capacity,
    members: Int32Array.from(members),
    holding,
    ahead: blockOfSet.subarray(0, graph.states),
  };
}
