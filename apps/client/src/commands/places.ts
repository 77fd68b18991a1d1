import type { Narrator } from '@pn/guidance/narrator';
import { formatPosition } from '@pn/places/internal';
import type { Directions } from '../local/directions.js';
import { gapsOf } from '../local/gaps.js';

/** A line for each place of a journey, if any was given by name. */
export function describePlaces({ places = [] }: Directions): string[] {
  if (places.every(({ kind }) => kind === 'coordinates')) return [];
  return places.map(({ label, kind, category, position }, index) => {
    const role = index === 0 ? 'From' : index === places.length - 1 ? 'To' : 'Via';
    const at = formatPosition(position);
    return `${role.padEnd(5)}${kind === 'coordinates' ? at : `${label} (${category}, ${at})`}`;
  });
}

export const describeGaps = (directions: Directions, narrator: Narrator): string[] =>
  gapsOf(directions, (metres) => narrator.distance(metres));
