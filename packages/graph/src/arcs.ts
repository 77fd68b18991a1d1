import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import { distanceBetween } from './geometry.js';
import type { Road, Street } from './public-map.js';
import { STREETS } from './rules.js';

// These run in inner loops, so they look closely at their arguments only when a quick test fails.
function streetOf(streets: readonly Street[], arc: number): Street {
  const street = Number.isInteger(arc) ? streets?.[arc >> 1] : undefined;
  if (street?.to !== undefined && arc < 2 * streets.length) return street;
  check('streets', streets, STREETS);
  throw new PnError('bad-input', `an arc must be a whole number from 0 to ${2 * streets.length - 1}`);
}

/** The junction that an arc leaves. */
export function tailOf(streets: readonly Street[], arc: number): number {
  const street = streetOf(streets, arc);
  return arc & 1 ? street.to : street.from;
}

/** The junction that an arc reaches. */
export function headOf(streets: readonly Street[], arc: number): number {
  const street = streetOf(streets, arc);
  return arc & 1 ? street.from : street.to;
}

/** The public speed on one of an arc's roads, in km/h. */
export function speedOn(road: Road, arc: number): number {
  if (typeof road?.forwardSpeed !== 'number' || !Number.isInteger(arc)) {
    check('road', road, is.fields({ forwardSpeed: is.anyNumber }));
    check('arc', arc, is.count);
  }
  return arc & 1 ? road.backwardSpeed : road.forwardSpeed;
}

/** For each of `junctions` junctions, the arcs by which cars may leave it, in rising order. */
export function arcsLeaving(streets: readonly Street[], junctions: number): number[][] {
  const leaving = Array.from({ length: junctions }, (): number[] => []);
  for (let arc = 0; arc < 2 * streets.length; arc++) {
    if (speedOn(streets[arc >> 1].roads[0], arc) > 0) leaving[tailOf(streets, arc)].push(arc);
  }
  return leaving;
}

/** The seconds that an open arc takes at its public speeds. */
export function publicSeconds(streets: readonly Street[], arc: number): number {
  const { nodes, roads } = streetOf(streets, arc);
  return roads.reduce(
    (sum, road, i) => sum + (3.6 * distanceBetween(nodes[i], nodes[i + 1])) / speedOn(road, arc),
    0,
  );
}
