import { type HiddenState, OFF } from './hidden-state.js';
import { gapBetween } from './plane.js';
import type { Sample } from './samples.js';

/** In metres. A run may lie `FAR` from its streets on average, and one that is `CLOSE` needs less other proof. */
const FAR = 18;
const CLOSE = 9.5;
/** A run of this length is no chance, if it is close. One that is not must be four times as long. */
const LONG = 150;
/** Nor is a close run of this length at an end of the line, which then leaves the map's streets. */
const SHORT = 60;

/** The points from `first` to `last` of a line, which follow the map's streets without a break. */
export interface Run {
  readonly first: number;
  readonly last: number;
}

function isBelieved(
  samples: readonly Sample[],
  path: readonly HiddenState[],
  { first, last }: Run,
  inside: number,
) {
  let distances = path[first].distance;
  let flown = 0;
  let driven = 0;
  for (let i = first + 1; i <= last; i++) {
    distances += path[i].distance;
    flown += gapBetween(samples[i - 1], samples[i]);
    driven += path[i].driven;
  }
  const distance = distances / (last - first + 1);
  const length = samples[last].along - samples[first].along;
  const isAtEnd = first === 0 || last === path.length - 1;
  if (distance <= CLOSE) return length >= Math.min(inside / 2, isAtEnd ? SHORT : LONG);
  // A line across the blocks of a town is always near some street, but only a zigzag follows it.
  return distance <= FAR && driven <= 1.1 * flown + 5 && length >= Math.min(0.7 * inside, 4 * LONG);
}

/** The runs of a match that are to be believed. `inside` is how many metres of the line are within the map's bounds. */
export function believedRuns(
  samples: readonly Sample[],
  path: readonly HiddenState[],
  inside: number,
): Run[] {
  const runs: Run[] = [];
  let first = 0;
  for (let last = 0; last < path.length; last++) {
    if (path[last].arc === OFF) first = last + 1;
    else if (last > first && (path.at(last + 1)?.arc ?? OFF) === OFF) runs.push({ first, last });
  }
  return runs.filter((run) => isBelieved(samples, path, run, inside));
}
