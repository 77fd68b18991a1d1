import { buildPublicMap, decodePublicMap, encodePublicMap } from '@pn/graph';
import { expect, test } from 'vitest';
import { describeWithOutsideData, outsideFile } from '../../../test/outside-data.js';
import { readRoads } from '../../roads/dist/index.js';
import { idsDriven, legalityIn } from './oracle.js';

describeWithOutsideData('state graphs of real maps', () => {
  // Every route, at any speeds, is a walk on the states. So it is enough to follow each walk that enters a restriction.
  test.each(['moscow.osm.gz', 'atlanta.osm.pbf', 'washington-dc.osm.pbf'])(
    'no walk on %s makes a banned turn',
    async (file) => {
      const { network } = await readRoads(outsideFile(`maps/${file}`));
      const { map, report } = buildPublicMap(network);
      const isLegal = legalityIn(network);
      const begun = new Set(
        network.restrictions.flatMap(({ path }) =>
          path.slice(2).map((_, i) => `${path.slice(0, i + 2).map((node) => network.nodes[node].id)}`),
        ),
      );
      const illegal: string[][] = [];
      let turns = 0;
      const extend = (start: number, directions: number[], state: number, firstStreet: number): void => {
        for (const [direction, next] of map.graph.exits.subarray(4 * state, 4 * state + 4).entries()) {
          if (next < 0) continue;
          const ids = idsDriven(map, start, [...directions, direction]);
          if (!isLegal(ids)) illegal.push(ids);
          if (firstStreet > 1) turns++;
          const length = firstStreet > 1 ? firstStreet : ids.length;
          if (length === 1 || begun.has(`${ids.slice(length - 2)}`))
            extend(start, [...directions, direction], next, length);
        }
      };
      for (let state = 0; state < map.graph.states; state++) extend(state, [], state, 1);
      expect(illegal).toEqual([]);
      expect(report.restrictions).toBeGreaterThan(40);
      expect(turns).toBeGreaterThan(report.restrictions);
    },
  );

  test('the public map of Columbus takes at most 600 kB, and reads back', async () => {
    const { network } = await readRoads(outsideFile('maps/columbus.osm.pbf'));
    const file = encodePublicMap(buildPublicMap(network).map);
    expect(file.length).toBeLessThanOrEqual(600_000);
    expect(Buffer.compare(encodePublicMap(decodePublicMap(file)), file)).toBe(0);
  });
});
