import { concatBytes, type ErrorCode, type Random, seededRandom } from '@pn/core';
import {
  announceExtension,
  hazayLindellReceiver,
  hazayLindellSender,
  type OtOptions,
  offerExtension,
} from '@pn/ot';
import { expect } from 'vitest';

export const context = Uint8Array.of(20, 16);

/** Transfers made ahead must last for all the runs of a property, which `npm run test:fresh` multiplies. */
export const RUNS_FACTOR = Number(process.env.PN_RUNS_FACTOR || 1);

export const seeded = (seed: string | number): Required<OtOptions> => ({
  context,
  random: seededRandom(seed),
});

/** Runs the extension's set-up honestly. */
export function extend(count: number, options: OtOptions) {
  const offered = offerExtension(count, options);
  const { announcement, accept } = announceExtension(count, options);
  const accepted = accept(offered.offer);
  const challenged = offered.challenge(accepted.matrix);
  const { proof, receiver } = accepted.prove(challenged.challenge);
  const messages = {
    offer: offered.offer,
    announcement,
    matrix: accepted.matrix,
    challenge: challenged.challenge,
    proof,
  };
  return { sender: challenged.verify(proof), receiver, messages };
}

export function hazayLindell(options: OtOptions) {
  const { setup, receiver } = hazayLindellReceiver(options);
  return { sender: hazayLindellSender(setup, options), receiver, setup };
}

export function pieces(bytes: Uint8Array, length: number): Uint8Array[] {
  return Array.from({ length: bytes.length / length }, (_, i) => bytes.slice(i * length, (i + 1) * length));
}

/** Random pairs and choices, with what the receiver should get and what it should not. */
export function batch(count: number, messageBytes: number, random: Random) {
  const bits = random(count).map((byte) => byte & 1);
  const zeros = random(count * messageBytes);
  const ones = random(count * messageBytes);
  const sides = [pieces(zeros, messageBytes), pieces(ones, messageBytes)];
  const pick = (flip: number) => concatBytes(Array.from(bits, (bit, i) => sides[bit ^ flip][i]));
  return { bits, zeros, ones, chosen: pick(0), others: pick(1) };
}

export function flipBit(bytes: Uint8Array, bit: number): Uint8Array {
  return bytes.map((byte, i) => (i === bit >> 3 ? byte ^ (1 << (bit & 7)) : byte));
}

export function overwrite(bytes: Uint8Array, at: number, part: Uint8Array): Uint8Array {
  return concatBytes([bytes.subarray(0, at), part, bytes.subarray(at + part.length)]);
}

/** The identity, a number past the field's prime, a negative one, and one that is on no point. */
export const BAD_POINTS = [
  new Uint8Array(32),
  new Uint8Array(32).fill(0xff),
  overwrite(new Uint8Array(32), 0, Uint8Array.of(1)),
  overwrite(new Uint8Array(32), 0, Uint8Array.of(2)),
];

export function expectRefusal(run: () => unknown, code: ErrorCode, message = /./): void {
  expect(run).toThrow(
    expect.objectContaining({ name: 'PnError', code, message: expect.stringMatching(message) }),
  );
}
