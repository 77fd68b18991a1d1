import { bytesOf, concatBytes, seededRandom, toHex, wordsOf, xorBytes } from '@pn/core';
import { loadHubTables } from '@pn/protocol/hub-tables';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openOffer } from '../../dist/hub/client/hub-finding.js';
import { bridgeUse } from '../../dist/hub/derivations.js';
import { indexOf } from '../../dist/hub/index-file.js';
import { entryBits, entryPlaces } from '../../dist/hub/inputs.js';
import { splitMessages } from '../../dist/hub/messages.js';
import { bridgeBytes, stopLabelsAt } from '../../dist/hub/outcome.js';
import { BOTH } from '../../dist/hub/sides.js';
import { offsetsOf } from '../../dist/hub/tables.js';
import { FRAME } from '../harness.js';
import { slotOf as sentSlot } from './plain-databases.js';
import { probeTrip } from './probe.js';
import { makeHubTown, runHubTrip } from './town.js';

const town = await makeHubTown(1, { side: 5, coreSize: 6 });
const { tables, graph } = town;
const index = indexOf(tables.index, town.tripMap);
const ENTRY = entryBits(index);
const places = entryPlaces(index);
const endsOf = ({ start, destination }) => [start, destination];

/** A route through a gate on both sides, whose ends have other gates and other stops too. */
const route = town.routes.find(
  (each) =>
    each.hub > 1 &&
    BOTH.every((side, i) => {
      const gates = index[side].gates[endsOf(each)[i]];
      const stops = index[side].stops[endsOf(each)[i]];
      return each.stops[side] < gates && gates > 1 && stops > gates;
    }),
);

const slotOf = (slots, hops, slot) => Uint32Array.from(sentSlot(slots, slot, hops, false, 0));
const localSlot = (i, stop) =>
  slotOf(
    tables[BOTH[i]].localSlots,
    tables.localHops,
    offsetsOf(index[BOTH[i]]).stops[endsOf(route)[i]] + stop,
  );
const coreSlot = (i, place) => slotOf(tables[BOTH[i]].coreSlots, tables.coreHops, place);
const gateKeyOf = (side) => side.openLocal(side.stop).gateKey;

const honest = await probeTrip(town, route);

test('an honest client wins a pad key for each output bit, and on each side a local slot, a gate key and a core slot', () => {
  expect(honest.padKeysWon).toBe(honest.outcome.bits.length);
  for (const [i, side] of honest.sides.entries()) {
    expect([side.hub, side.stop]).toEqual([route.hub, route.stops[BOTH[i]]]);
    expect(side.openLocal(side.stop).slot).toEqual(localSlot(i, side.stop));
    expect(honest.isSecret(gateKeyOf(side))).toBe(true);
    expect(side.openCore(gateKeyOf(side), side.hub)).toEqual(coreSlot(i, side.place));
  }
});

test('one wrong input bit wins nothing: of a distance, a stop, a branch, a last bit, or beyond the label', async () => {
  const side = ENTRY * index.positions;
  const last = ENTRY * index.source.lengths[route.start] - 1;
  const law = fc.asyncProperty(fc.nat(2 * side - 1), async (wrong) => {
    const bits = (given) => given.with(wrong, given[wrong] ^ 1);
    expect((await probeTrip(town, route, { bits }, { seed: wrong })).padKeysWon).toBe(0);
  });
  await fc.assert(law, {
    numRuns: 19,
    examples: [
      0,
      22,
      23,
      ENTRY * route.hub + 23,
      ENTRY - 3,
      ENTRY - 2,
      ENTRY - 1,
      last,
      side - 1,
      side,
      2 * side - 1,
    ].map((bit) => [bit]),
  });
});

test('the same wrong bit on both sides, or at two positions, does not cancel', async () => {
  for (const other of [ENTRY * index.positions, ENTRY]) {
    const bits = (given) => given.map((bit, i) => bit ^ Number(i === 0 || i === other));
    expect((await probeTrip(town, route, { bits })).padKeysWon).toBe(0);
  }
});

const elsewhere = {
  start: (route.start + 7) % graph.states,
  destination: (route.destination + 7) % graph.junctions,
};

test.each([0, 1])("another end's record wins nothing under the key in hand, on side %i", async (i) => {
  const fetched = (own) => own.with(i, endsOf(elsewhere)[i]);
  expect((await probeTrip(town, route, { fetched })).padKeysWon).toBe(0);
});

test.each([0, 1])(
  "another end's true label or true tag wins nothing beside one's own, on side %i",
  async (i) => {
    // With the same seed the server draws the same secrets, which is more than a client could ever arrange.
    const theirs = (await probeTrip(town, elsewhere)).records[i];
    const taking = (fields) =>
      probeTrip(town, route, { records: (own) => own.with(i, { ...own[i], ...fields }) });
    expect((await taking({ bits: theirs.bits })).padKeysWon).toBe(0);
    expect((await taking({ tag: theirs.tag })).padKeysWon).toBe(0);
    expect((await taking(theirs)).padKeysWon).toBe(honest.padKeysWon);
  },
);

