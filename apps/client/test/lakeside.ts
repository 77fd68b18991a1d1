import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Drawing } from '../../../packages/places/test/town.js';
import { type BuildOptions, buildMap } from '../../server/dist/index.js';

/** Builds three streets round a lake, with a house beside one. */
export async function buildLakeside(
  folder: string,
  options: Partial<BuildOptions> = {},
  lake = 'Still Water',
) {
  const town = new Drawing();
  town.way([0, 0, 1000, 0], { highway: 'primary', name: 'Shore Road' });
  town.way([1000, 0, 1000, 1000], { highway: 'residential', name: 'East Lane' });
  town.way([0, 0, 0, 1000], { highway: 'residential', name: 'West Lane' });
  town.square(500, 500, 300, { natural: 'water', name: lake });
  town.square(40, 500, 10, { building: 'yes', amenity: 'cafe', name: 'Boathouse' });
  const file = join(folder, 'town.osm');
  const out = join(folder, 'town');
  await writeFile(file, `<osm>${town.elements.join('')}</osm>`);
  return { out, ...(await buildMap(file, { out, suites: ['hub'], ...options })) };
}
