import { checkInteger } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { StateGraph } from '@pn/graph';

/** The secret input of a trip. */
export interface Ends {
  /** A state. */
  readonly start: number;
  /** A junction. */
  readonly destination: number;
}

/** The route from one start. A trip has one, and one more for each detour taken. */
export interface Stretch extends Ends {
  /** The direction of each exit taken. */
  readonly exits: readonly number[];
  /** False if the rounds ran out, a detour cut it short, or the server's answers were wrong. */
  readonly arrived: boolean;
}

export function checkEnds(ends: Ends, graph: StateGraph): void {
  check('ends', ends, is.object);
  const { start, destination } = ends;
  checkInteger('the start', start, 0, graph.states - 1);
  checkInteger('the destination', destination, 0, graph.junctions - 1);
}
