import { bytesOf, concatBytes, type Hash, labelledHash, wordsOf, xorBytes } from '@pn/core';
import { LABEL_BYTES } from '@pn/garble';
import { recordCipher } from '../records/cipher.js';
import { KEY_BYTES, type RecordCipher, type RecordPlace } from '../records/record.js';
import type { TripContext } from '../trip/suite.js';
import type { InputShape } from './inputs.js';
import { USES } from './layout.js';
import { bridgeBytes, type CircuitOutcome, outcomeSpan, type PadKind } from './outcome.js';
import { KEY_WORDS, UNIT_BYTES } from './record-format.js';
import type { Side } from './sides.js';

const PAD_USES = { local: USES.localPad, core: USES.corePad, bridge: USES.bridgePad };

/** A copy of a key for each of `count` records. */
export function repeatKey(key: Uint8Array, count: number): Uint8Array {
  const keys = new Uint8Array(count * KEY_BYTES);
  keys.set(key);
  for (let filled = KEY_BYTES; filled < keys.length; filled *= 2) keys.copyWithin(filled, 0, filled);
  return keys;
}

/** The derivations that both parties make, each under its own label and the trip's id. */
export class HubDerivations {
  readonly cipher: RecordCipher;
  readonly #circuitKey: Hash;
  readonly #seal: Hash;

  constructor(context: TripContext) {
    const hash = (use: string) => labelledHash(`pn/hub/${use}/v1`, context.id);
    this.cipher = recordCipher(context);
    this.#circuitKey = hash('circuit');
    this.#seal = hash('seal');
  }

  /** Encrypts or decrypts whole units in place, all under one key. */
  cryptUnits(units: Uint8Array, key: Uint8Array, place: RecordPlace): void {
    this.cipher({ target: units, stride: UNIT_BYTES }, repeatKey(key, units.length / UNIT_BYTES), place);
  }

  /** Decrypts the core slot at a place. It goes through as many units as a slot can touch, wherever this one lies. */
  openCoreSlot(slot: Uint8Array, gateKey: Uint8Array, side: Side, place: number): Uint8Array {
    const units = new Uint8Array(UNIT_BYTES * (Math.ceil(slot.length / UNIT_BYTES) + 1));
    const skip = (place * slot.length) % UNIT_BYTES;
    units.set(slot, skip);
    this.cryptUnits(units, gateKey, {
      side,
      round: USES.core,
      first: (place * slot.length - skip) / UNIT_BYTES,
    });
    return units.slice(skip, skip + slot.length);
  }

  /** Encrypts or decrypts the circuit, the bridges and the sealed pad keys in place, under H(trip, G). */
  cryptCircuit(units: Uint8Array, secret: Uint32Array): void {
    const key = this.#circuitKey(bytesOf(secret)).subarray(0, KEY_BYTES);
    this.cryptUnits(units, key, { side: 'source', round: USES.circuit, first: 0 });
  }

  /** Seals or opens the pad keys of the outcome's bits from `first` on, each under the hash of a label of its bit. */
  sealPadKeys(keys: Uint8Array, labels: Uint8Array, first = 0): Uint8Array {
    const seals = Array.from({ length: keys.length / KEY_BYTES }, (_, i) =>
      this.#seal(first + i, labels.subarray(i * LABEL_BYTES, (i + 1) * LABEL_BYTES)).subarray(0, KEY_BYTES),
    );
    return xorBytes(keys, concatBytes(seals));
  }

  /**
   * The pads of `count` numbers from `first` on, of `words` each. A number's pad is the sum of a key stream under each
   * of the keys that its bits select, with the number in the nonce (Naor and Pinkas, 1999). `padKeys` holds a key for
   * each bit of the outcome, for 0 and for 1.
   */
  pads(
    { side, kind, shape, words }: PadUse,
    first: number,
    count: number,
    padKeys: readonly Uint8Array[],
  ): Uint32Array {
    const span = outcomeSpan(side, kind, shape);
    const pads = new Uint32Array(count * words);
    const known = padKeys.map(wordsOf);
    const keys = new Uint32Array(count * KEY_WORDS);
    for (let bit = 0; bit < span.width; bit++) {
      const from = (span.first + bit) * KEY_WORDS;
      for (let i = 0; i < count; i++) {
        const selected = known[((first + i) >>> bit) & 1];
        for (let word = 0; word < KEY_WORDS; word++) keys[i * KEY_WORDS + word] = selected[from + word];
      }
      this.cipher({ target: bytesOf(pads), stride: 4 * words }, bytesOf(keys), {
        side,
        round: PAD_USES[kind],
        first,
      });
    }
    return pads;
  }

  /** The number that a client's outcome holds for one use, and its pad. */
  padOf(use: PadUse, { bits, padKeys }: CircuitOutcome): { number: number; pad: Uint32Array } {
    const { first, width } = outcomeSpan(use.side, use.kind, use.shape);
    const number = bits.subarray(first, first + width).reduce((sum, bit, i) => sum | (bit << i), 0);
    return { number, pad: this.pads(use, number, 1, [padKeys, padKeys]) };
  }
}

/** What some pads are for. */
export interface PadUse {
  readonly side: Side;
  readonly kind: PadKind;
  readonly shape: InputShape;
  readonly words: number;
}

/** One bridge serves both sides. */
export function bridgeUse(shape: InputShape): PadUse {
  return { side: 'source', kind: 'bridge', shape, words: bridgeBytes(shape) / 4 };
}
