// The DDH transfer with one-sided simulation of Hazay and Lindell, "Efficient Secure Two-Party Protocols", Section
// 7.3: Naor and Pinkas's protocol, with a proof that the receiver knows α. Here one X = α·G and one proof serve
// the whole session, and all else is fresh for each transfer.
//
// To choose σ the receiver sends Y = β·G, Z_σ = β·X, and a random point as the other Z. For each b the sender draws
// u and v, sends W_b = u·X + v·G, and masks message b with a hash of K_b = u·Z_b + v·Y. That is β·W_b if
// Z_b = α·Y, and otherwise uniform whatever W_b is.
//
// Sharing α costs neither party anything. The sender's privacy needs only Z₀ ≠ Z₁ and fresh u and v. The receiver's
// follows from DDH one transfer at a time, since the others can be made from X alone: α is not used after the proof.
import { concatBytes, equalBytes, PnError } from '@pn/core';
import { checkBytes } from '@pn/core/internal';
import { pieceAt, select } from './bits.js';
import {
  checkBatch,
  checkChoices,
  checkCount,
  checkMessage,
  checkPairs,
  readOptions,
  requestGuard,
} from './checks.js';
import {
  decodeOrGenerator,
  decodePoint,
  POINT_BYTES,
  randomScalar,
  tabulate,
  tabulatedGenerator,
  WINDOWS,
} from './group/ristretto.js';
import { PROVEN_POINT_BYTES, provePoint, verifyPoint } from './group/schnorr.js';
import type { OtOptions, OtReceiver, OtSender, OtSizes } from './transfer.js';
import { TweakedHash } from './tweaked-hash.js';

const PAD_LABEL = 'pn/ot/hazay-lindell/pad/v1';
/** Y, Z₀ and Z₁. */
const TRIPLE_BYTES = 3 * POINT_BYTES;

/** The lengths of the messages. A response is every W₀, every masked message for 0, and then the same for 1. */
export const hazayLindellSizes: OtSizes & { readonly setupBytes: number } = {
  setupBytes: PROVEN_POINT_BYTES,
  requestBytes: (count) => checkCount(count) * TRIPLE_BYTES,
  responseBytes: (count, messageBytes) => 2 * (checkBatch(count, messageBytes) + count * POINT_BYTES),
};

/**
 * A receiver for any number of Hazay–Lindell transfers, and the one message that sets up its sender.
 *
 * @example
 * const { setup, receiver } = hazayLindellReceiver({ context });
 * const sender = hazayLindellSender(setup, { context });
 * @throws PnError `bad-input` for wrong options.
 */
export function hazayLindellReceiver(options: OtOptions): { setup: Uint8Array; receiver: OtReceiver } {
  const { context, random } = readOptions(options);
  const hash = new TweakedHash(PAD_LABEL, context, POINT_BYTES);
  const alpha = randomScalar(random);
  const g = tabulatedGenerator();
  const x = tabulate(g.multiply(alpha), WINDOWS.thousandsOfUses);
  let spent = 0;

  const choose: OtReceiver['choose'] = (bits, messageBytes) => {
    const count = checkChoices(bits, messageBytes);
    const choices = new Uint8Array(bits);
    const betas = Array.from(choices, () => randomScalar(random));
    const triples = betas.flatMap((beta, i) => {
      const real = x.multiply(beta).toBytes();
      const decoy = g.multiply(randomScalar(random)).toBytes();
      const bit = [choices[i]];
      return [g.multiply(beta).toBytes(), select(bit, real, decoy), select(bit, decoy, real)];
    });
    const first = spent;
    spent += count;
    return {
      request: concatBytes(triples),
      open(response) {
        checkMessage('the OT response', response, hazayLindellSizes.responseBytes(count, messageBytes));
        const zero = pieceAt(response, 0, response.length / 2);
        const one = pieceAt(response, 1, response.length / 2);
        const split = count * POINT_BYTES;
        // To refuse a bad W, or to spend less time on it, would tell the sender that it was the chosen one. So both
        // are decoded, and the chosen one is multiplied whatever it was.
        const keys = betas.map((beta, i) => {
          const w = [zero, one].map((half) => decodeOrGenerator(pieceAt(half, i, POINT_BYTES)));
          return w[choices[i]].multiply(beta).toBytes();
        });
        return hash.mask(
          first,
          concatBytes(keys),
          select(choices, zero.subarray(split), one.subarray(split)),
        );
      },
    };
  };
  return { setup: provePoint(alpha, context, random), receiver: { choose } };
}

function readTriple(triple: Uint8Array) {
  const parts = [0, 1, 2].map((part) => pieceAt(triple, part, POINT_BYTES));
  // Encodings are unique, so Z₀ and Z₁ differ if their bytes do, and then at most one of them is α·Y.
  if (equalBytes(parts[1], parts[2]))
    throw new PnError('bad-message', 'the OT request asks for both messages of a pair');
  const [y, ...z] = parts.map((part) => decodePoint(part, 'the OT request'));
  return { y, z };
}

/**
 * The sender for the receiver that made `setup`.
 *
 * @throws PnError `bad-input` for a wrong argument, and `bad-message` for a proof that is false or from another context.
 */
export function hazayLindellSender(setup: Uint8Array, options: OtOptions): OtSender {
  checkBytes('the set-up of the OT', setup);
  const { context, random } = readOptions(options);
  const hash = new TweakedHash(PAD_LABEL, context, POINT_BYTES);
  const x = tabulate(verifyPoint(setup, context, 'the set-up of the OT'), WINDOWS.thousandsOfUses);
  const g = tabulatedGenerator();
  let spent = 0;

  function respond(request: Uint8Array, zeros: Uint8Array, ones: Uint8Array, count: number): Uint8Array {
    const triples = Array.from({ length: count }, (_, i) => readTriple(pieceAt(request, i, TRIPLE_BYTES)));
    const first = spent;
    spent += count;
    const halves = [zeros, ones].flatMap((messages, bit) => {
      const w: Uint8Array[] = [];
      const keys: Uint8Array[] = [];
      for (const { y, z } of triples) {
        const u = randomScalar(random);
        const v = randomScalar(random);
        w.push(x.multiply(u).add(g.multiply(v)).toBytes());
        keys.push(z[bit].multiply(u).add(y.multiply(v)).toBytes());
      }
      return [concatBytes(w), hash.mask(first, concatBytes(keys), new Uint8Array(messages))];
    });
    return concatBytes(halves);
  }

  const guard = requestGuard(hazayLindellSizes);
  return {
    answer(request, zeros, ones, messageBytes) {
      const count = checkPairs(zeros, ones, messageBytes);
      return guard(request, count, () => respond(request, zeros, ones, count));
    },
  };
}
