import { concatBytes, seededRandom, toHex, xorBytes } from '@pn/core';
import { correlatedOtSizes, dealOts } from '@pn/ot';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { batch, expectRefusal, extend, pieces, seeded } from './parties.js';

test("the receiver gets the sender's zero, or that plus the difference, between plain transfers too", () => {
  const law = fc.property(fc.nat(30), fc.integer({ min: 1, max: 70 }), fc.nat(), (count, size, seed) => {
    const parties =
      seed % 32 === 0 ? extend(2 * count, seeded(seed)) : dealOts(2 * count, seededRandom(seed));
    const { bits, zeros: differences, ones, chosen } = batch(count, size, seededRandom(seed));
    const correlated = parties.receiver.chooseCorrelated(bits, size);
    const plain = parties.receiver.choose(bits, size);
    const { response, zeros } = parties.sender.answerCorrelated(correlated.request, differences, size);
    expect(response).toHaveLength(correlatedOtSizes.responseBytes(count, size));
    const added = pieces(differences, size).map((piece, i) => piece.map((byte) => byte * bits[i]));
    expect(correlated.open(response)).toEqual(xorBytes(zeros, concatBytes(added)));
    expect(plain.open(parties.sender.answer(plain.request, differences, ones, size))).toEqual(chosen);
  });
  fc.assert(law);
});

test('one difference for all transfers shows in no correction, message or sum of the two', () => {
  const { sender, receiver } = extend(200, seeded('hidden'));
  const difference = seededRandom('difference')(16);
  const { request, open } = receiver.chooseCorrelated(batch(200, 1, seededRandom(1)).bits, 16);
  const { response } = sender.answerCorrelated(request, concatBytes(Array(200).fill(difference)), 16);
  const seen = [difference, response, open(response), xorBytes(response, open(response))];
  expect(new Set(pieces(concatBytes(seen), 16).map(toHex)).size).toBe(1 + 3 * 200);
});

test('a request that comes again spends fresh transfers, and a bad one ends both kinds', () => {
  const { sender, receiver } = dealOts(24, seededRandom(0));
  const { request } = receiver.chooseCorrelated(new Uint8Array(8), 16);
  const answer = (asked) => sender.answerCorrelated(asked, new Uint8Array(128), 16);
  const all = concatBytes([answer(request).zeros, answer(request).zeros]);
  expect(new Set(pieces(all, 16).map(toHex)).size).toBe(16);
  expectRefusal(() => answer(new Uint8Array(2)), 'bad-message');
  expectRefusal(() => answer(request), 'bad-message', /earlier/);
  expectRefusal(
    () => sender.answer(request, new Uint8Array(8), new Uint8Array(8), 1),
    'bad-message',
    /earlier/,
  );
});
