// What driving a passage costs at the public speeds, in seconds.

import { type PublicMap, tailOf } from '@pn/graph';
import { surroundingsOf } from '@pn/graph/internal';
import { type Summary, walkerOf, wholeArcsOf } from './summaries.js';

/** More than any route takes. */
export const THROUGH_TRAFFIC_PENALTY = 1e7;
/** For a street that is closed at times, where no trip would hear that it is. */
export const CLOSURE_PENALTY = 1e8;

/** The costs of passages, for one plan. A whole arc is looked up, and a part of one is walked only once. */
export class PassageCosts {
  readonly #whole: ReturnType<typeof wholeArcsOf>;
  readonly #walked = new Map<string, Summary>();
  readonly #streets: PublicMap['streets'];

  constructor(readonly map: PublicMap) {
    this.#whole = wholeArcsOf(map);
    this.#streets = surroundingsOf(map).streets;
  }

  linksOn(arc: number): number {
    return this.#streets[arc >> 1].roads.length;
  }

  summaryOf(arc: number, enter = 0, leave = this.linksOn(arc)): Summary {
    const whole = enter === 0 && leave === this.linksOn(arc) ? this.#whole.summaryOf(arc) : undefined;
    if (whole) return whole;
    const key = `${arc} ${enter} ${leave}`;
    const summary = this.#walked.get(key) ?? walkerOf(this.map)({ arc, enter, leave });
    this.#walked.set(key, summary);
    return summary;
  }

  /** What a trip pays for a passage, less its signs. Like `weighExits`, it charges for the way into a destination-only area. */
  weightOf(arc: number, enter = 0, leave?: number): number {
    const { seconds, stretches, startsLimited } = this.summaryOf(arc, enter, leave);
    const { streets } = this.map;
    const comesFromOutside =
      enter === 0 && arc < 2 * streets.length && this.#whole.isOutside[tailOf(streets, arc)] === 1;
    return seconds + (stretches > Number(startsLimited && !comesFromOutside) ? THROUGH_TRAFFIC_PENALTY : 0);
  }

  /** What a passage costs that is fixed before the trip. */
  fixedCostOf(arc: number, enter?: number, leave?: number): number {
    const { signs, isClosedAtTimes, isBlocked } = this.summaryOf(arc, enter, leave);
    if (isBlocked) return Infinity;
    return this.weightOf(arc, enter, leave) + signs + (isClosedAtTimes ? CLOSURE_PENALTY : 0);
  }
}
