// Turns transfers made ahead into transfers of chosen messages (Beaver, "Precomputing Oblivious Transfer", 1995).
//
// For transfer j the sender holds q_j and Δ, and the receiver a random bit x_j and t_j = q_j + x_j·Δ. To choose c
// it sends d = c + x_j. Message b is masked with H(j, q_j + (b + d)·Δ), which for b = c is H(j, t_j).
//
// In a correlated transfer (Asharov, Lindell, Schneider and Zohner, CCS 2013) message 0 is its own pad, so it masks to
// zeros and is not sent. Message 1 is that plus the sender's difference, which the pad that the receiver lacks hides.
import { concatBytes, PnError } from '@pn/core';
import { bitAt, select } from '../bits.js';
import {
  checkBatch,
  checkChoices,
  checkCount,
  checkMessage,
  checkPairs,
  countMessages,
  requestGuard,
} from '../checks.js';
import type { CorrelatedOtReceiver, CorrelatedOtSender, OtChoice, OtSizes } from '../transfer.js';
import { TweakedHash } from '../tweaked-hash.js';
import { addBytes, addWhere, BLOCK_BYTES, keepWhere } from './matrix.js';

const PAD_LABEL = 'pn/ot/extension/pad/v1';

/** The lengths of a batch of extended or dealt transfers: a bit for each one way, and both messages the other. */
export const extendedOtSizes: OtSizes = {
  requestBytes: (count) => Math.ceil(checkCount(count) / 8),
  responseBytes: (count, messageBytes) => 2 * checkBatch(count, messageBytes),
};

/** The lengths of a batch of correlated transfers: a bit for each one way, and one message the other. */
export const correlatedOtSizes: OtSizes = {
  requestBytes: extendedOtSizes.requestBytes,
  responseBytes: checkBatch,
};

/** Hands out each row once, in order. */
function stock(all: Uint8Array): (count: number) => { first: number; rows: Uint8Array } {
  let spent = 0;
  return (count) => {
    const left = all.length / BLOCK_BYTES - spent;
    if (count > left) {
      throw new PnError(
        'bad-input',
        `the batch needs ${count} of the transfers made ahead, which are down to ${left}; set up more`,
      );
    }
    const first = spent;
    spent += count;
    return { first, rows: all.subarray(first * BLOCK_BYTES, spent * BLOCK_BYTES) };
  };
}

export function correctingSender(q: Uint8Array, delta: Uint8Array, context: Uint8Array): CorrelatedOtSender {
  const hash = new TweakedHash(PAD_LABEL, context, BLOCK_BYTES);
  const take = stock(q);
  const guard = requestGuard(extendedOtSizes);

  /** Spends `count` transfers, and adds their pads for 0 to `zeros` and those for 1 to `ones`. */
  function addPads(request: Uint8Array, count: number, zeros: Uint8Array, ones: Uint8Array): void {
    const { first, rows } = take(count);
    const everywhere = new Uint8Array(request.length).fill(0xff);
    // The rows are spent, so the input of each pad is written over them.
    hash.mask(first, addWhere(rows, request, delta, rows), zeros);
    hash.mask(first, addWhere(rows, everywhere, delta, rows), ones);
  }

  return {
    answer(request, zeros, ones, messageBytes) {
      const count = checkPairs(zeros, ones, messageBytes);
      return guard(request, count, () => {
        const response = concatBytes([zeros, ones]);
        addPads(request, count, response.subarray(0, zeros.length), response.subarray(zeros.length));
        return response;
      });
    },
    answerCorrelated(request, differences, messageBytes) {
      const count = countMessages('the array of differences', differences, messageBytes);
      return guard(request, count, () => {
        const zeros = new Uint8Array(differences.length);
        const response = new Uint8Array(differences);
        addPads(request, count, zeros, response);
        return { response: addBytes(response, zeros), zeros };
      });
    },
  };
}

const selectHalf = (both: Uint8Array, choices: Uint8Array) =>
  select(choices, both.subarray(0, both.length / 2), both.subarray(both.length / 2));

export function correctingReceiver(t: Uint8Array, x: Uint8Array, context: Uint8Array): CorrelatedOtReceiver {
  const hash = new TweakedHash(PAD_LABEL, context, BLOCK_BYTES);
  const take = stock(t);

  /** `chosenOf` gives the chosen messages of a response, still masked. */
  const chooser =
    (sizes: OtSizes, chosenOf: (response: Uint8Array, choices: Uint8Array) => Uint8Array) =>
    (bits: Uint8Array, messageBytes: number): OtChoice => {
      const count = checkChoices(bits, messageBytes);
      const { first, rows } = take(count);
      const choices = new Uint8Array(bits);
      const request = new Uint8Array(sizes.requestBytes(count));
      for (let i = 0; i < count; i++) request[i >>> 3] |= (choices[i] ^ bitAt(x, first + i)) << (i & 7);
      return {
        request,
        open(response) {
          checkMessage('the OT response', response, sizes.responseBytes(count, messageBytes));
          return hash.mask(first, rows, chosenOf(response, choices));
        },
      };
    };
  return {
    choose: chooser(extendedOtSizes, selectHalf),
    chooseCorrelated: chooser(correlatedOtSizes, keepWhere),
  };
}
