import { type NodeMark, ROAD_CLASSES, type RoadNode, type Way } from '@pn/graph';
import { bearing, metresBetween, wrapDegrees } from '../geography.js';
import type { NetworkBuilder } from '../network-builder.js';
import type { Facing } from '../rules/node.js';

/** How far before its junction a sign or a signal may stand, in metres and in nodes. */
const NEAR_METRES = 40;
const NEAR_NODES = 20;

/** A segment at a node. A car that comes from `from` drives `way` forward or backward. */
interface SegmentAtNode {
  readonly from: number;
  readonly way: Way;
  readonly forward: boolean;
}

const NONE = -1;
const MANY = -2;

/** For each node its two neighbours, of which the second is `NONE` at a dead end and `MANY` at a junction. */
function neighboursIn({ nodes, ways }: NetworkBuilder): Int32Array {
  const pairs = new Int32Array(2 * nodes.length).fill(NONE);
  const link = (node: number, other: number) => {
    const at = 2 * node;
    if (pairs[at] === NONE) pairs[at] = other;
    else if (pairs[at] !== other && pairs[at + 1] !== other)
      pairs[at + 1] = pairs[at + 1] === NONE ? other : MANY;
  };
  for (const { nodes: path } of ways) {
    for (let i = 1; i < path.length; i++) {
      link(path[i - 1], path[i]);
      link(path[i], path[i - 1]);
    }
  }
  return pairs;
}

/** The distance from `node`, by way of its neighbour `first`, to a junction that is near, or else infinity. */
function metresToJunction(
  node: number,
  first: number,
  nodes: readonly RoadNode[],
  pairs: Int32Array,
): number {
  let metres = 0;
  let last = node;
  let here = first;
  for (let steps = 0; here >= 0 && steps < NEAR_NODES; steps++) {
    metres += metresBetween(nodes[last], nodes[here]);
    if (metres > NEAR_METRES) break;
    if (pairs[2 * here + 1] === MANY) return metres;
    [last, here] = [here, pairs[2 * here] === last ? pairs[2 * here + 1] : pairs[2 * here]];
  }
  return Number.POSITIVE_INFINITY;
}

const arrives = ({ way, forward }: SegmentAtNode) => (forward ? way.forwardSpeed : way.backwardSpeed) > 0;

/** Lower for the road that has the right of way. */
const rankOf = ({ way }: SegmentAtNode) =>
  way.roundabout ? -1 : 2 * ROAD_CLASSES.indexOf(way.roadClass) + Number(way.ramp);

/** The arms whose cars a sign faces, or undefined if it faces all. */
function facedArms(
  node: number,
  facing: Facing,
  arms: SegmentAtNode[],
  nodes: readonly RoadNode[],
  pairs: Int32Array,
) {
  if (facing === 'all') return undefined;
  if (facing === 'forward' || facing === 'backward')
    return arms.filter((arm) => arm.forward === (facing === 'forward'));
  // Mappers differ on what a bearing means, but on a one-way street there is no doubt.
  if (arms.filter(arrives).length < 2) return undefined;
  if (typeof facing === 'number') {
    const gap = (arm: SegmentAtNode) => Math.abs(wrapDegrees(bearing(nodes[node], nodes[arm.from]) - facing));
    return [arms.reduce((best, arm) => (gap(arm) < gap(best) ? arm : best))];
  }
  if (pairs[2 * node + 1] === MANY) {
    const major = arms.reduce((best, arm) => Math.min(best, rankOf(arm)), Number.POSITIVE_INFINITY);
    const minor = arms.filter((arm) => rankOf(arm) > major);
    return facing === 'minor' && minor.length > 0 ? minor : undefined;
  }
  const sides = [pairs[2 * node], pairs[2 * node + 1]];
  const [first, second] = sides.map((side) => metresToJunction(node, side, nodes, pairs));
  return first === second ? undefined : arms.filter((arm) => arm.from === sides[first < second ? 1 : 0]);
}

/** What stands at the nodes of a finished network, with the traffic that each faces. */
export function placeMarks(network: NetworkBuilder): NodeMark[] {
  const { nodes, ways, rules } = network;
  const arms = new Map<number, SegmentAtNode[]>();
  for (const [node, { signs }] of rules) if (signs.length > 0) arms.set(node, []);
  if (arms.size === 0) return [];
  for (const way of ways) {
    for (let i = 1; i < way.nodes.length; i++) {
      arms.get(way.nodes[i])?.push({ from: way.nodes[i - 1], way, forward: true });
      arms.get(way.nodes[i - 1])?.push({ from: way.nodes[i], way, forward: false });
    }
  }
  const pairs = neighboursIn(network);
  return [...arms].flatMap(([node, all]) =>
    (rules.get(node)?.signs ?? []).flatMap(({ facing, ...mark }): NodeMark[] => {
      const faced = facedArms(node, facing, all, nodes, pairs);
      if (!faced) return [{ node, ...mark }];
      return [...new Set(faced.filter(arrives).map((arm) => arm.from))].map((from) => ({
        node,
        ...mark,
        from,
      }));
    }),
  );
}