/** What the honest client decrypts under G. */
function honestOffer() {
  const { circuit, derive, messages, records } = honest;
  const { labels, secret } = splitMessages(
    messages,
    records.map(({ tag }) => tag),
  );
  return { ...openOffer(derive, index, circuit, secret), labels: bytesOf(labels) };
}

const keyAt = (bytes, place) => bytes.subarray(16 * place, 16 * place + 16);

test('of the two sealed pad keys of an output bit, the label in hand opens just one, and neither lies bare', () => {
  const { outcome, isSecret } = honest;
  const { zeros, ones } = honestOffer();
  for (const [bit, value] of outcome.bits.entries()) {
    const [own, other] = [value, 1 - value].map((half) => keyAt([zeros, ones][half], bit));
    const seal = xorBytes(keyAt(outcome.padKeys, bit), own);
    expect([own, other, xorBytes(other, seal)].map(isSecret)).toEqual([false, false, false]);
  }
});

test("no bridge but the hub's gives a label that opens a stop's pad key", () => {
  const { outcome, derive, isSecret } = honest;
  const { zeros, ones, bridges, labels } = honestOffer();
  const size = bridgeBytes(index);
  const keysWon = (position, pad) => {
    const bridge = xorBytes(bridges.subarray(position * size, (position + 1) * size), bytesOf(pad));
    const crossed = xorBytes(stopLabelsAt(index, labels, position), bridge);
    const opened = concatBytes(
      [zeros, ones].map((keys) => derive.sealPadKeys(keys.subarray(0, size), crossed)),
    );
    return [...Array(opened.length / 16).keys()].filter((at) => isSecret(keyAt(opened, at))).length;
  };
  const padOf = (number) => derive.pads(bridgeUse(index), number, 1, [outcome.padKeys, outcome.padKeys]);
  expect(keysWon(route.hub, padOf(route.hub))).toBe(2 * index.stopBits);
  for (const position of [0, route.hub ^ 1, index.positions - 1].filter(
    (other) => other !== route.hub && other < index.positions,
  )) {
    for (const pad of [padOf(position), padOf(route.hub), new Uint32Array(size / 4)])
      expect(keysWon(position, pad)).toBe(0);
  }
});

test('a pad depends on every key that its number selects, on its number, its side and its kind', () => {
  const shape = { positions: 2000, stopBits: 8 };
  const keys = seededRandom('pad keys')(16 * 27);
  const pad = (use, spoilt = -1, number = 1234) => {
    const held = keys.map((byte, at) => byte ^ Number(at === 16 * spoilt));
    return honest.derive
      .pads({ side: 'source', kind: 'core', shape, words: 4, ...use }, number, 1, [held, held])
      .join();
  };
  const pads = [
    pad({}),
    pad({}, -1, 1235),
    pad({ side: 'destination' }),
    pad({ kind: 'local' }),
    pad({ kind: 'bridge' }),
    ...Array.from({ length: 11 }, (_, bit) => pad({}, 16 + bit)),
  ];
  expect(new Set(pads).size).toBe(pads.length);
});

test('the pads of four numbers that differ in two bits do not cancel', () => {
  const keys = [0, 1].map((value) => seededRandom(value)(16 * 4));
  const use = { side: 'source', kind: 'core', shape: { positions: 4, stopBits: 1 }, words: 1 };
  expect(honest.derive.pads(use, 0, 4, keys).reduce((sum, pad) => sum ^ pad)).not.toBe(0);
});

test("no other stop's slot opens, and no other gate's key comes out", () => {
  for (const [i, side] of honest.sides.entries()) {
    for (const stop of [...Array(side.stops).keys()].filter((other) => other !== side.stop)) {
      for (const opened of [side.openLocal(stop), side.openLocal(stop, side.stop)]) {
        expect(opened.slot).not.toEqual(localSlot(i, stop));
        expect(honest.isSecret(opened.gateKey)).toBe(false);
      }
    }
  }
});

test("another gate's slot for the same hub does not open", async () => {
  const place = (own, i) =>
    tables[BOTH[i]].gatePlaces.find(
      (first, gate, all) => first + route.hub !== own && all[gate + 1] > first + route.hub,
    ) + route.hub;
  for (const [i, side] of (await probeTrip(town, route, { place })).sides.entries()) {
    expect(side.place).not.toBe(honest.sides[i].place);
    expect(side.openCore(gateKeyOf(side), side.hub)).not.toEqual(coreSlot(i, side.place));
  }
});

test.each([1, 2])("its own gate's slot for the hub %i above does not open", async (above) => {
  for (const [i, side] of (await probeTrip(town, route, { place: (own) => own - above })).sides.entries()) {
    for (const number of [side.hub, side.hub - above])
      expect(side.openCore(gateKeyOf(side), number)).not.toEqual(coreSlot(i, side.place));
  }
});

