// The direction in which a route passes each stop. It comes from public data, since a server could spoil a trip's result.
import { surroundingsOf } from '@pn/graph/internal';
import { reorient } from '../passages.js';
import type { Snap } from '../snap.js';
import type { PassageCosts } from './costs.js';
import { arrivalsAt, bypassBetween, departuresFrom } from './ends.js';
import { guidesTo } from './guide.js';
import { MOST_ARMS } from './stubs.js';
import { turnsOf } from './turns.js';

const armsAt = ({ map }: PassageCosts, { street, along }: Snap) =>
  surroundingsOf(map).armsAt({ arc: 2 * street, at: along });

/** A stop with each heading that it can be reached in. One on a stub, or with a heading, is left as it is. */
function headingsAt(meter: PassageCosts, stop: Snap): Snap[] {
  if (stop.stub || stop.arc !== null) return [stop];
  const around = surroundingsOf(meter.map);
  const forward = { arc: 2 * stop.street, at: stop.along };
  const back = stop.junction === null ? [forward, around.reverse(forward)] : armsAt(meter, stop);
  const headed = back
    .map((arm) => around.reverse(arm))
    .filter(({ arc }) => meter.map.stateAfter[arc] >= 0)
    .map(({ arc, at }) => ({
      ...stop,
      street: arc >> 1,
      along: stop.junction === null ? stop.along : reorient(meter.map, arc, at),
      arc,
    }));
  return headed.length > 0 && headed.length <= MOST_ARMS ? headed : [stop];
}

/** The places with the headings that make the whole route cheapest. It takes one search a leg. */
function bestHeadings(meter: PassageCosts, places: readonly Snap[]): Snap[] {
  const last = places.length - 1;
  let rests = [{ cost: 0, places: [places[last]] }];
  for (let index = last - 1; index >= 0; index--) {
    const arrivals = rests.flatMap((rest) =>
      arrivalsAt(meter, rest.places[0]).map((arrival) => ({
        ...arrival,
        cost: arrival.cost + rest.cost,
        rest,
      })),
    );
    const guideFrom = guidesTo(meter, arrivals);
    const [some] = rests;
    rests = (index === 0 ? [places[0]] : headingsAt(meter, places[index])).map((place) => {
      // A leg along stubs alone has no guide.
      const guide = guideFrom(departuresFrom(meter, place));
      return { cost: guide?.cost ?? 0, places: [place, ...(guide?.arrival.rest ?? some).places] };
    });
  }
  return rests[0].places;
}

/** Whether a stop at a junction needs no heading: no turn is banned there, and the trips would not turn round. */
function needsNoHeading(meter: PassageCosts, [from, stop, to]: readonly Snap[], paysTurns: boolean): boolean {
  const { map } = meter;
  if (stop.junction === null || stop.arc !== null) return false;
  if (bypassBetween(meter, from, stop) || bypassBetween(meter, stop, to)) return true;
  if (armsAt(meter, stop).some(({ arc }) => map.entranceOf[arc] >= 0)) return false;
  const weights = turnsOf(map)[paysTurns ? 'paid' : 'free'];
  const movesBetween = (one: Snap, other: Snap) =>
    guidesTo(meter, arrivalsAt(meter, other), weights)(departuresFrom(meter, one))?.moves() ?? [];
  const arrival = movesBetween(from, stop).at(-1);
  const departure = movesBetween(stop, to).at(0);
  return !arrival || !departure || arrival.arc !== (departure.arc ^ 1);
}

/** Gives each stop the heading in which the route goes on from it, where it needs one. */
export function headStops(meter: PassageCosts, places: readonly Snap[], paysTurns: boolean): Snap[] {
  if (places.length <= 2) return [...places];
  const headed = bestHeadings(meter, places);
  for (let index = 1; index < places.length - 1; index++) {
    const three = [headed[index - 1], places[index], headed[index + 1]];
    if (needsNoHeading(meter, three, paysTurns)) headed[index] = places[index];
  }
  return headed;
}
