import type { StateGraph } from './public-map.js';
import { groupByKey } from './search.js';

/** Whether every state can reach one strongly connected part, and that part has a state at every junction. */
export function reachesEverywhere({ junctions, states, junctionOf, exits }: StateGraph): boolean {
  const { starts, members } = groupByKey(exits, states);
  const queue = new Int32Array(states);
  const isSeen = new Uint8Array(states);
  /** Puts the unseen states that a root reaches, or that reach it, in the queue, and counts them. */
  const flood = (root: number, isForward: boolean): number => {
    let count = 1;
    queue[0] = root;
    isSeen[root] = 1;
    for (let head = 0; head < count; head++) {
      const state = queue[head];
      const end = isForward ? 4 * state + 4 : starts[state + 1];
      for (let i = isForward ? 4 * state : starts[state]; i < end; i++) {
        const other = isForward ? exits[i] : members[i] >> 2;
        if (other < 0 || isSeen[other]) continue;
        isSeen[other] = 1;
        queue[count++] = other;
      }
    }
    return count;
  };
  // A flood back from a state that all can reach leaves none unseen, so only the last root can be one.
  let root = 0;
  for (let state = 0; state < states; state++) {
    if (isSeen[state]) continue;
    root = state;
    flood(root, false);
  }
  isSeen.fill(0);
  if (flood(root, false) < states) return false;
  isSeen.fill(0);
  const isHeld = new Uint8Array(junctions);
  for (let i = flood(root, true) - 1; i >= 0; i--) isHeld[junctionOf[queue[i]]] = 1;
  return !isHeld.includes(0);
}
