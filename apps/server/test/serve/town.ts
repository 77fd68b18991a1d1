import { mkdtempSync, rmSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { formatSpeeds } from '@pn/roads';
import { type BuildOptions, type BuiltMap, buildMap, readBuiltMap } from '@pn/server';
import { afterAll } from 'vitest';
import { randomNetwork, seededFractions } from '../../../../test/random-network.js';

export const scratch = mkdtempSync(join(tmpdir(), 'pn-serve-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Writes by rename, so that a server which follows the file never reads it half-written. */
export async function scratchFile(name: string, contents: string | Uint8Array): Promise<string> {
  const path = join(scratch, name);
  await writeFile(`${path}.next`, contents);
  await rename(`${path}.next`, path);
  return path;
}

/** A small town's OSM file, and a way to make speeds for it. */
export async function townFiles(seed: string, side = 3) {
  const { nodes, ways } = randomNetwork(seed, { side }).network;
  const xml = [
    ...nodes.map(({ id, lat, lon }) => `<node id="${id}" lat="${lat}" lon="${lon}"/>`),
    ...ways.map((way, index) => {
      const refs = way.nodes.map((node) => `<nd ref="${node + 1}"/>`).join('');
      return `<way id="${index + 1}">${refs}<tag k="highway" v="residential"/></way>`;
    }),
  ];
  const speeds = (name: string) => {
    const fraction = seededFractions(name);
    const rows = ways.flatMap(({ nodes: path }) =>
      path.slice(1).map((to, i) => ({
        from: `${path[i] + 1}`,
        to: `${to + 1}`,
        speed: 5 + Math.round(70 * fraction()),
      })),
    );
    return scratchFile(`${seed}-${name}.csv`, formatSpeeds(rows));
  };
  return { mapFile: await scratchFile(`${seed}.osm`, `<osm version="0.6">${xml.join('\n')}</osm>`), speeds };
}

/** Builds the town of `seed` into the folder `name`. */
export async function buildTown(
  name: string,
  seed = name,
  options: Partial<BuildOptions> = {},
): Promise<BuiltMap> {
  const { mapFile, speeds } = await townFiles(seed);
  const out = join(scratch, name);
  await buildMap(mapFile, { out, speeds: [await speeds('first')], ...options });
  return readBuiltMap(out);
}
