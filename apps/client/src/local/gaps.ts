import { check, is } from '@pn/core/internal';
import { DIRECTIONS } from '../rules.js';
import type { Directions } from './directions.js';

/** Metres. A house or a shop lies nearer than this to its street. */
const FAR = 75;

const NEAREST = 'on the nearest road that it can use.';

const ENGLISH = {
  beginsAway: (gap: string) => `The route begins ${gap} from the start, ${NEAREST}`,
  passesAway: (gap: string, stop: number) => `The route passes ${gap} from stop ${stop}, ${NEAREST}`,
  endsAway: (gap: string) => `The route ends ${gap} from the destination, ${NEAREST}`,
};

/** A sentence for each place that a route stays far from. `measure` puts metres in the user's units. */
export function gapsOf(
  directions: Directions,
  measure: (metres: number) => string,
  words = ENGLISH,
): string[] {
  check('directions', directions, DIRECTIONS);
  check('measure', measure, is.callback);
  const { places = [] } = directions;
  return places.flatMap(({ distance }, index) => {
    if (distance <= FAR) return [];
    if (index === 0) return words.beginsAway(measure(distance));
    return index === places.length - 1
      ? words.endsAway(measure(distance))
      : words.passesAway(measure(distance), index);
  });
}
