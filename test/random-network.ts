import { seededRandom, wordsOf } from '../packages/core/dist/index.js';
import type {
  RoadNetwork,
  RoadNode,
  SegmentSpeed,
  TurnRestriction,
  Way,
} from '../packages/graph/dist/index.js';

export interface NetworkOptions {
  /** Crossings along each side of the grid. */
  readonly side?: number;
  /** How many turn restrictions to try for. */
  readonly restrictions?: number;
  /** The share of streets that are one-way, that are destination-only, and of segments that the speeds close. */
  readonly oneWay?: number;
  readonly destinationOnly?: number;
  readonly closed?: number;
  /** The south-west corner. */
  readonly lat?: number;
  readonly lon?: number;
}

/** A two-way residential street through the given nodes, unless `facts` says otherwise. */
export const way = (nodes: number[], facts: Partial<Way> = {}): Way => ({
  nodes,
  roadClass: 'residential',
  ramp: false,
  name: '',
  ref: '',
  signpost: '',
  forwardSpeed: 36,
  backwardSpeed: 36,
  roundabout: false,
  tunnel: false,
  destinationOnly: false,
  ...facts,
});

/** A repeatable source of numbers from 0 up to 1. */
export function seededFractions(seed: string | number): () => number {
  const random = seededRandom(seed);
  return () => wordsOf(random(4))[0] / 2 ** 32;
}

/**
 * A repeatable town with private speeds: a crooked grid with gaps, diagonals (so junctions with more than four exits),
 * parallel streets, loops, dead ends, one-way streets, and overlapping restrictions through nodes and through ways.
 * Every node has an id, which is its index plus 1. No two streets share a pair of neighbouring nodes.
 */
export function randomNetwork(
  seed: string | number,
  options: NetworkOptions = {},
): { network: RoadNetwork; speeds: SegmentSpeed[] } {
  const { side = 5, oneWay = 0.25, destinationOnly = 0, closed = 0, lat = 48, lon = 11 } = options;
  const fraction = seededFractions(`network ${seed}`);
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(fraction() * items.length)];
  const nodes: RoadNode[] = [];
  const addNode = (row: number, column: number): number => {
    const east = lon + 0.002 * (column + 0.3 * fraction());
    const north = lat + 0.0015 * (row + 0.3 * fraction());
    const rounded = (degrees: number) => Math.round(degrees * 1e7) / 1e7;
    return (
      nodes.push({
        id: String(nodes.length + 1),
        lat: rounded(north),
        lon: rounded(east > 180 ? east - 360 : east),
      }) - 1
    );
  };
  const ways: Way[] = [];
  const addWay = (path: number[], mayBeOneWay = true): void => {
    const forwardSpeed = pick([20, 30, 50, 70]);
    const backwardSpeed = mayBeOneWay && fraction() < oneWay ? 0 : pick([forwardSpeed, 40]);
    const facts = { name: `Street ${ways.length}`, destinationOnly: fraction() < destinationOnly };
    ways.push(way(fraction() < 0.5 ? path : path.toReversed(), { ...facts, forwardSpeed, backwardSpeed }));
  };

  for (let i = 0; i < side * side; i++) addNode(Math.floor(i / side), i % side);
  for (let here = 0; here < side * side; here++) {
    const row = Math.floor(here / side);
    const column = here % side;
    for (const [up, right, chance] of [
      [0, 1, 0.9],
      [1, 0, 0.9],
      [1, 1, 0.2],
      [1, -1, 0.2],
    ]) {
      if (row + up >= side || column + right >= side || column + right < 0 || fraction() > chance) continue;
      const there = here + up * side + right;
      const bend = () => addNode(row + up / 2, column + right / 2);
      addWay(fraction() < 0.5 ? [here, there] : [here, bend(), there]);
      if (fraction() < 0.05) addWay([here, bend(), there]);
    }
    if (fraction() < 0.1) addWay([here, addNode(row - 0.4, column - 0.4)], false);
    if (fraction() < 0.05)
      addWay([here, addNode(row + 0.2, column + 0.5), addNode(row + 0.5, column + 0.2), here]);
  }

  const steps = ways.flatMap(({ nodes: path, backwardSpeed }) =>
    path.slice(1).flatMap((to, i) =>
      backwardSpeed > 0
        ? [
            [path[i], to],
            [to, path[i]],
          ]
        : [[path[i], to]],
    ),
  );
  const restrictions: TurnRestriction[] = [];
  for (let tries = options.restrictions ?? side; tries > 0 && steps.length > 0; tries--) {
    const path =
      restrictions.length > 0 && fraction() < 0.3 ? pick(restrictions).path.slice(1, 3) : [...pick(steps)];
    for (let more = pick([1, 1, 1, 2, 3]); more > 0; more--) {
      const mayTurnRound = fraction() < 0.2;
      const onward = steps.filter(
        ([from, to]) => from === path.at(-1) && (mayTurnRound || to !== path.at(-2)),
      );
      if (onward.length > 0) path.push(pick(onward)[1]);
    }
    if (path.length >= 3) restrictions.push({ kind: fraction() < 0.3 ? 'only' : 'no', path });
  }
  const speeds = steps
    .filter(() => fraction() < 0.8)
    .map(([from, to]) => ({
      from: String(from + 1),
      to: String(to + 1),
      speed: fraction() < closed ? 0 : 5 + Math.round(750 * fraction()) / 10,
    }));
  return { network: { nodes, ways, restrictions }, speeds };
}
