import type { Position } from '@pn/graph';
import { angleBetween, type Spot, type Surroundings } from '@pn/graph/internal';
import { bearingOf, isSameSpot, lengthOf, MOST_ARMS, offsetBetween, sightAlong } from './sight.js';

/** No trail goes further. */
const LONGEST = { links: 40, junctions: 4 };

/**
 * The links and arms that all the trails of one route may read, several times what a real route needs. On a map that is
 * made to be slow they run out, and its steps get clumsier rather than later.
 */
const ALLOWANCE = { route: 4000, part: 20, arm: 3 };

/** A node on a trail. */
export interface Stop {
  readonly node: Position;
  /** From the start of the trail. */
  readonly metres: number;
  /** The direction of the link that leads to it. */
  readonly bearing: number;
  /** The ways on, whichever way the traffic runs. */
  readonly ways: readonly Spot[];
}

/** The straightest of the ways on from a stop, unless all of them turn off. */
function onwardFrom(around: Surroundings, { ways, bearing }: Stop): Spot | undefined {
  if (ways.length < 2) return ways.at(0);
  const bends = ways.map((way) => Math.abs(angleBetween(bearing, sightAlong(around, way))));
  const least = Math.min(...bends);
  return least < 70 ? ways[bends.indexOf(least)] : undefined;
}

/** Looks along the streets near one route. */
export class Lookout {
  readonly around: Surroundings;
  #left: number;

  constructor(around: Surroundings, parts: number) {
    this.around = around;
    this.#left = ALLOWANCE.route + ALLOWANCE.part * parts;
  }

  /** The nodes ahead of a spot, straight over junctions and against any traffic, up to the first past `reach` metres. */
  trailFrom(start: Spot, reach: number): Stop[] {
    const { around } = this;
    const stops: Stop[] = [];
    let spot: Spot | undefined = start;
    let junctions = 0;
    for (let metres = 0; spot && stops.length < LONGEST.links && this.#left-- > 0; ) {
      const reached: Spot = { arc: spot.arc, at: spot.at + 1 };
      const node = around.nodeAt(reached);
      const link = offsetBetween(around.nodeAt(spot), node);
      const back = around.reverse(reached);
      const ways = back.at === 0 || around.isEventful(reached) ? this.#waysOn(reached, back) : [reached];
      metres += lengthOf(link);
      junctions += Number(ways.length > 1);
      const stop: Stop = { node, metres, bearing: bearingOf(link), ways };
      stops.push(stop);
      spot = metres < reach && junctions < LONGEST.junctions ? onwardFrom(around, stop) : undefined;
    }
    return stops;
  }

  #waysOn(reached: Spot, back: Spot): Spot[] {
    const arms = this.around.armsAt(reached);
    this.#left -= ALLOWANCE.arm * arms.length;
    return arms.slice(0, MOST_ARMS).filter((arm) => !isSameSpot(arm, back));
  }
}
