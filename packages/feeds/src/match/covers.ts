import type { Segment } from '@pn/graph';
import type { Network } from './network.js';
import type { ArcSpan } from './spans.js';

/** The part of one directed segment that a line follows. */
export interface Cover {
  /** Its place in `segmentsOf(map)`. */
  readonly segment: number;
  /** Shares of the segment's length, from 0 to 1. */
  readonly from: number;
  readonly to: number;
  /** The same two places as shares of the line's length. */
  readonly start: number;
  readonly end: number;
}

/** Returns a function that cuts the spans of a line, which is `length` metres long, at the ends of segments. */
export function coverCutter({ isOpen, along, firstNode, lengths }: Network, segments: readonly Segment[]) {
  const firstSegment = new Int32Array(isOpen.length);
  const ends = new Float64Array(segments.length);
  let links = 0;
  for (const [i, { arc, shape }] of segments.entries()) {
    const street = arc >> 1;
    if (segments[i - 1]?.arc !== arc) {
      firstSegment[arc] = i;
      links = 0;
    }
    links += shape.length + 1;
    ends[i] =
      arc & 1 ? lengths[street] - along[firstNode[street + 1] - 1 - links] : along[firstNode[street] + links];
  }

  return (spans: readonly ArcSpan[], length: number): Cover[] => {
    const covers: Cover[] = [];
    for (const { arc, from, to, start, end } of spans) {
      const onLine = (offset: number) => (start + ((end - start) * (offset - from)) / (to - from)) / length;
      for (
        let segment = firstSegment[arc], begins = 0;
        begins < to && segments[segment]?.arc === arc;
        segment++
      ) {
        const low = Math.max(from, begins);
        const high = Math.min(to, ends[segment]);
        const size = ends[segment] - begins;
        if (high > low) {
          covers.push({
            segment,
            from: (low - begins) / size,
            to: (high - begins) / size,
            start: onLine(low),
            end: onLine(high),
          });
        }
        begins = ends[segment];
      }
    }
    return covers;
  };
}
