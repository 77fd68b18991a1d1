// A cheating client need not run this package's code, so these look at the bytes that it can read.
import { seededRandom, toHex, wordsOf } from '@pn/core';
import { field31 } from '@pn/field';
import { describe, expect, test } from 'vitest';
import { Derivations } from '../dist/hops/lean/derivations.js';
import { MESSAGE_BYTES } from '../dist/hops/lean/gate.js';
import { recordFormat } from '../dist/hops/lean/records.js';
import { leanServer } from '../dist/hops/lean/server.js';
import { altered, makeTown, QUICK, runTrip } from './harness.js';

const town = await makeTown(1);

/** Whether no combination of the columns is zero in every row, by elimination. */
function independent(rows) {
  const { multiply, subtract, invert } = field31;
  return rows[0].every((_, column) => {
    const pivot = rows.findIndex((row) => row[column] !== 0);
    if (pivot < 0) return false;
    const [top] = rows.splice(pivot, 1);
    const inverse = invert(top[column]);
    for (const row of rows) {
      const factor = multiply(row[column], inverse);
      for (let i = column; i < row.length; i++) row[i] = subtract(row[i], multiply(factor, top[i]));
    }
    return true;
  });
}

test('in lean, no affine relation holds among the records and shares of a client that has not arrived', () => {
  const parameters = { rank: 1, legRounds: 2, arrivalTime: true };
  const graph = { states: 3, junctions: 3, junctionOf: Int32Array.of(0, 1, 2), exits: new Int32Array(12) };
  const table = Int16Array.of(1, 2, 3, 4, 5, 6);
  const tables = { sources: table, destinations: table, exitTimes: new Uint32Array(12) };
  const format = recordFormat(parameters);
  const record = (stride, encode) => {
    const target = new Uint8Array(stride);
    encode({ target, stride });
    return target;
  };
  const share = (messages, wire) => messages.subarray(wire * MESSAGE_BYTES + 16, (wire + 1) * MESSAGE_BYTES);

  const views = Array.from({ length: 210 }, (_, seed) => {
    const random = seededRandom(seed);
    const server = leanServer({ id: random(32), graph, parameters, random }, undefined);
    const seen = [0, 2].flatMap((first) => {
      const leg = server.leg(tables);
      const rounds = [0, 1].flatMap((offset) => {
        const { encodeSources, zeros, ones } = leg.round({ round: first + offset, offset }, random(48));
        const source = record(format.sourceBytes, (into) => encodeSources(1, into));
        return [source.subarray(0, format.sealsAt), share(zeros, 0), share(ones, 1), share(ones, 31)];
      });
      return [record(format.destinationBytes, (into) => leg.encodeDestinations(2, into)), ...rounds];
    });
    // A word left unreduced would say something about the value under its mask.
    expect(seen.every((part) => wordsOf(part).every((word) => word < field31.order))).toBe(true);
    return [1, ...seen.flatMap(field31.decode)];
  });
  expect(views.length).toBeGreaterThan(views[0].length);
  expect(independent(views)).toBe(true);
});

test("in lean, the pad of a seal's time shares no word with that of its key, or of another direction", () => {
  const random = seededRandom(0);
  const derive = new Derivations({ id: random(32), parameters: { arrivalTime: true } });
  const words = [random(32), random(32)].flatMap((key) => [...wordsOf(derive.sealPad(key))]);
  expect(new Set([0, ...words]).size).toBe(11);
});

describe.each([
  { name: 'lean', suite: { ...QUICK.lean, legRounds: () => 2 } },
  { name: 'ndss16', suite: QUICK.ndss16 },
])('on unchanged tables, $name', ({ suite }) => {
  const detours = { period: 1000, resetRounds: 2, duration: 1000, newDestination: true };
  const modes = [
    { mode: 'a plain trip', server: {}, client: {} },
    { mode: 'a trip with detours', server: { detours }, client: { detours: true } },
  ];

  test.each(modes)('never uses a key with one nonce twice, or for two records, in $mode', async (mode) => {
    const uses = [];
    const owners = new Map();
    const cipher = (context) => (records, keys, place) => {
      for (let n = 0; 16 * n < keys.length; n++) {
        const key = toHex(keys.subarray(16 * n, 16 * n + 16));
        uses.push(`${key} ${place.round}`);
        owners.set(key, new Set(owners.get(key)).add(`${place.side} ${place.first + n}`));
      }
      suite.cipher(context)(records, keys, place);
    };
    const { route, result, parameters } = await runTrip(town, town.ends.long, {
      suite: { ...suite, cipher },
      server: mode.server,
      client: { ...mode.client, suite },
    });
    expect([route.arrived, result.legs.length > 1]).toEqual([true, true]);
    const { states, junctions } = town.graph;
    expect(new Set(uses).size).toBe(parameters.rounds * states + result.legs.length * junctions);
    expect([...owners.values()].every(({ size }) => size === 1)).toBe(true);
  });

  test('repeats no mask or label from one round or leg to the next', async () => {
    const seen = [];
    const client = (honest) => ({
      ...honest,
      round(input) {
        seen.push(input.sourceRecord, ...(input.plan.offset === 0 ? [input.destinationRecord] : []));
        const { choices, finish } = honest.round(input);
        return {
          choices,
          finish(messages, circuit) {
            seen.push(messages, circuit);
            return finish(messages, circuit);
          },
        };
      },
    });
    const { route } = await runTrip(town, town.ends.long, {
      suite,
      client: { suite: altered(suite, { client }) },
    });
    expect(route.arrived).toBe(true);
    const pieces = seen.flatMap((part) => toHex(part).match(/.{16}/g));
    expect(new Set(pieces).size).toBe(pieces.length);
  });
});
