// The plain twins of the kernels that make labels, slots and the tags' products.
import { sumOverTurns } from '@pn/graph/internal';
import { unpack, visitLabels } from '@pn/hierarchy';
import { treeOf } from '../../dist/hub/tables/plan.js';
import { DIRECTIONS, endAt, lastOf } from '../../dist/hub/tables/tree.js';
import { weighTree } from '../../dist/hub/tables/weigh.js';

/** For each vertex, its ancestors from the root down, each with its distance, its stop and the edges that lead there. */
function entriesOf(tree, metric, direction, coreSize) {
  const entries = [];
  visitLabels(metric, direction, ({ vertex, distances, shortcuts }, branch) => {
    entries[vertex] = [...distances].map((distance, depth) => {
      const hub = branch[depth].vertex;
      if (shortcuts[depth] < 0) return { hub, distance, stop: vertex, edges: [] };
      const beyond = entries[tree.hierarchy.uppers[shortcuts[depth]]][depth];
      const own = unpack(metric, direction, shortcuts[depth]);
      const edges = direction === 'up' ? [...own, ...beyond.edges] : [...beyond.edges, ...own];
      return { hub, distance, stop: tree.sizes[vertex] > coreSize ? vertex : beyond.stop, edges };
    });
  });
  return entries;
}

/** The ancestors that a vertex reaches with no core vertex between. */
function reachedFrom(tree, weights, coreSize, vertex) {
  const { ranks, firstShortcuts, uppers } = tree.hierarchy;
  const reached = new Set([vertex]);
  for (const from of reached) {
    for (let shortcut = firstShortcuts[ranks[from]]; shortcut < firstShortcuts[ranks[from] + 1]; shortcut++)
      if (tree.sizes[from] <= coreSize && weights[shortcut] < Infinity) reached.add(uppers[shortcut]);
  }
  return reached;
}

/** One side's arrays, for slots with some rooms. */
export function plainSide(map, { order, coreSize }, costs, side, { localHops, coreHops }) {
  const tree = treeOf(map, order);
  const { turns, hierarchy, positions, widths, childNumbers } = tree;
  const { metric } = weighTree(map, tree, costs);
  const times = sumOverTurns(turns, costs.times, costs.turns, 'times');
  const entries = entriesOf(tree, metric, DIRECTIONS[side], coreSize);
  const slotOf = (edges, room) => {
    const exits = edges.flatMap((edge) => [...turns.exits.slice(...turns.firstExits.slice(edge, edge + 2))]);
    const slot = [
      exits.length,
      ...Array(room / 16).fill(0),
      edges.reduce((sum, edge) => sum + times[edge], 0),
    ];
    for (const [hop, exit] of exits.entries()) slot[1 + (hop >> 4)] += (exit & 3) * 4 ** (hop & 15);
    return slot;
  };
  const byPosition = (last, own, make) =>
    Array.from({ length: positions[last] + 1 }, (_, position) =>
      make(own.find(({ hub, distance }) => positions[hub] === position && distance < Infinity)),
    );

  const gates = new Set([tree.preorder[0]]);
  const ends = [];
  for (const vertex of tree.preorder.filter((each) => endAt(turns, side, each) >= 0)) {
    const last = lastOf(tree, vertex);
    const own = entries[vertex].slice(0, hierarchy.depths[last] + 1);
    const reached = reachedFrom(tree, metric[DIRECTIONS[side]].weights, coreSize, vertex);
    const stops = own.filter(({ hub }) => reached.has(hub));
    const ownGates = stops.map(({ hub }) => hub).filter((hub) => tree.sizes[hub] > coreSize);
    for (const gate of ownGates) gates.add(gate);
    const branches = Array(Math.ceil((positions[last] + 1) / 32)).fill(0);
    for (const [depth, { hub }] of own.slice(0, -1).entries()) {
      for (let bit = 0, at = positions[hub]; bit < widths[hub]; bit++, at++)
        branches[at >> 5] += ((childNumbers[own[depth + 1].hub] >> bit) & 1) * 2 ** (at & 31);
    }
    const wordOf = ({ distance, stop }) =>
      Math.min(distance, 2 ** 23 - 1) + 2 ** 24 * stops.findIndex(({ hub }) => hub === stop);
    ends[endAt(turns, side, vertex)] = {
      labels: byPosition(last, own, (entry) => (entry ? wordOf(entry) : 2 ** 24 - 1)),
      branches,
      localSlots: stops.flatMap(({ hub, stop, edges }) => slotOf(stop === hub ? edges : [], localHops)),
      gateNumbers: ownGates.map((gate) => [...gates].indexOf(gate)),
    };
  }
  const core = [...gates].map((gate) =>
    byPosition(gate, entries[gate], (entry) => slotOf(entry?.edges ?? [], coreHops)),
  );
  const joined = (name) => Uint32Array.from(ends.flatMap((end) => end[name]));
  return {
    ...Object.fromEntries(Object.keys(ends[0]).map((name) => [name, joined(name)])),
    gatePlaces: Uint32Array.from({ length: core.length + 1 }, (_, gate) => core.slice(0, gate).flat().length),
    coreSlots: Uint32Array.from(core.flat(2)),
  };
}

/** A times the bits of one label: for each position its word, its branch bit and whether it is the last. */
export function plainProduct(columns, label, branches) {
  const bits = label.flatMap((word, position) => [
    ...Array.from({ length: 32 }, (_, bit) => (word >>> bit) & 1),
    (branches[position >> 5] >>> (position & 31)) & 1,
    Number(position === label.length - 1),
  ]);
  return [0, 1, 2, 3].map(
    (word) => bits.reduce((sum, bit, i) => sum ^ (bit * columns[4 * i + word]), 0) >>> 0,
  );
}
