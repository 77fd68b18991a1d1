import { seededRandom, wordsOf } from '@pn/core';
import { buildPublicMap, weighExits, weighTurns } from '@pn/graph';
import { computeHubTables, planHub } from '@pn/protocol/hub-tables';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { randomNetwork } from '../../../../test/random-network.js';
import { labelMultiplier } from '../../dist/hub/server/products.js';
import { plainProduct, plainSide } from './plain-tables.js';

const SIDES = ['source', 'destination'];
const hash = new Uint8Array(32);

function expectPlainTables(map, plan, costs) {
  const tables = computeHubTables({ map, hash }, plan, costs);
  const plain = SIDES.map((side) => plainSide(map, plan, costs, side, tables));
  for (const [number, side] of SIDES.entries())
    for (const [name, words] of Object.entries(plain[number]))
      expect(`${side} ${name} ${tables[side][name]}`).toBe(`${side} ${name} ${words}`);
  const roomOf = (name, hops) => {
    const counts = plain.flatMap((side) => [...side[name].filter((_, at) => at % (2 + hops / 16) === 0)]);
    return 32 * Math.ceil(counts.reduce((most, count) => Math.max(most, count), 1) / 32);
  };
  expect([tables.localHops, tables.coreHops]).toEqual([
    roomOf('localSlots', tables.localHops),
    roomOf('coreSlots', tables.coreHops),
  ]);
  return tables;
}

test('the kernel makes the labels and slots of its plain twin, with ties, closures and any core', () => {
  const cores = fc.constantFrom(0, 1, 5, 20, 1000);
  const law = fc.property(fc.nat(), cores, fc.boolean(), (seed, coreSize, isTied) => {
    const { network, speeds } = randomNetwork(seed, { side: 4 });
    const { map: bare, details } = buildPublicMap(network);
    const map = { ...bare, details };
    const exits = weighExits(map, speeds);
    const costs = isTied ? { ...exits, weights: exits.weights.map(() => 0) } : weighTurns(map, exits);
    expectPlainTables(map, { ...planHub(map), coreSize }, costs);
  });
  fc.assert(law, { numRuns: 15 });
});

test('so it does where slots take several words, and closures take entries past what a record holds', () => {
  const nodes = Array.from({ length: 200 }, (_, i) => ({
    id: String(i),
    lat: 48 + (i % 2) / 1000,
    lon: 11 + (i >> 1) / 1000,
  }));
  const { network } = randomNetwork(1, { side: 2 });
  const way = (ends) => ({ ...network.ways[0], nodes: ends, forward: 30, backward: 30 });
  const rails = [0, 1].map((side) => way([...nodes.keys()].filter((i) => i % 2 === side)));
  const rungs = Array.from({ length: 100 }, (_, i) => way([2 * i, 2 * i + 1]));
  const { map } = buildPublicMap({ nodes, ways: [...rails, ...rungs], restrictions: [] });
  const closed = rungs.slice(0, 90).map((_, i) => ({ from: `${2 * i}`, to: `${2 * i + 2}`, speed: 0 }));
  const plan = planHub(map);
  const costs = weighExits(map, closed);
  expect(expectPlainTables(map, { ...plan, coreSize: 8 }, costs).coreHops).toBeGreaterThan(32);
  expect(expectPlainTables(map, { ...plan, coreSize: 1000 }, costs).localHops).toBeGreaterThan(32);
});

test("the kernel gives its plain twin's products, for labels of any lengths", () => {
  const lengthsOfEnds = fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 1, maxLength: 6 });
  const law = fc.property(fc.string(), lengthsOfEnds, (seed, lengths) => {
    const random = seededRandom(seed);
    const draw = (words) => [...wordsOf(random(4 * words))];
    const columns = Uint32Array.from(draw(4 * 34 * Math.max(...lengths)));
    const labels = lengths.map(draw);
    const branches = lengths.map((length) => draw(Math.ceil(length / 32)));
    const counts = Uint16Array.from(lengths);
    const multiply = labelMultiplier(
      columns,
      { lengths: counts, stops: counts, gates: counts },
      { labels: Uint32Array.from(labels.flat()), branches: Uint32Array.from(branches.flat()) },
    );
    const products = labels.map((label, end) => plainProduct(columns, label, branches[end]));
    for (const first of lengths.keys())
      expect([...multiply(first, lengths.length)]).toEqual(products.slice(first).flat());
  });
  fc.assert(law, { numRuns: 40 });
});
