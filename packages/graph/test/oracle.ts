import {
  distanceBetween,
  listSegments,
  type PublicMap,
  type RoadNetwork,
  type SegmentSpeed,
} from '@pn/graph';

/** Returns a test of whether a list of node ids obeys a network's one-way streets and restrictions, as they are defined. */
export function legalityIn(network: RoadNetwork): (ids: readonly string[]) => boolean {
  const idsOf = (path: readonly number[]) => path.map((node) => network.nodes[node].id);
  const open = new Set<string>();
  for (const { nodes, forwardSpeed, backwardSpeed } of network.ways) {
    const ids = idsOf(nodes);
    for (let i = 1; i < ids.length; i++) {
      if (forwardSpeed > 0) open.add(`${ids[i - 1]} ${ids[i]}`);
      if (backwardSpeed > 0) open.add(`${ids[i]} ${ids[i - 1]}`);
    }
  }
  const rules = new Map<string, { kind: string; path: (string | null)[] }[]>();
  for (const restriction of network.restrictions) {
    const path = idsOf(restriction.path);
    if (!path.slice(1).every((id, i) => open.has(`${path[i]} ${id}`))) continue;
    const key = `${path[0]} ${path[1]}`;
    rules.set(key, [...(rules.get(key) ?? []), { kind: restriction.kind, path }]);
  }
  return (ids) =>
    ids.slice(1).every((_, at) => {
      const key = `${ids[at]} ${ids[at + 1]}`;
      const here = rules.get(key) ?? [];
      const duties = here.filter(({ kind }) => kind === 'only');
      return (
        open.has(key) &&
        !here.some(({ kind, path }) => kind === 'no' && path.every((id, i) => ids[at + i] === id)) &&
        (duties.length === 0 || duties.some(({ path }) => path.every((id, i) => (ids[at + i] ?? id) === id)))
      );
    });
}

/** A node, or the point `share` of the way from one node to its neighbour. */
export type End = string | { from: string; to: string; share: number };

/** Finds fastest drives by trying node after node, with the last few as its only memory. It knows nothing of states. */
export class Oracle {
  readonly isLegal: (ids: readonly string[]) => boolean;
  readonly #seconds = new Map<string, Map<string, number>>();
  readonly #junctions: Set<string | null>;
  readonly #memory: number;
  readonly #known = new Map<string, string[][]>();

  /** Of the map it takes only which segments were kept, and where cars may turn round. */
  constructor(network: RoadNetwork, map: PublicMap, speeds: readonly SegmentSpeed[] = []) {
    this.isLegal = legalityIn(network);
    this.#junctions = new Set(map.junctions.map(({ id }) => id));
    this.#memory = Math.max(2, ...network.restrictions.map(({ path }) => path.length - 1));
    const nodes = new Map(network.nodes.map((node) => [node.id ?? '', node]));
    for (const { from, to, speed } of listSegments(map)) {
      const actual = speeds.findLast((row) => row.from === from && row.to === to)?.speed ?? speed;
      const a = nodes.get(from);
      const b = nodes.get(to);
      if (!a || !b) throw new Error('the map has a node that the network lacks');
      this.#seconds.set(
        from,
        (this.#seconds.get(from) ?? new Map()).set(to, (3.6 * distanceBetween(a, b)) / actual),
      );
    }
  }

  #step(from: string, to: string): number {
    return this.#seconds.get(from)?.get(to) ?? Infinity;
  }

  secondsOf(ids: readonly string[]): number {
    return ids.slice(1).reduce((sum, id, i) => sum + this.#step(ids[i], id), 0);
  }

  /** The legal ways to add one node. */
  #onward(ids: readonly string[]): string[][] {
    const recent = ids.slice(-this.#memory);
    const here = recent[recent.length - 1];
    const onward =
      this.#known.get(`${recent}`) ??
      Array.from(this.#seconds.get(here)?.keys() ?? [], (next) => [...recent, next]).filter(
        (longer) => this.isLegal(longer) && (longer.at(-1) !== longer.at(-3) || this.#junctions.has(here)),
      );
    this.#known.set(`${recent}`, onward);
    return onward;
  }

  /** A drive may not end where the car would be stuck. */
  #canGoOn(recent: readonly string[], steps = 8): boolean {
    return steps === 0 || this.#onward(recent).some((ids) => this.#canGoOn(ids, steps - 1));
  }

  /** The least seconds from one end to the other, if every U-turn costs `penalty`. */
  fastest(start: End, end: End, penalty: number): number {
    const bothWays = (point: End) =>
      typeof point === 'string' ? [] : [point, { from: point.to, to: point.from, share: 1 - point.share }];
    let best = start === end ? 0 : Infinity;
    const pending: { recent: string[]; cost: number }[] = [];
    const arrive = (ids: string[], cost: number, fromShare: number): void => {
      const [from, to] = ids.slice(-2);
      const seconds = this.#step(from, to);
      if (seconds === Infinity) return;
      const share = to === end ? 1 : bothWays(end).find((way) => way.from === from && way.to === to)?.share;
      if (share !== undefined && share >= fromShare && this.#canGoOn(ids))
        best = Math.min(best, cost + (share - fromShare) * seconds);
      pending.push({ recent: ids.slice(-this.#memory), cost: cost + (1 - fromShare) * seconds });
    };
    if (typeof start === 'string') pending.push({ recent: [start], cost: 0 });
    for (const { from, to, share } of bothWays(start)) arrive([from, to], 0, share);
    const seen = new Set<string>();
    for (let next = pending.pop(); next; next = pending.sort((a, b) => b.cost - a.cost).pop()) {
      const { recent, cost } = next;
      if (cost >= best || seen.has(`${recent}`)) continue;
      seen.add(`${recent}`);
      for (const ids of this.#onward(recent))
        arrive(ids, cost + (ids.at(-1) === ids.at(-3) ? penalty : 0), 0);
    }
    return best;
  }
}

/** The ids of the nodes passed by taking the given directions from a state. */
export function idsDriven(map: PublicMap, start: number, directions: readonly number[]): string[] {
  const nodes = [map.junctions[map.graph.junctionOf[start]]];
  let state = start;
  for (const direction of directions) {
    const arc = map.exitArcs[4 * state + direction];
    state = map.graph.exits[4 * state + direction];
    if (arc < 0) continue;
    const street = map.streets[arc >> 1];
    nodes.push(...(arc & 1 ? street.nodes.toReversed() : street.nodes).slice(1));
  }
  return nodes.flatMap(({ id }) => id ?? []);
}
