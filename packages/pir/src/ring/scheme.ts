import { checkedRandom } from '@pn/core/internal';
import type { PirScheme } from '../scheme.js';
import { layOut } from '../shapes.js';
import { RingClient } from './client.js';
import { gadgetsFor, publicKeyBytes } from './expansion.js';
import { gridOf } from './grid.js';
import { PLAINTEXT_BYTES, QUERY_BYTES } from './parameters.js';
import { RingServer } from './server.js';

/**
 * PIR from ring-LWE, in the shape of SealPIR (Angel, Chen, Laine and Setty 2018), with no preprocessing of the
 * database. A query is 10,272 bytes. An answer is 25,344 bytes for up to 16,384 plaintexts of 2,816 bytes.
 *
 * @example
 * const shape = { records: 7475, recordBytes: 304 };
 * const client = ringPir.createClient([shape]);
 * const server = ringPir.createServer([shape], client.publicKeys);
 * const query = client.query(shape, 42);
 * const record = query.decode(server.answer(shape, query.bytes, database));
 * @throws PnError, from every method: `bad-input` for a wrong argument, and `bad-message` for malformed keys, queries
 * or answers.
 */
export const ringPir: PirScheme = {
  name: 'ring',
  plaintextBytes: PLAINTEXT_BYTES,
  publicKeyBytes: (shapes) => publicKeyBytes(gadgetsFor(layOut(shapes, gridOf))),
  queryBytes(shape) {
    // The size is the same for all shapes, but a bad one is still refused.
    gridOf(shape);
    return QUERY_BYTES;
  },
  answerBytes: (shape) => gridOf(shape).answerBytes,
  createClient: (shapes, random) => new RingClient(layOut(shapes, gridOf), checkedRandom(random)),
  createServer: (shapes, publicKeys) => new RingServer(layOut(shapes, gridOf), publicKeys),
};
