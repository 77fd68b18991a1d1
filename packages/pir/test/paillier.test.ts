import { spawnSync } from 'node:child_process';
import { checkPrimeSync } from 'node:crypto';
import { bytesToNumberBE } from '@noble/ciphers/utils.js';
import { concatBytes, seededRandom } from '@pn/core';
import { paillierPir } from '@pn/pir/paillier';
import fc from 'fast-check';
import * as peer from 'paillier-bigint';
import { describe, expect, it, vi } from 'vitest';
import { modInv, modPow, toBigInts, toBytes } from '../dist/paillier/arithmetic.js';
import { PowerTable } from '../dist/paillier/power-table.js';
import { randomPrime } from '../dist/paillier/primes.js';
import { PrivateKey } from '../dist/paillier/private-key.js';
import { expectRefusal, parties, randomDatabase, recordAt } from './parties.js';

const random = seededRandom('paillier');
const p = randomPrime(64, random);
const q = randomPrime(64, random);
const n = p * q;
const key = new PrivateKey(p, q, random);

describe('Paillier’s cryptosystem', () => {
  const totient = (p - 1n) * (q - 1n);
  const peerPublic = new peer.PublicKey(n, n + 1n);
  const peerPrivate = new peer.PrivateKey(totient, modInv(totient, n), peerPublic, p, q);

  it('draws primes that OpenSSL accepts, whose product has full length', () => {
    expect([checkPrimeSync(p), checkPrimeSync(q), n.toString(2).length]).toEqual([true, true, 1024]);
  });

  it('passes over a composite that has no small factor', () => {
    const composite = new Uint8Array(toBytes(4_294_967_291n * 4_294_967_197n, 8));
    expect([composite[0] >> 6, composite[7] & 3]).toEqual([3, 3]);
    expect(checkPrimeSync(randomPrime(8, vi.fn(random).mockReturnValueOnce(composite)))).toBe(true);
  });

  it('hides each plaintext with rⁿ for an r drawn at full width modulo both primes', () => {
    const source = vi.fn(random);
    const key = new PrivateKey(p, q, source);
    for (const plaintext of [0n, 1n]) {
      source.mockClear();
      const ciphertext = key.encrypt(plaintext);
      const draws: Uint8Array[] = source.mock.results.map(({ value }) => value);
      expect(draws.map(({ length }) => length)).toEqual([64 + 16, 64 + 16]);
      const r = modPow(ciphertext, modInv(n, totient), n);
      expect(peerPublic.encrypt(plaintext, r)).toBe(ciphertext);
      // rⁿ is a permutation of the units, so r is uniform if rⁿ is.
      expect([p, q].map((prime) => ciphertext % prime)).toEqual(
        [p, q].map((prime, i) => 1n + (bytesToNumberBE(draws[i]) % (prime - 1n))),
      );
    }
  });

  it('decrypts what paillier-bigint encrypts, and the other way round', () => {
    const agrees = fc.property(fc.bigInt({ min: 0n, max: n - 1n }), (plaintext) => {
      expect(peerPrivate.decrypt(key.encrypt(plaintext))).toBe(plaintext);
      expect(key.decrypt(peerPublic.encrypt(plaintext))).toBe(plaintext);
    });
    fc.assert(agrees, { numRuns: 10, examples: [[0n], [1n], [n - 1n]] });
  });

  it('multiplies powers as paillier-bigint does one at a time', () => {
    const bases = [3n, 5n, 7n, 11n].map((plaintext) => key.encrypt(plaintext));
    const table = new PowerTable(bases, n * n);
    const exponents = fc.array(fc.uint8Array({ minLength: 16, maxLength: 16 }), {
      minLength: 1,
      maxLength: 4,
    });
    const agrees = fc.property(exponents, (exponents) => {
      const powers = exponents.map((exponent, i) => peerPublic.multiply(bases[i], bytesToNumberBE(exponent)));
      expect(table.product(exponents)).toBe(peerPublic.addition(...powers));
    });
    fc.assert(agrees, { numRuns: 20 });
  });

  it('decrypts what is not a ciphertext to some plaintext', () => {
    for (const junk of [0n, p, n, n * n, 2n ** 2048n - 1n]) {
      expect(key.decrypt(junk)).toSatisfy((plaintext: bigint) => plaintext >= 0n && plaintext < n);
    }
  });
});

