import { PnError, printable } from '@pn/core';
import type { Position, PublicMap } from '@pn/graph';
import type { StoredMap } from '../store/read.js';
import type { Intercity } from './plan-file.js';

/** How far from a street a waypoint may lie, in metres. */
const REACH = 30;

const METRES_PER_DEGREE = 111_195;

/** Whether a segment passes within reach. Over such distances the ground is flat. */
function passesNear(waypoint: Position, a: Position, b: Position): boolean {
  const scale = Math.cos((waypoint.lat * Math.PI) / 180);
  const east = (from: Position, to: Position) => (((to.lon - from.lon + 540) % 360) - 180) * scale;
  const x = east(waypoint, a);
  const y = a.lat - waypoint.lat;
  const dx = east(a, b);
  const dy = b.lat - a.lat;
  const along = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(x + along * dx, y + along * dy) * METRES_PER_DEGREE <= REACH;
}

/** The junctions at which a route to or from a waypoint can end or start: those of the streets that pass it. */
export function gatewaysOf({ streets, entranceOf }: PublicMap, waypoint: Position): number[] {
  return streets.flatMap(({ nodes, from, to }, street) => {
    const near = nodes.some((node, i) => i > 0 && passesNear(waypoint, nodes[i - 1], node));
    return near
      ? [from, to, entranceOf[2 * street], entranceOf[2 * street + 1]].filter((junction) => junction >= 0)
      : [];
  });
}

/** Throws unless every name is a served map, and every waypoint lies on a street of its city and of the highways. */
export function checkIntercity({ highways, cities }: Intercity, maps: ReadonlyMap<string, StoredMap>): void {
  const refuse = (fault: string): never => {
    throw new PnError('bad-input', printable(`--intercity: ${fault}`));
  };
  const served = (name: string) => maps.get(name) ?? refuse(`"${name}" is not among the folders served`);
  for (const { name, waypoints } of cities) {
    if (name === highways) refuse(`"${name}" cannot be both a city and the highways`);
    for (const waypoint of waypoints) {
      const missed = [served(name), served(highways)].find(
        ({ map }) => gatewaysOf(map, waypoint).length === 0,
      );
      if (missed)
        refuse(
          `the waypoint ${waypoint.lat},${waypoint.lon} is over ${REACH} m from every street of ${missed.name}`,
        );
    }
  }
}
