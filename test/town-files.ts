import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatSpeeds } from '../packages/roads/dist/index.js';
import { type NetworkOptions, randomNetwork, way } from './random-network.js';

const escaped = (text: string) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** A network's streets as OSM XML, without its restrictions. */
export function toOsm({ nodes, ways }) {
  const tags = ({ roadClass, name, forwardSpeed, backwardSpeed }) =>
    Object.entries({
      highway: roadClass,
      name,
      'maxspeed:forward': forwardSpeed,
      ...(backwardSpeed ? { 'maxspeed:backward': backwardSpeed } : { oneway: 'yes' }),
    }).map(([key, value]) => `<tag k="${key}" v="${escaped(String(value))}"/>`);
  return [
    '<osm version="0.6">',
    ...nodes.map(({ id, lat, lon }) => `<node id="${id}" lat="${lat}" lon="${lon}"/>`),
    ...ways.map(
      (way, i) =>
        `<way id="${i + 1}">${[...way.nodes.map((node) => `<nd ref="${nodes[node].id}"/>`), ...tags(way)].join('')}</way>`,
    ),
    '</osm>',
  ].join('\n');
}

/** Writes a random town's map and private speeds as an operator would have them. `out` is where to build it. */
export function writeTown(folder: string, name: string | number, options: NetworkOptions = {}) {
  const { network, speeds } = randomNetwork(name, { ...options, restrictions: 0 });
  const mapFile = join(folder, `${name}.osm`);
  const speedsFile = join(folder, `${name}.csv`);
  writeFileSync(mapFile, toOsm(network));
  writeFileSync(speedsFile, formatSpeeds(speeds));
  return { network, speeds, mapFile, speedsFile, out: join(folder, String(name)) };
}

/** Writes a map on which every street forks in two, `depth` times over. It has many junctions, and is quick to build and check. */
export function writeTree(folder: string, name: string, depth: number) {
  const nodes = [{ id: 1, lat: 0, lon: 0 }];
  for (let id = 2; id < 2 ** (depth + 1); id++) {
    const level = Math.floor(Math.log2(id));
    const axis = level % 2 ? 'lon' : 'lat';
    const parent = nodes[(id >> 1) - 1];
    nodes.push({ ...parent, id, [axis]: parent[axis] + (id % 2 ? 0.02 : -0.02) / 2 ** (level >> 1) });
  }
  const mapFile = join(folder, `${name}.osm`);
  writeFileSync(
    mapFile,
    toOsm({ nodes, ways: nodes.slice(1).map(({ id }) => way([(id >> 1) - 1, id - 1])) }),
  );
  return { mapFile, out: join(folder, name) };
}
