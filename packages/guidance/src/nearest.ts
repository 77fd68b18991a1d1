import { distanceBetween, type Position, type PublicMap } from '@pn/graph';
import { METRES_PER_DEGREE, surroundingsOf, wrapLongitude } from '@pn/graph/internal';

/** What is known of a car besides where it is. */
export interface Pose {
  /** The way that a moving car points, in degrees clockwise from north. */
  readonly heading?: number;
  /** With it, only a street that runs within so many degrees of `heading` will do. Without, the heading is a preference. */
  readonly range?: number;
  /** On a two-way street: whether the place is to be on the side of the kerb, or across the road. */
  readonly approach?: 'curb' | 'opposite';
}

/** Which streets to look at, numbered through the side streets, and which of their open directions may be used. */
export interface Scope {
  readonly first: number;
  readonly end: number;
  admits?(arc: number): boolean;
}

/** A point of a street. Its score is its distance in metres, plus any handicaps; Infinity if there was none. */
export interface Nearest {
  readonly score: number;
  readonly street: number;
  readonly along: number;
  readonly arc: number | null;
}

// Handicaps, in metres. Nobody sets out from a tunnel, but a moving car may well be in one.
const TUNNEL_AT_REST = 250;
const TUNNEL_MOVING = 10;
const PER_DEGREE_OFF_HEADING = 0.4;
const FERRY = 15;
/** Metres from the line of a ferry or a car train, beyond which a place is not on board. */
const ON_BOARD = 10;
/** Metres from a street's line, within which a place is on neither side. */
const ON_LINE = 0.5;
/** Bearings are given in whole degrees. */
const ROUNDING = 0.5;

/** A position this near a junction in a tunnel was copied from the map, and means that junction. */
const EXACT = 0.1;

const isCopyOf = (position: Position, node: Position): boolean =>
  Math.abs(node.lat - position.lat) * METRES_PER_DEGREE <= 2 * EXACT &&
  distanceBetween(node, position) <= EXACT;

/** Metres within which a point is on a node. Coordinates cut to five decimals still land on theirs. */
export const NODE_RADIUS = 1;

/** How many degrees an arc is off a pose's heading, or Infinity if the pose rules it out. `bearing` is the forward arc's. */
function degreesOff(arc: number, bearing: number, { heading, range = 180 }: Pose): number {
  const off = heading === undefined ? 0 : Math.abs(wrapLongitude(bearing + 180 * (arc & 1) - heading));
  return off <= range + ROUNDING ? off : Infinity;
}

/**
 * Looks at every link, in a plane that touches the globe at the position. That takes milliseconds for a city, and needs
 * no index that the antimeridian would cut.
 */
export function findNearest(
  map: PublicMap,
  position: Position,
  pose: Pose & { readonly isReached?: boolean },
  reach: number,
  scope: Scope,
): Nearest {
  const around = surroundingsOf(map);
  const squeeze = Math.cos((position.lat * Math.PI) / 180);
  const tunnelHandicap = Math.min(pose.heading === undefined ? TUNNEL_AT_REST : TUNNEL_MOVING, reach);
  const { heading, range, approach, isReached = false } = pose;
  const isPreference = heading !== undefined && range === undefined;
  const isRule = heading !== undefined && range !== undefined && range < 180;
  const isPosed = isPreference || isRule || approach !== undefined;
  const isUsable = (arc: number) => around.isOpen(arc) && (scope.admits?.(arc) ?? true);
  let best: Nearest = { score: Infinity, street: scope.first, along: 0, arc: null };
  for (let street = scope.first; street < scope.end; street++) {
    if (scope.admits && !isUsable(2 * street) && !isUsable(2 * street + 1)) continue;
    const { nodes, roads } = around.streets[street];
    let isAtEnd: boolean | undefined;
    for (let link = 0; link < roads.length; link++) {
      const x = wrapLongitude(nodes[link].lon - position.lon) * squeeze;
      const y = nodes[link].lat - position.lat;
      const dx = wrapLongitude(nodes[link + 1].lon - nodes[link].lon) * squeeze;
      const dy = nodes[link + 1].lat - nodes[link].lat;
      const share = Math.max(0, Math.min(1, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      const metres = METRES_PER_DEGREE * Math.sqrt((x + share * dx) ** 2 + (y + share * dy) ** 2);
      // No handicap may put a street out of reach ahead of one within it.
      let score = metres > reach ? metres + 1e6 : metres;
      if (score >= best.score) continue;
      if ((map.details?.ways[street][link].mode ?? 'driving') !== 'driving') {
        if (metres > ON_BOARD) continue;
        score += FERRY;
      }
      if (roads[link].tunnel && metres <= reach) {
        isAtEnd ??= isCopyOf(position, nodes[0]) || isCopyOf(position, nodes[roads.length]);
        if (!isAtEnd) score += tunnelHandicap;
      }
      let arc: number | null = null;
      if (isPosed) {
        const bearing = (Math.atan2(dx, dy) * 180) / Math.PI;
        let forward = isUsable(2 * street) ? degreesOff(0, bearing, pose) : Infinity;
        let backward = isUsable(2 * street + 1) ? degreesOff(1, bearing, pose) : Infinity;
        const isSided =
          approach !== undefined &&
          metres >= ON_LINE &&
          around.isOpen(2 * street) &&
          around.isOpen(2 * street + 1);
        if (isSided) {
          const isKerbside = dy * x - dx * y > 0 === (around.drivingSide === 'left');
          if (isKerbside === (approach === 'curb')) backward = Infinity;
          else forward = Infinity;
        }
        if (Math.min(forward, backward) === Infinity) continue;
        const isBackward = backward < forward;
        if (isPreference || isSided || (isRule && Math.max(forward, backward) === Infinity))
          arc = 2 * street + Number(isBackward);
        if (isPreference) score += PER_DEGREE_OFF_HEADING * Math.min(forward, backward);
        // On a node, a rule means the link that the route drives, and not the one beyond its end.
        const length = METRES_PER_DEGREE * Math.sqrt(dx * dx + dy * dy);
        const spare = length * (isBackward === isReached ? 1 - share : share);
        if (isRule && arc !== null && spare <= NODE_RADIUS) score += 2 * NODE_RADIUS;
      }
      if (score < best.score) best = { score, street, along: link + share, arc };
    }
  }
  return best;
}
