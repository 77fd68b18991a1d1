import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildMap } from '../apps/server/dist/index.js';
import { formatSpeeds } from '../packages/roads/dist/index.js';
import { way } from './random-network.js';
import { toOsm } from './town-files.js';

/**
 * Builds two towns of three by three crossings, "west" and "east", and the "highways" that join them by a northern and
 * a southern road. The southern one is faster at the limits, and jammed. `gates` are the waypoints that face each
 * other, and `remote` is a junction of the highways that is far from every waypoint.
 */
export async function writeRegion(folder: string) {
  const nodes = [];
  const add = (row, column) =>
    nodes.push({ id: `${nodes.length + 1}`, lat: 48 + row / 500, lon: 11 + column / 500 }) - 1;
  const ways = [];
  const [west, east] = [0, 20].map((left) => {
    const grid = [0, 1, 2].map((row) => [0, 1, 2].map((column) => add(row, left + column)));
    for (const [i, row] of grid.entries()) {
      ways.push(way(row, { name: `Street ${left + i}`, roadClass: i === 1 ? 'primary' : 'residential' }));
      ways.push(
        way(
          grid.map((each) => each[i]),
          { name: `Avenue ${left + i}` },
        ),
      );
    }
    return grid;
  });
  const fork = add(1, 5);
  const north = add(4, 11);
  const south = add(0, 11);
  const merge = add(1, 17);
  const spur = add(8, 11);
  const highway = (name, path) =>
    ways.push(way(path, { name, roadClass: 'primary', forwardSpeed: 80, backwardSpeed: 80 }));
  highway('North Road', [west[1][2], fork, north, merge, east[1][0]]);
  highway('South Road', [fork, south, merge]);
  highway('Hill Road', [north, spur]);
  const speeds = [
    [fork, south],
    [west[0][0], west[0][1]],
    [east[1][0], east[1][1]],
  ].map(([from, to]) => ({ from: nodes[from].id, to: nodes[to].id, speed: 5 }));

  const [mapFile, speedsFile, intercity] = ['region.osm', 'region.csv', 'intercity.json'].map((name) =>
    join(folder, name),
  );
  writeFileSync(mapFile, toOsm({ nodes, ways }));
  writeFileSync(speedsFile, formatSpeeds(speeds));
  const cuts = {
    west: { bbox: [10.99, 47.99, 11.005, 48.01] },
    east: { bbox: [11.039, 47.99, 11.05, 48.01] },
    highways: { roads: 'major' },
  };
  for (const [name, cut] of Object.entries(cuts))
    await buildMap(mapFile, { out: join(folder, name), speeds: [speedsFile], ...cut });
  const placesOn = (row) =>
    [row[0], row[2]].map((node) => `${nodes[node].lat.toFixed(7)},${nodes[node].lon.toFixed(7)}`);
  writeFileSync(
    intercity,
    JSON.stringify({ highways: 'highways', waypoints: { west: placesOn(west[1]), east: placesOn(east[1]) } }),
  );

  const folders = Object.keys(cuts).map((name) => join(folder, name));
  return {
    network: { nodes, ways },
    speeds,
    folders,
    intercity,
    gates: [nodes[west[1][2]], nodes[east[1][0]]],
    remote: nodes[spur],
  };
}
