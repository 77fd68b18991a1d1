import type { NetworkBuilder, NodeSource } from '../network-builder.js';
import type { RestrictionFault, WayFault } from '../report.js';
import type { TurnRule } from '../rules/turn.js';
import { chainsThrough, pathsBetween, type Relation } from './restriction-paths.js';
import type { RoadWay } from './road.js';

export interface Streets {
  wayOf(id: number): RoadWay | WayFault | undefined;
  readonly nodes: NodeSource;
  /** The roads that are in the network, at least in part. */
  readonly laid: ReadonlySet<RoadWay>;
  readonly builder: NetworkBuilder;
}

/** Real restrictions have a handful. */
const MOST_MEMBERS = 64;

/** Counts work that a crafted file could make quadratic. */
export type Spend = (points: number) => void;

/** The paths of node ids that a relation means. With several from or to ways, each pair stands alone. */
export function pathsOf(
  relation: Relation,
  rule: TurnRule,
  streets: Streets,
  spend: Spend,
): (readonly number[])[] | RestrictionFault {
  const [from, via, to] = ['from', 'via', 'to'].map((role) =>
    relation.members.filter((member) => member.role.trim().toLowerCase() === role),
  );
  const viaNode = via.length === 1 && via[0].type === 'node';
  const ways = [...from, ...to, ...(viaNode ? [] : via)];
  const complete = from.length > 0 && via.length > 0 && to.length > 0;
  if (!complete || ways.length > MOST_MEMBERS || ways.some((member) => member.type !== 'way')) {
    return 'without a proper from, via and to';
  }

  const missing = ways.some(({ ref }) => streets.wayOf(ref) === undefined);
  let fault: RestrictionFault = missing
    ? 'naming a way that is not in the map'
    : 'on a road that is left out';
  const [entries, between, exits] = [from, viaNode ? [] : via, to].map((members) =>
    [...new Set(members.map(({ ref }) => streets.wayOf(ref)))].filter((way) => typeof way === 'object'),
  );
  if (!viaNode && via.some(({ ref }) => typeof streets.wayOf(ref) !== 'object')) return fault;
  const points = [...entries, ...between, ...exits].reduce((sum, road) => sum + road.refs.length, 0);
  spend(points * Math.max(1, entries.length * exits.length));

  const vias = viaNode ? [{ refs: [via[0].ref], legal: true }] : chainsThrough(between, entries);
  const paths = [];
  for (const entry of entries.filter((road) => streets.laid.has(road))) {
    for (const exit of exits) {
      const found = pathsBetween(rule, entry, vias, exit, streets.nodes);
      if (typeof found === 'string') fault = found;
      else paths.push(...found);
    }
  }
  return paths.length > 0 ? paths : fault;
}
