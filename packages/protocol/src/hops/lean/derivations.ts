import { chacha20 } from '@noble/ciphers/chacha.js';
import { concatBytes, type Hash, labelledHash } from '@pn/core';
import { field31 } from '@pn/field';
import { LABEL_BYTES } from '@pn/garble';
import { KEY_BYTES } from '../../records/record.js';
import type { Prf } from '../directions.js';
import type { HopContext } from '../suite.js';

/** The derivations that both parties make, each under its own label and the trip's id. */
export class Derivations {
  readonly prf: Prf;
  readonly #gate: Hash;
  readonly #axis: Hash;
  readonly #keyPad: Hash;
  readonly #timePad: Hash;
  readonly #timed: boolean;

  constructor({ id, parameters }: HopContext) {
    const hash = (use: string) => labelledHash(`pn/lean/${use}/v1`, id);
    this.prf = hash('direction');
    this.#gate = hash('gate');
    this.#axis = hash('axis');
    this.#keyPad = hash('key');
    this.#timePad = hash('time');
    this.#timed = parameters.arrivalTime;
  }

  /** Encrypts or decrypts a round's circuit under H(trip, round, G, N). Each key is used once, so the nonce is 0. */
  gate(round: number, sum: readonly number[], slopes: readonly number[], circuit: Uint8Array): Uint8Array {
    return chacha20(
      this.#gate(round, field31.encode(sum), field31.encode(slopes)),
      new Uint8Array(12),
      circuit,
    );
  }

  /** The PRF key of one axis, from the circuit's two output labels. */
  axisKey(round: number, axis: number, labels: Uint8Array): Uint8Array {
    return this.#axis(round, axis, labels.subarray(axis * LABEL_BYTES, (axis + 1) * LABEL_BYTES));
  }

  /** What a seal is XORed with. It is the same in all records, which is safe because a client can open only one. */
  sealPad(directionKey: Uint8Array): Uint8Array {
    const time = this.#timed ? [this.#timePad(directionKey).subarray(0, field31.bytes)] : [];
    return concatBytes([this.#keyPad(directionKey).subarray(0, KEY_BYTES), ...time]);
  }
}
