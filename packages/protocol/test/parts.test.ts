import { createCipheriv } from 'node:crypto';
import { bytesOf, concatBytes, seededRandom, toBits, toHex } from '@pn/core';
import { field31, field61 } from '@pn/field';
import { evaluatePlain } from '@pn/garble';
import { buildPublicMap } from '@pn/graph';
import { cheatingBoundLog2 } from '@pn/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomNetwork } from '../../../test/random-network.js';
import { coverBlocks } from '../dist/hops/blocks.js';
import { knownInputs, signCircuit } from '../dist/hops/lean/circuit.js';
import { writeSeals } from '../dist/hops/lean/seals.js';
import { ndss16Cipher } from '../dist/hops/ndss16/ciphers.js';
import { neighbourCircuit } from '../dist/hops/ndss16/circuit.js';
import { RecordStore } from '../dist/hops/server/record-store.js';
import { recordCipher } from '../dist/records/cipher.js';
import { recordSalt } from '../dist/trip/contexts.js';

test('every state lies in a block, and all its exits in one', () => {
  const law = fc.property(fc.nat(), fc.integer({ min: 4, max: 30 }), (seed, capacity) => {
    const { graph } = buildPublicMap(randomNetwork(seed, { side: 7 }).network).map;
    const { members, holding, ahead, count } = coverBlocks(graph, capacity);
    expect(members).toHaveLength(count * capacity);
    const block = (index) => [...members.subarray(index * capacity, (index + 1) * capacity)];
    for (let state = 0; state < graph.states; state++) {
      const exits = [...graph.exits.subarray(4 * state, 4 * state + 4)].filter((next) => next >= 0);
      expect(block(holding[state])).toContain(state);
      expect(block(ahead[state])).toEqual(expect.arrayContaining(exits));
    }
  });
  fc.assert(law, { numRuns: 30 });
});

test('a made-up map in which every state leads to one hub is covered like any other', () => {
  const states = 200_000;
  const exits = Int32Array.from(
    { length: 4 * states },
    (_, exit) => [0, ((exit >> 2) + 1) % states, -1, -1][exit & 3],
  );
  const { members, ahead, capacity } = coverBlocks({ states, exits }, 4);
  const holds = (block, state) => members.subarray(block * capacity, (block + 1) * capacity).includes(state);
  expect(ahead.every((block, state) => holds(block, 0) && holds(block, exits[4 * state + 1]))).toBe(true);
});

test('the store gives each block as a plain copy of its records would', () => {
  const members = fc.array(fc.integer({ min: -1, max: 6 }), { minLength: 12, maxLength: 12 });
  const law = fc.property(members, fc.integer({ min: 1, max: 70 }), fc.nat(3), (all, stride, first) => {
    const records = seededRandom(stride)(7 * stride);
    const store = new RecordStore({ members: Int32Array.from(all), capacity: 3 }, 7, stride);
    store.records(0, 7).set(records);
    const target = new Uint8Array((4 - first) * 3 * stride).fill(9);
    store.readBlocks(first, 4 - first, target);
    const copy = (member) =>
      member < 0 ? new Uint8Array(stride) : records.subarray(member * stride, (member + 1) * stride);
    expect(target).toEqual(concatBytes(all.slice(3 * first).map(copy)));
  });
  fc.assert(law, { numRuns: 50 });
});

const OPENSSL = {
  lean: (salt, key, side, round, index) =>
    createCipheriv(
      'chacha20',
      concatBytes([key, salt.subarray(0, 16)]),
      bytesOf(Uint32Array.of(0, side, round, index)),
    ),
  ndss16(salt, key, side, round, index) {
    const hex = (value, digits) => value.toString(16).padStart(digits, '0');
    const block = toHex(salt.subarray(0, 5)) + hex(side, 2) + hex(round, 4) + hex(index, 8) + hex(0, 8);
    return createCipheriv('aes-128-ctr', key, Buffer.from(block, 'hex'));
  },
};

