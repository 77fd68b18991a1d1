// The outcome of the second exchange is the start's stop, the destination's stop and the hub's position. Each of its bits
// has two labels, and each label seals a pad key.
//
// The circuit gives the hub's labels. For the stops there is a bridge at each position: what turns the input labels of its
// two stops into the outcome's. Each bridge is under its position's pad, so only the hub's opens.
import { concatBytes } from '@pn/core';
import { garbledBytes, LABEL_BYTES } from '@pn/garble';
import { KEY_BYTES, SIDES } from '../records/record.js';
import { hubCircuit } from './circuit.js';
import { bitsFor, COST_BITS, entryBits, type InputShape } from './inputs.js';
import { BOTH, type Side } from './sides.js';

export type SlotKind = 'local' | 'core';

/** Pads are for the two kinds of slot, and for the bridges. */
export type PadKind = SlotKind | 'bridge';

/** A client's outcome, and the pad key that each of its bits opened. */
export interface CircuitOutcome {
  readonly bits: Uint8Array;
  readonly padKeys: Uint8Array;
}

export const outcomeBits = ({ positions, stopBits }: InputShape): number => 2 * stopBits + bitsFor(positions);

/** Where the number that picks a side's pad of one kind lies in the outcome. */
export function outcomeSpan(side: Side, kind: PadKind, shape: InputShape): { first: number; width: number } {
  const { positions, stopBits } = shape;
  if (kind === 'local') return { first: SIDES[side] * stopBits, width: stopBits };
  return { first: 2 * stopBits, width: bitsFor(positions) };
}

export const bridgeBytes = ({ stopBits }: InputShape): number => 2 * stopBits * LABEL_BYTES;

/** Of the labels of all of x, those of one position's two stops. */
export function stopLabelsAt(shape: InputShape, labels: Uint8Array, position: number): Uint8Array {
  const stops = BOTH.map((side) => {
    const first = (SIDES[side] * shape.positions + position) * entryBits(shape) + COST_BITS;
    return labels.subarray(first * LABEL_BYTES, (first + shape.stopBits) * LABEL_BYTES);
  });
  return concatBytes(stops);
}

/** The parts of what the server encrypts under G, in order: sealed pad keys for 0 and for 1, the bridges and the circuit. */
export function offerSizes(shape: InputShape): number[] {
  const keyBytes = KEY_BYTES * outcomeBits(shape);
  return [keyBytes, keyBytes, shape.positions * bridgeBytes(shape), garbledBytes(hubCircuit(shape))];
}
