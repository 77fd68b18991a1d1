// One dense spot, such as an interchange, can set the height of a whole tree, though few edges lead into it. Cutting
// those edges sooner takes the spot out from under the cuts that pass it by, and deepens its surroundings a little.

import { type Dissection, Split } from './split.js';

const MOST_LIFTS = 1000;
/** Only so many of the lowest cells on the deepest way are tried, for the work grows with their square. */
const MOST_LEVELS = 40;

/** The cells on the way from the root to the deepest one. */
function deepestWay(root: Split): Split[] {
  const way = [root];
  for (const { children } of way)
    if (children.length > 0)
      way.push(children.reduce((most, child) => (child.height > most.height ? child : most)));
  return way;
}

/** Returns a function that gives the level of the lowest cell on a way that holds an end of an edge. */
function reachOn({ graph, homes }: Dissection, way: readonly Split[]): (edge: number) => number {
  const levels = new Map<Split | undefined, number>(way.map((split, level) => [split, level]));
  const levelOf = (vertex: number) => {
    let split: Split | undefined = homes[vertex];
    while (split && !levels.has(split)) split = split.parent;
    return levels.get(split) ?? 0;
  };
  return (edge) => Math.max(levelOf(graph.tails[edge]), levelOf(graph.heads[edge]));
}

/** The best move of a cell on a way to a higher level, if any takes more off the height than it adds to the mean depth. */
function chooseLift({ root, weights }: Dissection, way: readonly Split[], reachOf: (edge: number) => number) {
  const depths = [0];
  for (const [level, { weight }] of way.entries()) depths.push(depths[level] + weight);
  const besides = way.map((split, level) => depths[level + 1] + split.heightBelow(way[level + 1]));
  const reaches = way.map(({ cut }) => cut.map(reachOf));
  const highest = Math.max(1, way.length - MOST_LEVELS);
  let best: { from: number; to: number } | undefined;
  let bestCost = root.height;
  for (let from = highest + 1; from < way.length; from++) {
    // The weight of the edges that move up, the depth that they add to all vertices, and the deepest of those.
    let border = 0;
    let added = 0;
    let deepestBeside = 0;
    for (let to = from - 1; to >= highest; to--) {
      added += border * (way[to].vertices - way[to + 1].vertices);
      deepestBeside = Math.max(deepestBeside, besides[to] + border);
      for (const [i, edge] of way[to].cut.entries()) if (reaches[to][i] >= from) border += weights[edge];
      // Nothing is gained below the depth of the rest of the tree, but a tie must give way.
      const floor = Math.min(
        root.height - 1,
        besides.slice(0, to).reduce((most, own) => Math.max(most, own)),
      );
      const height = Math.max(depths[to] + border + way[from].height, deepestBeside, floor);
      const cost = height + added / root.vertices;
      if (cost >= bestCost) continue;
      best = { from, to };
      bestCost = cost;
    }
  }
  return best;
}

/** Lowers the height of a dissection by cutting out its deepest cells sooner. */
export function liftDeepCells(dissection: Dissection): void {
  const { root, weights } = dissection;
  const weigh = (cut: readonly number[]) => cut.reduce((sum, edge) => sum + weights[edge], 0);
  for (const split of root.subtree().reverse()) split.measure();
  for (let lifts = 0; lifts < MOST_LIFTS; lifts++) {
    const way = deepestWay(root);
    const reachOf = reachOn(dissection, way);
    const lift = chooseLift(dissection, way, reachOf);
    if (!lift) return;
    const { from, to } = lift;
    const passed = way.slice(to, from);
    const border = way[to - 1].adopt(new Split(way[to].vertices));
    border.cut = passed.flatMap(({ cut }) => cut.filter((edge) => reachOf(edge) >= from));
    for (const split of passed) {
      split.cut = split.cut.filter((edge) => reachOf(edge) < from);
      split.vertices -= way[from].vertices;
    }
    border.adopt(way[to]);
    border.adopt(way[from]);
    for (const split of [...way.slice(0, to), border, ...passed].reverse()) {
      split.weight = weigh(split.cut);
      split.measure();
    }
  }
}
