import { checkInteger, PnError } from '@pn/core';
import { check, checkedRandom, is } from '@pn/core/internal';
import type { PirScheme, Shape } from '../scheme.js';
import { layOut } from '../shapes.js';
import { boxOf, plaintextBytesFor } from './box.js';
import { PaillierClient } from './client.js';
import { PaillierServer } from './server.js';

/**
 * Recursive PIR in three dimensions (Kushilevitz and Ostrovsky 1997; Ostrovsky and Skeith 2007) on Paillier's
 * cryptosystem. It needs Node. `bits` is the size of the modulus, a multiple of 16 from 1024 to 4096, and a server
 * accepts no other size. 3072 bits give 128-bit security; 1024 give 80, and are only for reproducing old results.
 *
 * @example
 * const pir = paillierPir({ bits: 2048 });
 * const shape = { records: 7475, recordBytes: 304 };
 * const client = pir.createClient([shape]);
 * const server = pir.createServer([shape], client.publicKeys);
 * const query = client.query(shape, 42);
 * const record = query.decode(server.answer(shape, query.bytes, database));
 * @throws PnError, from every method: `bad-input` for a wrong argument, and `bad-message` for malformed keys, queries
 * or answers.
 */
export function paillierPir(options: { readonly bits?: number } = {}): PirScheme {
  check('options', options, is.object);
  const { bits = 3072 } = options;
  checkInteger('the bits of a Paillier key', bits, 1024, 4096);
  if (bits % 16 !== 0) throw new PnError('bad-input', 'the bits of a Paillier key must be a multiple of 16');
  const keyBytes = bits / 8;
  const layoutOf = (shape: Shape) => boxOf(shape, keyBytes);
  return {
    name: `paillier-${bits}`,
    plaintextBytes: plaintextBytesFor(keyBytes),
    publicKeyBytes(shapes) {
      // The size is the same for all shapes, but bad ones are still refused.
      layOut(shapes, layoutOf);
      return keyBytes;
    },
    queryBytes: (shape) => layoutOf(shape).queryBytes,
    answerBytes: (shape) => layoutOf(shape).answerBytes,
    createClient: (shapes, random) =>
      new PaillierClient(layOut(shapes, layoutOf), keyBytes, checkedRandom(random)),
    createServer: (shapes, publicKeys) => new PaillierServer(layOut(shapes, layoutOf), keyBytes, publicKeys),
  };
}
