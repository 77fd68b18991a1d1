import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildPublicMap, distanceBetween, type PublicMap } from '@pn/graph';
import { surroundingsOf } from '@pn/graph/internal';
import { type Route, type RoutePart, routeSteps, type Step } from '@pn/guidance';
import { expect, test } from 'vitest';
import { at } from '../../../graph/test/sketch.js';
import { readRoads } from '../../../roads/dist/index.js';

/** A little map. North is up, each letter is a node, and two columns are as wide as one row is high. */
export interface Drawing {
  readonly picture: string;
  /** The metres from one row to the next. The default is 50. */
  readonly scale?: number;
  /**
   * For each way, spelt by its nodes, its tags with commas between. A bare word is its name, and `>` makes it one-way. It is
   * a primary road unless it says otherwise. One letter alone gives the tags of that node.
   */
  readonly ways: Readonly<Record<string, string>>;
}

const FAR_AWAY = '~';

function tagsOf(text: string, usual: Record<string, string> = {}): string {
  const pairs = text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
    .map((item) =>
      item === '>' ? ['oneway', 'yes'] : item.includes('=') ? item.split('=') : ['name', item],
    );
  return Object.entries({ ...usual, ...Object.fromEntries(pairs) })
    .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
    .join('');
}

/** Every loose end is joined to one place far away, so that no one-way street falls off the map. */
function xmlOf({ picture, scale = 50, ways }: Drawing): string {
  const places = picture
    .split('\n')
    .flatMap((line, row) =>
      [...line.matchAll(/[a-z]/gi)].map((match) => ({
        letter: match[0],
        ...at((match.index * scale) / 2, -row * scale),
      })),
    )
    .concat({ letter: FAR_AWAY, ...at(-7000, 30_000) });
  const lines = Object.entries(ways).filter(([letters]) => letters.length > 1);
  const ends = lines.flatMap(([letters]) => [...letters, ...letters.slice(1, -1)]);
  const loose = ends.filter((letter) => ends.indexOf(letter) === ends.lastIndexOf(letter));
  const nodes = places.map(
    ({ letter, lat, lon }) =>
      `<node id="${letter.charCodeAt(0)}" lat="${lat.toFixed(7)}" lon="${lon.toFixed(7)}">${tagsOf(ways[letter] ?? '')}</node>`,
  );
  const streets = [...lines, ...loose.map((letter) => [letter + FAR_AWAY, ''])].map(([letters, tags], i) => {
    const refs = Array.from(letters, (letter) => `<nd ref="${letter.charCodeAt(0)}"/>`).join('');
    return `<way id="${i + 1}">${refs}${tagsOf(tags, tags.includes('route=') ? {} : { highway: 'primary' })}</way>`;
  });
  return `<osm version="0.6">${nodes.join('')}${streets.join('')}</osm>`;
}

export async function mapFrom(drawing: Drawing): Promise<PublicMap> {
  const folder = await mkdtemp(join(tmpdir(), 'pn-drawing-'));
  try {
    await writeFile(join(folder, 'map.osm'), xmlOf(drawing));
    const { network } = await readRoads(join(folder, 'map.osm'), { serviceRoads: true });
    const { map, details } = buildPublicMap(network);
    return { ...map, details };
  } finally {
    await rm(folder, { recursive: true });
  }
}

function partBetween(map: PublicMap, from: string, to: string): RoutePart {
  const around = surroundingsOf(map);
  for (let arc = 0; arc < 2 * around.streets.length; arc++) {
    for (let link = 0; link < around.linksOn(arc) && around.isOpen(arc); link++) {
      const coordinates = [link, link + 1].map((end) => around.nodeAt({ arc, at: end }));
      if (coordinates.map(({ id }) => String.fromCharCode(Number(id))).join('') !== from + to) continue;
      const distance = distanceBetween(coordinates[0], coordinates[1]);
      const place = {
        street: arc >> 1,
        backward: arc % 2 === 1,
        junction: null,
        span: { arc, enter: link, leave: link + 1 },
      };
      return {
        ...place,
        road: around.roadAfter({ arc, at: link }),
        coordinates,
        distance,
        duration: distance / 10,
      };
    }
  }
  throw new Error(`no car can drive from ${from} to ${to}`);
}

/** The steps of a drive through the given nodes, whether or not that is the fastest way. */
export function stepsThrough(map: PublicMap, letters: string): Step[] {
  const parts = Array.from(letters.slice(1), (letter, i) => partBetween(map, letters[i], letter));
  const distance = parts.reduce((sum, part) => sum + part.distance, 0);
  const coordinates = [parts[0].coordinates[0], ...parts.map((part) => part.coordinates[1])];
  const route: Route = { nodes: [], coordinates, parts, distance, duration: distance / 10 };
  return routeSteps(map, route);
}

/** As in "turn left Elm, roundabout 2 Oak". The departure and the arrival are left out. */
export const gistOf = (steps: readonly Step[]): string =>
  steps
    .slice(1, -1)
    .map(({ maneuver: { type, modifier, exit }, name }) => {
      const isRound = /roundabout$|rotary$/.test(type);
      return [type, !isRound && modifier, !type.startsWith('exit') && exit, name].filter(Boolean).join(' ');
    })
    .join(', ');

/** Tests what some drives are told, each spelt by its nodes. */
export function testDrives(
  promise: string,
  drawing: Drawing,
  drives: Record<string, string>,
  read = gistOf,
): void {
  test(promise, async () => {
    const map = await mapFrom(drawing);
    const told = Object.keys(drives).map((letters) => [letters, read(stepsThrough(map, letters))]);
    expect(Object.fromEntries(told)).toEqual(drives);
  });
}
