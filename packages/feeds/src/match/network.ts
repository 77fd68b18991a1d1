import { headOf, type PublicMap, speedOn } from '@pn/graph';
import { boundsOf } from '@pn/graph/internal';
import { norm, Plane } from './plane.js';

/** A map's streets on a plane, in flat arrays. A link is the straight road from one node to the next in its street. */
export interface Network {
  readonly plane: Plane;
  /** For each node, street after street. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;
  readonly streetOf: Int32Array;
  /** The metres from its street's first node. */
  readonly along: Float64Array;
  /** For each street, and once more at the end. */
  readonly firstNode: Int32Array;
  readonly lengths: Float64Array;
  readonly isRamp: Uint8Array;
  /** For each arc. */
  readonly isOpen: Uint8Array;
  readonly heads: Int32Array;
  /** 1 on a fast road, and more on a slow one. */
  readonly slowness: Float64Array;
  /** For each junction, the open arcs that leave it. */
  readonly leaving: readonly (readonly number[])[];
}

export function networkOf(map: PublicMap): Network {
  const { streets, stateAfter } = map;
  const plane = new Plane(boundsOf(map));
  const firstNode = new Int32Array(streets.length + 1);
  for (const [street, { nodes }] of streets.entries())
    firstNode[street + 1] = firstNode[street] + nodes.length;
  const count = firstNode[streets.length];
  const xs = new Float64Array(count);
  const ys = new Float64Array(count);
  const along = new Float64Array(count);
  const streetOf = new Int32Array(count);
  for (const [street, { nodes }] of streets.entries()) {
    for (const [i, position] of nodes.entries()) {
      const node = firstNode[street] + i;
      const { x, y } = plane.project(position);
      xs[node] = x;
      ys[node] = y;
      streetOf[node] = street;
      if (i > 0) along[node] = along[node - 1] + norm(x - xs[node - 1], y - ys[node - 1]);
    }
  }
  const isOpen = Uint8Array.from(stateAfter, (state) => Number(state >= 0));
  const heads = Int32Array.from(stateAfter, (_, arc) => headOf(streets, arc));
  const slowness = Float64Array.from(stateAfter, (_, arc) =>
    Math.max(1, (80 / speedOn(streets[arc >> 1].roads[0], arc)) ** 0.5),
  );
  const leaving = Array.from(map.junctions, (): number[] => []);
  for (const arc of heads.keys()) if (isOpen[arc]) leaving[heads[arc ^ 1]].push(arc);
  const lengths = Float64Array.from(streets, (_, street) => along[firstNode[street + 1] - 1]);
  const isRamp = Uint8Array.from(streets, ({ roads }) => Number(roads.every(({ ramp }) => ramp)));
  return { plane, xs, ys, streetOf, along, firstNode, lengths, isRamp, isOpen, heads, slowness, leaving };
}

/** The node at which an arc ends. */
export const lastNodeOf = ({ firstNode }: Network, arc: number): number =>
  arc & 1 ? firstNode[arc >> 1] : firstNode[(arc >> 1) + 1] - 1;