test.each([
  { name: 'lean', cipherOf: recordCipher },
  { name: 'ndss16', cipherOf: ndss16Cipher },
])("$name encrypts each record as OpenSSL does, under that record's key and nonce", ({ name, cipherOf }) => {
  const sizes = [fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 90 })];
  const law = fc.property(
    ...sizes,
    fc.nat(1),
    fc.nat(20_000),
    fc.nat(2 ** 20),
    (count, words, side, round, first) => {
      const random = seededRandom(first);
      const context = { id: random(32) };
      const stride = 4 * words;
      const keys = random(16 * count);
      const plain = random(stride * count);
      const target = plain.slice();
      cipherOf(context)({ target, stride }, keys, { side: ['source', 'destination'][side], round, first });
      const expected = Array.from({ length: count }, (_, n) =>
        OPENSSL[name](recordSalt(context), keys.subarray(16 * n, 16 * n + 16), side, round, first + n).update(
          plain.subarray(n * stride, (n + 1) * stride),
        ),
      );
      expect(target).toEqual(concatBytes(expected));
    },
  );
  fc.assert(law);
});

test('the lean circuit has 124 AND gates, and says whether each product is positive', () => {
  const p = field31.order;
  const half = (field31.order - 1) / 2;
  const product = fc.oneof(fc.integer({ min: -half, max: half }), fc.constantFrom(-half, -1, 0, 1, half));
  const blind = fc.oneof(fc.nat(p - 1), fc.constantFrom(0, 1, half, half + 1, p - 1));
  const law = fc.property(
    fc.tuple(product, product),
    fc.tuple(blind, blind),
    fc.boolean(),
    (products, blinds, alias) => {
      const z = products.map((value, axis) => field31.fromInteger(value + blinds[axis]) || (alias ? p : 0));
      const inputs = { z: concatBytes(z.map((value) => toBits(value, 31))), ...knownInputs(blinds) };
      expect([...evaluatePlain(signCircuit, inputs).signs]).toEqual(
        products.map((value) => Number(value > 0)),
      );
    },
  );
  fc.assert(law, { numRuns: 2000 });
  expect(signCircuit.andGates).toBe(124);
});

test("the ndss16 circuit is the paper's function g, in under 50,000 AND gates", () => {
  const circuit = neighbourCircuit(100_000, 24);
  const bound = 2n ** 24n;
  expect(circuit.andGates).toBeLessThan(50_000);
  const product = fc.oneof(
    { arbitrary: fc.bigInt(-bound, bound), weight: 3 },
    fc.constantFrom(-bound - 1n, -bound, -1n, 0n, 1n, bound, bound + 1n, field61.order / 2n),
  );
  const law = fc.property(
    fc.tuple(product, product),
    fc.nat(3),
    fc.nat(3),
    fc.nat(),
    (products, s, t, seed) => {
      const random = seededRandom(seed);
      const axes = products.map((value) => {
        const [alpha, beta] = field61.sample(2, random);
        const gamma = field61.invert(alpha);
        const keys = [0, 1].map(() => random(128).map((byte) => byte & 1));
        const [z, delta] = [alpha * value + beta, -gamma * beta].map(field61.fromInteger);
        return {
          z: toBits(z, 61),
          server: [toBits(gamma, 61), toBits(delta, 61), ...keys],
          key: keys[Number(value > 0n)],
        };
      });
      const inputs = {
        z: concatBytes(axes.map(({ z }) => z)),
        server: concatBytes(axes.flatMap(({ server }) => server)),
      };
      const valid = Number(s !== t && products.every((value) => value >= -bound && value <= bound));
      expect(evaluatePlain(circuit, { ...inputs, s: toBits(s << 15, 17), t: toBits(t << 15, 17) })).toEqual({
        valid: Uint8Array.of(valid),
        signs: Uint8Array.from(products, (value) => valid & Number(value > 0n)),
        keys: concatBytes(axes.map(({ key }) => key)).map((bit) => valid & bit),
      });
    },
  );
  fc.assert(law, { numRuns: 300 });
});

test("the cheating bound for the paper's Los Angeles is the paper's 2^-28", () => {
  expect(Math.ceil(cheatingBoundLog2({ rounds: 165, productBits: 24 }))).toBe(-28);
});

test('the seal of a missing exit is fresh noise, so it gives away no pad', () => {
  const random = seededRandom(0);
  const pads = [0, 1, 2, 3].map(() => random(16));
  const words = new Int32Array(3 * 16);
  writeSeals(
    { exits: new Int32Array(12).fill(-1), nextKeys: random(48), pads, times: null },
    { words, stride: 16 },
    0,
    0,
    random,
  );
  const seals = Array.from({ length: 12 }, (_, seal) => bytesOf(words.subarray(4 * seal, 4 * seal + 4)));
  expect(new Set([...seals, ...pads, new Uint8Array(16)].map(toHex)).size).toBe(17);
});
