// Random 1-out-of-2 transfers in two messages: Bellare and Micali's protocol with one sender's key for the whole
// batch, as in Naor and Pinkas, "Efficient Oblivious Transfer Protocols" (2001).
//
// The receiver splits a point C of unknown logarithm into P₀ + P₁, knowing the logarithm of the part that it chose,
// and sends P₀. The sender's key is A = a·G, and seed b is a hash of a·P_b. Both seeds would give a·C. Neither
// message depends on the other, so they may come in either order.
import { concatBytes, labelledHash, PnError, type Random } from '@pn/core';
import { pieceAt } from '../bits.js';
import {
  decodeElement,
  drawScalar,
  type Element,
  encode,
  equals,
  generator,
  generatorTable,
  multiply,
  multiplyTabulated,
  selectElement,
  subtract,
  tableOf,
} from '../group/kernel/elements.js';
import { hashToPoint, POINT_BYTES } from '../group/ristretto.js';

export const SEED_BYTES = 32;

const SPLIT_LABEL = 'pn/ot/base/split/v1';
const SEED_LABEL = 'pn/ot/base/seed/v1';

/** C is public and made once, so noble's hash to the group is fast enough. */
function wholeFor(context: Uint8Array): Element {
  return decodeElement(hashToPoint(SPLIT_LABEL, context).toBytes(), 'the hash of the context');
}

/**
 * The bit must be in the hash. A receiver can send P₀ = C/2, which makes a·P₀ and a·P₁ equal. It would know neither
 * seed, but in the extension two equal seeds cancel, and leave the other party's choices in the clear.
 */
function seedHash(context: Uint8Array, key: Uint8Array) {
  const hash = labelledHash(SEED_LABEL, context);
  return (index: number, bit: number, point: Uint8Array, shared: Element) =>
    hash(index, bit, point, key, encode(shared));
}

/** The receiver's side: one point for each of `bits`, and a way to turn the sender's key into the chosen seeds. */
export function chooseSeeds(
  bits: Uint8Array,
  context: Uint8Array,
  random: Random,
): { points: Uint8Array; open(key: Uint8Array): Uint8Array } {
  const whole = wholeFor(context);
  const secrets = Array.from(bits, () => drawScalar(random));
  const points = multiplyTabulated(generatorTable(), secrets).map((known, i) =>
    encode(selectElement(bits[i], known, subtract(whole, known))),
  );
  return {
    points: concatBytes(points),
    open(key) {
      const a = tableOf(decodeElement(key, 'the key of the base OT'));
      const seed = seedHash(context, key);
      return concatBytes(
        multiplyTabulated(a, secrets).map((shared, i) => seed(i, bits[i], points[i], shared)),
      );
    },
  };
}

/** The sender's side: its key, and a way to turn one batch of points into both seeds of every transfer. */
export function offerSeeds(
  context: Uint8Array,
  random: Random,
): { key: Uint8Array; open(points: Uint8Array): { zeros: Uint8Array; ones: Uint8Array } } {
  const whole = wholeFor(context);
  const secret = drawScalar(random);
  const key = encode(multiply(generator(), secret));
  const sharedWhole = multiply(whole, secret);
  const seed = seedHash(context, key);
  return {
    key,
    open(points) {
      const zeros: Uint8Array[] = [];
      const ones: Uint8Array[] = [];
      for (let i = 0; i < points.length / POINT_BYTES; i++) {
        const encoded = pieceAt(points, i, POINT_BYTES);
        const point = decodeElement(encoded, 'the request of the base OT');
        if (equals(point, whole)) {
          throw new PnError(
            'bad-message',
            'the request of the base OT holds a point whose other part is the identity',
          );
        }
        const shared = multiply(point, secret);
        zeros.push(seed(i, 0, encoded, shared));
        ones.push(seed(i, 1, encoded, subtract(sharedWhole, shared)));
      }
      return { zeros: concatBytes(zeros), ones: concatBytes(ones) };
    },
  };
}
