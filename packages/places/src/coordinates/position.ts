import { PnError } from '@pn/core';
import { check, is } from '@pn/core/internal';
import type { Position } from '@pn/graph';
import { POSITION } from '@pn/graph/internal';
import { parseDegrees } from './degrees.js';
import { isLink, parseLink } from './links.js';

export const LONGEST_LINK = 4096;

/** `LAT,LON` to about a metre, which is near enough to land on the same junction when pasted back. */
export function formatPosition(position: Position): string {
  check('position', position, POSITION);
  const { lat, lon } = position;
  return `${lat.toFixed(5)},${lon.toFixed(5)}`;
}

/**
 * Reads coordinates in decimal degrees or with minutes and seconds, a `geo:` link, or a map link that spells them out.
 * Other text gives undefined.
 */
export function parsePosition(text: string): Position | undefined {
  check('text', text, is.text);
  const plain = text.trim();
  if (plain.length > LONGEST_LINK) return undefined;
  return isLink(plain) ? parseLink(plain) : parseDegrees(plain);
}

export const isOnGlobe = ({ lat, lon }: Position): boolean => Math.abs(lat) <= 90 && Math.abs(lon) <= 180;

/** The position itself, or a `PnError` if it is not on the globe. */
export function checkPosition(position: Position): Position {
  check('position', position, POSITION);
  if (isOnGlobe(position)) return position;
  throw new PnError(
    'bad-input',
    'coordinates are LAT,LON: first a latitude from -90 to 90, then a longitude from -180 to 180',
  );
}
