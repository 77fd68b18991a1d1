import type { WayDetail } from './details/source.js';
import type { Link, LinkedNetwork } from './links.js';
import type { RoadNode, TurnRestriction } from './network.js';
import type { Road, Street } from './public-map.js';
import type { RoadFacts } from './road-facts.js';

/** A network's links, joined into streets between junctions. */
export interface StreetNetwork {
  readonly junctions: readonly RoadNode[];
  readonly streets: readonly Street[];
  /** For each street, its nodes as indices into the network's. */
  readonly paths: readonly (readonly number[])[];
  /** For each street, beside its `roads`. */
  readonly details: readonly (readonly WayDetail[])[];
}

/**
 * The nodes at which a restriction takes hold, turns round and lets go. As junctions they ensure that a car may start
 * or stop anywhere on a street that it may enter.
 */
export function pivotsOf({ kind, path }: TurnRestriction): number[] {
  // Going straight on is all that a car can do in mid-street, so these two need no junction there.
  if (path.length === 3 && (kind === 'no') === (path[0] === path[2])) return [];
  const last = path.length - 2;
  return path.filter((_, i) => i === 1 || i === last || (i > 1 && i < last && path[i - 1] === path[i + 1]));
}

const otherEnd = (link: Link, node: number): number => link.low + link.high - node;

/** Joins links wherever a car has no choice, except at `pivots`. Junctions and streets keep the order of the nodes. */
export function layOut(
  { nodes, links }: Pick<LinkedNetwork, 'nodes' | 'links'>,
  pivots: Iterable<number>,
  tables: RoadFacts,
): StreetNetwork {
  const linksAt = nodes.map((): Link[] => []);
  for (const link of links) {
    linksAt[link.low].push(link);
    linksAt[link.high].push(link);
  }
  const roadFrom = (link: Link, node: number) =>
    link.low === node ? link.road : tables.roads.reverse(link.road);
  const isMidStreet = (here: readonly Link[], node: number): boolean => {
    if (here.length !== 2 || otherEnd(here[0], node) === otherEnd(here[1], node)) return false;
    const one = roadFrom(here[0], node);
    const other = roadFrom(here[1], node);
    return (
      one.forwardSpeed > 0 === other.backwardSpeed > 0 && one.backwardSpeed > 0 === other.forwardSpeed > 0
    );
  };
  const isJunction = linksAt.map((here, node) => here.length > 0 && !isMidStreet(here, node));
  for (const node of pivots) isJunction[node] = true;

  const walked = new Set<Link>();
  const chains: { path: number[]; roads: Road[]; details: WayDetail[] }[] = [];
  const walkFrom = (start: number): void => {
    for (let link of linksAt[start]) {
      if (walked.has(link)) continue;
      const chain = { path: [start], roads: [] as Road[], details: [] as WayDetail[] };
      for (let node = start; ; link = linksAt[node][linksAt[node][0] === link ? 1 : 0]) {
        chain.roads.push(roadFrom(link, node));
        chain.details.push(link.low === node ? link.detail : tables.details.reverse(link.detail));
        node = otherEnd(link, node);
        chain.path.push(node);
        walked.add(link);
        if (isJunction[node]) break;
      }
      chains.push(chain);
    }
  };
  for (const node of nodes.keys()) if (isJunction[node]) walkFrom(node);
  // What is left are rings that meet nothing. Each gets one junction, at a node with an id if it has one.
  for (const needsId of [true, false]) {
    for (const [node, here] of linksAt.entries()) {
      if (here.length === 0 || walked.has(here[0]) || (needsId && nodes[node].id === null)) continue;
      isJunction[node] = true;
      walkFrom(node);
    }
  }
  chains.sort((a, b) => a.path[0] - b.path[0]);

  const junctions: RoadNode[] = [];
  const junctionAt = nodes.map((node, index) => (isJunction[index] ? junctions.push(node) - 1 : -1));
  const streets = chains.map(({ path, roads }) => ({
    from: junctionAt[path[0]],
    to: junctionAt[path[path.length - 1]],
    nodes: path.map((node) => nodes[node]),
    roads,
  }));
  return {
    junctions,
    streets,
    paths: chains.map(({ path }) => path),
    details: chains.map(({ details }) => details),
  };
}
