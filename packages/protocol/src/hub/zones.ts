import { checkInteger, PnError } from '@pn/core';
import type { StateGraph } from '@pn/graph';
import type { Side } from './sides.js';
import { HUB_LIMITS } from './terms.js';

/** The numbers from `first` up to, but without, `past`. */
export interface Span {
  readonly first: number;
  readonly past: number;
}

/**
 * A map cut into runs of junction numbers, which follow a Hilbert curve. A short last run joins the one before.
 * They follow from the map and one size, so a server can neither shape them nor shift them.
 */
export interface Zones {
  /** The junctions of each zone but the last, which has less than twice as many. */
  readonly junctions: number;
  readonly count: number;
  zoneOf(junction: number): number;
  /** A zone's junctions. */
  spanOf(zone: number): Span;
}

/** A client names no zone of fewer junctions unless it is told to. */
export const SMALLEST_ZONE = 2 ** 14;

/** Zones of `size` junctions. With a size of 0, or of more than half the map, the map is one zone. */
export function cutZones({ junctions }: StateGraph, size: number): Zones {
  checkInteger('the size of a zone', size, 0, 2 ** 30);
  if (size & (size - 1))
    throw new PnError('bad-input', `the size of a zone must be a power of two, not ${size}`);
  const count = size === 0 ? 1 : Math.max(1, Math.floor(junctions / size));
  if (count > HUB_LIMITS.zones)
    throw new PnError(
      'bad-input',
      `zones of ${size} junctions would cut this map into ${count}, and the limit is ${HUB_LIMITS.zones}`,
    );
  const each = count === 1 ? junctions : size;
  return {
    junctions: each,
    count,
    zoneOf: (junction) =>
      Math.min(Math.floor(checkInteger('the junction', junction, 0, junctions - 1) / each), count - 1),
    spanOf: (zone) => ({
      first: checkInteger('the zone', zone, 0, count - 1) * each,
      past: zone === count - 1 ? junctions : (zone + 1) * each,
    }),
  };
}

/** The ends of one side in each zone. They are runs too, since states are in the order of their junctions. */
export function endsByZone(graph: StateGraph, zones: Zones, side: Side): Span[] {
  const spans = Array.from({ length: zones.count }, (_, zone) => zones.spanOf(zone));
  if (side === 'destination') return spans;
  let state = 0;
  return spans.map(({ past }) => {
    const first = state;
    while (state < graph.states && graph.junctionOf[state] < past) state++;
    return { first, past: state };
  });
}
