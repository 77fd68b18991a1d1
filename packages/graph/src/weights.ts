import { checkLength, PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { headOf, tailOf } from './arcs.js';
import type { SegmentSpeed } from './network.js';
import type { PublicMap } from './public-map.js';
import { MAP, SPEED } from './rules.js';
import { type SegmentTable, segmentTableOf } from './segment-table.js';
import { segmentFinder, segmentsOf } from './segments.js';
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

/** For each segment, the last of some rows that names it. */
function rowsBySegment(map: PublicMap, speeds: Iterable<SegmentSpeed>) {
  const { metres } = segmentTableOf(map);
  const rows = new Array<SegmentSpeed | undefined>(metres.length).fill(undefined);
  let find: ReturnType<typeof segmentFinder> | undefined;
  let matched = 0;
  let unmatched = 0;
  for (const row of speeds) {
    checkRow(row, matched + unmatched + 1);
    let named: readonly { readonly index: number }[] = [];
    if (row.segment === undefined) {
      find ??= segmentFinder(segmentsOf(map));
      named = find(row);
    } else if (row.segment in metres) named = [{ index: row.segment }];
    for (const { index } of named) rows[index] = row;
    if (named.length > 0) matched++;
    else unmatched++;
  }
  return { rows, matched, unmatched };
}

/** An arc's time and weight in seconds, by the rules of OSRM's segment speed files. */
function costOf(
  { firstSegments, metres, speeds }: SegmentTable,
  rows: readonly (SegmentSpeed | undefined)[],
  arc: number,
) {
  let time = 0;
  let weight = 0;
  let isClosed = false;
  let isLocal = false;
  for (let segment = firstSegments[arc]; segment < firstSegments[arc + 1]; segment++) {
    const row = rows[segment];
    const usual = (3.6 * metres[segment]) / speeds[segment];
    const isOpen = row !== undefined && row.speed !== 0 && (row.rate ?? 1) > 0;
    const own = isOpen ? (3.6 * metres[segment]) / row.speed : usual;
    time += own;
    if (!isOpen || row.rate === undefined) weight += own;
    else weight += row.rate === null ? usual : metres[segment] / row.rate;
    isClosed ||= row !== undefined && !isOpen;
    isLocal ||= Boolean(row?.localAccessOnly);
  }
  return { time, weight, isClosed, isLocal };
}

/**
 * For each arc, whether it leads from open streets into destination-only ones. Charging for the way in, and nothing
 * for the distance inside, keeps through traffic out and leaves the fastest route to those who have business there.
 */
function findEntries(
  { graph, streets, stateAfter }: PublicMap,
  isLocal: (arc: number) => boolean,
): Uint8Array {
  const isLimited = (arc: number, link: number) => {
    const { roads } = streets[arc >> 1];
    return roads[arc & 1 ? roads.length - 1 - link : link].destinationOnly || isLocal(arc);
  };
  const isOutside = new Uint8Array(graph.junctions);
  for (let arc = 0; arc < stateAfter.length; arc++) {
    if (stateAfter[arc] >= 0 && !isLimited(arc, streets[arc >> 1].roads.length - 1))
      isOutside[headOf(streets, arc)] = 1;
  }
  const entries = new Uint8Array(stateAfter.length);
  for (let arc = 0; arc < entries.length; arc++) {
    let wasOutside = isOutside[tailOf(streets, arc)] === 1;
    for (let link = 0; link < streets[arc >> 1].roads.length; link++) {
      const limited = isLimited(arc, link);
      if (limited && wasOutside) entries[arc] = 1;
      wasOutside = !limited;
    }
  }
  return entries;
}

/**
 * Weighs every exit by private speeds, and by the public ones where none is given. Of several rows for one segment the
 * last counts. A route takes as few closed streets as it can, then enters as few destination-only areas as it can.
 */
export function weighExits(map: PublicMap, speeds: Iterable<SegmentSpeed> = []): ExitWeights {
  check('map', map, MAP);
  check('speeds', speeds, is.iterable);
  const table = segmentTableOf(map);
  const { rows, matched, unmatched } = rowsBySegment(map, speeds);
  const arcs = Array.from(map.stateAfter, (_, arc) => costOf(table, rows, arc));
  const isEntry = findEntries(map, (arc) => arcs[arc].isLocal);
  // At least 1, so that no cycle is free.
  const whole = (seconds: number, perSecond: number) =>
    Math.max(1, Math.round(Math.min(seconds, LONGEST_ARC / 1000) * perSecond));
  const weights = new Float64Array(map.uTurns).map((uTurn) => uTurn * U_TURN_PENALTY * 1000);
  const times = new Float64Array(weights.length);
  for (let exit = 0; exit < weights.length; exit++) {
    const arc = map.exitArcs[exit];
    if (arc < 0) continue;
    const { time, weight, isClosed } = arcs[arc];
    weights[exit] += whole(weight, 1000);
    if (isEntry[arc]) weights[exit] += THROUGH_TRAFFIC_PENALTY;
    if (isClosed) weights[exit] += CLOSURE_PENALTY;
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
