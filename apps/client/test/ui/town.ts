import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { seededFractions } from '../../../../test/random-network.js';
import { type BuildOptions, buildMap } from '../../../server/dist/index.js';

const SIDE = 4;
const ALL = [...Array(SIDE * SIDE).keys()];
const rowOf = (node: number) => Math.floor(node / SIDE);
const columnOf = (node: number) => node % SIDE;

/** The corners are mere bends, where the public speeds choose the way in and out. */
export const JUNCTIONS = ALL.filter(
  (node) => rowOf(node) % (SIDE - 1) > 0 || columnOf(node) % (SIDE - 1) > 0,
);

/** A grid of streets with one speed limit, and private speeds that make some of them far slower than others. */
export class Town {
  readonly #segments: { from: number; to: number; speed: number }[];
  readonly #south: number;

  constructor(south = 48) {
    const fraction = seededFractions('ui town');
    this.#south = south;
    this.#segments = ALL.flatMap((from) =>
      ALL.filter((to) => Math.hypot(rowOf(to) - rowOf(from), columnOf(to) - columnOf(from)) === 1).map(
        (to) => ({
          from,
          to,
          speed: Math.round(3 + 45 * fraction() ** 2),
        }),
      ),
    );
  }

  /** Longitude first. */
  at(node: number): [number, number] {
    return [(11_000 + 3 * columnOf(node)) / 1000, (1000 * this.#south + 2 * rowOf(node)) / 1000];
  }

  /** The path of an OSRM request through these nodes. */
  path(nodes: readonly number[], profile = 'driving'): string {
    return `/route/v1/${profile}/${nodes.map((node) => this.at(node)).join(';')}`;
  }

  /** The nodes on a line of longitudes and latitudes, with -1 for any other point. */
  nodesOn(line: readonly (readonly number[])[]): number[] {
    const isAt = (point: readonly number[], node: number) =>
      this.at(node).every((degrees, axis) => Math.abs(degrees - point[axis]) < 1e-6);
    return line
      .map((point) => ALL.findIndex((node) => isAt(point, node)))
      .filter((node, i, all) => node !== all[i - 1]);
  }

  /** By Bellman and Ford's algorithm, at the private speeds. */
  fastest(start: number, end: number): number[] {
    const best = new Map([[start, { time: 0, nodes: [start] }]]);
    for (const { from, to, speed } of ALL.flatMap(() => this.#segments)) {
      const known = best.get(from);
      const [x, y] = this.at(from);
      const [nextX, nextY] = this.at(to);
      if (!known) continue;
      const time = known.time + Math.hypot((nextX - x) * Math.cos((y * Math.PI) / 180), nextY - y) / speed;
      if (time < (best.get(to)?.time ?? Infinity)) best.set(to, { time, nodes: [...known.nodes, to] });
    }
    return best.get(end)?.nodes ?? [];
  }

  /** Builds the map into a folder of that name. A node's id is its number plus 1. */
  async build(parent: string, name: string, options: Omit<BuildOptions, 'out'> = {}): Promise<string> {
    const nodes = ALL.map(
      (node) => `<node id="${node + 1}" lon="${this.at(node)[0]}" lat="${this.at(node)[1]}"/>`,
    );
    const ways = ALL.slice(0, 2 * SIDE).map((way) => {
      const [title, lineOf] = way < SIDE ? ['Row', rowOf] : ['Column', columnOf];
      const members = ALL.filter((node) => lineOf(node) === way % SIDE).map(
        (node) => `<nd ref="${node + 1}"/>`,
      );
      const tags = `<tag k="highway" v="residential"/><tag k="name" v="${title} ${way % SIDE}"/>`;
      return `<way id="${way + 1}">${members.join('')}${tags}</way>`;
    });
    const [osm, csv, out] = [`${name}.osm`, `${name}.csv`, name].map((file) => join(parent, file));
    await mkdir(parent, { recursive: true });
    await writeFile(osm, `<osm version="0.6">${[...nodes, ...ways].join('\n')}</osm>`);
    await writeFile(
      csv,
      this.#segments.map(({ from, to, speed }) => `${from + 1},${to + 1},${speed}`).join('\n'),
    );
    await buildMap(osm, { out, speeds: [csv], ...options });
    return out;
  }
}
