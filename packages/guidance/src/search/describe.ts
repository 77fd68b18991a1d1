import { printable } from '@pn/core';
import { check } from '@pn/core/internal';
import { distanceBetween, type Position, type PublicMap } from '@pn/graph';
import { MAP, surroundingsOf } from '@pn/graph/internal';
import { checkPosition, formatPosition } from '@pn/places/internal';
import { findNearest } from '../nearest.js';
import { positionAlong } from '../snap.js';
import { isNamed, refsOf } from '../steps/roads.js';

/** A street further away than this many metres says nothing about a place. */
const REACH = 250;

/** The name or number of the nearest street that has one, or `LAT,LON` if none is within 250 m. */
export function describePosition(map: PublicMap, position: Position): string {
  check('map', map, MAP);
  checkPosition(position);
  const around = surroundingsOf(map);
  const { streets } = around;
  const admits = (arc: number) => around.useOf(arc) !== 'arm' && streets[arc >> 1].roads.some(isNamed);
  const { score, street, along } = findNearest(map, position, {}, Infinity, {
    first: 0,
    end: streets.length,
    admits,
  });
  if (score === Infinity || distanceBetween(position, positionAlong(streets[street], along)) > REACH)
    return formatPosition(position);
  const [{ road }] = streets[street].roads
    .map((one, link) => ({ road: one, away: Math.abs(link + 0.5 - along) }))
    .filter((one) => isNamed(one.road))
    .sort((a, b) => a.away - b.away);
  return printable(road.name || refsOf(road).join(', '));
}
