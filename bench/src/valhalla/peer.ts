import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { PnError } from '@pn/core';
import type { DrivingSide } from '@pn/graph';
import type { Bounds } from '@pn/graph/internal';

const PACKAGE = '@valhallajs/valhallajs';
/** Degrees by which the made-up country reaches beyond the map. */
const MARGIN = 0.5;

/** The calls of Valhalla's own binding that the comparison makes. */
export interface Actor {
  route(request: object): Promise<unknown>;
  traceRoute(request: object): Promise<unknown>;
  traceAttributes(request: object): Promise<unknown>;
}

async function run(program: string, args: readonly string[], cwd: string): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { cwd, maxBuffer: 2 ** 28 })).stdout;
  } catch (cause) {
    throw new PnError('system', `${program} failed; the comparison needs osmium and python3`, { cause });
  }
}

/** Valhalla takes the side of the road from the country that a road is in, and an extract holds no whole border. */
function countryAround([west, south, east, north]: Bounds, side: DrivingSide): string {
  const lats = [south - MARGIN, south - MARGIN, north + MARGIN, north + MARGIN];
  const lons = [west - MARGIN, east + MARGIN, east + MARGIN, west - MARGIN];
  const nodes = lats.map((lat, i) => `<node id="${i + 1}" lat="${lat}" lon="${lons[i]}"/>`);
  const ring = [1, 2, 3, 4, 1].map((id) => `<nd ref="${id}"/>`);
  const name = side === 'left' ? 'Cyprus' : 'Nowhere';
  const tags = Object.entries({
    type: 'boundary',
    boundary: 'administrative',
    admin_level: 2,
    name,
    'ISO3166-1': 'XX',
  });
  const border = `<member type="way" ref="1" role="outer"/>${tags.map(([k, v]) => `<tag k="${k}" v="${v}"/>`).join('')}`;
  return `<osm version="0.6">${nodes.join('')}<way id="1">${ring.join('')}</way><relation id="1">${border}</relation></osm>`;
}

/** Builds Valhalla's tiles for an OpenStreetMap file in `folder`. `home` is where its package is installed. */
export async function startValhalla(
  home: string,
  mapFile: string,
  place: { bounds: Bounds; side: DrivingSide },
  folder: string,
): Promise<Actor> {
  const root = resolve(home, 'node_modules', PACKAGE);
  if (!existsSync(root))
    throw new PnError(
      'bad-input',
      `Valhalla is not in ${home}; run npm install --prefix ${home} ${PACKAGE}@3.9.2`,
    );
  await mkdir(folder, { recursive: true });
  await writeFile(join(folder, 'country.osm'), countryAround(place.bounds, place.side));
  await run('osmium', ['sort', 'country.osm', '-o', 'country.osm.pbf'], folder);
  await run('osmium', ['sort', resolve(mapFile), '-o', 'map.osm.pbf'], folder);

  const usual = JSON.parse(await run('python3', [join(root, 'valhalla_build_config')], folder));
  const { tile_extract, traffic_extract, timezone, landmarks, transit_dir, transit_feeds_dir, ...tiles } =
    usual.mjolnir;
  const config = {
    ...usual,
    mjolnir: { ...tiles, tile_dir: join(folder, 'tiles'), admin: join(folder, 'admin.sqlite') },
    additional_data: {},
    logging: { type: '' },
  };
  await writeFile(join(folder, 'config.json'), JSON.stringify(config));
  for (const [tool, input] of [
    ['build_admins', 'country.osm.pbf'],
    ['build_tiles', 'map.osm.pbf'],
  ])
    await run(
      process.execPath,
      [join(root, 'bin/valhalla-cli.js'), tool, '-c', 'config.json', input],
      folder,
    );
  const binding: { Actor: new (config: object) => Actor } = createRequire(import.meta.url)(root);
  return new binding.Actor(config);
}
