import { blake3 } from '@noble/hashes/blake3.js';
import { ByteWriter, labelledHash, seededRandom, toHex } from '@pn/core';
import {
  chooseKey,
  dealOts,
  extendedOtSizes,
  hazayLindellSizes,
  keySizes,
  keyTransfers,
  offerKeys,
} from '@pn/ot';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { context, expectRefusal, hazayLindell, pieces, RUNS_FACTOR, seeded } from './parties.js';

const places = fc.integer({ min: 1, max: 600 }).chain((n) => fc.tuple(fc.constant(n), fc.nat(n - 1)));

test.each([
  {
    name: 'dealt',
    sizes: extendedOtSizes,
    runs: 100,
    pair: dealOts(2000 * RUNS_FACTOR, seededRandom('keys')),
  },
  { name: 'Hazay–Lindell', sizes: hazayLindellSizes, runs: 10, pair: hazayLindell(seeded('keys')) },
])('over $name transfers the receiver gets its key, which equals no other', ({ sizes, runs, pair }) => {
  const options = seeded('law');
  const law = fc.property(places, ([n, index]) => {
    const choice = chooseKey(pair.receiver, n, index, options);
    const { response, keys } = offerKeys(pair.sender, choice.request, n, options);
    const all = pieces(keys, 16).map(toHex);
    expect({ request: choice.request.length, response: response.length }).toEqual(keySizes(n, sizes));
    expect(toHex(choice.open(response))).toBe(all[index]);
    expect([all.length, new Set(all).size]).toEqual([n, n]);
  });
  const edges = [1, 2, 256, 257, 100_000].map((n): [[number, number]] => [[n, n - 1]]);
  fc.assert(law, { numRuns: runs, examples: edges });
});

test('a key is the hash chain over the links that its bits select', () => {
  const key = labelledHash('pn/ot/keys/chain/v1', context)();
  const law = fc.property(places, ([n, index]) => {
    let links: Uint8Array[][] = [];
    const answer = (request: Uint8Array, zeros: Uint8Array, ones: Uint8Array) => {
      links = [pieces(zeros, 16), pieces(ones, 16)];
      return request;
    };
    const { keys } = offerKeys({ answer }, new Uint8Array(), n, seeded(n));
    expect(links[0]).toHaveLength(Math.max(1, Math.ceil(Math.log2(n))));
    let chain: Uint8Array = new Uint8Array(16);
    let node = 1;
    for (const [step, bit] of [...index.toString(2).padStart(links[0].length, '0')].map(Number).entries()) {
      node = 2 * node + bit;
      chain = blake3(new ByteWriter().u32(node).bytes(chain).bytes(links[bit][step]).finish(), {
        key,
        dkLen: 16,
      });
    }
    expect(pieces(keys, 16)[index]).toEqual(chain);
  });
  fc.assert(law);
});

test('a choice spends as many transfers as stated, and garbage opens to 16 bytes', () => {
  const { receiver } = dealOts(keyTransfers(7500));
  const choice = chooseKey(receiver, 7500, 0, { context });
  expect(choice.open(seededRandom(1)(keySizes(7500, extendedOtSizes).response))).toHaveLength(16);
  expectRefusal(() => receiver.choose(Uint8Array.of(0), 16), 'bad-input');
});

test('an index out of range or a bad number of keys is refused', () => {
  const { sender, receiver } = dealOts(10);
  for (const index of [-1, 0.5, 5])
    expectRefusal(() => chooseKey(receiver, 5, index, { context }), 'bad-input');
  for (const n of [0, 2 ** 24 + 1])
    expectRefusal(() => offerKeys(sender, new Uint8Array(1), n, { context }), 'bad-input');
});
