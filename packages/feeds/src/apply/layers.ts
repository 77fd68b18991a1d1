import type { Segment, SegmentSpeed } from '@pn/graph';
import type { Effect } from '../feed.js';
import { BySegment } from './by-segment.js';

const isClosed = (row?: Pick<SegmentSpeed, 'rate'> & Effect) => row?.speed === 0 || (row?.rate ?? 1) <= 0;

/** The speeds of a map's segments, as one file after another is laid on them. */
export class Layers {
  readonly #segments: readonly Segment[];
  readonly #rows: BySegment<SegmentSpeed>;

  constructor(segments: readonly Segment[]) {
    this.#segments = segments;
    this.#rows = new BySegment(segments.length);
  }

  /**
   * A speed replaces any speed, closure or cap before it. A cap only lowers what is there. Local access is no speed, and
   * stays. Returns whether a closed segment was opened.
   */
  lay(segment: number, { speed, rate, cap, localAccessOnly }: Effect & Pick<SegmentSpeed, 'rate'>): boolean {
    const { from, to, speed: usual } = this.#segments[segment];
    const before = this.#rows.get(segment);
    const under =
      speed === undefined ? { speed: before?.speed ?? usual, rate: before?.rate } : { speed, rate };
    const isCapped = cap !== undefined && cap < under.speed;
    if (speed === undefined && !isCapped && !localAccessOnly) return false;
    const row = {
      from: from ?? '',
      to: to ?? '',
      segment,
      speed: isCapped ? cap : under.speed,
      // An empty rate stands for the public weight, which a cap must raise too.
      rate: isCapped
        ? typeof under.rate === 'number'
          ? (under.rate * cap) / under.speed
          : undefined
        : under.rate,
      localAccessOnly: localAccessOnly || before?.localAccessOnly,
    };
    this.#rows.set(segment, row);
    return isClosed(before) && !isClosed(row);
  }

  get speeds(): SegmentSpeed[] {
    return this.#rows.values;
  }
}
