import type { PublicMap } from '@pn/graph';
import type { TurnGraph } from '@pn/graph/internal';
import { type Coordinates, orderEdges } from '@pn/hierarchy';

/** The junctions on a plane that keeps angles. Longitudes count from the first, so that a map may span the antimeridian. */
function coordinatesOf({ junctions }: PublicMap): Coordinates {
  const [origin] = junctions;
  const shrink = Math.cos((origin.lat * Math.PI) / 180);
  return {
    x: junctions.map(({ lon }) => (((lon - origin.lon + 540) % 360) - 180) * shrink),
    y: junctions.map(({ lat }) => lat),
  };
}

/** Destinations rank lowest, then starts, then the arc vertices of each street, by nested dissection of the streets. */
export function orderTurns(map: PublicMap, { firstArc, arcs, vertices }: TurnGraph): Int32Array {
  const { streets } = map;
  const onStreet = streets.map((): number[] => []);
  for (const [number, arc] of arcs.entries()) onStreet[arc >> 1].push(firstArc + number);
  const network = {
    vertices: map.graph.junctions,
    tails: Int32Array.from(streets, ({ from }) => from),
    heads: Int32Array.from(streets, ({ to }) => to),
  };
  const order = new Int32Array(vertices).map((_, vertex) => vertex);
  let rank = firstArc;
  const sizes = onStreet.map(({ length }) => Math.max(length, 1));
  for (const street of orderEdges(network, coordinatesOf(map), sizes))
    for (const vertex of onStreet[street]) order[rank++] = vertex;
  return order;
}
