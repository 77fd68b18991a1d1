import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, seededRandom, toHex } from '@pn/core';
import { chooseKey, dealOts, extendedOtSizes, hazayLindellSizes, offerKeys } from '@pn/ot';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { batch, expectRefusal, extend, hazayLindell, pieces, RUNS_FACTOR, seeded } from './parties.js';

const KINDS = [
  {
    name: 'the extension',
    sizes: extendedOtSizes,
    most: 150,
    make: (seed: string, count = 10_000) => extend(count, seeded(seed)),
  },
  {
    name: 'the dealer',
    sizes: extendedOtSizes,
    most: 150,
    make: (seed: string, count = 10_000) => dealOts(count, seededRandom(seed)),
  },
  {
    name: 'Hazay–Lindell',
    sizes: hazayLindellSizes,
    most: 6,
    make: (seed: string) => hazayLindell(seeded(seed)),
  },
];

describe.each(KINDS)('$name', ({ sizes, most, make }) => {
  const random = seededRandom('messages');

  test('gives the chosen messages, in batches of any shape and of the stated sizes', () => {
    const { sender, receiver } = make('law', 10_000 * RUNS_FACTOR);
    const law = fc.property(fc.nat(most), fc.integer({ min: 1, max: 200 }), (count, messageBytes) => {
      const { bits, zeros, ones, chosen } = batch(count, messageBytes, random);
      const choice = receiver.choose(bits, messageBytes);
      const response = sender.answer(choice.request, zeros, ones, messageBytes);
      expect(choice.request).toHaveLength(sizes.requestBytes(count));
      expect(response).toHaveLength(sizes.responseBytes(count, messageBytes));
      expect(toHex(choice.open(response))).toBe(toHex(chosen));
    });
    fc.assert(law, { numRuns: 50, examples: [[0, 16]] });
  });

  test('lets several choices wait, and neither changes nor keeps the arrays it is given', () => {
    const { sender, receiver } = make('pending');
    const batches = [3, 5].map((count) => batch(count, 36, random));
    const choices = batches.map(({ bits }) => receiver.choose(bits, 36));
    const responses = batches.map(({ bits, zeros, ones }, i) => {
      bits.fill(1);
      const given = [choices[i].request, zeros, ones].map((bytes) => Buffer.from(bytes));
      const response = sender.answer(given[0], given[1], given[2], 36);
      expect(concatBytes(given)).toEqual(concatBytes([choices[i].request, zeros, ones]));
      return response;
    });
    for (const i of [1, 0, 1]) expect(choices[i].open(responses[i])).toEqual(batches[i].chosen);
  });

  test("does not open the other messages with the receiver's keys", () => {
    const { sender, receiver } = make('others');
    const { bits, zeros, ones, others } = batch(most, 16, random);
    const choice = receiver.choose(bits, 16);
    const response = sender.answer(choice.request, zeros, ones, 16);
    const opened = choice.open(concatBytes(pieces(response, response.length / 2).reverse()));
    for (const other of pieces(others, 16))
      expect(toHex(opened) + toHex(response)).not.toContain(toHex(other));
  });

  test('answers a replayed request under fresh pads', () => {
    const { sender, receiver } = make('replay');
    const blank = new Uint8Array(4 * 16);
    const choice = receiver.choose(Uint8Array.of(0, 1, 0, 1), 16);
    const responses = [0, 1, 2].map(() => sender.answer(choice.request, blank, blank, 16));
    const blocks = pieces(concatBytes(responses), 16).map(toHex);
    expect(new Set(blocks).size).toBe(blocks.length);
    expect(choice.open(responses[0])).toEqual(blank);
    expect(toHex(choice.open(responses[1]))).not.toContain('00'.repeat(16));
  });

  test('opens any response of the right length, and no other', () => {
    const { receiver } = make('garbage');
    const length = sizes.responseBytes(3, 36);
    const filled = [0, 1, 0xff].map((byte): [Uint8Array<ArrayBuffer>] => [new Uint8Array(length).fill(byte)]);
    const law = fc.property(fc.uint8Array({ minLength: length, maxLength: length }), (garbage) => {
      const choice = receiver.choose(batch(3, 1, random).bits, 36);
      expect(choice.open(garbage)).toHaveLength(3 * 36);
      expectRefusal(() => choice.open(garbage.subarray(1)), 'bad-message');
    });
    fc.assert(law, { numRuns: 30, examples: filled });
  });

  test('refuses every request after one of the wrong length', () => {
    const { sender, receiver } = make('refusal');
    const { bits, zeros, ones } = batch(3, 16, random);
    const { request } = receiver.choose(bits, 16);
    expectRefusal(() => sender.answer(request.subarray(1), zeros, ones, 16), 'bad-message', /length/);
    expectRefusal(() => sender.answer(request, zeros, ones, 16), 'bad-message', /earlier/);
  });

  test("reports a caller's mistake and spends nothing on it", () => {
    const { sender, receiver } = make('mistakes');
    const { bits, zeros, ones, chosen } = batch(3, 16, random);
    expectRefusal(() => receiver.choose(Uint8Array.of(0, 2), 16), 'bad-input', /0 or 1/);
    for (const length of [0, 1.5, Number.NaN])
      expectRefusal(() => receiver.choose(bits, length), 'bad-input');
    const choice = receiver.choose(bits, 16);
    expectRefusal(() => sender.answer(choice.request, zeros, ones.subarray(16), 16), 'bad-input');
    expectRefusal(() => sender.answer(choice.request, zeros, ones, 17), 'bad-input');
    expect(choice.open(sender.answer(choice.request, zeros, ones, 16))).toEqual(chosen);
  });
});

test('a seeded transcript stays the same, so that the wire cannot drift', () => {
  const options = seeded('transcript');
  const extension = extend(200, options);
  const direct = hazayLindell(options);
  const transcript = [...Object.values(extension.messages), direct.setup];
  for (const { sender, receiver } of [extension, direct]) {
    const { request } = chooseKey(receiver, 100, 42, options);
    const { response, keys } = offerKeys(sender, request, 100, options);
    transcript.push(request, response, keys);
  }
  expect(toHex(sha256(concatBytes(transcript)))).toMatchInlineSnapshot(
    `"4e84406cda2cebe3553552f4f102be0629c813be432c8b74a6a39768deb078e6"`,
  );
});
