import { checkInteger, PnError } from '@pn/core';
import { MARK_KINDS, type NodeMark, PLAIN_WAY, type WayDetail } from './details/source.js';
import { hilbertIndex, toUnits, UNITS_PER_DEGREE } from './geometry.js';
import { ROAD_CLASSES, type RoadNetwork, type RoadNode, type TurnRestriction, type Way } from './network.js';
import type { Road } from './public-map.js';
import { checkChoice, type RoadFacts, wellFormed } from './road-facts.js';

/** The road between two neighbouring nodes, of which `low` has the smaller index. Forward is from `low` to `high`. */
export interface Link {
  readonly low: number;
  readonly high: number;
  readonly road: Road;
  readonly detail: WayDetail;
}

/** One that has `when` holds only at those times. */
export type Restriction = TurnRestriction & { readonly when?: string };

/** A network cut into links, in an order that does not depend on the order of the source file. */
export interface LinkedNetwork {
  readonly nodes: readonly RoadNode[];
  readonly links: readonly Link[];
  readonly restrictions: readonly Restriction[];
  readonly sideLinks: readonly Link[];
  readonly marks: readonly NodeMark[];
}

/** Whether a public speed can be stored: 0 for a forbidden direction, or a speed at which times stay finite. */
export const isPublicSpeed = (speed: number): boolean => speed === 0 || (speed >= 1e-3 && speed <= 1e6);

const compareText = (a: string, b: string): number => Number(a > b) - Number(a < b);

function roundNode({ id, lat, lon }: RoadNode): RoadNode {
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
    throw new PnError(
      'bad-input',
      'a node lies outside latitudes ±90 and longitudes ±180; give WGS 84 degrees',
    );
  }
  return {
    id: id === null ? null : wellFormed(id),
    lat: toUnits(lat) / UNITS_PER_DEGREE,
    lon: toUnits(lon) / UNITS_PER_DEGREE,
  };
}

/** The link that a road makes from one node to another. */
export function linkBetween(
  from: number,
  to: number,
  road: Road,
  detail: WayDetail,
  tables: RoadFacts,
): Link {
  if (from < to) return { low: from, high: to, road, detail };
  return { low: to, high: from, road: tables.roads.reverse(road), detail: tables.details.reverse(detail) };
}

function linkWays(ways: readonly Way[], rankOf: (node: number) => number, tables: RoadFacts): Link[] {
  const links: Link[] = [];
  const plain = tables.details.add(PLAIN_WAY);
  for (const way of ways) {
    checkChoice("a way's class", way.roadClass, ROAD_CLASSES);
    if (!isPublicSpeed(way.forwardSpeed) || !isPublicSpeed(way.backwardSpeed)) {
      throw new PnError('bad-input', "a way's speeds must be 0, or from 0.001 to 1,000,000 km/h");
    }
    if (way.forwardSpeed === 0 && way.backwardSpeed === 0) continue;
    const road = tables.roads.add(way);
    const detail = way.detail ? tables.details.add(way.detail) : plain;
    const path = way.nodes.map(rankOf);
    for (let i = 1; i < path.length; i++)
      if (path[i - 1] !== path[i]) links.push(linkBetween(path[i - 1], path[i], road, detail, tables));
  }
  const factsOf = ({ road, detail }: Link) => JSON.stringify(road) + JSON.stringify(detail);
  return links.sort((a, b) => a.low - b.low || a.high - b.high || compareText(factsOf(a), factsOf(b)));
}

/** Checks a network, rounds its coordinates, sorts its nodes along a Hilbert curve and cuts its ways into links. */
export function linkNetwork(network: RoadNetwork, tables: RoadFacts): LinkedNetwork {
  const { sideNodes = [], sideWays = [], marks = [], timedRestrictions = [] } = network.extras ?? {};
  const rounded = network.nodes.concat(sideNodes).map(roundNode);
  const places = Float64Array.from(rounded, hilbertIndex);
  const order = Array.from(rounded.keys()).sort(
    (a, b) =>
      places[a] - places[b] ||
      rounded[a].lat - rounded[b].lat ||
      rounded[a].lon - rounded[b].lon ||
      compareText(rounded[a].id ?? '', rounded[b].id ?? ''),
  );
  const ranks = new Int32Array(order.length);
  for (const [rank, node] of order.entries()) ranks[node] = rank;
  const rankOf = (node: number) => ranks[checkInteger('a node index', node, 0, ranks.length - 1)];
  return {
    nodes: order.map((node) => rounded[node]),
    links: linkWays(network.ways, rankOf, tables),
    restrictions: [
      ...network.restrictions.map(({ kind, path }) => ({ kind, path: path.map(rankOf) })),
      ...timedRestrictions.map(({ kind, path, when }) => ({
        kind,
        path: path.map(rankOf),
        when: wellFormed(when),
      })),
    ],
    sideLinks: linkWays(sideWays, rankOf, tables),
    marks: marks.map(({ node, kind, from, text = '' }) => ({
      node: rankOf(node),
      kind: checkChoice("a mark's kind", kind, MARK_KINDS),
      from: from === undefined ? undefined : rankOf(from),
      text: wellFormed(text),
    })),
  };
}