test.each([
  { what: 'keys', asked: FRAME.keyChoice, answer: FRAME.keys, answers: 0 },
  { what: 'labels', asked: FRAME.choice, answer: FRAME.labels, answers: 1 },
  { what: 'a record', asked: FRAME.fetch, answer: FRAME.records, answers: 1 },
])('asking twice for $what ends the trip, with no second answer', async ({ asked, answer, answers }) => {
  const up = (frame) => (frame[0] === asked ? [frame, frame] : [frame]);
  const { serverError, received } = await runHubTrip(town, route, { up });
  expect(serverError.code).toBe('bad-message');
  expect(received.filter(({ frame }) => frame[0] === answer)).toHaveLength(answers);
});

test.each([FRAME.keyChoice, FRAME.choice])(
  'an OT message of type %i from an earlier trip wins nothing',
  async (type) => {
    const up = (frame) => [
      frame[0] === type ? honest.sent.find((earlier) => earlier.frame[0] === type).frame : frame,
    ];
    expect((await probeTrip(town, route, {}, { seed: 1, up })).padKeysWon).toBe(0);
  },
);

test('what it kept from an earlier trip opens nothing: keys, records, pad keys or gate keys', async () => {
  const later = (cheat) => probeTrip(town, route, cheat, { seed: 1 });
  expect((await later({ keys: () => honest.keys })).padKeysWon).toBe(0);
  expect((await later({ records: () => honest.records })).padKeysWon).toBe(0);
  for (const [i, side] of (await later({ outcome: () => honest.outcome })).sides.entries())
    expect(side.openLocal(side.stop).slot).not.toEqual(localSlot(i, side.stop));
  for (const [i, side] of (await later({})).sides.entries())
    expect(side.openCore(gateKeyOf(honest.sides[i]), side.hub)).not.toEqual(coreSlot(i, side.place));
});

test('the words, tags, shares and times that it sees are fresh and uniform, and only all four times add up', async () => {
  const words = [];
  for (let seed = 0; seed < 12; seed++) {
    const { records, messages, sides } = await probeTrip(
      town,
      route,
      {},
      { seed, server: { arrivalTime: true } },
    );
    const masked = sides.flatMap(({ record }) => [record[0], record[1]]);
    const times = sides.flatMap((side) => [
      side.openLocal(side.stop).slot.at(-1),
      side.openCore(gateKeyOf(side), side.hub).at(-1),
    ]);
    expect(times.reduce((sum, time) => sum + time) % 2 ** 32).toBe(10 * route.seconds);
    const partSums = [1, 2, 3].map((other) => (times[0] + times[other]) % 2 ** 32);
    const shares = new Uint32Array(messages.slice(16, 32).buffer);
    words.push(...masked, (masked[0] ^ masked[1]) >>> 0, (masked[0] ^ masked[2]) >>> 0);
    words.push(...records.flatMap(({ tag }) => [...tag]), ...shares, ...times, ...partSums);
  }
  expect(new Set(words).size).toBe(words.length);
  for (let bit = 0; bit < 32; bit++) {
    const ones = words.filter((word) => (word >>> bit) & 1).length;
    expect(Math.abs(ones - words.length / 2)).toBeLessThan(2 * Math.sqrt(words.length));
  }
});

test('every mask, every μ and every σ is fresh, and each loading of the tables has its own A', async () => {
  const drawn = [];
  for (let seed = 0; seed < 2; seed++) {
    const { records, messages, sides } = await probeTrip(town, route, {}, { seed });
    for (const [i, side] of BOTH.entries()) {
      const { bits, tag } = records[i];
      const { columns } = town.loaded.tags[side];
      const timesA = (value, bit, word) =>
        value * columns[4 * (34 * Math.floor(bit / ENTRY) + places[bit % ENTRY]) + word];
      drawn.push(
        ...tag.map((word, at) => bits.reduce((sum, value, bit) => sum ^ timesA(value, bit, at), word)),
      );
      const first = offsetsOf(index[side]).labels[endsOf(route)[i]];
      for (let position = 0; position < index[side].lengths[endsOf(route)[i]]; position++) {
        drawn.push((sides[i].record[position] ^ tables[side].labels[first + position]) >>> 0);
      }
      const shares = wordsOf(messages).subarray(8 * i * bits.length);
      for (const [bit, value] of bits.entries())
        drawn.push([0, 1].map((word) => shares[8 * bit + 4 + word] ^ timesA(value, bit, word)).join());
    }
  }
  expect(new Set(drawn).size).toBe(drawn.length);

  const loads = [await loadHubTables(tables, town.tripMap), await loadHubTables(tables, town.tripMap)];
  const columns = loads.flatMap(({ tags }) =>
    BOTH.flatMap((side) => toHex(new Uint8Array(tags[side].columns.buffer)).match(/.{32}/g)),
  );
  const inUse = columns.filter((_, bit) => places.includes(bit % 34));
  expect(new Set(inUse).size).toBe(4 * ENTRY * index.positions);
});
