import { PnError, printable } from '@pn/core';
import { SMALLEST_ZONE } from '@pn/protocol/internal';
import { counted } from '../../counted.js';

/** The junctions of a zone, which are a power of two. With `off` or 0 every trip scans the whole map. */
export type ZoneSetting = number | 'off';

/** A map of up to this many junctions is scanned whole unless the operator says otherwise. */
const WHOLE_JUNCTIONS = 100_000;
const LARGEST_ZONE = 2 ** 30;

const isSize = (size: unknown) =>
  typeof size === 'number' &&
  Number.isInteger(size) &&
  size >= 0 &&
  size <= LARGEST_ZONE &&
  !(size & (size - 1));

/** Checks the value of `--zones`. */
export function checkZones(zones: unknown): void {
  if (zones === undefined || zones === 'off' || isSize(zones)) return;
  throw new PnError(
    'bad-input',
    `--zones takes a power of two, such as ${SMALLEST_ZONE}, or off, not "${printable(String(zones))}"`,
  );
}

/** The size of the zones that a map gets, or 0. */
export function zoneSizeFor(junctions: number, zones: ZoneSetting | undefined): number {
  if (zones === undefined) return junctions > WHOLE_JUNCTIONS ? SMALLEST_ZONE : 0;
  return zones === 'off' || 2 * zones > junctions ? 0 : zones;
}

/** Why a setting will not do what the operator may expect, if it will not. */
export function zoneWarning(junctions: number, zones: ZoneSetting | undefined): string | undefined {
  if (!zones || zones === 'off') return undefined;
  if (zoneSizeFor(junctions, zones) === 0)
    return `the map is too small for two zones of ${counted(zones, 'junction')}, so it gets none`;
  if (zones >= SMALLEST_ZONE) return undefined;
  return `clients refuse zones of fewer than ${counted(SMALLEST_ZONE, 'junction')} unless they are given --smallest-zone`;
}
