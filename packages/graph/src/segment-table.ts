import { oncePer } from '@pn/core/internal';
import { speedOn } from './arcs.js';
import { distanceBetween } from './geometry.js';
import type { PublicMap } from './public-map.js';

/** The figures of a map's segments, in their order. Those of arc a are `firstSegments[a]` up to `firstSegments[a + 1]`. */
export interface SegmentTable {
  readonly firstSegments: Int32Array;
  /** The node at which each ends, counted along its arc. */
  readonly ends: Int32Array;
  readonly metres: Float64Array;
  readonly speeds: Float64Array;
}

function tabulate({ streets, stateAfter }: PublicMap): SegmentTable {
  const most = 2 * streets.reduce((sum, { roads }) => sum + roads.length, 0);
  const firstSegments = new Int32Array(stateAfter.length + 1);
  const ends = new Int32Array(most);
  const metres = new Float64Array(most);
  const speeds = new Float64Array(most);
  const lengths: number[] = [];
  let count = 0;
  for (let arc = 0; arc < stateAfter.length; firstSegments[++arc] = count) {
    const { nodes, roads } = streets[arc >> 1];
    const isBack = (arc & 1) === 1;
    for (let link = 0; !isBack && link < roads.length; link++)
      lengths[link] = distanceBetween(nodes[link], nodes[link + 1]);
    if (stateAfter[arc] < 0) continue;
    let hours = 0;
    let firstSpeed = -1;
    let isSteady = true;
    for (let end = 1; end <= roads.length; end++) {
      const link = isBack ? roads.length - end : end - 1;
      const speed = speedOn(roads[link], arc);
      metres[count] += lengths[link];
      hours += lengths[link] / speed;
      if (firstSpeed < 0) firstSpeed = speed;
      isSteady &&= speed === firstSpeed;
      if (nodes[isBack ? link : end].id === null && end < roads.length) continue;
      speeds[count] = isSteady || metres[count] === 0 ? speed : metres[count] / hours;
      ends[count++] = end;
      hours = 0;
      firstSpeed = -1;
      isSteady = true;
    }
  }
  return {
    firstSegments,
    ends: ends.subarray(0, count),
    metres: metres.subarray(0, count),
    speeds: speeds.subarray(0, count),
  };
}

/** It is worked out once for a map. */
export const segmentTableOf = oncePer(tabulate);
