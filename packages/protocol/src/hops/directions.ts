import { xorBytes } from '@pn/core';

/** The directions of exits: 2·b_ne + b_nw, which is north, east, west, south. */
const EXITS = [0, 1, 2, 3] as const;

/** The paper's F. */
export type Prf = (key: Uint8Array, exit: number) => Uint8Array;

/** Step 5 of the paper's round: an exit's key, from the PRF key of each of its two bits. */
export function directionKey(
  prf: Prf,
  northEast: Uint8Array,
  northWest: Uint8Array,
  exit: number,
): Uint8Array {
  return xorBytes(prf(northEast, exit), prf(northWest, exit));
}

/** All four, from `axisKeys[axis][bit]`. One key of each axis gives exactly one of them. */
export function directionKeys(prf: Prf, axisKeys: readonly (readonly Uint8Array[])[]): Uint8Array[] {
  return EXITS.map((exit) => directionKey(prf, axisKeys[0][exit >> 1], axisKeys[1][exit & 1], exit));
}