describe('Paillier PIR', () => {
  const scheme = paillierPir({ bits: 1024 });
  const shape = { records: 7, recordBytes: 100 };

  it('reaches every place of a box that is not full', () => {
    const { client, server } = parties(scheme, [shape]);
    const database = randomDatabase(shape);
    for (let index = 0; index < shape.records; index++) {
      const query = client.query(shape, index);
      expect(query.decode(server.answer(shape, query.bytes, database))).toEqual(
        recordAt(database, shape, index),
      );
    }
  });

  it('gives every ciphertext of every query randomness of its own', () => {
    const { client } = parties(scheme, [shape]);
    const modulus = bytesToNumberBE(client.publicKeys);
    const ciphertexts = [3, 3].flatMap((index) => toBigInts(client.query(shape, index).bytes, 256));
    // Modulo n, a ciphertext is its rⁿ whatever the plaintext.
    expect(new Set(ciphertexts.map((ciphertext) => ciphertext % modulus)).size).toBe(ciphertexts.length);
  });

  it('has queries that grow as the cube root of the records', () => {
    const [few, many] = [4000, 4_000_000].map((records) => scheme.queryBytes({ ...shape, records }));
    expect(many).toBe(10 * few);
  });

  it('uses 3072 bits unless told otherwise, and only sizes from 1024 to 4096', () => {
    expect(paillierPir().publicKeyBytes([shape])).toBe(3072 / 8);
    expect(paillierPir({ bits: 4096 }).publicKeyBytes([shape])).toBe(4096 / 8);
    for (const bits of [512, 1023, 1032, 4112, Number.NaN]) {
      expectRefusal('bad-input', /bits of a Paillier key/, () => paillierPir({ bits }));
    }
  });

  it('refuses a modulus that is short or even', () => {
    for (const modulus of [0n, (n >> 1n) | 1n, n + 1n]) {
      expectRefusal('bad-message', /odd modulus of 1024 bits/, () =>
        scheme.createServer([shape], toBytes(modulus, 128)),
      );
    }
  });

  it('refuses a query with anything but units modulo n², before reading any record', () => {
    const server = scheme.createServer([shape], toBytes(n, 128));
    const source = vi.fn();
    const good = new Array(scheme.queryBytes(shape) / 256 - 1).fill(toBytes(key.encrypt(0n), 256));
    for (const bad of [0n, p, 5n * n, n * n + 1n]) {
      const query = concatBytes([...good, toBytes(bad, 256)]);
      expectRefusal('bad-message', /not a Paillier ciphertext/, () => server.answer(shape, query, source));
    }
    expect(source).not.toHaveBeenCalled();
  });

  it('lets a process exit by itself, even after use in a worker thread', () => {
    const entry = new URL('../dist/paillier/index.js', import.meta.url).href;
    const use = `import(${JSON.stringify(entry)}).then(({ paillierPir }) =>
      console.log(paillierPir({ bits: 1024 }).createClient([${JSON.stringify(shape)}]).publicKeys.length))`;
    const script = `${use}; new (require('node:worker_threads').Worker)(${JSON.stringify(use)}, { eval: true })`;
    const { status, stdout } = spawnSync(process.execPath, ['-e', script], {
      encoding: 'utf8',
      timeout: 60_000,
    });
    expect({ status, keys: stdout.match(/128/g) }).toEqual({ status: 0, keys: ['128', '128'] });
  });
});
