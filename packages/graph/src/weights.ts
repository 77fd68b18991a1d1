import { checkLength, PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { headOf, tailOf } from './arcs.js';
import type { SegmentSpeed } from './network.js';
import type { PublicMap } from './public-map.js';
import { MAP, SPEED } from './rules.js';
import { type Segment, segmentFinder, segmentsOf } from './segments.js';
import { U_TURN_PENALTY } from './turns.js';

/** The private costs of a map's exits: four a state, beside `graph.exits`, and 0 where there is no exit. */
export interface ExitWeights {
  /** What routes minimise: milliseconds unless rates say otherwise, plus penalties. Whole numbers, so sums are exact. */
  readonly weights: Float64Array;
  /** Whole tenths of a second, free of penalties. Closed segments count at their public speed. */
  readonly times: Float64Array;
  /** How many rows of speeds named a segment, and how many named none. */
  readonly matched: number;
  readonly unmatched: number;
}

// Each penalty dwarfs what comes before it, and a route over 8,000 closed streets still stays below 2^53.
/** About three days. */
const LONGEST_ARC = 2 ** 28;
export const THROUGH_TRAFFIC_PENALTY = 2 ** 33;
export const CLOSURE_PENALTY = 2 ** 40;

function checkRow(given: SegmentSpeed, row: number): void {
  if (SPEED(given)) check(`speeds[${row - 1}]`, given, SPEED);
  const { speed, rate } = given;
  if (!(Number.isFinite(speed) && speed >= 0)) {
    throw new PnError('bad-input', `speed number ${row} must be a finite number of km/h, 0 or more`);
  }
  if (!Number.isFinite(rate ?? 0)) {
    throw new PnError('bad-input', `the rate of speed number ${row} must be a finite number`);
  }
}

/** A segment's time and weight in seconds, by the rules of OSRM's segment speed files. */
function costOf(segment: Segment, row: SegmentSpeed | undefined) {
  const usual = (3.6 * segment.metres) / segment.speed;
  if (!row) return { time: usual, weight: usual, closed: false };
  if (row.speed === 0 || (row.rate ?? 1) <= 0) return { time: usual, weight: usual, closed: true };
  const time = (3.6 * segment.metres) / row.speed;
  if (row.rate === undefined) return { time, weight: time, closed: false };
  return { time, weight: row.rate === null ? usual : segment.metres / row.rate, closed: false };
}

/**
 * For each arc, whether it leads from open streets into destination-only ones. Charging for the way in, and nothing
 * for the distance inside, keeps through traffic out and leaves the fastest route to those who have business there.
 */
function findEntries({ graph, streets, stateAfter }: PublicMap, localArcs: ReadonlySet<number>): boolean[] {
  const limitsOn = (arc: number) => {
    const limits = streets[arc >> 1].roads.map(
      ({ destinationOnly }) => destinationOnly || localArcs.has(arc),
    );
    return arc & 1 ? limits.reverse() : limits;
  };
  const isOutside = new Uint8Array(graph.junctions);
  for (const [arc, state] of stateAfter.entries()) {
    if (state >= 0 && !limitsOn(arc).at(-1)) isOutside[headOf(streets, arc)] = 1;
  }
  return Array.from(stateAfter, (_, arc) =>
    limitsOn(arc).some(
      (limited, i, all) => limited && (i > 0 ? !all[i - 1] : isOutside[tailOf(streets, arc)]),
    ),
  );
}

/**
 * Weighs every exit by private speeds, and by the public ones where none is given. Of several rows for one segment the
 * last counts. A route takes as few closed streets as it can, then enters as few destination-only areas as it can.
 */
export function weighExits(map: PublicMap, speeds: Iterable<SegmentSpeed> = []): ExitWeights {
  check('map', map, MAP);
  check('speeds', speeds, is.iterable);
  const segments = segmentsOf(map);
  const rows = new Map<Segment, SegmentSpeed>();
  let find: ReturnType<typeof segmentFinder> | undefined;
  let [matched, unmatched] = [0, 0];
  for (const row of speeds) {
    checkRow(row, matched + unmatched + 1);
    find ??= segmentFinder(segments);
    const named = find(row);
    for (const segment of named) rows.set(segment, row);
    if (named.length > 0) matched++;
    else unmatched++;
  }

  const arcs = Array.from(map.stateAfter, () => ({ time: 0, weight: 0, closed: false }));
  for (const segment of segments) {
    const { time, weight, closed } = costOf(segment, rows.get(segment));
    arcs[segment.arc].time += time;
    arcs[segment.arc].weight += weight;
    arcs[segment.arc].closed ||= closed;
  }

  const localArcs = new Set<number>();
  for (const [{ arc }, { localAccessOnly }] of rows) if (localAccessOnly) localArcs.add(arc);
  const isEntry = findEntries(map, localArcs);
  // At least 1, so that no cycle is free.
  const whole = (seconds: number, perSecond: number) =>
    Math.max(1, Math.round(Math.min(seconds, LONGEST_ARC / 1000) * perSecond));
  const weights = Float64Array.from(map.uTurns, (uTurn) => uTurn * U_TURN_PENALTY * 1000);
  const times = new Float64Array(weights.length);
  for (const [exit, arc] of map.exitArcs.entries()) {
    if (arc < 0) continue;
    const { time, weight, closed } = arcs[arc];
    weights[exit] += whole(weight, 1000);
    if (isEntry[arc]) weights[exit] += THROUGH_TRAFFIC_PENALTY;
    if (closed) weights[exit] += CLOSURE_PENALTY;
    times[exit] = whole(time, 10);
  }
  return { weights, times, matched, unmatched };
}

/** How weights are made small. Penalties are then large costs, and no longer strict priorities. */
export interface WeightScale {
  /** The milliseconds in a unit. */
  readonly unit: number;
  /** In milliseconds: what it costs to enter a destination-only area, and to drive a closed street. */
  readonly entry: number;
  readonly closure: number;
}

/** The `weights` of `weighExits` in whole units, with at least 1 for an arc. */
export function scaleWeights(
  { exitArcs }: Pick<PublicMap, 'exitArcs'>,
  weights: Float64Array,
  scale: WeightScale,
): Float64Array {
  checkLength('weights', weights, exitArcs.length);
  return weights.map((weight, exit) => {
    const closures = Math.floor(weight / CLOSURE_PENALTY);
    const entries = Math.floor((weight % CLOSURE_PENALTY) / THROUGH_TRAFFIC_PENALTY);
    const milliseconds =
      (weight % THROUGH_TRAFFIC_PENALTY) + entries * scale.entry + closures * scale.closure;
    return Math.max(Number(exitArcs[exit] >= 0), Math.round(milliseconds / scale.unit));
  });
}
