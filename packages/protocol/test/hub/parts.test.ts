import { hub, lean } from '@pn/protocol';
import { computeHubTables, loadHubTables } from '@pn/protocol/hub-tables';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packRecords } from '../../dist/hub/packing.js';
import { makeHubTown, runHubTrip } from './town.js';

test('every record lies whole in one block, apart from the others, and no later one would have fitted the gap', () => {
  const cases = fc
    .integer({ min: 1, max: 50 })
    .chain((capacity) =>
      fc.tuple(
        fc.constant(capacity),
        fc.array(fc.integer({ min: 1, max: capacity }), { minLength: 1, maxLength: 80, size: 'max' }),
      ),
    );
  const law = fc.property(cases, ([capacity, lengths]) => {
    const { blocks, blockOf, offsetOf, firstMembers, members } = packRecords(
      Int32Array.from(lengths),
      capacity,
    );
    expect(members.toSorted()).toEqual(Int32Array.from(lengths.keys()));
    for (let block = 0; block < blocks; block++) {
      let used = 0;
      for (const record of members.subarray(firstMembers[block], firstMembers[block + 1])) {
        expect([blockOf[record], offsetOf[record]]).toEqual([block, used]);
        used += lengths[record];
      }
      expect(used).toBeLessThanOrEqual(capacity);
      expect(
        members.subarray(firstMembers[block + 1]).some((later) => used + lengths[later] <= capacity),
      ).toBe(false);
    }
  });
  fc.assert(law);
});

const town = await makeHubTown(1);
const other = await makeHubTown(2);
const { map, tripMap, plan, tables } = town;
const compute = (given, speeds = town) => computeHubTables({ map, hash: tripMap.hash }, given, speeds);
const failure = async (options, given = town) => {
  const { error, serverError } = await runHubTrip(given, town.routes[0], options);
  throw serverError?.code === 'bad-input' ? serverError : error;
};

test.each([
  [/needs the map's index/, () => failure({}, { ...town, tripMap: { ...tripMap, index: undefined } })],
  [/has no detours/, () => failure({ client: { detours: true } })],
  [/needs hubTables/, () => failure({ server: { hubTables: () => tables } })],
  [
    /lean needs tables/,
    () => failure({ client: { suite: lean }, server: { suites: [hub, lean], tables: undefined } }),
  ],
  [/another map/, () => loadHubTables(other.tables, tripMap)],
  [
    /source.labels has length/,
    () => loadHubTables({ ...tables, source: { ...tables.source, labels: new Uint32Array(1) } }, tripMap),
  ],
  [
    /gates of the source side/,
    () =>
      loadHubTables(
        { ...tables, source: { ...tables.source, gatePlaces: tables.source.gatePlaces.with(1, 0) } },
        tripMap,
      ),
  ],
  [/the order has length/, () => compute(other.plan)],
  [/must begin with the destinations/, () => compute({ ...plan, order: plan.order.toReversed() })],
  [/must be finite/, () => compute(plan, { ...town, weights: town.weights.with(0, Number.NaN) })],
])("a caller's mistake is named: %s", async (cause, call) => {
  await expect((async () => call())()).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringMatching(cause),
  });
});
